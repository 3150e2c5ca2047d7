package org.thalweg.engine.search;

/** Minimisers of simple models through two trials. Each is NaN or infinite if there is none. */
final class Interpolation {
  /** Differences in f below this share of |f| say more about rounding than about f. */
  private static final double ROUNDING = 1e-12;

  private Interpolation() {}

  /** Returns whether a change in f is too small to be measured beside the value itself. */
  static boolean drowned(double change, double value) {
    return Math.abs(change) <= leastChange(value);
  }

  static double leastChange(double value) {
    return ROUNDING * Math.abs(value);
  }

  /** Returns whether the values at two trials differ by enough to shape a model. */
  static boolean valuesTell(Trial a, Trial b) {
    return !drowned(a.slope * (b.step - a.step), a.value);
  }

  /** The minimiser between a falling trial and a later one, by the best model that they allow. */
  static double between(Trial low, Trial high) {
    if (!valuesTell(low, high)) {
      return secant(low, high);
    }
    return degree(low, high) > 3 && high.value > low.value ? power(low, high) : cubic(low, high);
  }

  /** The minimiser beyond two falling trials, of which the later is the less steep. */
  static double beyond(Trial earlier, Trial later) {
    double step = valuesTell(earlier, later) ? cubic(earlier, later) : Double.NaN;
    return step > later.step ? step : secant(earlier, later);
  }

  /** The parabola with both slopes. */
  static double secant(Trial a, Trial b) {
    return a.step + (b.step - a.step) * (a.slope / (a.slope - b.slope));
  }

  /** The parabola with both values and the slope at a. */
  static double quadratic(Trial a, Trial b) {
    double width = b.step - a.step;
    double chord = (b.value - a.value) / width;
    return a.step + width / 2 * (a.slope / (a.slope - chord));
  }

  /** The cubic with both values and both slopes: Nocedal and Wright (2006), eq. 3.59. */
  static double cubic(Trial a, Trial b) {
    double width = b.step - a.step;
    double d1 = a.slope + b.slope - 3 * (b.value - a.value) / width;
    double scale = Math.max(Math.abs(d1), Math.max(Math.abs(a.slope), Math.abs(b.slope)));
    double radicand = (d1 / scale) * (d1 / scale) - (a.slope / scale) * (b.slope / scale);
    double d2 = Math.copySign(scale * Math.sqrt(radicand), width);
    return a.step + width * ((d1 + d2 - a.slope) / (b.slope - a.slope + 2 * d2));
  }

  /** Returns p such that φ(a) + φ′(a)t + ctᵖ has b's value and slope: 2 on a parabola. */
  static double degree(Trial a, Trial b) {
    double chord = (b.value - a.value) / (b.step - a.step);
    return (b.slope - a.slope) / (chord - a.slope);
  }

  /** The model of {@link #degree}, which follows a steep wall far better than a cubic does. */
  static double power(Trial a, Trial b) {
    double share = StrictMath.pow(a.slope / (a.slope - b.slope), 1 / (degree(a, b) - 1));
    return a.step + (b.step - a.step) * share;
  }

  static double clamp(double step, double least, double most) {
    return Math.max(least, Math.min(step, most));
  }
}
