package org.thalweg.pareto.app.front;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.thalweg.charts.Plot;
import org.thalweg.pareto.Front;
import org.thalweg.pareto.Point;
import org.thalweg.pareto.SearchResult.Status;
import org.thalweg.pareto.app.front.ParetoOutcome.Quality;
import org.thalweg.pareto.app.front.ParetoOutcome.Work;
import org.thalweg.reports.Report;
import org.thalweg.reports.Text;
import org.thalweg.tables.write.Sheet;
import org.thalweg.tables.write.SheetChart;
import org.thalweg.tables.write.Table;

/** A front in every form. */
public record ParetoReport(ParetoOutcome outcome) implements Report {
  private static final int VARIABLES_SHOWN = 4;

  @Override
  public boolean converged() {
    return outcome.status() == Status.CONVERGED;
  }

  @Override
  public String summary() {
    Quality quality = outcome.quality();
    Work work = outcome.work();
    String facts =
        String.join(
            "\n",
            "Hypervolume  %s, up to the reference point (%s, %s)"
                .formatted(
                    Text.number(quality.hypervolume()),
                    Text.number(quality.referencePoint()[0]),
                    Text.number(quality.referencePoint()[1])),
            "Purity       %s of %s ended on the front; generational distance %s"
                .formatted(
                    Text.number(100 * quality.purity(), 3) + "%",
                    Text.count(work.descents(), "descent"),
                    Text.number(quality.generationalDistance(), 3)),
            "Work         %s iterations a descent%s; %s, %s"
                .formatted(
                    Text.number(work.meanIterations(), 4),
                    work.unconverged() == 0 ? "" : " (" + work.unconverged() + " cut short)",
                    Text.count(work.functionEvaluations(), "value"),
                    Text.count(work.gradientEvaluations(), "gradient")));
    List<String> parts = new ArrayList<>(List.of(heading(), Text.table(landmarks()), facts));
    parts.addAll(Text.warnings(FrontWarnings.about(outcome)));
    return String.join("\n\n", parts);
  }

  private String heading() {
    return outcome.labels().title() + ": " + particulars();
  }

  private String particulars() {
    return "%s in %s, by the method %s"
        .formatted(
            Text.count(outcome.points().size(), "point"),
            Text.count(outcome.labels().variables().size(), "variable"),
            outcome.request().search().method());
  }

  /** Returns the two ends and the knee. */
  private Table landmarks() {
    Front front = outcome.front();
    List<Point> points = List.of(front.end(0), front.knee(), front.end(1));
    List<String> variables = outcome.labels().variables();
    Table table =
        Table.ofRows(points.size())
            .with("Point", List.of("Least F1", "Knee", "Least F2")::get)
            .with("F1", points, point -> point.f()[0])
            .with("F2", points, point -> point.f()[1]);
    for (int j = 0; j < Math.min(variables.size(), VARIABLES_SHOWN); j++) {
      int variable = j;
      table = table.with(variables.get(j), points, point -> point.x()[variable]);
    }
    return table;
  }

  @Override
  public Object json() {
    Quality quality = outcome.quality();
    Work work = outcome.work();
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("status", outcome.status().id());
    json.put("method", outcome.request().search().method());
    json.put("seed", outcome.request().search().seed());
    json.put("hypervolume", quality.hypervolume());
    json.put("referencePoint", quality.referencePoint());
    json.put("purity", quality.purity());
    json.put("generationalDistance", quality.generationalDistance());
    json.put("descents", work.descents());
    json.put("unconverged", work.unconverged());
    json.put("meanIterations", work.meanIterations());
    json.put("functionEvaluations", work.functionEvaluations());
    json.put("gradientEvaluations", work.gradientEvaluations());
    json.put("warnings", FrontWarnings.about(outcome));
    json.put("variables", outcome.labels().variables());
    json.put("knee", outcome.front().knee());
    json.put("front", outcome.points());
    return json;
  }

  @Override
  public Optional<Table> table() {
    return Optional.of(views().table());
  }

  @Override
  public List<Sheet> sheets() {
    Table points = views().table();
    Sheet summary = new Sheet("Summary").title(outcome.labels().title()).note(particulars());
    List<String> formulas = outcome.request().problem().formulas();
    for (int i = 0; i < formulas.size(); i++) {
      summary.note("F" + (i + 1) + " = " + formulas.get(i));
    }
    FrontWarnings.about(outcome)
        .forEach(one -> summary.note((one.isProblem() ? "Problem: " : "Note: ") + one.message()));
    summary
        .heading("Ends and knee")
        .table(landmarks())
        .row()
        .chart(new SheetChart("Front", "F1", "F2").withPoints(points, "F1", "F2"));
    return List.of(withFigures(summary), new Sheet("Front").table(points));
  }

  private Sheet withFigures(Sheet sheet) {
    Quality quality = outcome.quality();
    Work work = outcome.work();
    return sheet
        .heading("Quality")
        .row("Hypervolume", quality.hypervolume())
        .row("Reference point", quality.referencePoint()[0], quality.referencePoint()[1])
        .row("Purity", quality.purity())
        .row("Generational distance", quality.generationalDistance())
        .heading("Search")
        .row("Status", outcome.status().id())
        .row("Random starts", outcome.request().search().starts())
        .row("Seed", outcome.request().search().seed())
        .row("Descents", work.descents())
        .row("Descents cut short", work.unconverged())
        .row("Mean iterations", work.meanIterations())
        .row("Function evaluations", work.functionEvaluations())
        .row("Gradient evaluations", work.gradientEvaluations());
  }

  @Override
  public List<Plot> plots() {
    return List.of(
        views().criteria(List.of()).withSubtitle(particulars()), views().variables(List.of()));
  }

  private FrontViews views() {
    return new FrontViews(outcome.labels(), outcome.front());
  }
}
