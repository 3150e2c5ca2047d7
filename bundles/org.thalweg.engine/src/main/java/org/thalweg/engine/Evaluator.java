package org.thalweg.engine;

import org.thalweg.engine.core.BadInputException;
import org.thalweg.engine.core.Progress;
import org.thalweg.engine.method.StopRule;

/** Calls the function, counts the calls and keeps them within the budgets. */
final class Evaluator {
  /** A value this many times below the size of the first is taken for a fall without limit. */
  private static final double ABYSS = 1e50;

  private final GradientFunction function;
  private final StopRule stop;
  private final Progress progress;
  private final long valuesPerGradient;
  private final long began = System.nanoTime();
  private long values;
  private long gradients;
  private double floor;

  Evaluator(StopRule stop, Progress progress, GradientFunction function, int size) {
    this.function = function;
    this.stop = stop;
    this.progress = progress;
    valuesPerGradient = function instanceof FiniteDifferences ? 2L * size : 0;
    if (valuesPerGradient >= stop.maxEvaluations()) {
      throw new BadInputException(
          "Finite differences take %s evaluations at the start alone. Raise the limit of %s, or supply a gradient."
              .formatted(valuesPerGradient + 1, stop.maxEvaluations()));
    }
  }

  /** Evaluates the start, which no budget forbids. */
  void start(Point point) {
    valueAndGradient(point);
    floor = -ABYSS * Math.max(1, Math.abs(point.value));
  }

  /** Halts the run if a value shows that the function falls without limit. */
  void requireBounded(double value) {
    if (value < floor) {
      throw new Halt(Status.UNBOUNDED);
    }
  }

  /** Halts the run unless it can afford a new point, and after it the best point's gradient. */
  void requireBudget() {
    if (progress.cancelled()) {
      throw new Halt(Status.CANCELLED);
    }
    if (values + 2 * valuesPerGradient >= stop.maxEvaluations()) {
      throw new Halt(Status.MAX_EVALUATIONS);
    }
    if (stop.maxSeconds() < Double.POSITIVE_INFINITY && seconds() >= stop.maxSeconds()) {
      throw new Halt(Status.MAX_TIME);
    }
  }

  /** Evaluates a new point, without its gradient if the function allows. */
  void value(Point point) {
    if (function instanceof SmoothFunction smooth) {
      values++;
      point.value = smooth.value(point.x);
      point.hasGradient = false;
    } else {
      valueAndGradient(point);
    }
  }

  /** Evaluates a new point in full. */
  void valueAndGradient(Point point) {
    values++;
    countGradient(point);
    point.value = function.valueAndGradient(point.x, point.fullGradient);
    point.project();
  }

  /** Adds the gradient to a point that lacks it. */
  void complete(Point point) {
    if (!point.hasGradient && function instanceof SmoothFunction smooth) {
      countGradient(point);
      if (smooth instanceof FiniteDifferences differences) {
        differences.gradient(point.x, point.value, point.fullGradient);
      } else {
        smooth.gradient(point.x, point.fullGradient);
      }
      point.project();
    }
  }

  /** Returns the smallest gradient that can be told from zero at a point. */
  double resolution(Point point) {
    return valuesPerGradient == 0 ? 0 : FiniteDifferences.resolution(point.x, point.value);
  }

  long values() {
    return values;
  }

  long gradients() {
    return gradients;
  }

  double seconds() {
    return (System.nanoTime() - began) / 1e9;
  }

  private void countGradient(Point point) {
    gradients++;
    values += valuesPerGradient;
    point.hasGradient = true;
  }
}
