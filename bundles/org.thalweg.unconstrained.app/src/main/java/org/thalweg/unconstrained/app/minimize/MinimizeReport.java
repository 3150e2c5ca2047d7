package org.thalweg.unconstrained.app.minimize;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.thalweg.charts.Plot;
import org.thalweg.engine.ActiveBounds;
import org.thalweg.engine.Result;
import org.thalweg.engine.core.Extensions;
import org.thalweg.reports.Report;
import org.thalweg.reports.Text;
import org.thalweg.tables.write.Sheet;
import org.thalweg.tables.write.Table;
import org.thalweg.unconstrained.app.StopChoice;

/**
 * A minimisation in every form.
 *
 * @param extensions where the function is found again, for its contour map
 */
public record MinimizeReport(MinimizeOutcome outcome, Extensions extensions) implements Report {
  private static final int COORDINATES_SHOWN = 10;

  @Override
  public boolean converged() {
    return outcome.descents().stream().allMatch(descent -> descent.result().succeeded());
  }

  @Override
  public String summary() {
    List<Descent> descents = outcome.descents();
    String body =
        descents.size() == 1
            ? details(descents.get(0))
            : Text.table(DescentTables.results(outcome));
    List<String> parts = new ArrayList<>(List.of(heading(), body));
    parts.addAll(Text.warnings(DescentWarnings.about(outcome)));
    return String.join("\n\n", parts);
  }

  private String heading() {
    return outcome.title() + ", in " + Text.count(outcome.size(), "variable");
  }

  private String details(Descent descent) {
    Result result = descent.result();
    String known =
        Double.isNaN(outcome.minimum())
            ? ""
            : " (the minimum is " + Text.number(outcome.minimum(), 12) + ")";
    return String.join(
        "\n",
        Text.paragraph("Status    ", result.status().id() + ". " + result.status().explanation()),
        "Value     " + Text.number(result.value(), 12) + known,
        "Gradient  %s%s (the test is %s)"
            .formatted(
                Text.number(result.gradientNorm(), 3),
                isBounded() ? ", projected" : "",
                StopChoice.test(descent.stop())),
        Text.paragraph("Point     ", coordinates(result.point()))
            + (isBounded() ? "\n" + Text.paragraph("Bounds    ", activeBounds(result)) : ""),
        "Work      %s, %s, %s, %s s"
            .formatted(
                Text.count(result.iterations(), "iteration"),
                Text.count(result.functionEvaluations(), "value"),
                Text.count(result.gradientEvaluations(), "gradient"),
                Text.number(result.seconds(), 2)),
        Text.paragraph("Method    ", descent.method() + ", " + parts(descent)));
  }

  private boolean isBounded() {
    return outcome.function().isBounded();
  }

  private String activeBounds(Result result) {
    ActiveBounds active = result.activeBounds();
    List<String> parts = new ArrayList<>();
    if (active.lower().length > 0) {
      parts.add("at the lower bound: " + named(active.lower()));
    }
    if (active.upper().length > 0) {
      parts.add("at the upper bound: " + named(active.upper()));
    }
    return parts.isEmpty() ? "none holds" : String.join("; ", parts);
  }

  private String named(int[] positions) {
    return positions.length > COORDINATES_SHOWN
        ? Text.count(positions.length, "variable")
        : String.join(", ", names(positions));
  }

  private List<String> names(int[] positions) {
    return IntStream.of(positions).mapToObj(outcome::variable).toList();
  }

  private String coordinates(double[] point) {
    return IntStream.range(0, Math.min(point.length, COORDINATES_SHOWN))
        .mapToObj(i -> outcome.variables().get(i) + "=" + Text.number(point[i], 8))
        .collect(Collectors.joining(", ", "", point.length > COORDINATES_SHOWN ? ", ..." : ""));
  }

  private static String parts(Descent descent) {
    return descent.settings().entrySet().stream()
        .map(setting -> ", " + setting.getKey() + "=" + Text.number(setting.getValue()))
        .collect(Collectors.joining("", descent.lineSearch() + " search", ""));
  }

  @Override
  public Object json() {
    List<Map<String, Object>> results = outcome.descents().stream().map(this::json).toList();
    return results.size() == 1
        ? results.get(0)
        : new TreeMap<>(Map.of("results", results, "warnings", DescentWarnings.about(outcome)));
  }

  private Map<String, Object> json(Descent descent) {
    Result result = descent.result();
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("status", result.status().id());
    json.put("message", result.status().explanation());
    json.put("value", result.value());
    json.put("gradientNorm", result.gradientNorm());
    json.put("iterations", result.iterations());
    json.put("functionEvaluations", result.functionEvaluations());
    json.put("gradientEvaluations", result.gradientEvaluations());
    json.put("restarts", result.restarts());
    json.put("seconds", result.seconds());
    json.put("size", outcome.size());
    if (outcome.size() <= MinimizeOutcome.MOST_LISTED) {
      json.put("variables", outcome.variables());
      json.put("point", result.point());
    }
    if (isBounded()) {
      json.put("activeBounds", json(result.activeBounds()));
    }
    json.put("method", descent.method());
    json.put("lineSearch", descent.lineSearch());
    json.put("settings", descent.settings());
    json.put("test", StopChoice.test(descent.stop()));
    json.put("warnings", DescentWarnings.about(outcome, descent));
    return json;
  }

  private Map<String, Object> json(ActiveBounds active) {
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("lowerCount", active.lower().length);
    json.put("upperCount", active.upper().length);
    if (outcome.size() <= MinimizeOutcome.MOST_LISTED) {
      json.put("lower", names(active.lower()));
      json.put("upper", names(active.upper()));
    }
    return json;
  }

  @Override
  public Optional<Table> table() {
    return Optional.of(DescentTables.iterates(outcome.traces(), outcome.variables()));
  }

  @Override
  public List<Sheet> sheets() {
    Sheet summary = new Sheet("Summary").title(heading());
    if (outcome.function().formula() != null) {
      summary.note("f = " + outcome.function().formula());
    }
    if (isBounded()) {
      summary.note("Bounds: " + outcome.function().boundsText());
    }
    DescentWarnings.about(outcome)
        .forEach(one -> summary.note((one.isProblem() ? "Problem: " : "Note: ") + one.message()));
    summary.row().table(DescentTables.results(outcome));
    List<Sheet> sheets = new ArrayList<>(List.of(summary));
    for (Descent descent : outcome.descents()) {
      summary
          .heading(descent.method())
          .note(descent.result().status().explanation())
          .note("Test: %s. Parts: %s.".formatted(StopChoice.test(descent.stop()), parts(descent)));
      String name = outcome.descents().size() == 1 ? "Trace" : "Trace of " + descent.method();
      sheets.add(
          new Sheet(name)
              .table(DescentTables.iterates(List.of(descent.trace()), outcome.variables())));
    }
    sheets.add(new Sheet("Point").table(DescentTables.points(outcome)));
    return sheets;
  }

  @Override
  public List<Plot> plots() {
    List<Plot> plots = new ArrayList<>();
    plots.add(DescentPlots.gradient(outcome.traces()).withSubtitle(heading()));
    plots.add(DescentPlots.value(outcome.traces(), outcome.minimum()));
    if (outcome.size() == 2) {
      plots.add(DescentPlots.paths(Target.of(outcome.function(), extensions), outcome.traces()));
    }
    return plots;
  }
}
