package org.thalweg.engine.run;

import org.thalweg.engine.Status;
import org.thalweg.engine.evaluation.Evaluator;
import org.thalweg.engine.evaluation.Point;
import org.thalweg.engine.evaluation.Termination;
import org.thalweg.engine.method.StopRule;
import org.thalweg.engine.vector.Vectors;

/** Applies the stop rule to each iterate. */
final class StopTest {
  private static final double HIMMELBLAU = 1e-5;

  private final StopRule stop;
  private final Evaluator evaluator;
  private final long patience;
  private double startNorm = Double.NaN;

  /** A second limit on the gradient, while the run goes on for more digits. */
  private double finerLimit = Double.POSITIVE_INFINITY;

  private long finerUntil;
  private double lastValue = Double.NaN;
  private double lowestValue = Double.POSITIVE_INFINITY;
  private double lowestNorm = Double.POSITIVE_INFINITY;
  private long lastGain;

  StopTest(StopRule stop, Evaluator evaluator, int size) {
    this.stop = stop;
    this.evaluator = evaluator;
    patience = 50 + Math.min(2L * size, 1000);
  }

  /** Ends the run if it should end at this iterate. */
  void review(Point point, long iterations) {
    if (Double.isNaN(startNorm)) {
      startNorm = point.gradientNorm(stop.norm());
    }
    if (converged(point)
        && (iterations >= finerUntil || point.gradientWithin(finerLimit, stop.norm()))) {
      throw new Termination(Status.CONVERGED);
    }
    if (stop.himmelblau() && barelyFell(point.value)) {
      throw new Termination(Status.SMALL_DECREASE);
    }
    if (iterations >= stop.maxIterations()) {
      throw new Termination(Status.MAX_ITERATIONS);
    }
    if (gained(point)) {
      lastGain = iterations;
    } else if (iterations - lastGain > patience) {
      throw new Termination(Status.STALLED);
    }
    lastValue = point.value;
  }

  /** Asks for a gradient far smaller than this point's, for a limited number of iterations. */
  void tighten(Point point, long iterations) {
    finerLimit = point.gradientNorm(stop.norm()) / 100;
    finerUntil = Math.min(iterations + patience * 10, stop.maxIterations());
    lastValue = Double.NaN;
  }

  double startNorm() {
    return startNorm;
  }

  boolean converged(Point point) {
    double threshold = stop.threshold(startNorm, point.value);
    return point.gradientWithin(threshold, stop.norm()) && evaluator.resolution(point) <= threshold;
  }

  /**
   * Returns the share of the digits from the first gradient to the tolerance that a norm has won.
   */
  double fractionDone(double norm, double value) {
    double fraction =
        Math.log(startNorm / norm) / Math.log(startNorm / stop.threshold(startNorm, value));
    return Math.max(0, Math.min(fraction, 1));
  }

  /** Himmelblau's rule, as in Li, Yang and Wang (2019), section 3.1. */
  private boolean barelyFell(double value) {
    double scale = Math.abs(lastValue) > HIMMELBLAU ? Math.abs(lastValue) : 1;
    return Math.abs(lastValue - value) < HIMMELBLAU * scale;
  }

  /** Once f has sunk into its rounding, a smaller gradient is the only sign of progress. */
  private boolean gained(Point point) {
    if (point.value < lowestValue) {
      lowestValue = point.value;
      lowestNorm = Double.POSITIVE_INFINITY;
      return true;
    }
    double norm = Vectors.dot(point.g, point.g);
    boolean smaller = norm < lowestNorm;
    lowestNorm = Math.min(norm, lowestNorm);
    return smaller;
  }
}
