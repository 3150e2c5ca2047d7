package org.thalweg.muskingum.app.route;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.thalweg.charts.Plot;
import org.thalweg.muskingum.app.input.ImportedFlood;
import org.thalweg.muskingum.app.model.Floods;
import org.thalweg.muskingum.app.model.ParameterSet;
import org.thalweg.muskingum.app.model.RoutedFlood;
import org.thalweg.muskingum.app.report.ChannelFacts;
import org.thalweg.muskingum.app.report.FloodPlots;
import org.thalweg.muskingum.app.report.FloodSeries;
import org.thalweg.muskingum.app.report.FloodSheet;
import org.thalweg.muskingum.app.report.HecHms;
import org.thalweg.muskingum.app.report.LargestFloods;
import org.thalweg.muskingum.app.report.LiveRouting;
import org.thalweg.muskingum.app.report.Measures;
import org.thalweg.muskingum.app.report.ReachJson;
import org.thalweg.muskingum.app.report.Sentences;
import org.thalweg.muskingum.fit.FitStatistics;
import org.thalweg.reports.Report;
import org.thalweg.reports.Text;
import org.thalweg.tables.write.Sheet;
import org.thalweg.tables.write.Table;

/** A routed inflow in every form. */
public final class RouteReport implements Report {
  /** The terminal is shown the flows themselves up to this many rows. */
  private static final int MOST_PRINTED = 60;

  private final RouteOutcome outcome;
  private final ImportedFlood flood;
  private final RoutedFlood routed;
  private final ParameterSet parameters;
  private final FloodSeries series;

  private record Peak(double flow, double hours, String time) {}

  public RouteReport(RouteOutcome outcome) {
    this.outcome = outcome;
    flood = outcome.request().flood();
    routed = outcome.routed();
    parameters = outcome.request().parameters();
    series = new FloodSeries(flood, routed, parameters);
  }

  /** Returns each plot on its own. */
  public FloodPlots floodPlots() {
    return new FloodPlots(flood, routed, parameters);
  }

  /** Says in a sentence what the reach does to the peak. */
  public String peaks() {
    Peak in = peak(routed.inflow());
    Peak out = peak(routed.outflow());
    String unit = flood.unit().isEmpty() ? "" : " " + flood.unit();
    return "The inflow peaks at %s%s (%s), and the outflow at %s%s (%s)."
        .formatted(
            Text.number(in.flow(), 5),
            unit,
            in.time(),
            Text.number(out.flow(), 5),
            unit,
            out.time());
  }

  private Peak peak(double[] flows) {
    int row = FloodSeries.peak(flows);
    return new Peak(flows[row], flood.hours()[row], Floods.routable(flood).timeOf(row));
  }

  @Override
  public String summary() {
    FitStatistics fit = routed.fit();
    int rows = flood.hours().length;
    return Sentences.paragraphs(
        flood.source().describe()
            + "\n"
            + parameters.caption()
            + ": "
            + Sentences.values(parameters),
        rows <= MOST_PRINTED
            ? Text.table(series.table())
            : "Routed " + Text.count(rows, "row") + ". Save them with --out.",
        peaks() + (fit == null ? "" : "\n" + Sentences.statistics("Fit  ", fit)),
        floodPlots().channel().map(ChannelFacts::text).orElse(""),
        LargestFloods.of(flood, routed).first(5).text(),
        Sentences.warnings(outcome.warnings()));
  }

  @Override
  public Object json() {
    Map<String, Object> json = ReachJson.of(parameters);
    json.put("stepHours", outcome.stepHours());
    json.put("points", flood.hours().length);
    if (parameters.isLinear()) {
      ReachJson.putLinear(json, HecHms.of(parameters, List.of(flood)));
    }
    floodPlots().channel().ifPresent(facts -> facts.putInto(json));
    json.put("start", flood.start());
    json.put("hours", flood.hours());
    json.put("inflow", routed.inflow());
    json.put("outflow", routed.outflow());
    json.put("peak", peak(routed.outflow()));
    json.put("massErrorPercent", routed.massErrorPercent());
    if (routed.fit() != null) {
      json.put("fit", routed.fit());
      json.put("largest", LargestFloods.of(flood, routed).rows());
    }
    json.put("warnings", outcome.warnings());
    return json;
  }

  @Override
  public List<Sheet> sheets() {
    var data = new FloodSheet(series);
    Sheet summary =
        new Sheet("Summary")
            .title("Muskingum routing: " + flood.name())
            .note("Routed with the " + parameters.caption() + ".")
            .note(peaks());
    summary.heading("Parameters");
    parameters.values().forEach(summary::row);
    floodPlots().channel().ifPresent(facts -> facts.addTo(summary));
    if (routed.fit() != null) {
      Measures.addTo(summary, routed.fit(), null);
    }
    FloodSheet.source(summary.row().chart(data.hydrograph()), flood, "Source: ");
    List<Sheet> sheets = new ArrayList<>(List.of(summary));
    FloodSheet.largest(List.of(series)).ifPresent(sheets::add);
    sheets.add(data.sheet("Data"));
    if (parameters.isLinear()) {
      sheets.add(new LiveRouting(series).sheet());
    }
    sheets.add(FloodSheet.warnings(outcome.warnings()));
    return sheets;
  }

  @Override
  public Optional<Table> table() {
    return Optional.of(
        series
            .table()
            .with("Model", row -> parameters.model())
            .with("Scheme", row -> parameters.scheme().id()));
  }

  @Override
  public List<Plot> plots() {
    return floodPlots().all();
  }

  @Override
  public List<Path> sources() {
    return Floods.sources(List.of(flood));
  }
}
