package org.thalweg.muskingum.app.input.inspect;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.thalweg.charts.Plot;
import org.thalweg.engine.core.Warning;
import org.thalweg.gauges.units.TimeUnit;
import org.thalweg.muskingum.app.input.ImportedFlood;
import org.thalweg.muskingum.app.input.Inspection;
import org.thalweg.muskingum.app.input.Inspection.SeriesFacts;
import org.thalweg.reports.Report;
import org.thalweg.reports.Text;
import org.thalweg.tables.write.Sheet;
import org.thalweg.tables.write.Table;

/** Shows an inspection, and saves its floods as clean tables. */
record InspectionReport(Inspection inspection) implements Report {
  private record Flood(String name, ImportedFlood.Source source) {}

  private record Keys(
      String file,
      String format,
      List<Flood> floods,
      List<SeriesFacts> series,
      List<Warning> warnings) {}

  @Override
  public String summary() {
    List<String> lines =
        new ArrayList<>(List.of(inspection.file() + ": " + inspection.format(), ""));
    lines.add(Text.table(seriesTable()));
    lines.add("");
    inspection
        .floods()
        .forEach(flood -> lines.add(Text.paragraph("Read ", flood.source().describe())));
    lines.addAll(Text.warnings(inspection.warnings()));
    return String.join("\n", lines);
  }

  @Override
  public Object json() {
    List<Flood> floods =
        inspection.floods().stream().map(f -> new Flood(f.name(), f.source())).toList();
    return new Keys(
        inspection.file(), inspection.format(), floods, inspection.series(), inspection.warnings());
  }

  @Override
  public Optional<Table> table() {
    return Optional.of(
        inspection.floods().size() == 1 ? inspection.floods().get(0).table() : seriesTable());
  }

  @Override
  public List<Sheet> sheets() {
    return inspection.floods().isEmpty()
        ? Report.super.sheets()
        : inspection.floods().stream().map(f -> new Sheet(f.name()).table(f.table())).toList();
  }

  @Override
  public List<Plot> plots() {
    return inspection.floods().stream().map(ImportedFlood::plot).toList();
  }

  private Table seriesTable() {
    List<SeriesFacts> series = inspection.series();
    Table table = Table.ofRows(series.size());
    if (series.stream().map(SeriesFacts::table).distinct().count() > 1) {
      table = table.with("Table", series, SeriesFacts::table);
    }
    return table
        .with("Series", series, SeriesFacts::name)
        .with("Column", series, SeriesFacts::column)
        .with("Role", series, SeriesFacts::role)
        .with("Unit", series, SeriesFacts::unit)
        .with("Points", series, SeriesFacts::points)
        .with("Missing", series, SeriesFacts::missing)
        .with("Start", series, facts -> time(facts.start()))
        .with("End", series, facts -> time(facts.end()))
        .with(
            "Step",
            series,
            facts ->
                facts.points() == null
                    ? ""
                    : TimeUnit.describe(facts.stepHours() * TimeUnit.HOUR.seconds()))
        .with("Min", series, SeriesFacts::min)
        .with("Max", series, SeriesFacts::max);
  }

  private static String time(Object time) {
    return time instanceof Double hours
        ? TimeUnit.describe(hours * TimeUnit.HOUR.seconds())
        : time.toString().replaceFirst("T(\\d\\d:\\d\\d)(:00)?", " $1");
  }
}
