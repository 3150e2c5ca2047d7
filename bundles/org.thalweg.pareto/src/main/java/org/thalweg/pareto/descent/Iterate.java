package org.thalweg.pareto.descent;

import static org.thalweg.engine.vector.Vectors.dot;
import static org.thalweg.engine.vector.Vectors.isFinite;

import java.util.Optional;
import org.thalweg.engine.vector.Vectors;
import org.thalweg.pareto.Criteria;
import org.thalweg.pareto.Point;

/** A point with the values and the gradients of both criteria there, all finite. */
public record Iterate(double[] x, double[] f, double[][] gradients) {
  /** Evaluates the criteria; empty where they are undefined. */
  public static Optional<Iterate> at(Criteria criteria, double[] x) {
    double[] f = criteria.values(x);
    return isFinite(f) ? of(x, f, criteria.gradients(x)) : Optional.empty();
  }

  /** Returns an iterate, unless a gradient is undefined. */
  public static Optional<Iterate> of(double[] x, double[] f, double[][] gradients) {
    return isFinite(gradients[0]) && isFinite(gradients[1])
        ? Optional.of(new Iterate(x, f, gradients))
        : Optional.empty();
  }

  /** Returns the greater of the two slopes along d, which is negative if both criteria fall. */
  public double slope(double[] d) {
    return Math.max(dot(gradients[0], d), dot(gradients[1], d));
  }

  /** Returns this as a point of a problem without bounds. */
  public Point point() {
    return new Point(f, x, Vectors.length(SfrcgDirection.steepest(gradients).g()));
  }
}
