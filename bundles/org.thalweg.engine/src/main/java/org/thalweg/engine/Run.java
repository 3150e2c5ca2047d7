package org.thalweg.engine;

import java.util.Locale;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.thalweg.engine.core.Progress;
import org.thalweg.engine.search.StepFinder;

/** One minimisation: aim, search and move, until something halts it. */
final class Run {
  /** How many searches in a row may fail while each still finds a lower point. */
  private static final int MAX_FAILURES = 4;

  private static final double SECONDS_BETWEEN_REPORTS = 0.1;

  private final Plan plan;
  private final Evaluator evaluator;
  private final @Nullable ActiveSet activeSet;
  private final @Nullable Preconditioner preconditioner;
  private final Trail trail;
  private final Ray ray;
  private final Compass compass;
  private final StepFinder search;
  private long iterations;
  private long restarts;
  private int failures;

  /** Whether the ray owes nothing to earlier steps, so that no restart could do better. */
  private boolean lastResort;

  private double reportedAt;

  Run(Plan plan, GradientFunction function, double[] start) {
    this.plan = plan;
    evaluator = new Evaluator(plan.stop(), plan.hooks().progress(), function, start.length);
    Bounds bounds = plan.bounds();
    activeSet = bounds == null ? null : new ActiveSet(bounds);
    Preconditioner given = plan.preconditioner();
    preconditioner = given == null || activeSet == null ? given : activeSet.restrict(given);
    trail = new Trail(start, bounds);
    ray = new Ray(trail, evaluator, activeSet);
    compass = Compass.of(plan, preconditioner, ray);
    search = plan.search().start(plan.settings());
  }

  Result finish() {
    evaluator.start(trail.current());
    Referee referee = new Referee(plan.stop(), evaluator, trail.current());
    try {
      arrive(referee, 0);
      aimDownGradient(0);
      while (true) {
        iterate(referee);
      }
    } catch (Halt halt) {
      return result(halt.status, referee);
    }
  }

  private void iterate(Referee referee) {
    double step = ray.startSlope() < 0 ? search.find(ray) : Double.NaN;
    if (!(step > 0) || Double.isNaN(ray.slope(step))) {
      recover(referee);
      return;
    }
    failures = 0;
    double slope = ray.slope(step);
    double fall = -step * ray.startSlope();
    move(referee, step);
    lastResort = false;
    Compass.Turn turn = turn(step, slope);
    if (turn != Compass.Turn.TAKEN) {
      restarts++;
    }
    if (turn == Compass.Turn.LOST) {
      aimDownGradient(fall);
    }
  }

  private Compass.Turn turn(double step, double slope) {
    if (activeSet == null || !activeSet.changed()) {
      return compass.turn(trail.previous(), trail.current(), step, slope);
    }
    double freeSlope = ray.restrictToFreeVariables(activeSet, step);
    return compass.turnOnNewFace(trail.previous(), trail.current(), step, freeSlope, activeSet);
  }

  /** After a failed search, keeps any ground that it won and starts afresh, while that helps. */
  private void recover(Referee referee) {
    double step = ray.lowestStep();
    boolean gained = step > 0 && !Double.isNaN(ray.slope(step));
    boolean hopeless = lastResort && (!gained || ++failures >= MAX_FAILURES);
    Status cause = hopeless ? Diagnosis.of(ray) : null;
    if (gained) {
      move(referee, step);
    }
    if (cause != null) {
      throw new Halt(cause);
    }
    restarts++;
    aimDownGradient(0);
  }

  private void move(Referee referee, double step) {
    ray.moveTo(step);
    iterations++;
    arrive(referee, step);
  }

  private void arrive(Referee referee, double step) {
    Point point = trail.current();
    observe(point, step);
    referee.review(point, iterations);
    if (activeSet != null) {
      activeSet.moveTo(point);
    }
    if (preconditioner != null) {
      preconditioner.moveTo(point.x);
    }
    report(point, referee);
  }

  private void observe(Point point, double step) {
    Consumer<Iterate> observer = plan.hooks().observer();
    if (observer != null) {
      observer.accept(
          new Iterate(
              iterations,
              point.x,
              point.value,
              gradientNorm(point),
              step,
              evaluator.values(),
              evaluator.gradients()));
    }
  }

  private void report(Point point, Referee referee) {
    Progress progress = plan.hooks().progress();
    if (progress != Progress.NONE && evaluator.seconds() > reportedAt + SECONDS_BETWEEN_REPORTS) {
      reportedAt = evaluator.seconds();
      String activity =
          String.format(Locale.ROOT, "iteration %,d, f = %.6g", iterations, point.value);
      progress.report(referee.fractionDone(gradientNorm(point), point.value), activity);
    }
  }

  private void aimDownGradient(double expectedFall) {
    ray.keepLowest();
    Downhill.aim(ray, trail.current(), preconditioner, expectedFall);
    compass.reset();
    lastResort = expectedFall == 0;
  }

  private Result result(Status halted, Referee referee) {
    ray.keepLowest();
    Point point = halted == Status.CONVERGED ? trail.current() : trail.best();
    evaluator.complete(point);
    if (!Double.isFinite(gradientNorm(point))) {
      point = trail.current();
    }
    boolean gaveUp = halted == Status.STALLED || halted == Status.MAX_EVALUATIONS;
    Status status = gaveUp && referee.converged(point) ? Status.CONVERGED : halted;
    return new Result(
        status,
        point.x,
        point.value,
        gradientNorm(point),
        iterations,
        evaluator.values(),
        evaluator.gradients(),
        restarts,
        evaluator.seconds(),
        activeSet == null ? ActiveBounds.NONE : activeSet.at(point));
  }

  private double gradientNorm(Point point) {
    return point.gradientNorm(plan.stop().norm());
  }
}
