package org.thalweg.unconstrained.ui.curve;

import java.util.List;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.jspecify.annotations.Nullable;
import org.thalweg.charts.Plot;
import org.thalweg.engine.core.BadInputException;
import org.thalweg.engine.core.Warning;
import org.thalweg.reports.Text;
import org.thalweg.tables.write.Table;
import org.thalweg.unconstrained.app.curve.CurveStudy;
import org.thalweg.unconstrained.app.curve.data.Column;
import org.thalweg.unconstrained.app.curve.data.CurveData;
import org.thalweg.unconstrained.app.curve.fit.CurveOutcome;
import org.thalweg.unconstrained.app.curve.fit.CurveProblem;
import org.thalweg.unconstrained.app.curve.fit.Estimate;
import org.thalweg.unconstrained.app.curve.report.CurvePlots;
import org.thalweg.unconstrained.app.curve.report.CurveReport;
import org.thalweg.unconstrained.app.curve.report.CurveTables;
import org.thalweg.workbench.Session;
import org.thalweg.workbench.widgets.Chart;
import org.thalweg.workbench.widgets.Facts;
import org.thalweg.workbench.widgets.Facts.Fact;
import org.thalweg.workbench.widgets.Grid;
import org.thalweg.workbench.widgets.Look;
import org.thalweg.workbench.widgets.Notices;
import org.thalweg.workbench.widgets.Split;
import org.thalweg.workbench.widgets.Tabs;

/** The curve editor's right side: the fit beside its residuals, over the data and the results. */
final class CurveView {
  private static final Table NOTHING = Table.ofRows(0);
  private static final String RESULTS = "Results";

  private final Session<CurveStudy> session;
  private final Split charts;
  private final Chart fit;
  private final Chart scatter;
  private final Tabs tabs;
  private final Facts parameters;
  private final Facts figures;
  private final Notices notices;
  private final Grid correlations;
  private final Grid curve;
  private final Grid residuals;

  CurveView(Composite parent, Session<CurveStudy> session) {
    this.session = session;
    var halves = new Split(parent, SWT.VERTICAL, "curve.results", 62);
    charts = new Split(halves.first(), SWT.HORIZONTAL, "curve.charts", 58);
    fit = new Chart(charts.first());
    scatter = new Chart(charts.second());
    tabs = new Tabs(halves.second());
    var data = new Grid(tabs.add("Data"));
    data.onEdit(Integer.MAX_VALUE, this::write);
    session.watch(study -> data.show(table(study.data())));

    Composite results = Look.scrolling(tabs.add(RESULTS), Look.PAPER);
    Composite sideBySide = Look.wide(Look.panel(results, 2));
    parameters = new Facts(sideBySide, "Parameters");
    figures = new Facts(sideBySide, "Fit");
    for (Facts facts : List.of(parameters, figures)) {
      GridDataFactory.fillDefaults().grab(true, false).applyTo(facts.control());
    }
    notices = new Notices(results);
    correlations = new Grid(tabs.add("Correlations"));
    curve = new Grid(tabs.add("Curve"));
    residuals = new Grid(tabs.add("Residuals"));
    if (session.study().outcome() != null) {
      showParameters();
    }
  }

  /** It ends in an empty row, to type the next one into. */
  private static Table table(CurveData data) {
    Table table = Table.ofRows(data.size() + 1);
    for (Column column : data.columns()) {
      table =
          table.with(
              column.heading(), row -> row < data.size() ? column.values()[row] : Double.NaN);
    }
    return table.with(
        "Row", row -> row < data.size() ? Long.valueOf((long) data.rows()[row]) : null);
  }

  private void write(int row, int column, List<List<String>> block) {
    try {
      CurveData edited = session.study().data().withCells(row, column, block);
      session.edit("Edit", study -> study.withData(edited));
    } catch (BadInputException e) {
      session.complain(e.getMessage());
    }
  }

  void showParameters() {
    tabs.select(RESULTS);
  }

  /**
   * Works out the charts and tables on any thread, and returns what shows them on the UI thread.
   */
  Runnable prepare(CurveProblem problem, @Nullable CurveOutcome outcome) {
    if (outcome == null) {
      Plot observations = CurvePlots.observations(problem);
      return () -> {
        clear(problem.data().warnings());
        fit.show(observations);
      };
    }
    var report = new CurveReport(problem, outcome);
    List<Plot> plots = report.plots();
    Table band = report.curveTable().orElse(NOTHING);
    Table rows = report.table().orElse(NOTHING);
    return () -> {
      charts.revealSecond(true);
      fit.show(plots.get(0));
      scatter.show(plots.get(1));
      parameters.show(outcome.estimates().stream().map(CurveView::fact).toList());
      figures.show(figures(outcome));
      notices.show(outcome.warnings().stream().map(Notices::textOf).toList());
      correlations.show(CurveTables.correlations(outcome));
      curve.show(band);
      residuals.show(rows);
    };
  }

  private static Fact fact(Estimate estimate) {
    String remark =
        Double.isNaN(estimate.standardError())
            ? estimate.fixed() ? "fixed" : estimate.onBound() ? "on a bound" : "no interval"
            : "± %s; 95%%: %s to %s"
                .formatted(
                    Text.number(estimate.standardError(), 3),
                    Text.number(estimate.low()),
                    Text.number(estimate.high()));
    return new Fact(estimate.name(), Text.number(estimate.value(), 7), remark);
  }

  private static List<Fact> figures(CurveOutcome outcome) {
    return List.of(
        new Fact("Status", outcome.status(), ""),
        new Fact(
            "Rows",
            String.valueOf(outcome.points()),
            outcome.leftOut() == 0 ? "" : outcome.leftOut() + " left out"),
        new Fact("Sum of squares", Text.number(outcome.ssq()), ""),
        new Fact("Scatter", Text.number(outcome.scatter()), ""),
        new Fact("R²", Text.number(outcome.rSquared()), ""));
  }

  void showMessage(String text) {
    clear(session.study().data().warnings());
    fit.showMessage(text);
  }

  private void clear(List<Warning> warnings) {
    charts.revealSecond(false);
    scatter.showMessage("");
    parameters.show(List.of());
    figures.show(List.of(new Fact("Status", "not fitted", "")));
    notices.show(warnings.stream().map(Notices::textOf).toList());
    List.of(correlations, curve, residuals).forEach(grid -> grid.show(NOTHING));
  }
}
