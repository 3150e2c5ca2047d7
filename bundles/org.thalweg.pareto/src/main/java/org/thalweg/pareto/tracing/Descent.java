package org.thalweg.pareto.tracing;

import static org.thalweg.engine.vector.Vectors.dot;
import static org.thalweg.engine.vector.Vectors.isFinite;
import static org.thalweg.engine.vector.Vectors.length;
import static org.thalweg.engine.vector.Vectors.sum;
import static org.thalweg.engine.vector.Vectors.times;

import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.thalweg.pareto.Criteria;
import org.thalweg.pareto.descent.CountedCriteria;
import org.thalweg.pareto.descent.Iterate;
import org.thalweg.pareto.descent.SfrcgDirection;

/**
 * One SFRCG descent. It departs from the paper in these ways:
 *
 * <ul>
 *   <li>The criteria are scaled, and bounds respected, by a {@link Scaling}.
 *   <li>It restarts when it jams, when its gradients lose their orthogonality (Powell's test), and
 *       when the scaling no longer suits.
 *   <li>Steps come from a {@link ProjectedLineSearch}. They may grow, and a criterion may rise as
 *       far as a running mean of its earlier values.
 *   <li>Where it is stuck on a kink or at the edge of a criterion's domain, it holds the variables
 *       at fault and goes on with the rest.
 * </ul>
 */
final class Descent {
  /**
   * When to stop.
   *
   * @param angle for the shortest combination of the two gradients, each scaled to length one
   * @param fall for both gradients, as a share of their first norms
   * @param creep the share of its magnitude by which some variable must move in a lap of steps
   */
  record Goal(double angle, double fall, double creep, int maxIterations) {
    /** Near enough to tell whether a point may be on the front. */
    static final Goal ROUGH = new Goal(1e-2, 1e-6, 1e-4, 60);

    /** For a point that is to be reported. */
    static final Goal FINE = new Goal(1e-6, 1e-9, 1e-5, 2000);

    /** For the minimum of a single function. */
    static final Goal MINIMUM = new Goal(0, 1e-9, 0, 2000);

    /** Returns this goal for a point that may yet be outdone, and so is not worth a long crawl. */
    Goal brief(int variables) {
      return new Goal(angle, fall, creep, Math.min(maxIterations, 50 + 10 * variables));
    }
  }

  /** A direction this much longer than its gradient has jammed. */
  private static final double JAMMED = 10;

  private static final double POWELL = 0.2;
  private static final int LAP = 20;
  private static final double PROBE = 1e-6;

  /** Looking for the variables at fault costs an evaluation for each. */
  private static final int MOST_VARIABLES_PROBED = 500;

  private final CountedCriteria counted;
  private final Criteria criteria;
  private SearchSpace space;
  private Iterate here;
  private double[] ceilings;
  private double stepLength;
  private @Nullable Course course;

  /** A direction, with the scaling in which it was made and whether it is a restart. */
  private record Course(Scaling scaling, SfrcgDirection direction, boolean fresh) {}

  /** Prepares to lower some criteria, which are the counted ones or are made from them. */
  Descent(
      CountedCriteria counted,
      Criteria criteria,
      SearchSpace space,
      Iterate start,
      double stepLength) {
    this.counted = counted;
    this.criteria = criteria;
    this.space = space;
    this.here = start;
    this.ceilings = start.f();
    this.stepLength = stepLength;
  }

  /**
   * Evaluates the criteria. An infinite gradient, as of √x at 0, is taken just beside the point.
   */
  static Optional<Iterate> evaluate(Criteria criteria, SearchSpace space, double[] x, double[] f) {
    if (!isFinite(f)) {
      return Optional.empty();
    }
    return Iterate.of(x, f, criteria.gradients(x))
        .or(() -> Iterate.of(x, f, criteria.gradients(space.inward(x, 1e-10))));
  }

  Iterate here() {
    return here;
  }

