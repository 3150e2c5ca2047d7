package org.thalweg.pareto.tracing;

import static org.thalweg.engine.vector.Vectors.dot;
import static org.thalweg.engine.vector.Vectors.isFinite;
import static org.thalweg.engine.vector.Vectors.sum;

import java.util.Optional;
import org.thalweg.pareto.Criteria;
import org.thalweg.pareto.descent.Iterate;

/**
 * A search along one direction, bent at the bounds. It seeks the least value of a weighted merit by
 * parabolas, which keeps directions conjugate and lets steps grow. No criterion may pass its
 * ceiling.
 */
record ProjectedLineSearch(
    SearchSpace space, Iterate from, double[] d, double[] weights, double[] ceilings) {
  private static final double SUFFICIENT_DECREASE = 1e-4;
  private static final double MOST_GROWTH = 8;
  private static final double MOST_SHRINKAGE = 0.02;
  private static final int MAX_TRIALS = 40;

  /** A trial: its length t, where it lands, and the change in merit. */
  record Step(double t, double[] x, double[] f, double change) {}

  /** Returns the best acceptable step, beginning with a trial of length t. */
  Optional<Step> search(Criteria criteria, double firstTrial) {
    Step best = null;
    double t = firstTrial;
    boolean overshot = false;
    for (int trials = 0; trials < MAX_TRIALS; trials++) {
      double[] x = space.limits().nearest(sum(1, from.x(), t, d));
      if (space.coincide(x, best == null ? from.x() : best.x)) {
        break;
      }
      double[] f = criteria.values(x);
      var step = new Step(t, x, f, dot(weights, sum(1, f, -1, from.f())));
      double vertex = vertex(step);
      if (isAcceptable(step) && (best == null || step.change < best.change)) {
        best = step;
        double slack = trials == 0 ? 0.01 : 0.2;
        if (Math.abs(vertex - t) < slack * t || (overshot && vertex > t && t > firstTrial / 4)) {
          break;
        }
        t = Math.min(vertex, MOST_GROWTH * t);
      } else if (best == null) {
        overshot = true;
        t = shortened(t, vertex);
      } else {
        break;
      }
    }
    return Optional.ofNullable(best);
  }

  private boolean isAcceptable(Step step) {
    return isFinite(step.f)
        && step.change <= SUFFICIENT_DECREASE * Math.min(0, linearChange(step))
        && step.f[0] <= ceilings[0]
        && step.f[1] <= ceilings[1];
  }

  private double linearChange(Step step) {
    double[] move = sum(1, step.x, -1, from.x());
    return weights[0] * dot(from.gradients()[0], move)
        + weights[1] * dot(from.gradients()[1], move);
  }

  /** Returns where the parabola through a trial is least; infinity if it has no minimum. */
  private double vertex(Step step) {
    double linear = linearChange(step);
    double bend = step.change - linear;
    return bend > 0 && linear < 0 ? -0.5 * step.t * linear / bend : Double.POSITIVE_INFINITY;
  }

  /**
   * Returns a shorter trial. It stops at the first bound, which a descent would only creep up to.
   */
  private double shortened(double t, double vertex) {
    double shorter = Math.max(MOST_SHRINKAGE * t, Math.min(vertex, 0.5 * t));
    double bound = Double.POSITIVE_INFINITY;
    for (int j = 0; j < d.length; j++) {
      if (d[j] != 0) {
        double limit = d[j] > 0 ? space.limits().high()[j] : space.limits().low()[j];
        bound = Math.min(bound, (limit - from.x()[j]) / d[j]);
      }
    }
    return shorter < bound && bound < t ? bound : shorter;
  }
}
