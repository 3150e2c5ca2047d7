package org.thalweg.engine.run;

import java.util.Locale;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.thalweg.engine.ActiveBounds;
import org.thalweg.engine.Bounds;
import org.thalweg.engine.GradientFunction;
import org.thalweg.engine.Iterate;
import org.thalweg.engine.Preconditioner;
import org.thalweg.engine.Result;
import org.thalweg.engine.Status;
import org.thalweg.engine.core.Progress;
import org.thalweg.engine.direction.SearchDirection;
import org.thalweg.engine.direction.SteepestDescent;
import org.thalweg.engine.evaluation.ActiveSet;
import org.thalweg.engine.evaluation.Evaluator;
import org.thalweg.engine.evaluation.Point;
import org.thalweg.engine.evaluation.PointPool;
import org.thalweg.engine.evaluation.SearchLine;
import org.thalweg.engine.evaluation.Termination;
import org.thalweg.engine.search.StepFinder;

/** One minimisation: choose a direction, search along it and move, until something ends it. */
public final class Run {
  /** How many searches in a row may fail while each still finds a lower point. */
  private static final int MAX_FAILURES = 4;

  private static final double SECONDS_BETWEEN_REPORTS = 0.1;

  private final Plan plan;
  private final Evaluator evaluator;
  private final @Nullable ActiveSet activeSet;
  private final @Nullable Preconditioner preconditioner;
  private final PointPool points;
  private final SearchLine line;
  private final SearchDirection direction;
  private final StepFinder search;
  private long iterations;
  private long restarts;
  private int failures;

  /** Whether the line owes nothing to earlier steps, so that no restart could do better. */
  private boolean lastResort;

  private double reportedAt;

  public Run(Plan plan, GradientFunction function, double[] start) {
    this.plan = plan;
    evaluator = new Evaluator(plan.stop(), plan.hooks().progress(), function, start.length);
    Bounds bounds = plan.bounds();
    activeSet = bounds == null ? null : new ActiveSet(bounds);
    Preconditioner given = plan.preconditioner();
    preconditioner = given == null || activeSet == null ? given : activeSet.restrict(given);
    points = new PointPool(start, bounds);
    line = new SearchLine(points, evaluator, activeSet);
    direction = SearchDirection.of(plan.steering(), plan.settings(), preconditioner, line);
    search = plan.search().start(plan.settings());
  }

  public Result finish() {
    evaluator.start(points.current());
    StopTest stopTest = new StopTest(plan.stop(), evaluator, points.current());
    try {
      arrive(stopTest, 0);
      restartDownGradient(0);
      while (true) {
        iterate(stopTest);
      }
    } catch (Termination termination) {
      return result(termination.status, stopTest);
    }
  }

  private void iterate(StopTest stopTest) {
    double step = line.startSlope() < 0 ? search.find(line) : Double.NaN;
    if (!(step > 0) || Double.isNaN(line.slope(step))) {
      recover(stopTest);
      return;
    }
    failures = 0;
    double slope = line.slope(step);
    double fall = -step * line.startSlope();
    move(stopTest, step);
    lastResort = false;
    SearchDirection.Outcome outcome = next(step, slope);
    if (outcome != SearchDirection.Outcome.TAKEN) {
      restarts++;
    }
    if (outcome == SearchDirection.Outcome.LOST) {
      restartDownGradient(fall);
    }
  }

  private SearchDirection.Outcome next(double step, double slope) {
    if (activeSet == null || !activeSet.changed()) {
      return direction.next(points.previous(), points.current(), step, slope);
    }
    double freeSlope = line.restrictToFreeVariables(activeSet, step);
    return direction.nextOnNewFace(points.previous(), points.current(), step, freeSlope, activeSet);
  }

  /** After a failed search, keeps any ground that it won and starts afresh, while that helps. */
  private void recover(StopTest stopTest) {
    double step = line.lowestStep();
    boolean gained = step > 0 && !Double.isNaN(line.slope(step));
    boolean hopeless = lastResort && (!gained || ++failures >= MAX_FAILURES);
    Status cause = hopeless ? FailureDiagnosis.of(line) : null;
    if (gained) {
      move(stopTest, step);
    }
    if (cause != null) {
      throw new Termination(cause);
    }
    restarts++;
    restartDownGradient(0);
  }

  private void move(StopTest stopTest, double step) {
    line.moveTo(step);
    iterations++;
    arrive(stopTest, step);
  }

  private void arrive(StopTest stopTest, double step) {
    Point point = points.current();
    observe(point, step);
    stopTest.review(point, iterations);
    if (activeSet != null) {
      activeSet.moveTo(point);
    }
    if (preconditioner != null) {
      preconditioner.moveTo(point.x);
    }
    report(point, stopTest);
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

  private void report(Point point, StopTest stopTest) {
    Progress progress = plan.hooks().progress();
    if (progress != Progress.NONE && evaluator.seconds() > reportedAt + SECONDS_BETWEEN_REPORTS) {
      reportedAt = evaluator.seconds();
      String activity =
          String.format(Locale.ROOT, "iteration %,d, f = %.6g", iterations, point.value);
      progress.report(stopTest.fractionDone(gradientNorm(point), point.value), activity);
    }
  }

  private void restartDownGradient(double expectedFall) {
    line.keepLowest();
    SteepestDescent.open(line, points.current(), preconditioner, expectedFall);
    direction.reset();
    lastResort = expectedFall == 0;
  }

  private Result result(Status ended, StopTest stopTest) {
    line.keepLowest();
    Point point = ended == Status.CONVERGED ? points.current() : points.best();
    evaluator.complete(point);
    if (!Double.isFinite(gradientNorm(point))) {
      point = points.current();
    }
    boolean gaveUp = ended == Status.STALLED || ended == Status.MAX_EVALUATIONS;
    Status status = gaveUp && stopTest.converged(point) ? Status.CONVERGED : ended;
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
