package org.thalweg.muskingum.search;

import org.thalweg.engine.GradientFunction;

/** A function that is never negative, and knows its Gauss–Newton matrix. */
interface Surface extends GradientFunction {
  /** Fills in that matrix at the point whose gradient was taken last. */
  void curvature(double[][] matrix);

  /** Returns the function's size for a useless fit, against which rounding is judged. */
  double scale();
}