  /** Descends, and returns true unless it was cut short. It may be resumed with a finer goal. */
  boolean reach(Goal goal) {
    double[] first = Scaling.at(here, space).norms();
    double[] lapStart = here.x();
    for (int k = 0; k < goal.maxIterations && !counted.isSpent(); k++) {
      Scaling scaling = Scaling.at(here, space);
      if (scaling.isFlat() || scaling.isWithin(times(goal.fall, first))) {
        return true;
      }
      SfrcgDirection steepest = SfrcgDirection.steepest(scaling.gradients(here));
      if (length(steepest.g()) <= goal.angle) {
        return true;
      }
      Course next = continued(scaling).orElse(new Course(scaling, steepest, true));
      course = advance(next) ? next : null;
      boolean stuck = course == null && next.fresh;
      if (k % LAP == LAP - 1) {
        stuck |= space.areWithin(goal.creep, lapStart, here.x());
        lapStart = here.x();
      }
      if (stuck && !holdVariablesAtFault(next)) {
        return !counted.isSpent();
      }
    }
    return false;
  }

  /** Returns the conjugate course, unless it is time to restart. */
  private Optional<Course> continued(Scaling scaling) {
    if (course == null || !course.scaling.suits(scaling)) {
      return Optional.empty();
    }
    double[][] gradients = course.scaling.gradients(here);
    SfrcgDirection direction = course.direction.next(gradients);
    double[] g = direction.g();
    double[] d = direction.d();
    boolean sound =
        length(d) <= JAMMED * length(g)
            && Math.abs(dot(g, course.direction.g())) <= POWELL * dot(g, g)
            && Math.max(dot(gradients[0], d), dot(gradients[1], d)) < 0;
    return sound ? Optional.of(new Course(course.scaling, direction, false)) : Optional.empty();
  }

  /** Takes one step, and returns true if it gained more than rounding could. */
  private boolean advance(Course along) {
    double[] d = along.direction.d();
    double[] weights = along.scaling.weights(along.direction);
    var line =
        new ProjectedLineSearch(space, here, times(along.scaling.units(), d), weights, ceilings);
    Optional<ProjectedLineSearch.Step> step = line.search(criteria, stepLength / length(d));
    Optional<Iterate> there = step.flatMap(s -> evaluate(criteria, space, s.x(), s.f()));
    if (there.isEmpty()) {
      return false;
    }
    counted.countIteration();
    double noise = weights[0] * Math.ulp(here.f()[0]) + weights[1] * Math.ulp(here.f()[1]);
    stepLength = space.distance(here.x(), there.get().x());
    here = there.get();
    ceilings = sum(0.5, ceilings, 0.5, here.f());
    return -step.get().change() > 4 * noise;
  }

  /**
   * Holds each variable that cannot be moved a little downhill without harm. Returns true if that
   * leaves a different problem to go on with.
   */
  private boolean holdVariablesAtFault(Course stuck) {
    if (space.size() > MOST_VARIABLES_PROBED) {
      return false;
    }
    double[] weights = stuck.scaling.weights(stuck.direction);
    double[] units = space.units().clone();
    double[] shifted = here.x().clone();
    for (int j = 0; j < units.length; j++) {
      double shift = Math.signum(stuck.direction.d()[j]) * PROBE * space.magnitude(here.x(), j);
      if (shift != 0) {
        double[] x = here.x().clone();
        x[j] += shift;
        double[] f = criteria.values(space.limits().nearest(x));
        if (isFinite(f) && dot(weights, sum(1, f, -1, here.f())) < 0) {
          shifted[j] = x[j];
        } else {
          units[j] = 0;
        }
      }
    }
    boolean changed = !Arrays.equals(units, space.units());
    stepLength = Math.max(stepLength, 1e3 * space.distance(here.x(), shifted));
    stepLength = Math.max(stepLength, PROBE * space.longStep());
    space = space.withUnits(units);
    return changed;
  }
}
