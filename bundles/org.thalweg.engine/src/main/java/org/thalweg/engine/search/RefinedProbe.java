package org.thalweg.engine.search;

import static org.thalweg.engine.search.FirstTrial.slopeGainByValue;
import static org.thalweg.engine.search.FirstTrial.vertex;

/**
 * A first trial at the minimiser of a parabola through one more value of f. A value costs half as
 * much as a trial, so the probe goes further out rather than drown in rounding, and is repeated if
 * it proves to have been far from the minimiser.
 */
final class RefinedProbe implements FirstTrial {
  /** A parabola is not trusted beyond this factor from its probe. */
  private static final double TRUSTED = 10;

  private static final double MOST_LENGTHENING = 1e6;

  @Override
  public double on(Line line) {
    double step = line.suggestedStep();
    if (line.wellScaled()) {
      return step;
    }
    double measurable = Interpolation.leastChange(line.startValue()) / -line.startSlope();
    if (step <= measurable) {
      double gain = measurable < MOST_LENGTHENING * step ? slopeGainByValue(line, measurable) : 0;
      return gain > 0 && Double.isFinite(gain)
          ? measurable * -line.startSlope() / gain
          : PROBED.on(line);
    }
    double next = vertex(line, step, slopeGainByValue(line, step));
    boolean far = next >= TRUSTED * step || next <= step / TRUSTED;
    return far && next > measurable ? vertex(line, next, slopeGainByValue(line, next)) : next;
  }
}
