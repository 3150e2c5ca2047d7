package org.thalweg.muskingum.app.calibrate;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.thalweg.charts.Plot;
import org.thalweg.engine.core.Warning;
import org.thalweg.muskingum.Bounds;
import org.thalweg.muskingum.app.calibrate.CalibrateEach.Entry;
import org.thalweg.muskingum.app.report.Measures;
import org.thalweg.muskingum.app.report.ReachJson;
import org.thalweg.muskingum.app.report.Sentences;
import org.thalweg.muskingum.fit.Estimate;
import org.thalweg.reports.Report;
import org.thalweg.reports.Text;
import org.thalweg.tables.write.Sheet;
import org.thalweg.tables.write.Table;

/** A batch of calibrations, a row to each file. At least one of them must have been fitted. */
public final class BatchReport implements Report {
  private static final int MOST_PLOTTED = 13;

  private final List<Entry> entries;
  private final List<CalibrationOutcome> outcomes;

  public BatchReport(List<Entry> entries) {
    this.entries = entries;
    outcomes = entries.stream().map(Entry::outcome).filter(Objects::nonNull).toList();
  }

  @Override
  public String summary() {
    Table table =
        withParameters(identities(), false)
            .with("NSE", entries, ofFit(fit -> fit.fit().nse()))
            .with("Warnings", entries, ofFit(BatchReport::codes));
    String failures =
        entries.stream()
            .filter(entry -> entry.outcome() == null)
            .map(entry -> Text.paragraph("Failed: ", entry.file() + ". " + entry.error()))
            .collect(Collectors.joining("\n"));
    return Sentences.paragraphs(headline(), Text.table(table), failures);
  }

  private String headline() {
    var request = outcomes.get(0).request();
    return "Fitted %d of %s, by the %s scheme and the %s objective."
        .formatted(
            outcomes.size(),
            Text.count(entries.size(), "file"),
            request.model().scheme().id(),
            request.objective());
  }

  @Override
  public Object json() {
    List<Object> results = new ArrayList<>();
    for (Entry entry : entries) {
      Map<String, Object> json = ReachJson.object("file", entry.file().toString());
      CalibrationOutcome outcome = entry.outcome();
      json.putAll(
          outcome == null
              ? ReachJson.object("status", "failed", "error", entry.error())
              : FitJson.of(outcome, outcome.best()));
      results.add(json);
    }
    return ReachJson.object("status", converged() ? "converged" : "incomplete", "results", results);
  }

  @Override
  public boolean converged() {
    return outcomes.size() == entries.size()
        && outcomes.stream().allMatch(outcome -> outcome.best().converged());
  }

  @Override
  public Optional<Table> table() {
    Table table =
        withParameters(
                identities().with("Scheme", entries, ofFit(fit -> fit.parameters().scheme().id())),
                true)
            .with("Flow unit", entries, ofFit(fit -> fit.parameters().unit()))
            .with("Travel time (h)", entries, ofFit(fit -> fit.travelHours().value()));
    return Optional.of(
        Measures.addTo(table, entries.stream().map(ofFit(ModelFit::fit)).toList())
            .with("Warnings", entries, ofFit(BatchReport::codes))
            .with("Error", entries, Entry::error));
  }

  @Override
  public List<Sheet> sheets() {
    Sheet warnings = new Sheet("Warnings").title("Warnings and failures").note(headline());
    for (Entry entry : entries) {
      CalibrationOutcome outcome = entry.outcome();
      List<String> notes =
          outcome == null
              ? List.of(entry.error())
              : outcome.best().warnings().stream()
                  .map(one -> (one.isProblem() ? "Problem: " : "Note: ") + one.message())
                  .toList();
      if (!notes.isEmpty()) {
        notes.forEach(warnings.heading(entry.file().toString())::note);
      }
    }
    return List.of(new Sheet("Summary").table(table().orElseThrow()), warnings);
  }

  private Table identities() {
    return Table.ofRows(entries.size())
        .with("File", entries, entry -> entry.file().toString())
        .with(
            "Status",
            entries,
            entry -> entry.outcome() == null ? "failed" : entry.outcome().best().status())
        .with("Model", entries, ofFit(fit -> fit.parameters().model()))
        .with("Subreaches", entries, ofFit(fit -> fit.parameters().subreaches()));
  }

  private Table withParameters(Table start, boolean withIntervals) {
    Table table = start;
    for (String name :
        outcomes.stream()
            .flatMap(outcome -> outcome.best().parameters().values().keySet().stream())
            .distinct()
            .toList()) {
      table = table.with(name, entries, ofFit(fit -> fit.parameters().values().get(name)));
      if (withIntervals) {
        table =
            table
                .with(name + " low", entries, ofFit(fit -> interval(fit, name).low()))
                .with(name + " high", entries, ofFit(fit -> interval(fit, name).high()));
      }
    }
    return table;
  }

  private static Bounds interval(ModelFit fit, String name) {
    return fit.estimates().stream()
        .filter(estimate -> estimate.name().equals(name))
        .map(Estimate::interval)
        .findFirst()
        .orElse(new Bounds(Double.NaN, Double.NaN));
  }

  private static <T> Function<Entry, @Nullable T> ofFit(Function<ModelFit, @Nullable T> property) {
    return entry -> entry.outcome() == null ? null : property.apply(entry.outcome().best());
  }

  private static String codes(ModelFit fit) {
    return fit.warnings().stream().map(Warning::code).distinct().collect(Collectors.joining(", "));
  }

  @Override
  public List<Plot> plots() {
    return outcomes.stream()
        .limit(MOST_PLOTTED)
        .map(outcome -> new CalibrationReport(outcome).plotsOf(0).hydrograph())
        .toList();
  }

  @Override
  public List<Path> sources() {
    return entries.stream().map(Entry::file).toList();
  }
}
