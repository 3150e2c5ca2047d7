package org.thalweg.pareto.methods;

import static org.thalweg.engine.vector.Vectors.isFinite;
import static org.thalweg.engine.vector.Vectors.sum;

import java.util.Optional;
import org.thalweg.pareto.Criteria;
import org.thalweg.pareto.descent.Iterate;

/**
 * The strong Wolfe conditions for a vector function. With s(t) the greater of the two slopes, a
 * step t must give Fᵢ(t) ≤ Fᵢ(0) + ρ t s(0) for both criteria, and |s(t)| ≤ σ |s(0)|.
 */
record VectorWolfe(Criteria criteria, Iterate from, double[] d) {
  private static final double RHO = 1e-4;
  private static final double SIGMA = 0.1;
  private static final int MAX_TRIALS = 100;

  /** Brackets such a step and closes in on it. Failing that, returns the last that fell short. */
  Optional<Iterate> search() {
    double slope = from.slope(d);
    Trial low = new Trial(0, slope);
    Trial high = new Trial(Double.POSITIVE_INFINITY, Double.NaN);
    Optional<Iterate> fallback = Optional.empty();
    double t = 1;
    for (int trials = 0; trials < MAX_TRIALS && low.t < t && t < high.t; trials++) {
      Optional<Iterate> reached = ifLower(t, RHO * t * slope);
      var trial = new Trial(t, reached.map(there -> there.slope(d)).orElse(Double.NaN));
      if (Math.abs(trial.slope) <= -SIGMA * slope) {
        return reached;
      }
      if (trial.slope < 0) {
        low = trial;
        fallback = reached;
      } else {
        high = trial;
      }
      t = between(low, high);
    }
    return fallback;
  }

  private Optional<Iterate> ifLower(double t, double change) {
    double[] x = sum(1, from.x(), t, d);
    double[] f = criteria.values(x);
    boolean lower = isFinite(f) && f[0] <= from.f()[0] + change && f[1] <= from.f()[1] + change;
    return lower ? Iterate.of(x, f, criteria.gradients(x)) : Optional.empty();
  }

  /** Returns the secant's zero of the slope, kept off the ends of the bracket. */
  private static double between(Trial low, Trial high) {
    if (Double.isInfinite(high.t)) {
      return 4 * low.t;
    }
    double share = Double.isNaN(high.slope) ? 0.5 : low.slope / (low.slope - high.slope);
    return low.t + Math.max(0.1, Math.min(0.9, share)) * (high.t - low.t);
  }

  /** A step, and the slope there; NaN if the criteria had not fallen enough. */
  private record Trial(double t, double slope) {}
}
