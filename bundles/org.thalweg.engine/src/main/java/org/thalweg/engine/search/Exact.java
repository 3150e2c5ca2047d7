package org.thalweg.engine.search;

/** Finds a minimiser of φ to working precision, as a root of φ′ below φ(0). */
final class Exact extends BracketingSearch {
  /** A step this close to the minimiser, relatively, misses its value by far less than rounding. */
  private static final double PRECISION = 1e-10;

  Exact() {
    super(FirstTrial.PROBED);
  }

  @Override
  Length classify(Line line, Trial trial) {
    double rise = trial.value - line.startValue();
    if (rise > 0 && !Interpolation.drowned(rise, line.startValue())) {
      return Length.TOO_LONG;
    }
    boolean flat = Math.abs(trial.slope) <= -PRECISION * line.startSlope();
    boolean pinned =
        bracket.high.slope > 0 && bracket.high.step - bracket.low.step <= PRECISION * trial.step;
    if (flat || pinned) {
      return Length.ACCEPTABLE;
    }
    return trial.slope < 0 ? Length.TOO_SHORT : Length.TOO_LONG;
  }
}
