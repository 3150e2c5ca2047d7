package org.thalweg.network.ui;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Composite;
import org.thalweg.engine.core.Extensions;
import org.thalweg.gauges.InputOption;
import org.thalweg.gauges.InputOptions;
import org.thalweg.network.app.input.FlowReader;
import org.thalweg.network.app.input.FlowRecord;
import org.thalweg.network.app.input.NetworkFile;
import org.thalweg.network.app.input.ValidationFlows;
import org.thalweg.network.app.report.NetworkSummary;
import org.thalweg.network.app.study.NetworkStudy;
import org.thalweg.workbench.Session;
import org.thalweg.workbench.widgets.FileChooser;
import org.thalweg.workbench.widgets.Form;
import org.thalweg.workbench.widgets.Look;

/** The part of the form that reads a network's flows, and those that validate its fit. */
final class FlowsForm {
  private static final String READING = "Reading the flows";

  private static final List<InputOption> OPTIONS =
      List.of(
          InputOption.FROM,
          InputOption.TO,
          InputOption.STEP,
          InputOption.UNIT,
          InputOption.SHEET,
          InputOption.TIME,
          InputOption.TIME_UNIT,
          InputOption.DATE_ORDER,
          InputOption.DECIMAL);

  private final Session<NetworkStudy> session;
  private final Composite buttons;

  /** The files last asked for, which may have failed for want of an option. */
  private List<Path> lastTried = List.of();

  FlowsForm(Form<NetworkStudy> form, Session<NetworkStudy> session) {
    this.session = session;
    form.heading("Flows");
    form.note(FlowsForm::describe);
    buttons = form.area(3);
    Look.button(buttons, "Open…", () -> read(List.of(), choose("Open flows")));
    Look.button(buttons, "Add…", () -> read(files(), choose("Add flows")))
        .setToolTipText("Read more files beside these, such as a gauge's");
    Look.button(buttons, "Validate on…", this::addValidation);
    Form<NetworkStudy> validated = form.when(study -> !study.validation().isEmpty());
    validated.note(FlowsForm::describeValidation);
    Look.link(
        validated.area(1),
        "Remove the validation flows",
        () -> session.edit("Remove Validation", study -> study.withValidation(List.of())));
    Form<NetworkStudy> options = form.fold("Reading options");
    for (InputOption option : OPTIONS) {
      options
          .text(
              option.label(),
              "as in the files",
              study -> study.reading().get(option).orElse(""),
              (study, text) -> study.with(study.reading().with(option, text)))
          .setToolTipText(option.flag());
    }
    Look.button(
        options.area(1),
        "Read again",
        () -> read(List.of(), lastTried.isEmpty() ? files() : lastTried));
  }

  private static String describe(NetworkStudy study) {
    FlowRecord flows = study.flows();
    if (flows.steps() == 0) {
      return study.table().isBasin()
          ? "Open the .dss file of a run of this basin."
          : "Open the files that hold a series for each headwater and gauge.";
    }
    return "%d series%s; %s."
        .formatted(
            flows.series().size(),
            flows.unit().isEmpty() ? "" : " in " + flows.unit(),
            NetworkSummary.period(flows));
  }

  private static String describeValidation(NetworkStudy study) {
    return study.validation().stream()
        .map(flows -> "Validation: " + NetworkSummary.period(flows) + ".")
        .collect(Collectors.joining("\n"));
  }

  private List<Path> files() {
    return session.study().flows().files().stream().map(Path::of).toList();
  }

  private List<Path> choose(String title) {
    return FileChooser.toOpen(buttons.getShell(), title);
  }

  /** Reads the flows of a workbook that has just been imported, as part of the starting point. */
  void beginWith(NetworkFile file) {
    lastTried = List.of(file.path());
    session.run(
        READING,
        progress ->
            FlowReader.of(file, file.table(), List.of(), InputOptions.NONE, session.extensions())
                .readAll()
                .withWarnings(file.warnings()),
        flows -> {
          lastTried = List.of();
          session.begin(session.study().with(flows));
        });
  }

  private void read(List<Path> kept, List<Path> chosen) {
    if (chosen.isEmpty()) {
      return;
    }
    List<Path> files = Stream.concat(kept.stream(), chosen.stream()).distinct().toList();
    lastTried = files;
    NetworkStudy study = session.study();
    Extensions extensions = session.extensions();
    session.run(
        READING,
        progress -> {
          NetworkFile network =
              files.stream()
                  .filter(NetworkFile::recognises)
                  .findFirst()
                  .map(file -> NetworkFile.read(file, extensions))
                  .orElse(null);
          return new FlowReader(study.table(), files, network, study.reading(), extensions)
              .readAll();
        },
        flows -> {
          lastTried = List.of();
          session.edit("Read Flows", now -> now.with(flows));
        });
  }

  private void addValidation() {
    List<Path> files = choose("Open flows to validate on");
    NetworkStudy study = session.study();
    if (!files.isEmpty()) {
      session.run(
          READING,
          progress ->
              ValidationFlows.read(
                  study.table(), files, study.flows(), study.reading(), session.extensions()),
          added ->
              session.edit(
                  "Add Validation",
                  now ->
                      now.withValidation(
                          Stream.concat(now.validation().stream(), added.stream()).toList())));
    }
  }
}
