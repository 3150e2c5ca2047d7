package org.thalweg.muskingum.app.calibrate;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.thalweg.charts.Plot;
import org.thalweg.muskingum.app.input.ImportedFlood;
import org.thalweg.muskingum.app.model.Floods;
import org.thalweg.muskingum.app.report.ChannelFacts;
import org.thalweg.muskingum.app.report.FloodPlots;
import org.thalweg.muskingum.app.report.FloodSeries;
import org.thalweg.muskingum.app.report.HecHms;
import org.thalweg.muskingum.app.report.LargestFloods;
import org.thalweg.muskingum.app.report.Sentences;
import org.thalweg.reports.Report;
import org.thalweg.reports.Text;
import org.thalweg.tables.write.Sheet;
import org.thalweg.tables.write.Table;

/** A calibration in every form. Of several models it shows one in full, beside their comparison. */
public final class CalibrationReport implements Report {
  /** A picture file has room for this many further floods beside the first. */
  private static final int MOST_PLOTTED = 12;

  private static final int MOST_PRINTED = 5;

  private final CalibrationOutcome outcome;
  private final CalibrationRequest request;
  private final ModelFit fit;

  /** Reports the recommended model. */
  public CalibrationReport(CalibrationOutcome outcome) {
    this(outcome, outcome.best());
  }

  /** Reports one of the outcome's fits. */
  public CalibrationReport(CalibrationOutcome outcome, ModelFit fit) {
    this.outcome = outcome;
    this.request = outcome.request();
    this.fit = fit;
  }

  /** Returns the plots of one of {@link CalibrationRequest#allFloods}. */
  public FloodPlots plotsOf(int flood) {
    return new FloodPlots(
        request.allFloods().get(flood), fit.floods().get(flood), fit.parameters());
  }

  /** Returns the times, flows and residuals of one of {@link CalibrationRequest#allFloods}. */
  public Table tableOf(int flood) {
    return new FloodSeries(
            request.allFloods().get(flood), fit.floods().get(flood), fit.parameters())
        .table();
  }

  /** Returns the highest floods within one of {@link CalibrationRequest#allFloods}. */
  public LargestFloods largestOf(int flood) {
    return LargestFloods.of(request.allFloods().get(flood), fit.floods().get(flood));
  }

  @Override
  public String summary() {
    return Sentences.paragraphs(
        request.allFloods().stream()
            .map(flood -> flood.source().describe())
            .distinct()
            .collect(Collectors.joining("\n")),
        outcome.comparesModels() ? comparison() : "",
        choice(),
        fit.parameters().caption() + (fit.formula().isEmpty() ? "" : ": " + fit.formula()),
        Text.table(FitTables.parameters(fit)),
        request.allFloods().size() > 1 ? Text.table(FitTables.statistics(outcome, fit)) : "",
        facts(),
        largestOf(0).first(MOST_PRINTED).text(),
        Sentences.warnings(fit.warnings()));
  }

  private String comparison() {
    return Sentences.paragraphs(
        Text.table(FitTables.comparison(outcome)),
        outcome.failures().stream()
            .map(failure -> Text.paragraph(failure.model() + " failed: ", failure.message()))
            .collect(Collectors.joining("\n")),
        Text.paragraph("", outcome.recommendation()));
  }

  private String choice() {
    ModelChoice choice = fit.choice();
    if (choice == null) {
      return "";
    }
    String sentence = Text.paragraph("", choice.sentence());
    return choice.candidates().size() < 2
        ? sentence
        : Sentences.paragraphs(
            sentence, Text.table(choice.table()) + "\n" + Text.paragraph("", choice.method()));
  }

  private String facts() {
    List<String> lines = new ArrayList<>();
    lines.add(Sentences.statistics("Fit      ", fit.fit()));
    ChannelFacts.of(fit.parameters(), request.floods())
        .map(ChannelFacts::text)
        .ifPresent(lines::add);
    if (fit.isLinear()) {
      lines.add("Routing  " + Sentences.coefficients(fit.parameters(), fit.stepHours()));
      lines.add(Text.paragraph("HEC-HMS  ", HecHms.of(fit.parameters(), request.floods()).text()));
    } else if (fit.choice() != null) {
      lines.add("HEC-HMS  takes only the linear law: for it, add --model linear.");
    }
    lines.add(
        "Search   %s: %s %s on %s at a step of %s h, in %s"
            .formatted(
                fit.status(),
                request.objective(),
                Text.number(fit.objectiveValue(), 8),
                Text.count(fit.fit().points(), "point"),
                Text.number(fit.stepHours()),
                Text.count(fit.evaluations(), "evaluation")));
    return String.join("\n", lines);
  }

  @Override
  public Object json() {
    return FitJson.of(outcome, fit);
  }

  @Override
  public boolean converged() {
    return fit.converged();
  }

  @Override
  public List<Sheet> sheets() {
    return new CalibrationWorkbook(outcome, fit).sheets();
  }

  /** Returns the floods' rows one after another, with their names if there are several. */
  @Override
  public Optional<Table> table() {
    List<Table> tables = IntStream.range(0, fit.floods().size()).mapToObj(this::tableOf).toList();
    Table all =
        tables.size() == 1
            ? tables.get(0)
            : Stacked.of(
                "Flood", request.allFloods().stream().map(ImportedFlood::name).toList(), tables);
    return Optional.of(
        all.with("Model", row -> fit.parameters().model())
            .with("Scheme", row -> fit.parameters().scheme().id()));
  }

  @Override
  public List<Plot> plots() {
    List<Plot> plots = new ArrayList<>(plotsOf(0).all());
    IntStream.range(1, fit.floods().size())
        .limit(MOST_PLOTTED)
        .forEach(i -> plots.add(plotsOf(i).hydrograph()));
    return plots;
  }

  @Override
  public List<Path> sources() {
    return Floods.sources(request.allFloods());
  }
}
