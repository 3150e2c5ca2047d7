package org.thalweg.gauges.join;

import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.thalweg.engine.core.Warning;
import org.thalweg.gauges.series.Hydrograph;
import org.thalweg.gauges.units.FlowUnit;

/** Brings any number of gauges to one unit, one clock and the same times. */
public final class Join {
  private Join() {}

  /**
   * Returns the flows of each gauge, in the same order.
   *
   * @param gauges at least one. The first gives the clock
   * @param unit the user's unit, or null for the first that a gauge states
   * @param stepSeconds the user's step, or NaN for that of the coarsest gauge
   * @throws BadInputException if they have no common period, or their units or clocks cannot agree
   */
  public static List<Hydrograph> of(
      List<Gauge> gauges, @Nullable FlowUnit unit, double stepSeconds, Consumer<Warning> warn) {
    List<Gauge> alike = PeriodEnds.of(CommonUnit.of(gauges, unit, warn), warn);
    List<Hydrograph> joined = CommonTimes.of(CommonClock.of(alike, warn), warn);
    return Double.isNaN(stepSeconds) ? joined : Resampling.of(joined, stepSeconds, warn);
  }

  /** Puts joined flows at their usual step, with absent rows as missing values. */
  public static List<Hydrograph> evenly(List<Hydrograph> joined, Consumer<Warning> warn) {
    return Resampling.of(joined, joined.get(0).stepSeconds(), warn);
  }
}
