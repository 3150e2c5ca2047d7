package org.thalweg.pareto.tracing;

import static org.thalweg.engine.vector.Vectors.dot;
import static org.thalweg.engine.vector.Vectors.length;
import static org.thalweg.engine.vector.Vectors.sum;
import static org.thalweg.engine.vector.Vectors.times;

import java.util.Arrays;
import org.thalweg.pareto.Point;
import org.thalweg.pareto.descent.Iterate;
import org.thalweg.pareto.descent.SfrcgDirection;

/**
 * The problem as a descent sees it from one point: each criterion divided by the norm of its
 * gradient, so that their sizes do not matter, and the variables that a bound blocks left out.
 *
 * <p>A criterion that no free variable affects would make every point critical. The other then
 * takes its place, and is lowered alone.
 *
 * @param units those of the space, or zero for a variable that is left out
 * @param norms of the two gradients in those units
 */
record Scaling(double[] units, double[] norms) {
  /**
   * How far a gradient's norm may drift, relative to the other's, before the scales are renewed.
   */
  private static final double DRIFT = 4;

  private static final int BISECTIONS = 60;

  static Scaling at(Iterate here, SearchSpace space) {
    Scaling scaling = of(here, space.units());
    while (space.touchesBound(here.x()) && !scaling.isFlat()) {
      double[] g = shortestUnblocked(scaling.gradients(here), here.x(), space);
      double[] free = scaling.units.clone();
      Arrays.setAll(free, j -> space.blocks(here.x(), j, -g[j]) ? 0 : free[j]);
      if (Arrays.equals(free, scaling.units)) {
        break;
      }
      scaling = of(here, free);
    }
    return scaling;
  }

  private static Scaling of(Iterate here, double[] units) {
    double[][] g = here.gradients();
    return new Scaling(
        units, new double[] {length(times(units, g[0])), length(times(units, g[1]))});
  }

  /** Returns an iterate as a point, with its criticality in the problem's own units. */
  static Point point(Iterate here, SearchSpace space) {
    if (!space.touchesBound(here.x())) {
      return here.point();
    }
    double[] g = shortestUnblocked(here.gradients(), here.x(), space);
    return new Point(here.f(), here.x(), length(unblocked(g, here.x(), space)));
  }

  /** Returns the convex combination whose unblocked part is shortest. That is convex in λ. */
  private static double[] shortestUnblocked(double[][] gradients, double[] x, SearchSpace space) {
    double[] difference = sum(1, gradients[0], -1, gradients[1]);
    double lambda = 0.5;
    for (int i = 2; i < BISECTIONS; i++) {
      double[] g = sum(lambda, gradients[0], 1 - lambda, gradients[1]);
      lambda -= Math.scalb(Math.signum(dot(unblocked(g, x, space), difference)), -i);
    }
    return sum(lambda, gradients[0], 1 - lambda, gradients[1]);
  }

  private static double[] unblocked(double[] g, double[] x, SearchSpace space) {
    double[] part = new double[g.length];
    Arrays.setAll(part, j -> space.blocks(x, j, -g[j]) ? 0 : g[j]);
    return part;
  }

  /** Returns true if no free variable affects either criterion. */
  boolean isFlat() {
    return isIdle(0) && isIdle(1);
  }

  /** Returns true if neither gradient is longer than its limit. */
  boolean isWithin(double[] limits) {
    return norms[0] <= limits[0] && norms[1] <= limits[1];
  }

  private boolean isIdle(int criterion) {
    return norms[criterion] < Double.MIN_NORMAL;
  }

  private int standIn(int criterion) {
    return isIdle(criterion) ? 1 - criterion : criterion;
  }

  /** Returns the gradients at any point, under this scaling. */
  double[][] gradients(Iterate there) {
    double[][] scaled = new double[2][];
    Arrays.setAll(
        scaled, i -> times(1 / norms[standIn(i)], times(units, there.gradients()[standIn(i)])));
    return scaled;
  }

  /**
   * Returns the weights that make one merit of the criteria, whose gradient is the direction's g.
   */
  double[] weights(SfrcgDirection direction) {
    double[] weights = new double[2];
    weights[standIn(0)] += direction.lambda() / norms[standIn(0)];
    weights[standIn(1)] += (1 - direction.lambda()) / norms[standIn(1)];
    return weights;
  }

  /** Returns true if this scaling will still do where a later one was made. */
  boolean suits(Scaling later) {
    double drift =
        (later.norms[later.standIn(0)] / norms[standIn(0)])
            / (later.norms[later.standIn(1)] / norms[standIn(1)]);
    return Arrays.equals(units, later.units)
        && isIdle(0) == later.isIdle(0)
        && isIdle(1) == later.isIdle(1)
        && drift < DRIFT
        && drift > 1 / DRIFT;
  }
}
