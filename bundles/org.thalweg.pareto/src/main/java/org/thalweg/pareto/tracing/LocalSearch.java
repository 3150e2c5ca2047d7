package org.thalweg.pareto.tracing;

import java.util.Optional;
import org.thalweg.pareto.Criteria;
import org.thalweg.pareto.Front;
import org.thalweg.pareto.Point;
import org.thalweg.pareto.descent.CountedCriteria;
import org.thalweg.pareto.descent.EndPoint;
import org.thalweg.pareto.descent.Iterate;
import org.thalweg.pareto.tracing.Descent.Goal;

/** The moves from which the tasks of a tracing are made, given the front that is known so far. */
record LocalSearch(CountedCriteria counted, SearchSpace space, Front front) {
  /** How far the other criterion counts on the way to an end, relative to their spans. */
  private static final double TILT = 1e-3;

  /** Descends on both criteria; empty if they are undefined at x. */
  Optional<EndPoint> settle(double[] x, double stepLength) {
    return evaluate(counted, x).flatMap(start -> settle(start, stepLength));
  }

  /** Descends on both criteria from a point of the front, for as long as that takes. */
  Optional<EndPoint> finish(Point point) {
    return evaluate(counted, point.x())
        .map(start -> new Descent(counted, counted, space, start, 0.01 * space.longStep()))
        .map(descent -> endPoint(descent, descent.reach(Goal.FINE)));
  }

  private EndPoint endPoint(Descent descent, boolean converged) {
    return new EndPoint(Scaling.point(descent.here(), space), converged);
  }

  /** Descends on both criteria, and spends little on a point that proves to be dominated. */
  private Optional<EndPoint> settle(Iterate start, double stepLength) {
    var descent = new Descent(counted, counted, space, start, stepLength);
    descent.reach(Goal.ROUGH);
    if (onlyTiesWithEnd(descent.here().f(), 0) || onlyTiesWithEnd(descent.here().f(), 1)) {
      return Optional.empty();
    }
    boolean converged =
        front.dominates(descent.here().f()) || descent.reach(Goal.FINE.brief(space.size()));
    return Optional.of(endPoint(descent, converged));
  }

  /**
   * Returns true for values that beat an end only by rounding, and are worse in the other
   * criterion.
   */
  private boolean onlyTiesWithEnd(double[] f, int criterion) {
    if (front.size() < 2) {
      return false;
    }
    double[] end = front.end(criterion).f();
    double gain = (end[criterion] - f[criterion]) / front.span(criterion);
    return gain > 0 && gain < GapFilling.NO_GAIN && f[1 - criterion] > end[1 - criterion];
  }

  /**
   * Minimises one criterion. A first descent gives the other a slight weight, so that of many
   * minimisers the one is found that is best for the other.
   */
  Optional<EndPoint> reachEnd(double[] x, int criterion) {
    double stepLength = 0.1 * space.longStep();
    double[] near = x;
    if (front.size() > 1) {
      double[] weights = {TILT / front.span(0), TILT / front.span(1)};
      weights[criterion] /= TILT;
      near = lower(Scalarisations.weighted(counted, weights), x, stepLength, Goal.MINIMUM);
    }
    double[] end = lower(Scalarisations.only(counted, criterion), near, stepLength, Goal.MINIMUM);
    return evaluate(counted, end).map(at -> new EndPoint(Scaling.point(at, space), true));
  }

  /** Returns where a descent on one of the {@link Scalarisations} stops. */
  double[] lower(Criteria objective, double[] x, double stepLength, Goal goal) {
    Optional<Descent> descent =
        evaluate(objective, x)
            .map(start -> new Descent(counted, objective, space, start, stepLength));
    descent.ifPresent(one -> one.reach(goal));
    return descent.map(one -> one.here().x()).orElse(x);
  }

  private Optional<Iterate> evaluate(Criteria criteria, double[] x) {
    return Descent.evaluate(criteria, space, x, criteria.values(x));
  }
}
