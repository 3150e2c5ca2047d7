package org.thalweg.engine.leastsquares;

/** A function Σrᵢ(x)², or any other that is never negative and has a Gauss–Newton matrix. */
@FunctionalInterface
public interface SumOfSquares {
  /**
   * Describes the function about a point, by rows or by normal equations. A point is infeasible if
   * the model is left empty, or is given anything that is not finite.
   *
   * @param point within the bounds; not to be changed or kept
   * @param model empty
   */
  void linearise(double[] point, LinearModel model);

  /** Returns Σyᵢ² of the observations, against which rounding is judged; 0 if it is not known. */
  default double scale() {
    return 0;
  }
}
