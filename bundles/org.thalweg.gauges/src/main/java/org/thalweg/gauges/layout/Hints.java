package org.thalweg.gauges.layout;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.thalweg.gauges.notation.DecimalMark;
import org.thalweg.gauges.time.DateOrder;
import org.thalweg.gauges.units.TimeUnit;

/**
 * What the user has said about a table. Whatever is null or NaN is worked out from the table.
 *
 * @param time the name or letter of the time column, or {@link #NO_TIME}
 * @param flows the names or letters given for the inflow and the outflow
 */
public record Hints(
    @Nullable String time,
    List<String> flows,
    double stepSeconds,
    @Nullable TimeUnit timeUnit,
    @Nullable DateOrder dateOrder,
    @Nullable DecimalMark decimalMark) {

  /** Says that the rows are a step apart, whatever their columns show. */
  public static final String NO_TIME = "none";

  /** Leaves everything to the reader. */
  public static final Hints NONE = new Hints(null, List.of(), Double.NaN, null, null, null);

  /** Returns whether the time between rows was given. */
  public boolean hasStep() {
    return !Double.isNaN(stepSeconds);
  }

  /** Returns these hints with a unit of time from the file's notes, unless the user gave one. */
  Hints orTimeUnit(Optional<TimeUnit> noted) {
    TimeUnit unit = timeUnit == null ? noted.orElse(null) : timeUnit;
    return new Hints(time, flows, stepSeconds, unit, dateOrder, decimalMark);
  }

  Hints inOrder(DateOrder order) {
    return new Hints(time, flows, stepSeconds, timeUnit, order, decimalMark);
  }

  /** Returns whether the time columns are to be passed over. */
  public boolean ignoresTime() {
    return NO_TIME.equalsIgnoreCase(time);
  }
}
