package org.thalweg.muskingum.ui;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.thalweg.charts.Drawing;
import org.thalweg.engine.core.Extension;
import org.thalweg.muskingum.app.model.ModelOptions;
import org.thalweg.muskingum.app.model.ParameterSet;
import org.thalweg.muskingum.app.study.FitSettings;
import org.thalweg.muskingum.app.study.FloodStudy;
import org.thalweg.muskingum.app.tradeoff.Tradeoff;
import org.thalweg.muskingum.app.tradeoff.TradeoffOutcome;
import org.thalweg.muskingum.app.tradeoff.TradeoffOutcome.Compromise;
import org.thalweg.muskingum.app.tradeoff.TradeoffPlots;
import org.thalweg.muskingum.app.tradeoff.TradeoffReport;
import org.thalweg.muskingum.fit.Objective;
import org.thalweg.muskingum.fit.Objectives;
import org.thalweg.reports.Report;
import org.thalweg.workbench.Session;
import org.thalweg.workbench.fields.Typed;
import org.thalweg.workbench.widgets.Chart;
import org.thalweg.workbench.widgets.Choice;
import org.thalweg.workbench.widgets.Form;
import org.thalweg.workbench.widgets.Look;
import org.thalweg.workbench.widgets.Split;

/** The trade-off curve. Clicking a point tries its parameters, and so shows its hydrograph. */
final class TradeoffPane {
  private static final Choice OTHER_FLOOD = new Choice("", "The other flood");

  private final Session<FloodStudy> session;
  private final Split split;
  private final Chart curve;
  private final Chart hydrograph;

  TradeoffPane(Composite parent, Session<FloodStudy> session, Focus focus) {
    this.session = session;
    Composite pane = Look.panel(parent, 1);
    Composite bar = Look.wide(Look.panel(pane, 3));
    GridLayoutFactory.fillDefaults().numColumns(3).extendedMargins(12, 12, 8, 0).applyTo(bar);
    addCriteria(new Form<>(bar, session));
    Button draw = Look.button(bar, "Draw Curve", () -> draw(focus.subject()));
    session.watchBusy(busy -> draw.setEnabled(!busy));
    Composite rare = Look.wide(Look.panel(pane, 1));
    GridLayoutFactory.fillDefaults().extendedMargins(12, 12, 0, 0).applyTo(rare);
    addSearch(new Form<>(rare, session).fold("Points and seed"));
    split = new Split(pane, SWT.VERTICAL, "flood.tradeoff", 48);
    Look.filling(split.control());
    curve = new Chart(split.first());
    hydrograph = new Chart(split.second());
    curve.onPick(this::pick);
    session.watch(this::showCurve);
  }

  private void addCriteria(Form<FloodStudy> form) {
    List<Extension> first = new ArrayList<>(session.extensions().all(Objective.class));
    first.removeIf(objective -> objective.id().equals(Objectives.STORAGE_BALANCE.id()));
    List<Extension> second = new ArrayList<>(first);
    second.add(OTHER_FLOOD);
    form.choice(
        "Trade",
        first,
        study -> criterion(study.settings(), 0),
        ModelForm.inSettings((all, id) -> withCriteria(all, id, criterion(all, 1))));
    form.choice(
        "against",
        second,
        study -> criterion(study.settings(), 1),
        ModelForm.inSettings((all, id) -> withCriteria(all, criterion(all, 0), id)));
  }

  private static void addSearch(Form<FloodStudy> form) {
    form.text(
        "Points",
        "",
        study -> Typed.show(study.settings().points()),
        ModelForm.inSettings((all, text) -> all.withPoints(Typed.count(text))));
    form.text(
        "Seed",
        "",
        study -> Typed.show(study.settings().seed()),
        ModelForm.inSettings((all, text) -> all.withSeed(Typed.whole(text))));
  }

  private static String criterion(FitSettings settings, int index) {
    return index < settings.criteria().size() ? settings.criteria().get(index) : OTHER_FLOOD.id();
  }

  private static FitSettings withCriteria(FitSettings settings, String first, String second) {
    return settings.withCriteria(second.isEmpty() ? List.of(first) : List.of(first, second));
  }

  /** Returns the curve's report, while this tab is the one on show. */
  Optional<Report> report() {
    return Optional.ofNullable(session.study().tradeoff())
        .filter(outcome -> curve.control().isVisible())
        .map(outcome -> new TradeoffReport(outcome, session.extensions()));
  }

  void show(Scene scene) {
    hydrograph.show(scene.hydrograph());
  }

  private void showCurve(FloodStudy study) {
    TradeoffOutcome outcome = study.tradeoff();
    split.revealSecond(outcome != null);
    if (outcome == null) {
      curve.showMessage(
          "No one set of parameters is best by every measure. Draw the curve of compromises"
              + " between two, then click a point to see its hydrograph.");
      return;
    }
    var plots = new TradeoffPlots(outcome, session.extensions());
    int tried =
        outcome.points().stream().map(Compromise::parameters).toList().indexOf(study.trial());
    curve.show(tried < 0 || tried == outcome.knee() ? plots.curve() : plots.curve(tried));
  }

  private void draw(Subject subject) {
    String model =
        subject.parameters().map(ParameterSet::model).orElse(ModelOptions.DEFAULT.model());
    FloodEditor.start(
        session,
        "Drawing the curve",
        progress ->
            Tradeoff.run(subject.study().tradeoffRequest(model), session.extensions(), progress),
        outcome -> {
          ParameterSet knee = outcome.points().get(outcome.knee()).parameters();
          session.edit("Draw Curve", now -> now.withTradeoff(outcome).withTrial(knee));
          // The other warnings are about the floods, and stand among the results.
          List<String> aboutCurve = List.of("single-point", outcome.work().status().id());
          outcome.warnings().stream()
              .filter(warning -> aboutCurve.contains(warning.code()))
              .forEach(warning -> session.complain(warning.message()));
        });
  }

  /** A ring may be hit in place of the point that it marks, so the point is found by its value. */
  private void pick(Drawing.Hit hit) {
    Optional.ofNullable(session.study().tradeoff()).stream()
        .flatMap(outcome -> outcome.points().stream())
        .filter(point -> point.f()[0] == hit.x() && point.f()[1] == hit.y())
        .findFirst()
        .ifPresent(point -> session.adjust("Choose Point", s -> s.withTrial(point.parameters())));
  }
}
