package org.thalweg.muskingum.app.calibrate;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.thalweg.muskingum.app.input.ImportedFlood;
import org.thalweg.muskingum.app.model.ModelOptions;
import org.thalweg.muskingum.app.model.ModelOptions.Setting;
import org.thalweg.muskingum.app.report.ChannelFacts;
import org.thalweg.muskingum.app.report.FloodSeries;
import org.thalweg.muskingum.app.report.FloodSheet;
import org.thalweg.muskingum.app.report.HecHms;
import org.thalweg.muskingum.app.report.LiveRouting;
import org.thalweg.muskingum.app.report.Measures;
import org.thalweg.muskingum.app.report.Sentences;
import org.thalweg.muskingum.fit.Estimate;
import org.thalweg.reports.Text;
import org.thalweg.tables.write.Sheet;
import org.thalweg.tables.write.Table;

/** The workbook of a calibration, as it is handed to a client. */
final class CalibrationWorkbook {
  private final CalibrationOutcome outcome;
  private final CalibrationRequest request;
  private final ModelFit fit;
  private final List<FloodSeries> series;
  private final List<FloodSheet> floods;

  CalibrationWorkbook(CalibrationOutcome outcome, ModelFit fit) {
    this.outcome = outcome;
    this.request = outcome.request();
    this.fit = fit;
    series =
        IntStream.range(0, fit.floods().size())
            .mapToObj(
                i ->
                    new FloodSeries(
                        request.allFloods().get(i), fit.floods().get(i), fit.parameters()))
            .toList();
    floods = series.stream().map(FloodSheet::new).toList();
  }

  List<Sheet> sheets() {
    List<Sheet> sheets = new ArrayList<>(List.of(summary()));
    if (outcome.comparesModels()) {
      sheets.add(models());
    }
    if (floods.size() > 1) {
      sheets.add(
          new Sheet("Floods")
              .title("Fit of each flood")
              .row()
              .table(FitTables.statistics(outcome, fit)));
    }
    Optional.ofNullable(fit.choice()).map(CalibrationWorkbook::choice).ifPresent(sheets::add);
    FloodSheet.largest(series).ifPresent(sheets::add);
    sheets.add(charts());
    for (int i = 0; i < floods.size(); i++) {
      sheets.add(
          floods
              .get(i)
              .sheet(
                  floods.size() == 1
                      ? "Data"
                      : "Data " + (i + 1) + " " + series.get(i).flood().name()));
    }

    if (fit.isLinear()) {
      sheets.add(new LiveRouting(series.get(0)).sheet());
    }
    sheets.add(FloodSheet.warnings(fit.warnings()));
    sheets.add(settings());
    return sheets;
  }

  private Sheet summary() {
    String names =
        request.floods().stream()
            .map(ImportedFlood::name)
            .limit(3)
            .collect(Collectors.joining(", "));
    Sheet sheet =
        new Sheet("Summary")
            .title(
                "Muskingum calibration: "
                    + names
                    + (request.floods().size() > 3 ? " and others" : ""))
            .note("Fitted with the " + fit.parameters().caption() + ". " + fit.formula())
            .note(
                "The parameters hold only for this scheme"
                    + (fit.unitOfK().equals("h") || fit.parameters().channel() != null
                        ? ". "
                        : " and flow unit. ")
                    + warningCount());
    if (outcome.comparesModels()) {
      sheet.note(outcome.recommendation());
    }
    ModelChoice choice = fit.choice();
    if (choice != null) {
      sheet.note(choice.sentence());
    }
    rows(sheet.heading("Parameters"), FitTables.parameters(fit));
    if (fit.isLinear()) {
      sheet
          .row()
          .note(
              "Routing coefficients: " + Sentences.coefficients(fit.parameters(), fit.stepHours()));
      HecHms.of(fit.parameters(), request.floods()).addTo(sheet);
    }
    ChannelFacts.of(fit.parameters(), request.floods()).ifPresent(facts -> facts.addTo(sheet));
    Measures.addTo(sheet, fit.fit(), fit.validation());
    sheet.chart(floods.get(0).hydrograph());
    if (fit.free().size() > 1 && !Double.isNaN(fit.persistence())) {
      sheet.heading("Correlations of the parameters").table(FitTables.correlations(fit)).row();
      sheet.note(
          "The intervals allow for a correlation of "
              + Text.number(fit.persistence(), 2)
              + " between successive errors. They hold if the model is right.");
    }
    return sheet;
  }

