package org.thalweg.engine;

import java.util.stream.IntStream;

/**
 * The variables that bounds hold at the current point. A method works on the others, the free ones,
 * and its steps are projected into the box, so one step may meet or leave any number of bounds.
 */
final class ActiveSet {
  private static final double SUFFICIENT_DECREASE = 1e-4;

  private final Bounds bounds;
  private final boolean[] held;
  private final int[] newlyHeld;
  private int newlyHeldCount;
  private boolean changed;

  ActiveSet(Bounds bounds) {
    this.bounds = bounds;
    held = new boolean[bounds.size()];
    newlyHeld = new int[bounds.size()];
  }

  /**
   * Returns the vectors that bounds add: three gradients, the lists here, and one to restrict P.
   */
  static int vectors(Plan plan) {
    return plan.bounds() == null ? 0 : plan.preconditioner() == null ? 4 : 5;
  }

  /** Finds the variables held at a new point. */
  void moveTo(Point to) {
    newlyHeldCount = 0;
    changed = false;
    for (int i = 0; i < held.length; i++) {
      boolean holds = to.isHeld(i, bounds);
      if (holds && !held[i]) {
        newlyHeld[newlyHeldCount++] = i;
      }
      changed |= holds != held[i] || (!holds && isOnBound(i, to.x[i]));
      held[i] = holds;
    }
  }

  /** Returns whether the last move met or left a bound, or a variable is about to leave one. */
  boolean changed() {
    return changed;
  }

  int newlyHeldCount() {
    return newlyHeldCount;
  }

  int newlyHeld(int place) {
    return newlyHeld[place];
  }

  /** Rewrites a step, as α·d, and the gradient at its start, for the variables free at its end. */
  void restrictStep(Point from, Point to, double step, double[] d) {
    for (int i = 0; i < d.length; i++) {
      if (held[i]) {
        d[i] = 0;
        from.g[i] = 0;
      } else {
        d[i] = isOnBound(i, to.x[i]) ? (to.x[i] - from.x[i]) / step : d[i];
        from.g[i] = Double.isFinite(from.fullGradient[i]) ? from.fullGradient[i] : to.g[i];
      }
    }
  }

  /** Zeroes each element of a direction that leads straight out of the box, and returns gᵀd. */
  double confine(Point at, double[] d) {
    for (int i = 0; i < d.length; i++) {
      if (at.x[i] == (d[i] < 0 ? bounds.lower(i) : bounds.upper(i))) {
        d[i] = 0;
      }
    }
    return Vectors.dot(at.g, d);
  }

  /**
   * Returns whether a trial has met a new bound and lowered f enough. The slope jumps at a bound,
   * so the ray's minimum may be a corner, where no search could find a small slope.
   */
  boolean passesCorner(Point from, Point trial) {
    boolean met = false;
    double promised = 0;
    for (int i = 0; i < held.length; i++) {
      met |= trial.x[i] != from.x[i] && isOnBound(i, trial.x[i]);
      promised += from.g[i] * (trial.x[i] - from.x[i]);
    }
    return met && trial.value < from.value + SUFFICIENT_DECREASE * Math.min(promised, 0);
  }

  /** Returns the part of a preconditioner that acts among the free variables. */
  Preconditioner restrict(Preconditioner whole) {
    double[] free = new double[held.length];
    return new Preconditioner() {
      @Override
      public void apply(double[] vector, double[] result) {
        copyFree(vector, free);
        whole.apply(free, result);
        copyFree(result, result);
      }

      @Override
      public void moveTo(double[] x) {
        whole.moveTo(x);
        whole.hold(held);
      }
    };
  }

  ActiveBounds at(Point point) {
    return new ActiveBounds(
        IntStream.range(0, held.length).filter(i -> point.x[i] == bounds.lower(i)).toArray(),
        IntStream.range(0, held.length).filter(i -> point.x[i] == bounds.upper(i)).toArray());
  }

  private void copyFree(double[] vector, double[] result) {
    for (int i = 0; i < held.length; i++) {
      result[i] = held[i] ? 0 : vector[i];
    }
  }

  private boolean isOnBound(int i, double x) {
    return x == bounds.lower(i) || x == bounds.upper(i);
  }
}
