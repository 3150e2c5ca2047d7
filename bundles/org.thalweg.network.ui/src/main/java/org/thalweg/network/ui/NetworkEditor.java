package org.thalweg.network.ui;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.thalweg.network.app.input.NetworkFile;
import org.thalweg.network.app.report.NetworkReport;
import org.thalweg.network.app.report.NetworkTables;
import org.thalweg.network.app.route.NetworkResult;
import org.thalweg.network.app.study.NetworkStudy;
import org.thalweg.network.app.study.NetworkStudyKind;
import org.thalweg.reports.Report;
import org.thalweg.workbench.Editor;
import org.thalweg.workbench.Session;
import org.thalweg.workbench.widgets.Page;
import org.thalweg.workbench.widgets.Preview;
import org.thalweg.workbench.widgets.Split;

/** A network as a table beside its drawing, over the flows and the fit of whatever is selected. */
final class NetworkEditor implements Editor {
  private static final String ACTION = "Calibrate";

  /** Enough for a value that is to be read, and edited. */
  private static final int COPIED_DIGITS = 5;

  private final Session<NetworkStudy> session;
  private final FlowsForm flows;
  private final PointsGrid grid;
  private final RiverCanvas canvas;
  private final ResultsPane results;
  private Selection selection = Selection.NONE;

  NetworkEditor(Composite parent, Session<NetworkStudy> session) {
    this.session = session;
    var page = new Page<>(parent, session, ACTION, this::run);
    flows = new FlowsForm(page.form(), session);
    new FitForm(page.form(), session, this::route, this::copyFitToTable);
    var down = new Split(page.body(), SWT.VERTICAL, "network.down", 50);
    var across = new Split(down.first(), SWT.HORIZONTAL, "network.across", 46);
    grid = new PointsGrid(across.first(), session);
    canvas = new RiverCanvas(across.second());
    results = new ResultsPane(down.second(), session.extensions());
    grid.onSelect(this::select);
    canvas.onSelect(this::select);
    results.onSelect(this::select);
    var preview = new Preview(parent, session::complain);
    session.watch(
        study -> {
          grid.show(study.table());
          preview.request(() -> Scene.of(study, session.extensions()), this::show);
        });
  }

  private void show(Scene scene) {
    if (scene.rowOf(selection.name()) < 0) {
      selection = scene.firstSelection();
    }
    grid.showFault(scene.fault());
    canvas.show(scene, selection);
    results.show(scene, selection);
  }

  private void select(Selection chosen) {
    selection = chosen;
    grid.select(chosen.name());
    canvas.select(chosen);
    results.select(chosen);
  }

  @Override
  public void run() {
    NetworkStudy study = session.study();
    session.run(
        "Calibrating",
        progress -> NetworkStudyKind.calibrate(study, session.extensions(), progress),
        result -> session.edit(ACTION, now -> now.with(result)));
  }

  private void route() {
    NetworkStudy study = session.study();
    session.run(
        "Routing",
        progress -> NetworkStudyKind.route(study, session.extensions()),
        result -> session.edit("Route", now -> now.with(result)));
  }

  private void copyFitToTable() {
    NetworkResult result = session.study().result();
    if (result != null) {
      session.edit(
          "Copy the Fit", study -> study.with(NetworkTables.withValues(result, COPIED_DIGITS)));
    }
  }

  @Override
  public Optional<Report> report() {
    return Optional.ofNullable(session.study().result())
        .map(result -> new NetworkReport(result, session.extensions()));
  }

  @Override
  public void importFile(Path path) {
    session.run(
        "Reading",
        progress -> NetworkFile.read(path, session.extensions()),
        file -> {
          session.begin(session.study().with(file.table()));
          if (file.hasOtherSheets()) {
            flows.beginWith(file);
          }
        });
  }
}
