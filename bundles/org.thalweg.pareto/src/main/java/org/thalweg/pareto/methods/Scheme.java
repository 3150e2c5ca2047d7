package org.thalweg.pareto.methods;

import static org.thalweg.engine.vector.Vectors.dot;
import static org.thalweg.engine.vector.Vectors.isFinite;
import static org.thalweg.engine.vector.Vectors.sum;

import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import org.thalweg.pareto.Criteria;
import org.thalweg.pareto.descent.Iterate;
import org.thalweg.pareto.descent.SfrcgDirection;

/** The direction and the line search of each published method. All begin by steepest descent. */
enum Scheme {
  /** Elboulqe and El Maghri, with the Armijo rule of their eq. 25: ρ₁ = 1e-3 and ρ₂ = 1e-8. */
  SPECTRAL {
    @Override
    SfrcgDirection turn(SfrcgDirection last, Iterate here) {
      return last.next(here.gradients());
    }

    @Override
    Optional<Iterate> step(Criteria criteria, Iterate from, SfrcgDirection direction) {
      double gd = dot(direction.g(), direction.d());
      double dd = dot(direction.d(), direction.d());
      return backtrack(
          criteria, from, direction.d(), (t, own) -> 1e-3 * t * gd - 1e-8 * t * t * dd);
    }
  },

  /** Fliege and Svaiter, with an Armijo constant of 0.25 on each criterion's own slope. */
  STEEPEST {
    @Override
    SfrcgDirection turn(SfrcgDirection last, Iterate here) {
      return SfrcgDirection.steepest(here.gradients());
    }

    @Override
    Optional<Iterate> step(Criteria criteria, Iterate from, SfrcgDirection direction) {
      return backtrack(criteria, from, direction.d(), (t, own) -> 0.25 * t * own);
    }
  },

  /**
   * Lucambio Pérez and Prudente. Its β is kept just below that of Fletcher and Reeves, without
   * which it jams, and it restarts where its direction would not descend.
   */
  FLETCHER_REEVES {
    @Override
    SfrcgDirection turn(SfrcgDirection last, Iterate here) {
      SfrcgDirection steepest = SfrcgDirection.steepest(here.gradients());
      double beta = 0.98 * dot(steepest.g(), steepest.g()) / dot(last.g(), last.g());
      double[] d = sum(1, steepest.d(), beta, last.d());
      return here.slope(d) < 0 ? new SfrcgDirection(steepest.lambda(), steepest.g(), d) : steepest;
    }

    @Override
    Optional<Iterate> step(Criteria criteria, Iterate from, SfrcgDirection direction) {
      return new VectorWolfe(criteria, from, direction.d()).search();
    }
  };

  private static final int MAX_HALVINGS = 60;

  /** Returns the direction at a new point. */
  abstract SfrcgDirection turn(SfrcgDirection last, Iterate here);

  /** Returns the next point along a direction; empty if the line search fails. */
  abstract Optional<Iterate> step(Criteria criteria, Iterate from, SfrcgDirection direction);

  /**
   * Takes the first of t = 1, ½, ¼, … at which both criteria change by less than is allowed, given
   * t and the criterion's own slope.
   */
  private static Optional<Iterate> backtrack(
      Criteria criteria, Iterate from, double[] d, DoubleBinaryOperator allowed) {
    double slope1 = dot(from.gradients()[0], d);
    double slope2 = dot(from.gradients()[1], d);
    for (int halvings = 0; halvings <= MAX_HALVINGS; halvings++) {
      double t = Math.scalb(1.0, -halvings);
      double[] x = sum(1, from.x(), t, d);
      double[] f = criteria.values(x);
      if (isFinite(f)
          && f[0] < from.f()[0] + allowed.applyAsDouble(t, slope1)
          && f[1] < from.f()[1] + allowed.applyAsDouble(t, slope2)) {
        return Iterate.of(x, f, criteria.gradients(x));
      }
    }
    return Optional.empty();
  }
}
