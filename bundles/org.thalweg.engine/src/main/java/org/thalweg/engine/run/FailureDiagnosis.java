package org.thalweg.engine.run;

import org.thalweg.engine.Status;
import org.thalweg.engine.evaluation.SearchLine;

/** Finds out why no step could be taken down the gradient. */
final class FailureDiagnosis {
  private FailureDiagnosis() {}

  static Status of(SearchLine line) {
    if (line.endsAtAnEdge()) {
      return Status.NOT_FINITE;
    }
    return risesAgainstItsSlope(line) ? Status.WRONG_GRADIENT : Status.STALLED;
  }

  /** A kink rises on both sides, and noise does not grow in proportion to the step. */
  private static boolean risesAgainstItsSlope(SearchLine line) {
    double value = line.startValue();
    double step =
        Math.max(
            SearchLine.CLEAR_CHANGE * Math.abs(value) / -line.startSlope(),
            SearchLine.CLEAR_CHANGE * line.suggestedStep());
    double ahead = line.value(step) - value;
    double further = line.value(2 * step) - value;
    double behind = value - line.value(-step);
    return ahead > 0 && Math.abs(further / ahead - 2) < 0.1 && Math.abs(behind / ahead - 1) < 0.1;
  }
}
