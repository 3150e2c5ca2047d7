package org.thalweg.network.app.input;

import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.thalweg.engine.core.Warning;

/**
 * The flows of a basin over one period, at an even step and in one unit.
 *
 * @param files that they were read from
 * @param start the ISO date and time of hour 0, or null if they have no dates
 * @param firstHour the time of the first values
 * @param stepHours the time between values
 * @param unit such as "m³/s"; empty if nobody stated it
 * @param series by the names that the table uses, with NaN where a value is missing
 * @param warnings what the reader assumed, converted or left out
 */
public record FlowRecord(
    List<String> files,
    @Nullable String start,
    double firstHour,
    double stepHours,
    String unit,
    Map<String, double[]> series,
    List<Warning> warnings) {
  /** A record with no series. */
  public static final FlowRecord EMPTY =
      new FlowRecord(List.of(), null, 0, 1, "", Map.of(), List.of());

  /** Returns this record with more warnings, which come first. */
  public FlowRecord withWarnings(List<Warning> more) {
    List<Warning> all = Stream.concat(more.stream(), warnings.stream()).toList();
    return new FlowRecord(files, start, firstHour, stepHours, unit, series, all);
  }

  /** Returns the length of every series. */
  public int steps() {
    return series.values().stream().findFirst().map(flows -> flows.length).orElse(0);
  }

  /** Returns the time of each step. */
  public double[] hours() {
    double[] hours = new double[steps()];
    Arrays.setAll(hours, t -> firstHour + t * stepHours);
    return hours;
  }

  /** Returns the clock time of hour 0, if the flows are dated. */
  public Optional<LocalDateTime> origin() {
    return Optional.ofNullable(start).map(FlowRecord::timeOf);
  }

  static LocalDateTime timeOf(String iso) {
    return LocalDateTime.parse(iso, DateTimeFormatter.ISO_DATE_TIME);
  }

  /** Returns a label with the unit of flow, as in "Flow (cfs)". */
  public String label(String quantity) {
    return unit.isEmpty() ? quantity : quantity + " (" + unit + ")";
  }
}
