package org.thalweg.engine.method;

import org.thalweg.engine.core.BadInputException;

/**
 * When a run ends. Only the test on the gradient counts as convergence.
 *
 * @param tolerance the run has converged once ‖g‖ ≤ tolerance × scale
 * @param norm how the gradient is measured
 * @param scale what the tolerance is relative to
 * @param himmelblau whether to stop, too, once an iteration changes f by less than 1e-5 (relative
 *     to |f| where that exceeds 1e-5)
 * @param maxIterations the budget of iterations
 * @param maxEvaluations the budget of function values, and separately of gradients
 * @param maxSeconds the budget of time; may be infinite
 */
public record StopRule(
    double tolerance,
    Norm norm,
    Scale scale,
    boolean himmelblau,
    long maxIterations,
    long maxEvaluations,
    double maxSeconds) {
  /** ‖g‖∞ ≤ 1e-6, within 100,000 iterations and 1,000,000 evaluations. */
  public static final StopRule DEFAULT =
      new StopRule(
          1e-6, Norm.INFINITY, Scale.ABSOLUTE, false, 100_000, 1_000_000, Double.POSITIVE_INFINITY);

  /** How a gradient is measured. */
  public enum Norm {
    /** The largest magnitude. */
    INFINITY,
    /** The Euclidean length. */
    TWO
  }

  /** What a tolerance is relative to. */
  public enum Scale {
    /** Nothing. */
    ABSOLUTE,
    /** The norm of the gradient at the start. */
    START,
    /** The larger of 1 and |f|. */
    VALUE
  }

  /** Refuses a senseless limit with a {@link BadInputException}. */
  public StopRule {
    require(tolerance >= 0 && Double.isFinite(tolerance), "tolerance", "0 or more", tolerance);
    require(maxIterations >= 0, "limit on iterations", "0 or more", maxIterations);
    require(maxEvaluations >= 1, "limit on evaluations", "1 or more", maxEvaluations);
    require(maxSeconds > 0, "limit on seconds", "above 0", maxSeconds);
  }

  /** Returns the gradient norm at or below which a run has converged. */
  public double threshold(double startNorm, double value) {
    return switch (scale) {
      case ABSOLUTE -> tolerance;
      case START -> tolerance * startNorm;
      case VALUE -> tolerance * Math.max(1, Math.abs(value));
    };
  }

  /** Returns whether the tolerance is absolute, and no looser than that of {@link #DEFAULT}. */
  public boolean isStrict() {
    return scale == Scale.ABSOLUTE && tolerance <= DEFAULT.tolerance;
  }

  /** Returns this rule with another tolerance. */
  public StopRule withTolerance(double value) {
    return new StopRule(value, norm, scale, himmelblau, maxIterations, maxEvaluations, maxSeconds);
  }

  /** Returns this rule with another norm. */
  public StopRule withNorm(Norm value) {
    return new StopRule(
        tolerance, value, scale, himmelblau, maxIterations, maxEvaluations, maxSeconds);
  }

  /** Returns this rule with its tolerance relative to something else. */
  public StopRule withScale(Scale value) {
    return new StopRule(
        tolerance, norm, value, himmelblau, maxIterations, maxEvaluations, maxSeconds);
  }

  /** Returns this rule with Himmelblau's test on or off. */
  public StopRule withHimmelblau(boolean value) {
    return new StopRule(tolerance, norm, scale, value, maxIterations, maxEvaluations, maxSeconds);
  }

  /** Returns this rule with another budget of iterations. */
  public StopRule withMaxIterations(long value) {
    return new StopRule(tolerance, norm, scale, himmelblau, value, maxEvaluations, maxSeconds);
  }

  /** Returns this rule with another budget of evaluations. */
  public StopRule withMaxEvaluations(long value) {
    return new StopRule(tolerance, norm, scale, himmelblau, maxIterations, value, maxSeconds);
  }

  /** Returns this rule with another budget of time. */
  public StopRule withMaxSeconds(double value) {
    return new StopRule(tolerance, norm, scale, himmelblau, maxIterations, maxEvaluations, value);
  }

  private static void require(boolean met, String what, String range, Number value) {
    if (!met) {
      throw new BadInputException("The %s must be %s, not %s.".formatted(what, range, value));
    }
  }
}
