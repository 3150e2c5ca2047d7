package org.thalweg.muskingum.app.calibrate;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.thalweg.cli.Command;
import org.thalweg.engine.core.BadInputException;
import org.thalweg.engine.core.Extensions;
import org.thalweg.engine.core.Progress;
import org.thalweg.gauges.InputOption;
import org.thalweg.gauges.InputOptions;
import org.thalweg.muskingum.app.input.FloodReader;
import org.thalweg.muskingum.app.input.ImportedFlood;
import org.thalweg.muskingum.app.input.InputMixin;
import org.thalweg.muskingum.app.model.Floods;
import org.thalweg.muskingum.app.model.ModelMixin;
import org.thalweg.muskingum.app.model.ModelOptions;
import org.thalweg.reports.Report;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code thalweg calibrate}. */
@Component(service = Command.class)
public final class CalibrateCommand implements Command {
  @Parameters(
      arity = "1..*",
      paramLabel = "FILE",
      description = "Floods with an inflow and an outflow. Several are fitted jointly.")
  private List<Path> files = new ArrayList<>();

  @Mixin private ModelMixin model = new ModelMixin();

  @Option(
      names = "--objective",
      paramLabel = "ID",
      description = "What to minimise: ssq (default), peak-weighted, log, kge, storage-balance.")
  private String objective = CalibrationRequest.DEFAULT_OBJECTIVE;

  @Option(
      names = "--method",
      paramLabel = "ID",
      description = "The engine's method; see 'thalweg list methods'.")
  private String method = CalibrationRequest.DEFAULT_METHOD;

  @Option(
      names = "--validate",
      paramLabel = "FILE",
      description = "A flood to leave out of the fit and test it on. May be repeated.")
  private List<Path> validation = new ArrayList<>();

  @Option(names = "--each", description = "Fit each file as a reach of its own, on all cores.")
  private boolean each;

  @Option(names = "--swap", description = "Exchange the inflow and the outflow.")
  private boolean[] swaps = {}; // As a remedy it may follow the user's own, and undoes it.

  @Mixin private InputMixin input = new InputMixin();

  @Override
  public String id() {
    return "calibrate";
  }

  @Override
  public String name() {
    return "Fit Muskingum routing parameters to observed floods";
  }

  @Override
  public Report run(Extensions extensions, Progress progress) {
    ModelOptions options = model.options();
    var reader = new FloodReader(extensions);
    if (each && !validation.isEmpty()) {
      throw new BadInputException(
          "--each fits separate reaches, and a flood to --validate belongs to one. Drop either option.");
    }
    if (each) {
      var settings = new CalibrationRequest(List.of(), List.of(), options, objective, method);
      return new BatchReport(
          CalibrateEach.run(
              files, file -> read(reader, file, input.options()), settings, extensions, progress));
    }
    // A window and a downstream file belong to the fitted record, not to the one that tests it.
    InputOptions whole = input.options().with(InputOption.FROM, null).with(InputOption.TO, null);
    List<ImportedFlood> floods = new ArrayList<>();
    List<ImportedFlood> leftOut = new ArrayList<>();
    files.forEach(file -> floods.addAll(read(reader, file, input.options())));
    validation.forEach(
        file ->
            leftOut.addAll(
                read(
                    reader,
                    file,
                    files.contains(file) ? whole : whole.with(InputOption.OUTFLOW_FILE, null))));
    return new CalibrationReport(
        Calibrate.run(
            new CalibrationRequest(floods, leftOut, options, objective, method),
            extensions,
            progress));
  }

  private List<ImportedFlood> read(FloodReader reader, Path file, InputOptions options) {
    List<ImportedFlood> floods = reader.read(file, options);
    return swaps.length % 2 == 1 ? floods.stream().map(Floods::swapped).toList() : floods;
  }
}
