package org.thalweg.muskingum.ui;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.thalweg.muskingum.app.calibrate.CalibrationOutcome;
import org.thalweg.muskingum.app.study.FloodStudy;
import org.thalweg.muskingum.app.study.FloodStudyKind;
import org.thalweg.muskingum.fit.FitStatistics;
import org.thalweg.reports.Report;
import org.thalweg.reports.Text;
import org.thalweg.tables.write.Table;
import org.thalweg.workbench.Session;
import org.thalweg.workbench.widgets.Chart;
import org.thalweg.workbench.widgets.Grid;
import org.thalweg.workbench.widgets.Look;
import org.thalweg.workbench.widgets.Split;

/** Every model of every run, side by side. Choosing one shows it throughout the editor. */
final class RunsPane {
  static final String TITLE = "Runs";

  private final Session<FloodStudy> session;
  private final Split split;
  private final Label advice;
  private final Grid grid;
  private final Chart chart;
  private List<Fit> fits = List.of();

  RunsPane(Composite parent, Session<FloodStudy> session, Focus focus) {
    this.session = session;
    split = new Split(parent, SWT.VERTICAL, "flood.runs", 45);
    Composite top = Look.panel(split.first(), 1);
    Composite margin = Look.wide(Look.panel(top, 1));
    GridLayoutFactory.fillDefaults().extendedMargins(12, 12, 8, 2).applyTo(margin);
    advice = Look.paragraph(margin, "", Look.INK);
    grid = new Grid(top);
    Look.filling(grid.control());
    chart = new Chart(split.second());
    grid.onSelect(
        row -> {
          focus.chooseFit(fits.get(row).model());
          session.edit("Reset", study -> study.withTrial(null));
        });
    grid.addRowAction("&Delete Run", (first, last) -> delete(fits.subList(first, last + 1)));
    focus.watch(this::show);
  }

  void show(Scene scene) {
    chart.show(scene.comparison());
  }

  /** Returns the floods' separate fits as one report, while this tab is the one on show. */
  Optional<Report> report() {
    FloodStudy study = session.study();
    List<CalibrationOutcome> runs = study.runs();
    int count = study.requests().size();
    return advice.isVisible() && count > 1 && runs.size() >= count
        ? Optional.of(FloodStudyKind.batch(runs.subList(runs.size() - count, runs.size())))
        : Optional.empty();
  }

  private void show(Subject subject) {
    List<Fit> now = Fit.allOf(subject.study());
    if (!now.equals(fits) || fits.isEmpty()) {
      fits = now;
      grid.show(table(fits));
    }
    split.revealSecond(!fits.isEmpty());
    Optional<Fit> chosen = Optional.ofNullable(subject.fit());
    chosen.ifPresent(fit -> grid.select(fits.indexOf(fit)));
    Look.say(
        advice,
        chosen
            .map(fit -> fit.run().recommendation())
            .filter(text -> !text.isEmpty())
            .orElse(
                fits.isEmpty()
                    ? "Each calibration will stay here, to compare with the others."
                    : "Choose a row to see that fit."));
  }

  private static Table table(List<Fit> fits) {
    Table table =
        Table.ofRows(fits.size())
            .with("Run", fits, Fit::number)
            .with("Model", fits, fit -> fit.model().parameters().model())
            .with("NSE", fits, fit -> fit.model().fit().nse())
            .with("SSQ", fits, fit -> fit.model().fit().ssq())
            .with("AICc", fits, fit -> fit.model().aicc());
    if (fits.stream().anyMatch(fit -> fit.model().validation() != null)) {
      table = table.with("Validation RMSE", fits, RunsPane::validationError);
    }
    return table
        .with("Problems", fits, fit -> fit.model().problems())
        .with("Scheme", fits, fit -> fit.model().parameters().scheme().id())
        .with("Subreaches", fits, fit -> fit.model().parameters().subreaches())
        .with("Objective", fits, fit -> fit.run().request().objective())
        .with("Parameters", fits, RunsPane::values)
        .with("Floods", fits, Fit::floodNames)
        .with("Rows", fits, fit -> fit.model().fit().points())
        .with("Status", fits, fit -> fit.model().status());
  }

  private static double validationError(Fit fit) {
    FitStatistics validation = fit.model().validation();
    return validation == null ? Double.NaN : validation.rmse();
  }

  private static String values(Fit fit) {
    return fit.model().estimates().stream()
        .map(estimate -> estimate.name() + " " + Text.number(estimate.value(), 4))
        .collect(Collectors.joining(", "));
  }

  private void delete(List<Fit> chosen) {
    List<CalibrationOutcome> doomed = chosen.stream().map(Fit::run).toList();
    session.edit(
        "Delete Run",
        study -> study.withRuns(study.runs().stream().filter(r -> !doomed.contains(r)).toList()));
  }
}
