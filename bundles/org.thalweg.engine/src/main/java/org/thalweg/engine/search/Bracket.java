package org.thalweg.engine.search;

/** The steps between one that is too short and one that is too long, and where to try next. */
final class Bracket {
  private static final double MARGIN = 1e-3;

  final Trial low = new Trial();
  final Trial high = new Trial();
  private final Trial lower = new Trial();
  private double width;
  private double formerWidth;
  private double boldness;

  /** Starts with every step ahead on a line. */
  void open(Line line) {
    low.setToStart(line);
    high.set(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY, Double.NaN);
    width = Double.POSITIVE_INFINITY;
    formerWidth = Double.POSITIVE_INFINITY;
    boldness = 1;
  }

  void tooShort(Trial trial) {
    lower.set(low);
    low.set(trial);
  }

  void tooLong(Trial trial) {
    high.set(trial);
  }

  /** Returns whether a step lies strictly inside, which rounding ends up forbidding. */
  boolean contains(double step) {
    return step > low.step && step < high.step;
  }

  double next() {
    if (high.step == Double.POSITIVE_INFINITY) {
      return extrapolate();
    }
    boolean slow = high.step - low.step > 0.66 * formerWidth;
    formerWidth = width;
    width = high.step - low.step;
    if (slow || !high.finite()) {
      return split();
    }
    double step = Interpolation.between(low, high);
    return step >= low.step && step <= high.step
        ? Interpolation.clamp(step, low.step + MARGIN * width, high.step - MARGIN * width)
        : split();
  }

  /**
   * Follows a model while the slope flattens. Where it steepens there is no model, and a long leap
   * could clear the nearest valley. Either way the reach grows, to mend a step wrong by any factor.
   */
  private double extrapolate() {
    boldness *= 2;
    if (low.slope <= lower.slope) {
      return boldness * low.step;
    }
    double step = Interpolation.beyond(lower, low);
    return Interpolation.clamp(step, 1.1 * low.step, 5 * boldness * low.step);
  }

  /** SplitLoop the bracket, on a logarithmic scale if it spans orders of magnitude. */
  private double split() {
    if (low.step == 0) {
      boldness *= 2;
      return high.step / (2 * boldness);
    }
    return high.step > 4 * low.step
        ? Math.sqrt(low.step) * Math.sqrt(high.step)
        : low.step + width / 2;
  }
}
