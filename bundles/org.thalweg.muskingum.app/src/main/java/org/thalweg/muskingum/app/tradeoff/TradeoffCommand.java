package org.thalweg.muskingum.app.tradeoff;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.thalweg.cli.Command;
import org.thalweg.engine.core.Extensions;
import org.thalweg.engine.core.Progress;
import org.thalweg.muskingum.app.input.FloodReader;
import org.thalweg.muskingum.app.input.ImportedFlood;
import org.thalweg.muskingum.app.input.InputMixin;
import org.thalweg.muskingum.app.model.ModelMixin;
import org.thalweg.muskingum.app.model.ModelOptions;
import org.thalweg.reports.Report;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code thalweg tradeoff}. */
@Component(service = Command.class)
public final class TradeoffCommand implements Command {
  @Parameters(
      arity = "1..*",
      paramLabel = "FILE",
      description = "Floods with an inflow and an outflow.")
  private List<Path> files = new ArrayList<>();

  @Option(
      names = "--criteria",
      split = ",",
      paramLabel = "A,B",
      hideParamSyntax = true,
      description =
          "Two objectives: ssq,peak for fit against peak error, ssq,log for high flows against low. With one, two floods are set against each other. (Default: ssq for two floods, else ssq,peak.)")
  private List<String> criteria = new ArrayList<>();

  @Option(names = "--points", paramLabel = "N", description = "Points on the curve (default: 50).")
  private int points = TradeoffRequest.USUAL_POINTS;

  @Option(names = "--seed", paramLabel = "N", description = "The seed of the search (default: 1).")
  private long seed = TradeoffRequest.USUAL_SEED;

  @Mixin private ModelMixin model = new ModelMixin();
  @Mixin private InputMixin input = new InputMixin();

  @Override
  public String id() {
    return "tradeoff";
  }

  @Override
  public String name() {
    return "Draw the curve between two aims of a calibration";
  }

  @Override
  public String description() {
    return "Every point is a full set of parameters for one model.";
  }

  @Override
  public Report run(Extensions extensions, Progress progress) {
    ModelOptions options = model.options();
    var reader = new FloodReader(extensions);
    List<ImportedFlood> floods =
        files.stream().flatMap(file -> reader.read(file, input.options()).stream()).toList();
    var request = new TradeoffRequest(floods, options, criteria, points, seed);
    return new TradeoffReport(Tradeoff.run(request, extensions, progress), extensions);
  }
}
