package org.thalweg.muskingum.app.tradeoff;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.thalweg.charts.Plot;
import org.thalweg.engine.core.Extensions;
import org.thalweg.muskingum.app.report.ReachJson;
import org.thalweg.muskingum.app.route.RouteReport;
import org.thalweg.muskingum.app.tradeoff.TradeoffOutcome.Compromise;
import org.thalweg.muskingum.app.tradeoff.TradeoffOutcome.Work;
import org.thalweg.pareto.SearchResult.Status;
import org.thalweg.reports.Report;
import org.thalweg.reports.Text;
import org.thalweg.tables.write.Sheet;
import org.thalweg.tables.write.SheetChart;
import org.thalweg.tables.write.Table;

/**
 * A trade-off curve in every form.
 *
 * @param extensions where the storage law is found again, for the hydrographs
 */
public record TradeoffReport(TradeoffOutcome outcome, Extensions extensions) implements Report {
  private static final int FLOODS_PLOTTED = 4;

  @Override
  public boolean converged() {
    return outcome.work().status() == Status.CONVERGED;
  }

  @Override
  public String summary() {
    List<String> parts = new ArrayList<>();
    parts.add(heading() + "\n" + String.join("\n", legend()));
    parts.add(Text.table(landmarks()));
    outcome
        .warnings()
        .forEach(warning -> parts.add(Text.paragraph("Warning: ", warning.message())));
    return String.join("\n\n", parts);
  }

  private String heading() {
    return "Trade-off curve of %s: %s"
        .formatted(Text.count(outcome.points().size(), "point"), knee().parameters().caption());
  }

  private List<String> legend() {
    List<String> lines = new ArrayList<>();
    outcome.request().floods().forEach(flood -> lines.add(flood.source().describe()));
    lines.add("F1: " + outcome.labels().get(0));
    lines.add("F2: " + outcome.labels().get(1));
    return lines;
  }

  private Table landmarks() {
    List<Compromise> all = outcome.points();
    return table(
        List.of(all.get(0), knee(), all.get(all.size() - 1)),
        List.of("Least F1", "Knee", "Least F2")::get);
  }

  /** Returns a row for each point, in the order of the curve. */
  public Table points() {
    return table(outcome.points(), row -> (row + 1) + (row == outcome.knee() ? " (knee)" : ""));
  }

  private Table table(List<Compromise> points, IntFunction<String> names) {
    Table table =
        Table.ofRows(points.size())
            .with("Point", names)
            .with("F1", points, point -> point.f()[0])
            .with("F2", points, point -> point.f()[1]);
    for (String name : knee().parameters().values().keySet()) {
      table = table.with(name, points, point -> point.parameters().values().get(name));
    }
    return table
        .with("NSE", points, point -> point.fit().nse())
        .with(
            "Peak error (%)",
            points, point -> Math.round(1e4 * point.fit().peakErrorPercent()) / 1e4);
  }

  /**
   * The keys of the knee come first, so that {@code route --parameters} takes the file as it is.
   */
  @Override
  public Object json() {
    Work work = outcome.work();
    Map<String, Object> json = new LinkedHashMap<>(Map.of("status", work.status().id()));
    json.putAll(ReachJson.of(knee().parameters()));
    json.put("criteria", outcome.labels());
    json.put("hypervolume", outcome.hypervolume());
    json.put("referencePoint", outcome.referencePoint());
    json.put("meanIterations", work.meanIterations());
    json.put("functionEvaluations", work.functionEvaluations());
    json.put("gradientEvaluations", work.gradientEvaluations());
    json.put("warnings", outcome.warnings());
    json.put("variables", knee().parameters().values().keySet());
    json.put("knee", json(knee()));
    json.put("front", outcome.points().stream().map(TradeoffReport::json).toList());
    return json;
  }

  private static Map<String, Object> json(Compromise point) {
    Map<String, Double> values = point.parameters().values();
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("f", point.f());
    json.put("x", values.values().stream().mapToDouble(Double::doubleValue).toArray());
    json.put("criticality", point.criticality());
    json.putAll(ReachJson.of(point.parameters()));
    json.put("fit", point.fit());
    return json;
  }

  @Override
  public Optional<Table> table() {
    return Optional.of(
        points()
            .with("Model", outcome.points(), point -> point.parameters().model())
            .with("Scheme", outcome.points(), point -> point.parameters().scheme().id())
            .with("Subreaches", outcome.points(), point -> point.parameters().subreaches()));
  }

  @Override
  public List<Sheet> sheets() {
    Table points = table().orElseThrow();
    Sheet summary = new Sheet("Summary").title(heading());
    legend().forEach(summary::note);
    outcome.warnings().forEach(warning -> summary.note("Warning: " + warning.message()));
    var chart = new SheetChart("Trade-off", outcome.labels().get(0), outcome.labels().get(1));
    summary
        .heading("Ends and knee")
        .table(landmarks())
        .row()
        .chart(chart.withPoints(points, "F1", "F2"))
        .heading("Quality")
        .row("Hypervolume", outcome.hypervolume())
        .row("Reference point", outcome.referencePoint()[0], outcome.referencePoint()[1]);
    return List.of(summary, new Sheet("Curve").table(points));
  }

  @Override
  public List<Plot> plots() {
    var plots = new TradeoffPlots(outcome, extensions);
    List<Plot> all = new ArrayList<>(List.of(plots.curve()));
    IntStream.range(0, Math.min(FLOODS_PLOTTED, outcome.request().floods().size()))
        .forEach(flood -> all.add(plots.spread(flood)));
    return all;
  }

  @Override
  public List<Path> sources() {
    var plots = new TradeoffPlots(outcome, extensions);
    return IntStream.range(0, outcome.request().floods().size())
        .mapToObj(flood -> new RouteReport(plots.route(flood, outcome.knee())))
        .flatMap(routing -> routing.sources().stream())
        .toList();
  }

  private Compromise knee() {
    return outcome.points().get(outcome.knee());
  }
}
