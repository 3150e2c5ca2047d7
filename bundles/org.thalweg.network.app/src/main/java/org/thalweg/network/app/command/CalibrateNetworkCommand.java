package org.thalweg.network.app.command;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.thalweg.cli.Command;
import org.thalweg.engine.core.Extensions;
import org.thalweg.engine.core.Progress;
import org.thalweg.network.Feed;
import org.thalweg.network.app.calibrate.CalibrateNetwork;
import org.thalweg.network.app.calibrate.FitSettings;
import org.thalweg.network.app.input.FlowRecord;
import org.thalweg.network.app.input.NetworkFile;
import org.thalweg.network.app.input.ValidationFlows;
import org.thalweg.network.app.report.NetworkReport;
import org.thalweg.network.fit.Weighting;
import org.thalweg.reports.Report;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code thalweg calibrate-network}. */
@Component(service = Command.class)
public final class CalibrateNetworkCommand implements Command {
  private enum Prior {
    MILD,
    NONE
  }

  @Mixin private NetworkArguments arguments = new NetworkArguments();

  @Option(
      names = "--feed",
      order = 1,
      paramLabel = "observed|routed",
      description = "What a gauged point passes on (default: observed).")
  private Feed feed = FitSettings.DEFAULT.feed();

  @Option(
      names = "--weights",
      order = 2,
      paramLabel = "variance|equal",
      description = "Divide each gauge's errors by its variance (default), or leave them.")
  private Weighting weights = FitSettings.DEFAULT.weights();

  @Option(
      names = "--prior",
      order = 3,
      paramLabel = "mild|none",
      description = "Whether usual values hold what the flows leave open (default: mild).")
  private Prior prior = Prior.MILD;

  @Option(
      names = "--method",
      order = 4,
      paramLabel = "ID",
      description = "The engine's method; see 'thalweg list methods'.")
  private String method = FitSettings.DEFAULT.method();

  @Option(
      names = "--validate",
      order = 5,
      paramLabel = "FLOWS",
      description = "Flows to leave out of the fit and test it on. May be repeated.")
  private List<Path> validation = new ArrayList<>();

  @Override
  public String id() {
    return "calibrate-network";
  }

  @Override
  public String name() {
    return "Fit every reach of a river network or an HEC-HMS basin";
  }

  @Override
  public String description() {
    return "--out FILE.csv saves a network that route-network reads, and --out FILE.basin a copy of"
        + " the basin file with the fitted values.";
  }

  @Override
  public List<String> extraExtensions() {
    return NetworkFile.isBasin(arguments.network()) ? List.of(NetworkReport.BASIN) : List.of();
  }

  @Override
  public Report run(Extensions extensions, Progress progress) {
    NetworkArguments.Input input = arguments.read(extensions, progress);
    List<FlowRecord> leftOut =
        ValidationFlows.read(
            input.table(), validation, input.flows(), arguments.options(), extensions);
    var settings = new FitSettings(feed, weights, prior == Prior.MILD, method);
    return new NetworkReport(
        CalibrateNetwork.run(input.table(), input.flows(), leftOut, settings, extensions, progress),
        extensions);
  }
}
