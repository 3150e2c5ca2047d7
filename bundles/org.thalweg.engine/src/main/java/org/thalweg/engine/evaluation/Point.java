package org.thalweg.engine.evaluation;

import org.jspecify.annotations.Nullable;
import org.thalweg.engine.Bounds;
import org.thalweg.engine.method.StopRule;
import org.thalweg.engine.vector.Vectors;

/** A reusable place for a point, its value and its gradient. */
public final class Point {
  public final double[] x;

  /** The gradient that methods and stop tests see: under bounds, the projected one. */
  public final double[] g;

  /** The function's own gradient. Without bounds it is the same array as {@link #g}. */
  public final double[] fullGradient;

  private final @Nullable Bounds bounds;
  public double value;
  public boolean hasGradient;

  public Point(int size, @Nullable Bounds bounds) {
    this.bounds = bounds;
    x = new double[size];
    g = new double[size];
    fullGradient = bounds == null ? g : new double[size];
  }

  /** Moves x to the nearest point of the box. */
  public void clamp() {
    if (bounds != null) {
      for (int i = 0; i < x.length; i++) {
        x[i] = bounds.clamp(i, x[i]);
      }
    }
  }

  /** Derives the projected gradient from the function's. */
  public void project() {
    if (bounds != null) {
      for (int i = 0; i < x.length; i++) {
        g[i] = isHeld(i, bounds) ? 0 : fullGradient[i];
      }
    }
  }

  /** Returns whether a variable is on a bound, with no way down that leads into the box. */
  public boolean isHeld(int i, Bounds box) {
    return x[i] == box.lower(i)
        ? fullGradient[i] >= 0 || x[i] == box.upper(i)
        : x[i] == box.upper(i) && fullGradient[i] <= 0;
  }

  public double gradientNorm(StopRule.Norm norm) {
    return norm == StopRule.Norm.TWO ? Vectors.length(g) : Vectors.largest(g);
  }

  /** Returns whether the gradient's norm is at most a limit, seldom needing a whole pass. */
  public boolean gradientWithin(double limit, StopRule.Norm norm) {
    return Vectors.within(g, limit)
        && (norm == StopRule.Norm.INFINITY || Vectors.length(g) <= limit);
  }
}
