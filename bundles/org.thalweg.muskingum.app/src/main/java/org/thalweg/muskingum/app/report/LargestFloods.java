package org.thalweg.muskingum.app.report;

import java.util.List;
import org.thalweg.muskingum.Flood;
import org.thalweg.muskingum.app.input.ImportedFlood;
import org.thalweg.muskingum.app.model.Floods;
import org.thalweg.muskingum.app.model.RoutedFlood;
import org.thalweg.muskingum.hydrograph.FloodEvent;
import org.thalweg.reports.Text;
import org.thalweg.tables.write.Table;

/**
 * The highest floods of a long record, each compared with its own routing.
 *
 * @param rows the highest first; none if the record is a single flood
 */
public record LargestFloods(List<Row> rows) {
  private static final int MOST = 10;

  /**
   * One flood. Its fields are keys of the JSON.
   *
   * @param time of the observed peak: a date, or hours with their unit
   * @param hours of that peak, on the record's own axis, as are {@code fromHours} and {@code
   *     toHours}
   */
  public record Row(
      String time,
      double hours,
      double fromHours,
      double toHours,
      double observedPeak,
      double routedPeak,
      double peakErrorPercent,
      double peakTimeErrorHours,
      double volumeErrorPercent) {}

  public static LargestFloods of(ImportedFlood imported, RoutedFlood routed) {
    Flood flood = Floods.routable(imported);
    List<FloodEvent> events = routed.fit() == null ? List.of() : FloodEvent.allOf(flood);
    return new LargestFloods(
        events.size() < FloodEvent.MANY
            ? List.of()
            : events.stream().limit(MOST).map(event -> row(flood, event, routed)).toList());
  }

  private static Row row(Flood flood, FloodEvent event, RoutedFlood routed) {
    FloodEvent.Match match = event.match(flood, routed.outflow());
    double[] hours = flood.hours();
    return new Row(
        flood.timeOf(event.peak()),
        hours[event.peak()],
        hours[event.from()],
        hours[event.to() - 1],
        match.observedPeak(),
        match.routedPeak(),
        match.peakErrorPercent(),
        match.delayHours(),
        match.volumeErrorPercent());
  }

  /** Returns only so many of the highest. */
  public LargestFloods first(int count) {
    return new LargestFloods(rows.subList(0, Math.min(count, rows.size())));
  }

  public Table table() {
    return Table.ofRows(rows.size())
        .with("Largest floods", rows, Row::time)
        .with("Observed peak", rows, row -> Measures.significant(row.observedPeak(), 5))
        .with("Routed peak", rows, row -> Measures.significant(row.routedPeak(), 5))
        .with("Peak error (%)", rows, row -> Measures.rounded(row.peakErrorPercent(), 1))
        .with("Delay (h)", rows, row -> Measures.rounded(row.peakTimeErrorHours(), 2))
        .with("Volume error (%)", rows, row -> Measures.rounded(row.volumeErrorPercent(), 1));
  }

  /** Returns the table as text; empty if there is none. */
  public String text() {
    return rows.isEmpty() ? "" : Text.table(table());
  }
}
