package org.thalweg.network.fit;

import java.util.Locale;
import org.thalweg.muskingum.Bounds;

/**
 * A parameter of a reach after a fit.
 *
 * @param name its symbol
 * @param value the best value
 * @param interval holds 95% if the model is right, cut at the bounds; NaN if there is none
 * @param setBy what the value rests on
 * @param onBound whether the fit would have gone further
 */
public record FittedParameter(
    String name, double value, Bounds interval, SetBy setBy, boolean onBound) {
  /** Stands for no interval. */
  private static final Bounds NO_INTERVAL = new Bounds(Double.NaN, Double.NaN);

  /** Returns a parameter that was stated. */
  public static FittedParameter fixed(String name, double value) {
    return new FittedParameter(name, value, NO_INTERVAL, SetBy.FIXED, false);
  }

  /** Returns whether it was fitted, but the flows leave it open. */
  public boolean isOpen() {
    return setBy == SetBy.PRIOR || setBy == SetBy.UNDETERMINED;
  }

  /** Returns whether there is an interval. */
  public boolean hasInterval() {
    return !Double.isNaN(interval.low());
  }

  /** What a value rests on. */
  public enum SetBy {
    /** The flows, which have at least halved the prior's standard deviation. */
    FLOWS,
    /** The prior, more or less. */
    PRIOR,
    /** The flows say little, and there was no prior. */
    UNDETERMINED,
    /** The fit was cut short before this was known. */
    UNASSESSED,
    /** It was stated, and not fitted. */
    FIXED;

    static SetBy withoutFlows(boolean hasPrior) {
      return hasPrior ? PRIOR : UNDETERMINED;
    }

    /** Returns the name that programs read. */
    public String id() {
      return name().toLowerCase(Locale.ROOT);
    }
  }
}
