package org.thalweg.muskingum.ui;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.thalweg.engine.core.BadInputException;
import org.thalweg.engine.core.Progress;
import org.thalweg.muskingum.app.model.ModelOptions;
import org.thalweg.muskingum.app.model.Remedy;
import org.thalweg.muskingum.app.study.FloodStudy;
import org.thalweg.muskingum.app.study.FloodStudyKind;
import org.thalweg.muskingum.app.study.StudyFlood;
import org.thalweg.reports.Report;
import org.thalweg.workbench.Editor;
import org.thalweg.workbench.Session;
import org.thalweg.workbench.widgets.Page;
import org.thalweg.workbench.widgets.Preview;
import org.thalweg.workbench.widgets.Split;
import org.thalweg.workbench.widgets.Tabs;

/** Lays the flood editor out, and keeps its panes showing the same findings. */
final class FloodEditor implements Editor {
  private final Session<FloodStudy> session;
  private final Control widgets;
  private final Focus focus;
  private final FloodList floods;
  private final Tabs tabs;
  private final TradeoffPane tradeoff;
  private final RunsPane runs;

  FloodEditor(Composite parent, Session<FloodStudy> session) {
    this.session = session;
    focus = new Focus(session);
    var page = new Page<>(parent, session, "Calibrate", this::run);
    widgets = parent.getChildren()[0];
    floods = new FloodList(page.form(), session, focus);
    ModelForm.fill(page.form(), session);

    var columns = new Split(page.body(), SWT.HORIZONTAL, "flood.results", 66);
    tabs = new Tabs(columns.first());
    var charts = new ChartPanes(tabs, session, focus);

    var largest = new LargestFloodsPane(tabs.add("Floods"));
    var choice = new ChoicePane(tabs.add("Choice"));
    tradeoff = new TradeoffPane(tabs.add("Trade-off"), session, focus);
    runs = new RunsPane(tabs.add(RunsPane.TITLE), session, focus);
    var results = new ResultsPane(columns.second(), session, this::apply);

    var preview = new Preview(parent, session::complain);
    focus.watch(
        subject ->
            preview.request(
                () -> Scene.of(Findings.of(subject, session.extensions())),
                scene -> {
                  charts.show(scene);

                  largest.show(scene);
                  choice.show(scene.findings().subject());
                  tradeoff.show(scene);
                  runs.show(scene);
                  results.show(scene);
                }));
  }

  @Override
  public void run() {
    FloodStudy study = session.study();
    if (study.floods().stream().allMatch(StudyFlood::isBlank)) {
      session.complain("There are no flows yet. Paste them into the table, or add a file.");
      return;
    }
    boolean observed = study.floods().stream().anyMatch(flood -> flood.data().hasOutflow());
    if (!observed && study.settings().model().form().isPresent()) {
      start(
          session,
          "Routing",
          progress -> study.settings().model().channelParameters(),
          channel -> session.edit("Route", now -> now.withTrial(channel)));
      return;
    }
    if (!observed) {
      session.complain(
          "Calibration needs an observed outflow. Choose “Import again” to name its column or its file, or paste it into the table. To route only, set the parameters by hand, or choose a Cunge model and describe the channel.");
      return;
    }
    start(
        session,
        "Calibrating",
        progress -> FloodStudyKind.calibrate(study, session.extensions(), progress),
        made -> {
          session.edit("Calibrate", now -> now.withNewRuns(made));
          focus.chooseFit(null);
          if (made.size() > 1 || made.get(0).comparesModels()) {
            tabs.select(RunsPane.TITLE);
          }
        });
  }

  /** A remedy for a fit is applied by fitting again, and one for a routing by routing again. */
  private void apply(Remedy remedy) {
    Subject subject = focus.subject();
    Optional<Fit> fit =
        subject.fitInForce().filter(one -> one.placeOf(subject.flood().used()) >= 0);
    if (fit.isEmpty()) {
      int count = remedy.applyTo(ModelOptions.DEFAULT).subreaches();
      subject
          .parameters()
          .ifPresent(
              now ->
                  session.edit(
                      "Apply Remedy", study -> study.withTrial(now.withSubreaches(count))));
      return;
    }
    // The remedy was tried on that run's settings, which the form may since have left.
    session.edit("Apply Remedy", study -> study.withSettingsOf(fit.get().run()).applying(remedy));
    run();
  }

  /** Runs a job whose refusals speak of the window's fields. */
  static <T> void start(
      Session<FloodStudy> session, String title, Function<Progress, T> work, Consumer<T> done) {
    session.run(
        title,
        progress -> {
          try {
            return work.apply(progress);
          } catch (BadInputException e) {
            throw new BadInputException(Wording.of(e.getMessage()), e);
          }
        },
        done);
  }

  /** Exports what is on show: the trade-off, the fit, or the flood as it is being routed. */
  @Override
  public Optional<Report> report() {
    return tradeoff
        .report()
        .or(runs::report)
        .or(() -> Optional.ofNullable(Findings.of(focus.subject(), session.extensions()).report()));
  }

  @Override
  public void importFile(Path file) {
    // A blank study on show would invite edits that the import then throws away.
    widgets.setVisible(false);
    floods.read(
        file,
        false,
        found -> {
          if (found.isEmpty()) {
            session.close();
          } else {
            session.begin(session.study().adding(found));
            widgets.setVisible(true);
          }
        });
  }
}
