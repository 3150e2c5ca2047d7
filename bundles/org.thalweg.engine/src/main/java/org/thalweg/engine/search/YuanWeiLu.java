package org.thalweg.engine.search;

/** The modified weak Wolfe conditions in Li, Yang and Wang (2019), eq. 1.6 and 1.7. */
final class YuanWeiLu extends BracketingSearch {
  private final double delta;
  private final double delta1;
  private final double sigma;

  YuanWeiLu(double delta, double delta1, double sigma) {
    super(FirstTrial.PROBED);
    this.delta = delta;
    this.delta1 = delta1;
    this.sigma = sigma;
  }

  @Override
  Length classify(Line line, Trial trial) {
    double alpha = trial.step;
    double slope0 = line.startSlope();
    double cap = -delta1 * slope0;
    double bend = delta * alpha * line.dd();
    if (trial.value > line.startValue() + alpha * (delta * slope0 + Math.min(cap, bend / 2))) {
      return Length.TOO_LONG;
    }
    return trial.slope >= sigma * slope0 + Math.min(cap, bend)
        ? Length.ACCEPTABLE
        : Length.TOO_SHORT;
  }
}
