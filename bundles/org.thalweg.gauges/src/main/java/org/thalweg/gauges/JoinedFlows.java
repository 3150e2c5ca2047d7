package org.thalweg.gauges;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.thalweg.engine.core.Warning;
import org.thalweg.gauges.series.Hydrograph;
import org.thalweg.gauges.units.TimeUnit;

/**
 * Series of flows at the same times and in one unit, with no gap filled.
 *
 * @param start the ISO date and time of hour 0, with the offset if the files state one; null if
 *     they have no dates
 * @param hours strictly increasing, but not always evenly, and not always from 0
 * @param flows by the names under which they were asked for, and in that order; NaN where missing
 * @param unit such as "m³/s"; empty if nobody stated it
 * @param warnings what the reader assumed, converted or left out
 */
public record JoinedFlows(
    @Nullable String start,
    double[] hours,
    Map<String, double[]> flows,
    String unit,
    List<Warning> warnings) {

  /** Counts joined hydrographs in hours, from their first date if they have dates. */
  public static JoinedFlows of(
      List<String> names, List<Hydrograph> joined, List<Warning> warnings) {
    Hydrograph first = joined.get(0);
    boolean dated = first.clock().isDated();
    double origin = dated ? first.start() : 0;
    double[] hours = new double[first.seconds().length];
    double[] seconds = first.seconds();
    double hour = TimeUnit.HOUR.seconds();
    for (int i = 0; i < hours.length; i++) {
      hours[i] = (seconds[i] - origin) / hour;
    }
    Map<String, double[]> flows = new LinkedHashMap<>();
    for (int i = 0; i < names.size(); i++) {
      flows.put(names.get(i), joined.get(i).flows());
    }
    return new JoinedFlows(
        dated ? first.clock().iso(origin) : null,
        hours,
        flows,
        first.unit() == null ? "" : first.unit().symbol(),
        warnings);
  }
}
