package org.thalweg.engine.leastsquares;

import java.util.Optional;
import org.thalweg.engine.Status;

/** One run of {@link LevenbergMarquardt}: which steps are accepted, and how long they may be. */
final class TrustRegion {
  /** The relative error of a computed value. */
  private static final double ROUNDING = Math.ulp(1.0);

  /** A run that can go no further has converged if no more than this share is still promised. */
  private static final double LOOSE_TOLERANCE = 1e-8;

  /** A step that leaves a parameter this share of its influence has run on to a plateau. */
  private static final double PLATEAU = 1e-3;

  private final LevenbergMarquardt settings;
  private final SumOfSquares function;
  private final double observed;
  private final boolean selfScaling;
  private final double[] scales;
  private final double[] point;
  private final double[] trialPoint;
  private final double[] step;
  private final BoundedStep steps;
  private final ResidualCurvature curvature;

  private LinearModel model;
  private LinearModel trial;
  private double ssq;
  private double promise = Double.NaN;
  private double radius;
  private int evaluations;

  TrustRegion(
      LevenbergMarquardt settings,
      SumOfSquares function,
      double[] start,
      double[] low,
      double[] high) {
    int size = start.length;
    this.settings = settings;
    this.function = function;
    observed = Math.sqrt(function.scale());
    selfScaling = Double.isInfinite(settings.longestStep());
    scales = new double[size];
    point = start;
    trialPoint = new double[size];
    step = new double[size];
    steps = new BoundedStep(low, high, scales);
    curvature = new ResidualCurvature(size);
    model = new LinearModel(size);
    trial = new LinearModel(size);
  }

  Solution run() {
    ssq = evaluate(point, model);
    Optional<Status> end = Double.isNaN(ssq) ? Optional.of(Status.NOT_FINITE) : begin();
    while (end.isEmpty()) {
      if (evaluations >= settings.maxEvaluations()) {
        end = Optional.of(Status.MAX_EVALUATIONS);
      } else {
        end = settings.progress().cancelled() ? Optional.of(Status.CANCELLED) : tryStep();
      }
    }
    return new Solution(point, end.get(), evaluations, promise, model);
  }

  private double evaluate(double[] at, LinearModel into) {
    evaluations++;
    into.clear();
    function.linearise(at, into);
    return into.ssq();
  }

  private Optional<Status> begin() {
    for (int j = 0; j < scales.length; j++) {
      scales[j] = selfScaling && model.influence(j) > 0 ? model.influence(j) : 1;
    }
    double size = length(point);
    radius =
        selfScaling ? size > 1e-6 * Math.sqrt(ssq) ? size : Math.sqrt(ssq) : settings.longestStep();
    return arrive();
  }

  private Optional<Status> arrive() {
    for (int j = 0; selfScaling && j < scales.length; j++) {
      scales[j] = Math.max(scales[j], model.influence(j));
    }
    promise = steps.promise(model, point);
    double error = residualError();
    if (promise <= settings.tolerance() * ssq + error * error) {
      return Optional.of(Status.CONVERGED);
    }
    return settings.futile().test(point, ssq) ? Optional.of(Status.CANCELLED) : Optional.empty();
  }

  private Optional<Status> tryStep() {
    LinearModel guide = curvature.applyTo(model);
    boolean plain = guide == model;
    steps.take(guide, point, radius, step, trialPoint);
    double predicted = guide.decrease(step);
    double error = residualError();
    double noise = 16 * (error * (Math.sqrt(ssq) + error) + ROUNDING * ssq);
    double actual = predicted > 0 ? ssq - evaluate(trialPoint, trial) : Double.NaN;

    if (!(predicted > noise)) {
      // The sums are too close to compare, but the gradient still says which point is nearer.
      if (actual >= -noise && steps.promise(trial, trialPoint) < 0.8 * promise) {
        return accept();
      }
      if (plain) {
        boolean settled = promise <= LOOSE_TOLERANCE * ssq + 100 * noise;
        return Optional.of(settled ? Status.CONVERGED : Status.STALLED);
      }
    } else {
      double ratio = actual > 0 && reachesPlateau() ? 0 : actual / predicted;
      if (plain || ratio > 1e-4) {
        resize(ratio, actual);
      }
      if (ratio > 1e-4) {
        return accept();
      }
    }
    curvature.distrust();
    return Optional.empty();
  }

  /** Shrinks the radius to the least point of a parabola along a poor step, or widens it. */
  private void resize(double ratio, double actual) {
    double length = length(step);
    if (!(ratio > 0.25)) {
      double slope = 0;
      for (int j = 0; j < step.length; j++) {
        slope += model.slope(j) * step[j];
      }
      double share = actual >= 0 ? 0.5 : slope / (2 * slope + actual);
      radius = Math.min(radius, length) * (share > 0.1 ? Math.min(share, 0.5) : 0.1);
    } else if (ratio > 0.75 || !steps.wasDamped()) {
      radius = Math.min(settings.longestStep(), Math.max(radius, 2 * length));
    }
  }

  /**
   * Returns whether the step has all but switched a parameter off, as a large rate does in
   * exp(−rate·t). The sum may well be lower there, but no gradient leads back.
   */
  private boolean reachesPlateau() {
    double least = PLATEAU * Math.sqrt(trial.ssq() / ssq);
    for (int j = 0; j < step.length; j++) {
      if (trial.influence(j) < least * model.influence(j)) {
        return !steps.reachesBound(point, trialPoint);
      }
    }
    return false;
  }

  private Optional<Status> accept() {
    curvature.update(model, trial, step);
    LinearModel spare = model;
    model = trial;
    trial = spare;
    ssq = model.ssq();
    System.arraycopy(trialPoint, 0, point, 0, point.length);
    return arrive();
  }

  /** Returns the length of the rounding errors in the residuals. */
  private double residualError() {
    double size = observed;
    for (int j = 0; j < point.length; j++) {
      size += Math.abs(point[j]) * model.influence(j);
    }
    return ROUNDING * size;
  }

  private double length(double[] vector) {
    double sum = 0;
    for (int j = 0; j < vector.length; j++) {
      sum += (scales[j] * vector[j]) * (scales[j] * vector[j]);
    }
    return Math.sqrt(sum);
  }
}
