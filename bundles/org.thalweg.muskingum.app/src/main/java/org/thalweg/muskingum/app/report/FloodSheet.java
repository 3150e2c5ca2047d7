package org.thalweg.muskingum.app.report;

import static org.thalweg.muskingum.app.report.FloodSeries.HIGH;
import static org.thalweg.muskingum.app.report.FloodSeries.INFLOW;
import static org.thalweg.muskingum.app.report.FloodSeries.LOW;
import static org.thalweg.muskingum.app.report.FloodSeries.OBSERVED;
import static org.thalweg.muskingum.app.report.FloodSeries.RESIDUAL;
import static org.thalweg.muskingum.app.report.FloodSeries.ROUTED;

import java.util.List;
import java.util.Optional;
import org.thalweg.engine.core.Warning;
import org.thalweg.muskingum.app.input.ImportedFlood;
import org.thalweg.tables.write.Sheet;
import org.thalweg.tables.write.SheetChart;
import org.thalweg.tables.write.Table;

/** One flood's sheet of data in a workbook, and the native charts that draw on it. */
public final class FloodSheet {
  private static final String OBSERVED_STORAGE = "Observed storage";
  private static final String ROUTED_STORAGE = "Routed storage";

  private final FloodSeries series;
  private final Table table;

  public FloodSheet(FloodSeries series) {
    this.series = series;
    table =
        series.flood().hasOutflow()
            ? series
                .table()
                .with(OBSERVED_STORAGE, series.storage(series.flood().outflow()))
                .with(ROUTED_STORAGE, series.storage(series.routed().outflow()))
            : series.table();
  }

  public Sheet sheet(String name) {
    String unit = series.flood().unit();
    return new Sheet(name)
        .title(title(series.flood().name()))
        .note(
            (unit.isEmpty() ? "" : "Flows are in " + unit + ". ")
                + (series.flood().hasOutflow()
                    ? "A residual is routed minus observed. Storage is that gained during the highest flood, in flow × hours."
                    : ""))
        .table(table);
  }

  public SheetChart hydrograph() {
    String time = series.timeHeader();
    SheetChart chart = hydrograph(series, table, time);
    return series.routed().band() == null
        ? chart
        : chart.withGuide(table, time, LOW).withGuide(table, time, HIGH);
  }

  /** Returns a chart of the flows in any table that names them as {@link FloodSeries} does. */
  public static SheetChart hydrograph(FloodSeries series, Table table, String time) {
    var chart =
        new SheetChart(
                series.flood().name() + ": " + series.parameters().caption(),
                time,
                series.flowLabel("Flow"))
            .withLine(table, time, INFLOW);
    if (series.flood().hasOutflow()) {
      chart =
          series.observedAsDots()
              ? chart.withPoints(table, time, OBSERVED)
              : chart.withLine(table, time, OBSERVED);
    }
    return chart.withLine(table, time, ROUTED);
  }

  public SheetChart residuals() {
    String time = series.timeHeader();
    return new SheetChart(title("Residuals"), time, series.flowLabel("Routed − observed"))
        .withLine(table, time, RESIDUAL);
  }

  public SheetChart storageLoop() {
    return new SheetChart(
            title(series.loopTitle()),
            series.flowLabel("Outflow"),
            series.storageLabel("Storage gained"))
        .withLine(table, OBSERVED, OBSERVED_STORAGE)
        .withLine(table, ROUTED, ROUTED_STORAGE);
  }

  private String title(String subject) {
    return subject + ": " + series.parameters().caption();
  }

  /** Returns the sheet that lists a result's warnings. */
  public static Sheet warnings(List<Warning> warnings) {
    Sheet sheet = new Sheet("Warnings").title("Warnings");
    warnings.forEach(warning -> sheet.heading(heading(warning)).note(warning.message()));
    return warnings.isEmpty() ? sheet.note("There are none.") : sheet;
  }

  private static String heading(Warning warning) {
    return (warning.isProblem() ? "Problem: " : "Note: ") + warning.code().replace('-', ' ');
  }

  /** Returns the sheet of the highest floods within some records, if any has many. */
  public static Optional<Sheet> largest(List<FloodSeries> records) {
    Sheet sheet =
        new Sheet("Largest floods")
            .title("The largest floods, one by one")
            .note(
                "Errors are routed minus observed. The delay is the shift that best lays the routed"
                    + " flood on the observed.");
    for (FloodSeries series : records) {
      LargestFloods largest = LargestFloods.of(series.flood(), series.routed());
      if (!largest.rows().isEmpty()) {
        sheet.heading(series.flowLabel(series.flood().name())).table(largest.table());
      }
    }
    return sheet.firstTable().map(any -> sheet);
  }

  /** Adds where a flood came from. */
  public static void source(Sheet sheet, ImportedFlood flood, String role) {
    sheet.heading(role + flood.name()).note(flood.source().describe()).note(flood.extent() + ".");
  }
}
