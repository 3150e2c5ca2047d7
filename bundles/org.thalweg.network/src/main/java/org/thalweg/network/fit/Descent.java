package org.thalweg.network.fit;

import org.thalweg.engine.Bounds;
import org.thalweg.engine.Minimiser;
import org.thalweg.engine.Result;
import org.thalweg.engine.Status;
import org.thalweg.engine.core.Progress;
import org.thalweg.engine.method.StopRule;

/**
 * Minimises a misfit from where its reaches stand, and leaves them at the lowest point. It goes in
 * rounds: each linearises afresh, and runs the engine for a few iterations with that
 * preconditioner.
 */
final class Descent {
  /** A search has converged when no more than this share of the misfit is left to gain. */
  private static final double TOLERANCE = 1e-6;

  /**
   * The same for a round of a part that is too large to predict the gain. Such a part has far more
   * variables than its gauges can tell apart, and would go on trading them for ever.
   */
  private static final double LARGE_TOLERANCE = 2e-3;

  private static final int LARGE_ITERATIONS = 100;

  /** A round that adds less than this to the gauges' mean NSE is the last. */
  private static final double LEAST_GAIN = 1e-7;

  /** A part this small is cheap, and has this many rounds before that rule applies. */
  private static final int FEW_VARIABLES = 16;

  private static final int PATIENT_ROUNDS = 15;

  private static final int MOST_ROUNDS = 100;

  /** A trial of another start, or of other cells, has this many rounds to prove itself. */
  private static final int TRIAL_ROUNDS = 5;

  private final Misfit misfit;
  private final Minimiser minimiser;
  private final Progress progress;
  private double value;

  Descent(Misfit misfit, Minimiser minimiser) {
    this.misfit = misfit;
    progress = misfit.progress;
    double[] low = misfit.bounds().stream().mapToDouble(range -> range.low()).toArray();
    double[] high = misfit.bounds().stream().mapToDouble(range -> range.high()).toArray();
    this.minimiser = minimiser.withBounds(Bounds.of(low, high)).withProgress(progress);
  }

  /** Returns the misfit where the last search ended. */
  double value() {
    return value;
  }

  /** Searches to the end, with the prior's strength following the errors. */
  Status converge() {
    return search(MOST_ROUNDS, TOLERANCE, true);
  }

  /** Searches briefly with the prior as it is, and returns the misfit that it came to. */
  double trial() {
    search(TRIAL_ROUNDS, 100 * TOLERANCE, false);
    return value;
  }

  private Status search(int rounds, double tolerance, boolean measuresErrors) {
    double[] gradient = new double[misfit.size()];
    boolean settled = false;
    for (int round = 0; ; round++) {
      boolean patient = misfit.size() <= FEW_VARIABLES && round < PATIENT_ROUNDS;
      double floor = patient ? 0 : LEAST_GAIN * misfit.variation();
      if (measuresErrors) {
        misfit.measureErrors();
      }
      double[] x = misfit.point();
      double before = value;
      value = misfit.valueAndGradient(x, gradient);
      if (!Double.isFinite(value)) {
        return Status.NOT_FINITE;
      }
      if (misfit.size() == 0 || (settled && Math.abs(value - before) <= 1e-3 * value + floor)) {
        return Status.CONVERGED;
      }
      if (progress.cancelled() || round == rounds) {
        return progress.cancelled() ? Status.CANCELLED : Status.MAX_ITERATIONS;
      }
      progress.report(Double.NaN, "round " + (round + 1));
      var curvature = new GaussNewton(misfit);
      boolean dense = curvature.isDense();
      double negligible =
          dense
              ? tolerance * value + 1e-3 * misfit.gauges().mapToDouble(misfit::tau).sum()
              : LARGE_TOLERANCE * value;
      if (dense && curvature.decrement(x, gradient) <= negligible) {
        return Status.CONVERGED;
      }
      int iterations = dense ? Math.min(40, 4 + misfit.size() / 8) : LARGE_ITERATIONS;
      StopRule stop =
          StopRule.DEFAULT
              .withScale(StopRule.Scale.START)
              .withTolerance(1e-6)
              .withMaxIterations(iterations);
      Result result =
          minimiser.withStopRule(stop).withPreconditioner(curvature).minimise(misfit, x);
      misfit.moveTo(result.point());
      // A lag's misfit has kinks, at which the predicted gain never falls.
      settled = value - result.value() <= negligible + floor && result.status() != Status.CANCELLED;
      value = result.value();
    }
  }
}
