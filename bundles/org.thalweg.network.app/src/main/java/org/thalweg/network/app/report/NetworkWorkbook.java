package org.thalweg.network.app.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.thalweg.charts.Figure;
import org.thalweg.engine.core.Warning;
import org.thalweg.network.app.input.FlowRecord;
import org.thalweg.network.app.input.River;
import org.thalweg.network.app.route.GaugeResult;
import org.thalweg.network.app.route.NetworkResult;
import org.thalweg.network.app.route.RoutedRiver;
import org.thalweg.tables.write.Sheet;
import org.thalweg.tables.write.SheetChart;
import org.thalweg.tables.write.Table;

/** The sheets of a network's report. */
final class NetworkWorkbook {
  /** Beyond this many values on a sheet, a workbook is too slow to open. */
  private static final int MOST_CELLS = 4_000_000;

  private static final int MOST_COLUMNS = 16_000;
  private static final int MOST_CHARTS = 200;

  private final NetworkResult result;
  private final RoutedRiver routed;
  private final List<RoutedRiver> validation;

  NetworkWorkbook(NetworkResult result, RoutedRiver routed, List<RoutedRiver> validation) {
    this.result = result;
    this.routed = routed;
    this.validation = validation;
  }

  List<Sheet> sheets() {
    List<Sheet> sheets = new ArrayList<>(List.of(summary(), reaches()));
    if (!result.gauges().isEmpty()) {
      Sheet gauges =
          new Sheet("Gauges")
              .title("The fit at each gauge")
              .table(NetworkTables.gauges(result.gauges(), result.flows()));
      sheets.add(gauges);
      sheets.add(compare(routed, "Gauge flows", "", gauges));
      for (int i = 0; i < validation.size(); i++) {
        String number = validation.size() == 1 ? "" : " " + (i + 1);
        sheets.add(
            compare(validation.get(i), "Validation" + number, ", validation" + number, gauges));
      }
    }
    sheets.add(flows());
    return sheets;
  }

  private Sheet summary() {
    Sheet sheet =
        new Sheet("Summary")
            .title(result.search() == null ? "Network routing" : "Network calibration")
            .note(result.table().place() + ": " + NetworkSummary.extent(result))
            .note("Flows from " + String.join(", ", result.flows().files()))
            .note(NetworkSummary.method(result))
            .picture(out -> new Figure(List.of(RiverPlot.of(result))).writePng(out))
            .heading("Warnings");
    for (Warning warning : result.warnings()) {
      String lead = warning.isProblem() ? "Problem: " : "Note: ";
      sheet.note(lead + warning.message() + " [" + warning.code() + "]");
    }
    return (result.warnings().isEmpty() ? sheet.note("None.") : sheet)
        .heading("Where the water went")
        .table(NetworkTables.balance(result))
        .note(NetworkSummary.closure(result));
  }

  private Sheet reaches() {
    String intervals = result.search() == null ? "" : " Low and high bound a 95% interval.";
    return new Sheet("Reaches")
        .title("Each point, and the reach that leaves it")
        .note("Time is in hours." + intervals + " Thalweg reads this sheet as a network.")
        .table(NetworkTables.network(result));
  }

  /** Returns a sheet of observed and routed flows, and adds a chart of each gauge to another. */
  private Sheet compare(RoutedRiver run, String name, String afterTitle, Sheet charts) {
    River river = run.river();
    FlowRecord record = river.record();
    List<GaugeResult> gauges = new ArrayList<>(result.gauges());
    gauges.removeIf(gauge -> river.observed(gauge.row()).isEmpty());
    int room = Math.min(MOST_CHARTS, Math.max(1, MOST_CELLS / 2 / record.steps()));
    if (gauges.size() > room) {
      gauges.sort(Comparator.comparingDouble(GaugeResult::nse));
      gauges.subList(room, gauges.size()).clear();
      charts
          .row()
          .note("There is room to chart only the %d gauges that fit worst.".formatted(room));
    }
    Table table = NetworkTables.times(record);
    for (GaugeResult gauge : gauges) {
      table =
          table
              .with(gauge.name() + ", observed", river.observed(gauge.row()).orElseThrow())
              .with(gauge.name() + ", routed", run.flow(gauge.row()));
    }
    String time = NetworkTables.timeHeader(record);
    for (GaugeResult gauge : gauges) {
      charts.chart(
          new SheetChart(gauge.name() + afterTitle, time, record.label("Flow"))
              .withLine(table, time, gauge.name() + ", routed")
              .withPoints(table, time, gauge.name() + ", observed"));
    }
    return new Sheet(name).table(table);
  }

  private Sheet flows() {
    River river = routed.river();
    int room = Math.min(MOST_COLUMNS, Math.max(1, MOST_CELLS / river.record().steps()));
    var sheet = new Sheet("Flows");
    if (river.table().size() <= room) {
      return sheet.table(NetworkTables.flows(routed, river.rows().toArray()));
    }
    int[] outlets =
        river.rows().filter(row -> river.downstreamOf(row).isEmpty()).limit(room).toArray();
    return sheet
        .note(
            "Every point's flow would be too much for a workbook, so these are the outlets'."
                + " 'thalweg route-network', with --out flows.csv, writes them all.")
        .table(NetworkTables.flows(routed, outlets));
  }
}
