package org.thalweg.engine.search;

/**
 * The strong Wolfe conditions, with the decrease waived where rounding could hide it: |φ′(α)| ≤
 * σ|φ′(0)| and φ(α) ≤ φ(0) + δαφ′(0) + noise, where δ is 0.1, or 0 once that term is small.
 *
 * <p>The noise is ε|φ(0)| unless trials show that it is more, as it is when f nears zero by
 * cancellation. It is never more than ε times the largest |f| of the run.
 */
final class ApproximateWolfe extends BracketingSearch {
  /** A smooth function cannot plausibly rise this many times further than its slopes allow. */
  private static final double IMPLAUSIBLE = 30;

  /** A step that wins less of the fall that its slope promised has leapt a valley or a cliff. */
  private static final double LEAST_DECREASE = 0.1;

  private final double sigma;
  private final double epsilon;
  private double largestValue;
  private double noiseSeen;

  ApproximateWolfe(double sigma, double epsilon) {
    super(Line::suggestedStep);
    this.sigma = sigma;
    this.epsilon = epsilon;
  }

  @Override
  Length classify(Line line, Trial trial) {
    double size = Math.abs(line.startValue());
    largestValue = Math.max(largestValue, size);
    double rise = trial.value - line.startValue();
    if (rise > Math.max(epsilon * size, noiseSeen)) {
      if (!isNoise(rise, line, trial)) {
        return Length.TOO_LONG;
      }
      noiseSeen = Math.min(4 * rise, epsilon * largestValue);
      bracket.open(line); // Its far end may have been noise too.
    }
    double required = Math.min(LEAST_DECREASE, sigma / 2) * line.promisedFall(trial.step);
    if (required > epsilon * largestValue
        && required + rise > Math.max(epsilon * size, noiseSeen)) {
      return Length.TOO_LONG;
    }
    if (Math.abs(trial.slope) <= -sigma * line.startSlope()) {
      return Length.ACCEPTABLE;
    }
    return trial.slope < 0 ? Length.TOO_SHORT : Length.TOO_LONG;
  }

  /** A step that changed the slope this little is too short to hold a hill. */
  private boolean isNoise(double rise, Line line, Trial trial) {
    return rise <= epsilon * largestValue
        && rise > IMPLAUSIBLE * trial.step * -line.startSlope()
        && Math.abs(trial.slope - line.startSlope()) <= -line.startSlope() / 2;
  }
}
