package org.thalweg.engine.evaluation;

import java.util.Arrays;
import org.thalweg.engine.GradientFunction;
import org.thalweg.engine.SmoothFunction;
import org.thalweg.engine.Status;
import org.thalweg.engine.core.BadInputException;
import org.thalweg.engine.core.Progress;
import org.thalweg.engine.method.StopRule;
import org.thalweg.engine.vector.Vectors;

/** Calls the function, counts the calls and keeps them within the budgets. */
public final class Evaluator {
  /** A value this many times below the size of the first is taken for a fall without limit. */
  private static final double UNBOUNDED_FALL = 1e50;

  /** A NaN that no arithmetic makes. */
  private static final long UNWRITTEN = 0x7ff8_0000_0000_0badL;

  private final GradientFunction function;
  private final StopRule stop;
  private final Progress progress;
  private final long valuesPerGradient;
  private final long began = System.nanoTime();
  private long values;
  private long gradients;
  private double floor;

  public Evaluator(StopRule stop, Progress progress, GradientFunction function, int size) {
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
  public void start(Point point) {
    Arrays.fill(point.fullGradient, Double.longBitsToDouble(UNWRITTEN));
    valueAndGradient(point);
    floor = -UNBOUNDED_FALL * Math.max(1, Math.abs(point.value));
  }

  /** Ends the run unless the start, its value and its whole gradient are finite. */
  public void requireSound(Point point) {
    if (!Vectors.isFinite(point.x) || !Double.isFinite(point.value)) {
      throw new Termination(Status.NOT_FINITE);
    }
    for (double element : point.fullGradient) {
      if (Double.doubleToRawLongBits(element) == UNWRITTEN) {
        throw new Termination(Status.INCOMPLETE_GRADIENT);
      }
    }
    if (!Vectors.isFinite(point.g)) {
      throw new Termination(Status.NOT_FINITE);
    }
  }

  /** Ends the run if a value shows that the function falls without limit. */
  public void requireBounded(double value) {
    if (value < floor) {
      throw new Termination(Status.UNBOUNDED);
    }
  }

  /** Ends the run unless it can afford a new point, and after it the best point's gradient. */
  public void requireBudget() {
    if (progress.cancelled()) {
      throw new Termination(Status.CANCELLED);
    }
    if (values + 2 * valuesPerGradient >= stop.maxEvaluations()) {
      throw new Termination(Status.MAX_EVALUATIONS);
    }
    if (stop.maxSeconds() < Double.POSITIVE_INFINITY && seconds() >= stop.maxSeconds()) {
      throw new Termination(Status.MAX_TIME);
    }
  }

  /** Evaluates a new point, without its gradient if the function allows. */
  public void value(Point point) {
    if (function instanceof SmoothFunction smooth) {
      values++;
      point.value = smooth.value(point.x);
      point.hasGradient = false;
    } else {
      valueAndGradient(point);
    }
  }

  /** Evaluates a new point in full. */
  public void valueAndGradient(Point point) {
    values++;
    countGradient(point);
    point.value = function.valueAndGradient(point.x, point.fullGradient);
    point.project();
  }

  /** Adds the gradient to a point that lacks it. */
  public void complete(Point point) {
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
  public double resolution(Point point) {
    return valuesPerGradient == 0 ? 0 : FiniteDifferences.resolution(point.x, point.value);
  }

  /** Returns the relative step for differences of gradients: longer if they are differences too. */
  public double hessianStep() {
    return valuesPerGradient == 0 ? FiniteDifferences.step(1) : 1e-3;
  }

  public long values() {
    return values;
  }

  public long gradients() {
    return gradients;
  }

  public double seconds() {
    return (System.nanoTime() - began) / 1e9;
  }

  private void countGradient(Point point) {
    gradients++;
    values += valuesPerGradient;
    point.hasGradient = true;
  }
}
