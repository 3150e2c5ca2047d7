package org.thalweg.engine.run;

import java.util.Locale;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.thalweg.engine.ActiveBounds;
import org.thalweg.engine.Bounds;
import org.thalweg.engine.GradientFunction;
import org.thalweg.engine.Iterate;
import org.thalweg.engine.MinimumCheck;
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
import org.thalweg.engine.vector.Vectors;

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
  private final StopTest stopTest;
  private final Verifier verifier;
  private long iterations;
  private long restarts;
  private int failures;

  /** Whether the line owes nothing to earlier steps, so that no restart could do better. */
  private boolean lastResort;

  /** The step that led to the current point, or NaN if the method has nothing to build on. */
  private double lastStep = Double.NaN;

  /** Why the run must end, unless the point that its last search reached meets the tolerance. */
  private @Nullable Status failure;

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
    stopTest = new StopTest(plan.stop(), evaluator, start.length);
    verifier = new Verifier(plan, evaluator, start);
  }

  public Result finish() {
    Status status;
    try {
      evaluator.start(points.current());
      observe(points.current(), 0);
      evaluator.requireSound(points.current());
      do {
        status = descend();
      } while (goesOnFrom(status));
    } catch (Termination termination) {
      verifier.clear();
      return result(termination.status);
    }
    return result(status);
  }

  private Status descend() {
    try {
      while (true) {
        arrive();
        chooseDirection();
        searchAndMove();
      }
    } catch (Termination termination) {
      line.keepLowest();
      return termination.status;
    }
  }

  /** Has the end checked, and prepares to descend again if it is no minimum or has not settled. */
  private boolean goesOnFrom(Status status) {
    verifier.clear();
    if (status != Status.CONVERGED && status != Status.STALLED) {
      return false;
    }
    Point end = end(status);
    try {
      verifier.review(status, points.previous(), end, stopTest.startNorm());
    } catch (Termination | OutOfMemoryError unaffordable) {
      return false; // The result stands, unchecked.
    }
    Point lower = verifier.lowerPoint();
    if (lower != null && verifier.callsForRestart()) {
      return restartFrom(lower);
    }
    if (status == Status.CONVERGED && verifier.callsForMoreDigits()) {
      stopTest.tighten(end, iterations);
      if (preconditioner != null) {
        evaluator.requireBudget();
        evaluator.valueAndGradient(end); // It is promised that the latest gradient was taken here.
      }
      return true;
    }
    return false;
  }

  private boolean restartFrom(Point lower) {
    Point point = lower.value < points.best().value ? points.adopt(lower) : points.best();
    if (iterations >= plan.stop().maxIterations()) {
      throw new Termination(Status.MAX_ITERATIONS);
    }
    evaluator.requireBudget();
    evaluator.valueAndGradient(point);
    if (!Vectors.isFinite(point.g)) {
      throw new Termination(Status.NOT_FINITE);
    }
    points.moveTo(point);
    iterations++;
    restarts++;
    observe(point, 0);
    lastStep = Double.NaN;
    failure = null;
    failures = 0;
    return true;
  }

  private void chooseDirection() {
    if (failure != null) {
      throw new Termination(failure);
    }
    if (Double.isNaN(lastStep)) {
      restartDownGradient(0);
      return;
    }
    double fall = -lastStep * line.startSlope();
    lastResort = false;
    SearchDirection.Outcome outcome = next(lastStep, line.slope(lastStep));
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
    if (preconditioner != null && activeSet.newlyHeldCount() > 0) {
      // The past steps moved variables that are now held, and would only spoil a good P.
      return SearchDirection.Outcome.LOST;
    }
    double freeSlope = line.restrictToFreeVariables(activeSet, step);
    return direction.nextOnNewFace(points.previous(), points.current(), step, freeSlope, activeSet);
  }

  /** After a failed search, keeps any ground that it won and starts afresh, while that helps. */
  private void searchAndMove() {
    while (true) {
      double step = line.startSlope() < 0 ? search.find(line) : Double.NaN;
      if (step > 0 && !Double.isNaN(line.slope(step))) {
        failures = 0;
        lastStep = step;
        move(step);
        return;
      }
      lastStep = Double.NaN;
      step = line.lowestStep();
      boolean gained = step > 0 && !Double.isNaN(line.slope(step));
      if (lastResort && (!gained || ++failures >= MAX_FAILURES)) {
        failure = FailureDiagnosis.of(line);
      } else {
        restarts++;
      }
      if (gained) {
        move(step);
        return;
      }
      chooseDirection();
    }
  }

  private void move(double step) {
    line.moveTo(step);
    iterations++;
    observe(points.current(), step);
  }

  private void arrive() {
    Point point = points.current();
    stopTest.review(point, iterations);
    if (activeSet != null) {
      activeSet.moveTo(point);
    }
    if (preconditioner != null) {
      preconditioner.moveTo(point.x);
    }
    report(point);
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

  private void report(Point point) {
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

  /** Returns the point that met the tolerance, or else the lowest that is finite throughout. */
  private Point end(Status status) {
    Point point = status == Status.CONVERGED ? points.current() : points.best();
    evaluator.complete(point);
    return Vectors.isFinite(point.g) ? point : points.current();
  }

  private Result result(Status ended) {
    Point point = end(ended);
    Status status = ended;
    boolean gaveUp = ended == Status.STALLED || ended == Status.MAX_EVALUATIONS;
    if (gaveUp && stopTest.converged(point)) {
      status = Status.CONVERGED;
    } else if (ended == Status.STALLED && verifier.atRoundingLimit()) {
      status = Status.ROUNDING_LIMIT;
    }
    if (status == Status.CONVERGED
        && verifier.outcome().finding() == MinimumCheck.Finding.NOT_A_MINIMUM) {
      status = Status.STALLED;
    }
    Point lower = verifier.lowerPoint();
    if (status == Status.STALLED && lower != null && lower.value < points.best().value) {
      points.adopt(lower);
      point = end(status);
    }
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
        activeSet == null ? ActiveBounds.NONE : activeSet.at(point),
        verifier.outcome());
  }

  private double gradientNorm(Point point) {
    return point.gradientNorm(plan.stop().norm());
  }
}
