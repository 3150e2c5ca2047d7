package org.thalweg.unconstrained.ui.curve;

import java.util.Optional;
import org.eclipse.swt.widgets.Composite;
import org.jspecify.annotations.Nullable;
import org.thalweg.engine.core.BadInputException;
import org.thalweg.reports.Report;
import org.thalweg.unconstrained.app.curve.CurveStudy;
import org.thalweg.unconstrained.app.curve.fit.CurveProblem;
import org.thalweg.unconstrained.app.curve.fit.Roles;
import org.thalweg.unconstrained.app.curve.report.CurveReport;
import org.thalweg.workbench.Editor;
import org.thalweg.workbench.Session;
import org.thalweg.workbench.widgets.Page;
import org.thalweg.workbench.widgets.Preview;

/**
 * Fits a typed curve to a table. The settings only make sense together and beside the data, so the
 * study takes whatever is typed, and is checked in the background after each change.
 */
final class CurveEditor implements Editor {
  private static final String ACTION = "Fit";

  private final Session<CurveStudy> session;
  private final CurveForm form;
  private final CurveView view;
  private final Preview checker;
  private @Nullable CurveStudy shown;

  CurveEditor(Composite parent, Session<CurveStudy> session) {
    this.session = session;
    var page = new Page<>(parent, session, ACTION, this::run);
    new DataForm(page.form(), session);
    form = new CurveForm(page.form(), session);
    view = new CurveView(page.body(), session);
    checker = new Preview(page.body(), message -> refuse(new BadInputException(message)));
    session.watch(this::show);
  }

  private void show(CurveStudy study) {
    shown = study;
    checker.request(
        () -> prepare(study),
        drawing -> {
          if (study.equals(shown)) {
            drawing.run();
          }
        });
  }

  /** Returns what to do, back on the UI thread, about a study. */
  private Runnable prepare(CurveStudy study) {
    try {
      Roles roles = Roles.of(study.data(), study.settings());
      Runnable drawing =
          study.data().size() == 0
              ? () -> view.showMessage("Open a table or paste one, or type into the Data tab.")
              : view.prepare(new CurveProblem(study.data(), study.settings()), study.outcome());
      return () -> {
        form.accept(roles);
        drawing.run();
      };
    } catch (BadInputException e) {
      return () -> refuse(e);
    }
  }

  private void refuse(BadInputException refusal) {
    form.refuse(refusal);
    view.showMessage("Mend what is marked on the left to see the data here.");
  }

  @Override
  public void run() {
    CurveStudy asRun = session.study();
    session.run(
        "Fitting",
        progress -> asRun.fit(progress).outcome(),
        outcome -> {
          session.edit(ACTION, study -> new CurveStudy(asRun.data(), asRun.settings(), outcome));
          view.showParameters();
        });
  }

  @Override
  public Optional<Report> report() {
    CurveStudy study = session.study();
    return Optional.ofNullable(study.outcome())
        .map(outcome -> new CurveReport(new CurveProblem(study.data(), study.settings()), outcome));
  }
}
