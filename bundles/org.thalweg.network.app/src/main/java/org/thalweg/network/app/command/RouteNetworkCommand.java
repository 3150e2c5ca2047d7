package org.thalweg.network.app.command;

import org.osgi.service.component.annotations.Component;
import org.thalweg.cli.Command;
import org.thalweg.engine.core.Extensions;
import org.thalweg.engine.core.Progress;
import org.thalweg.network.Feed;
import org.thalweg.network.app.report.NetworkReport;
import org.thalweg.network.app.route.RouteNetwork;
import org.thalweg.reports.Report;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code thalweg route-network}. */
@Component(service = Command.class)
public final class RouteNetworkCommand implements Command {
  @Mixin private NetworkArguments arguments = new NetworkArguments();

  @Option(
      names = "--feed",
      order = 1,
      paramLabel = "routed|observed",
      description = "What a gauged point passes on (default: routed).")
  private Feed feed = Feed.ROUTED;

  @Override
  public String id() {
    return "route-network";
  }

  @Override
  public String name() {
    return "Route a river network or an HEC-HMS basin";
  }

  @Override
  public Report run(Extensions extensions, Progress progress) {
    NetworkArguments.Input input = arguments.read(extensions, progress);
    progress.report(0.5, "Routing");
    return new NetworkReport(
        RouteNetwork.run(input.table(), input.flows(), feed, extensions), extensions);
  }
}
