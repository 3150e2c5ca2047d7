package org.thalweg.engine.search;

/** Chooses where a Wolfe search begins. */
@FunctionalInterface
interface FirstTrial {
  /**
   * The suggested step if it is well scaled, or else the minimiser of a parabola fitted by one
   * probe there. Conjugacy rests on nearly exact steps, so the probe pays for itself.
   */
  FirstTrial PROBED = FirstTrial::probe;

  double on(Line line);

  /** Hears of the step that the search accepted. */
  default void accepted(Line line, double step) {}

  /** Shanno and Phua's α‖d‖/‖d⁺‖, which repeats the length of the last step; 1 at first. */
  static FirstTrial sameLength() {
    return new FirstTrial() {
      private double length;

      @Override
      public double on(Line line) {
        return length > 0 ? length / Math.sqrt(line.dd()) : 1;
      }

      @Override
      public void accepted(Line line, double step) {
        length = step * Math.sqrt(line.dd());
      }
    };
  }

  private static double probe(Line line) {
    double step = line.suggestedStep();
    if (line.wellScaled()) {
      return step;
    }
    double slope = line.startSlope();
    double slopeGain =
        Interpolation.drowned(step * slope, line.startValue())
            ? line.slope(step) - slope
            : slopeGainByValue(line, step);
    return vertex(line, step, slopeGain);
  }

  /** Returns φ′(α) − φ′(0) of the parabola through φ(α). */
  static double slopeGainByValue(Line line, double step) {
    return 2 * ((line.value(step) - line.startValue()) / step - line.startSlope());
  }

  /** Returns the minimiser of the parabola whose slope gains so much over a step, within reason. */
  static double vertex(Line line, double step, double slopeGain) {
    double slope = line.startSlope();
    if (!Double.isFinite(slopeGain)) {
      return step / 10;
    }
    return step * (slopeGain > 0 ? Interpolation.clamp(-slope / slopeGain, 1e-3, 1e3) : 2);
  }
}
