package org.thalweg.engine.search;

/** The weak Wolfe conditions: φ(α) ≤ φ(0) + δαφ′(0) and φ′(α) ≥ σφ′(0). */
final class Wolfe extends BracketingSearch {
  private final double delta;
  private final double sigma;

  Wolfe(double delta, double sigma, FirstTrial first) {
    super(first);
    this.delta = delta;
    this.sigma = sigma;
  }

  @Override
  Length classify(Line line, Trial trial) {
    if (trial.value > line.startValue() + delta * trial.step * line.startSlope()) {
      return Length.TOO_LONG;
    }
    return trial.slope >= sigma * line.startSlope() ? Length.ACCEPTABLE : Length.TOO_SHORT;
  }
}