  /** Adds a table row by row, since its numbers differ too much in size to share a format. */
  private static void rows(Sheet sheet, Table table) {
    sheet.header(table.headers().toArray(String[]::new));
    for (int i = 0; i < table.rowCount(); i++) {
      int row = i;
      sheet.row(
          IntStream.range(0, table.headers().size())
              .mapToObj(column -> table.cell(row, column))
              .toArray());
    }
  }

  private String warningCount() {
    return fit.warnings().isEmpty()
        ? "There are no warnings."
        : "Before using them, see the Warnings sheet ("
            + Text.count(fit.problems(), "problem")
            + ", "
            + Text.count(fit.warnings().size() - fit.problems(), "note")
            + ").";
  }

  private static Sheet choice(ModelChoice choice) {
    return new Sheet("Choice")
        .title("Choice of model")
        .note(choice.sentence())
        .note(choice.method())
        .row()
        .table(choice.table());
  }

  private Sheet models() {
    Sheet sheet =
        new Sheet("Models")
            .title("Comparison of models")
            .note(outcome.recommendation())
            .row()
            .table(FitTables.comparison(outcome));
    for (ModelFit other : outcome.fits()) {
      rows(
          sheet.heading(other.parameters().model() + ": " + other.formula()),
          FitTables.parameters(other));
    }
    outcome
        .failures()
        .forEach(failure -> sheet.heading(failure.model() + ": failed").note(failure.message()));
    return sheet;
  }

  private Sheet charts() {
    var sheet = new Sheet("Charts");
    floods.forEach(
        flood ->
            sheet.chart(flood.hydrograph()).chart(flood.residuals()).chart(flood.storageLoop()));
    return sheet;
  }

  private Sheet settings() {
    ModelOptions options = request.model();
    Sheet sheet =
        new Sheet("Settings")
            .title("Settings and sources")
            .heading("Model")
            .row("Storage law", fit.parameters().model() + chosen(Setting.LAW))
            .row("Scheme", options.scheme().id())
            .row("Subreaches", fit.parameters().subreaches() + chosen(Setting.SUBREACHES))
            .row(
                "Lateral flow",
                (fit.parameters().lateral() ? "yes" : "no") + chosen(Setting.LATERAL))
            .row(
                "Steady lateral flow",
                (fit.parameters().steadyLateral() ? "yes" : "no") + chosen(Setting.LATERAL))
            .row("Initial outflow", options.initial().id())
            .row(
                "Flow unit",
                fit.parameters().unit().isEmpty() ? "not stated" : fit.parameters().unit())
            .heading("Search")
            .row("Objective", request.objective())
            .row("Its value", Text.number(fit.objectiveValue(), 9))
            .row("Method", request.method())
            .row("Status", fit.status())
            .row("Evaluations", Integer.toString(fit.evaluations()));
    fit.estimates().forEach(estimate -> sheet.row("Range of " + estimate.name(), range(estimate)));
    options
        .constraints()
        .start()
        .forEach((name, value) -> sheet.row("Start of " + name, Text.number(value)));
    for (int i = 0; i < series.size(); i++) {
      FloodSheet.source(
          sheet,
          series.get(i).flood(),
          i < request.floods().size() ? "Fitted flood: " : "Validation flood: ");
    }
    return sheet;
  }

  private String chosen(Setting setting) {
    return request.model().chooses(setting) ? " (chosen by the fit)" : "";
  }

  private static String range(Estimate estimate) {
    return estimate.isFixed()
        ? "fixed at " + Text.number(estimate.value())
        : Text.number(estimate.bounds().low()) + " to " + Text.number(estimate.bounds().high());
  }
}
