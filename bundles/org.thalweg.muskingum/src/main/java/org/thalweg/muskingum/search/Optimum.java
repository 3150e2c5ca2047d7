package org.thalweg.muskingum.search;

import java.util.Comparator;
import org.thalweg.engine.Status;

/** Where one descent ended, and why. */
record Optimum(double[] point, double value, Status status) {
  /** Ranks by value, but lets a converged point beat one that is lower only by rounding. */
  static final Comparator<Optimum> BY_MERIT =
      Comparator.comparingDouble(optimum -> optimum.value * (optimum.converged() ? 1 : 1 + 1e-7));

  boolean converged() {
    return status == Status.CONVERGED;
  }
}
