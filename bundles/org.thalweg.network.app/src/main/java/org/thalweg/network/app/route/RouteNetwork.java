package org.thalweg.network.app.route;

import java.util.ArrayList;
import java.util.List;
import org.thalweg.engine.core.BadInputException;
import org.thalweg.engine.core.Extensions;
import org.thalweg.engine.core.Warning;
import org.thalweg.network.Feed;
import org.thalweg.network.app.input.FlowRecord;
import org.thalweg.network.app.input.River;
import org.thalweg.network.app.table.NetworkTable;
import org.thalweg.network.fit.FittedParameter;
import org.thalweg.network.reach.NetworkReach;

/** Routes a network with the values in its table. */
public final class RouteNetwork {
  private RouteNetwork() {}

  /**
   * Routes the flows.
   *
   * @throws BadInputException if the table is at fault, or lacks a value
   */
  public static NetworkResult run(
      NetworkTable table, FlowRecord flows, Feed feed, Extensions extensions) {
    var river = new River(table, flows, extensions);
    List<NetworkReach> stated = river.statedReaches();
    var routed = new RoutedRiver(river, stated, feed);
    List<ReachResult> reaches = routed.reaches(row -> parametersOf(stated.get(row)));
    List<GaugeResult> gauges = routed.gauges(List.of());
    var checks = new RoutingChecks(routed, reaches, gauges);
    List<Warning> warnings = new ArrayList<>(flows.warnings());
    warnings.addAll(checks.all());
    warnings.addAll(checks.againstStoredResults());
    return new NetworkResult(
        table,
        flows,
        List.of(),
        feed,
        reaches,
        gauges,
        routed.routing().balance(),
        Warning.problemsFirst(warnings),
        null);
  }

  private static List<FittedParameter> parametersOf(NetworkReach reach) {
    return reach.named().entrySet().stream()
        .map(value -> FittedParameter.fixed(value.getKey(), value.getValue()))
        .toList();
  }
}
