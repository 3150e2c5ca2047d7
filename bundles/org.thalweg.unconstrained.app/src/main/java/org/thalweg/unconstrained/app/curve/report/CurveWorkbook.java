package org.thalweg.unconstrained.app.curve.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.thalweg.reports.Text;
import org.thalweg.tables.write.Sheet;
import org.thalweg.tables.write.SheetChart;
import org.thalweg.tables.write.Table;
import org.thalweg.unconstrained.app.curve.fit.CurveOutcome;
import org.thalweg.unconstrained.app.curve.fit.CurveProblem;

/** The workbook of a fitted curve: a summary with its charts, the curve, and the residuals. */
final class CurveWorkbook {
  /** A sheet has little more than this many rows. */
  private static final int MOST_ROWS = 1_000_000;

  private CurveWorkbook() {}

  static List<Sheet> of(CurveReport report) {
    CurveProblem problem = report.problem();
    Table residuals = CurveTables.residuals(report.curve(), MOST_ROWS);
    Optional<Table> curve = report.curveTable();
    String left = problem.roles().equation().left().text();
    String along = curve.map(table -> table.headers().get(0)).orElse(CurveTables.fitted(left));
    String residual = residuals.headers().get(residuals.headers().size() - 1);

    Sheet summary = summary(report);
    if (report.outcome().points() > MOST_ROWS) {
      summary.note(
          "The sheet of residuals holds the first million rows. A CSV file holds them all.");
    }
    summary
        .row()
        .chart(
            curve
                .map(table -> curveChart(Response.of(problem), table, residuals))
                .orElseGet(
                    () ->
                        new SheetChart("Observed against fitted", along, left)
                            .withLine(residuals, along, along)
                            .withPoints(residuals, along, Response.label(problem, left))));
    summary.chart(
        new SheetChart("Residuals", along, residual).withPoints(residuals, along, residual));
    List<Sheet> sheets = new ArrayList<>(List.of(summary));
    curve.ifPresent(table -> sheets.add(new Sheet("Curve").table(table)));
    sheets.add(new Sheet("Residuals").table(residuals));
    return sheets;
  }

  private static Sheet summary(CurveReport report) {
    CurveOutcome outcome = report.outcome();
    Sheet sheet =
        new Sheet("Summary")
            .title(report.problem().settings().formula().strip())
            .note(report.source() + ".")
            .row()
            .table(CurveTables.parameters(outcome))
            .heading("Fit")
            .row("Status", outcome.status())
            .row("Sum of squares", outcome.ssq())
            .row("Scatter", outcome.scatter())
            .row("Degrees of freedom", outcome.freedom())
            .row("R²", outcome.rSquared())
            .row()
            .table(CurveTables.correlations(outcome));
    if (!outcome.warnings().isEmpty()) {
      sheet.heading("Warnings");
      Text.warnings(outcome.warnings()).forEach(text -> sheet.note(text.replaceAll("\n +", " ")));
    }
    return sheet;
  }

  private static SheetChart curveChart(Response response, Table curve, Table residuals) {
    String x = curve.headers().get(0);
    return new SheetChart("Fitted curve", x, response.label())
        .withLine(curve, x, CurveTables.fitted(response.name()))
        .withPoints(residuals, x, response.label())
        .withGuide(curve, x, CurveTables.LOW)
        .withGuide(curve, x, CurveTables.HIGH);
  }
}
