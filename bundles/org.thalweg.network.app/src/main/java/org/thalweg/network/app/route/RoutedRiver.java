package org.thalweg.network.app.route;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import org.thalweg.engine.core.Extensions;
import org.thalweg.engine.core.Warning;
import org.thalweg.network.Feed;
import org.thalweg.network.NetworkRouting;
import org.thalweg.network.app.input.River;
import org.thalweg.network.fit.FittedParameter;
import org.thalweg.network.reach.NetworkReach;

/** A river with every point's flow. */
public final class RoutedRiver {
  private final River river;
  private final List<NetworkReach> reaches;
  private final Feed feed;
  private final NetworkRouting routing;

  /** Routes a river through the reach that leaves each point. */
  public RoutedRiver(River river, List<NetworkReach> reaches, Feed feed) {
    this.river = river;
    this.reaches = reaches;
    this.feed = feed;
    routing = new NetworkRouting(river.basin(), reaches, feed, point -> river.weight(point) > 0);
  }

  /** Finds a result's flows again. */
  public static RoutedRiver of(NetworkResult result, Extensions extensions) {
    var river = new River(result.table(), result.flows(), extensions);
    List<NetworkReach> reaches =
        new ArrayList<>(Collections.nCopies(river.stated().size(), NetworkReach.DIRECT));
    for (ReachResult reach : result.reaches()) {
      reaches.set(
          reach.row(),
          new NetworkReach(
              river.stated().get(reach.row()).model(),
              reach.subreaches(),
              reach.parameters().stream().mapToDouble(FittedParameter::value).toArray()));
    }
    return new RoutedRiver(river, reaches, result.feed());
  }

  /** Routes the same reaches on another record of the same table. */
  public RoutedRiver on(River other) {
    return new RoutedRiver(other, reaches, feed);
  }

  /** Returns where Muskingum–Cunge does not hold. */
  List<Warning> channelWarnings() {
    return river.channelWarnings(reaches);
  }

  /** Returns the river. */
  public River river() {
    return river;
  }

  /** Returns the routing, whose points are the river's. */
  public NetworkRouting routing() {
    return routing;
  }

  /** Returns the flow that goes by a row's name, with NaN where it is unknown. */
  public double[] flow(int row) {
    return routing.flow(river.measuredAt(row));
  }

  /** Returns the reaches, each with the parameters of its row. */
  public List<ReachResult> reaches(IntFunction<List<FittedParameter>> parameters) {
    return river
        .rows()
        .filter(river::isReach)
        .mapToObj(
            row ->
                new ReachResult(
                    row,
                    river.name(row),
                    river.downstreamOf(row),
                    reaches.get(row).model().id(),
                    reaches.get(row).subreaches(),
                    parameters.apply(row)))
        .toList();
  }

  /** Scores each gauge here, and in the routings that validate this one. */
  public List<GaugeResult> gauges(List<RoutedRiver> validation) {
    List<NetworkRouting> others = validation.stream().map(RoutedRiver::routing).toList();
    return river
        .rows()
        .mapToObj(
            row ->
                new GaugeResult(
                    row,
                    river.name(row),
                    routing.fit(river.measuredAt(row)).orElse(null),
                    NetworkRouting.fit(others, river.measuredAt(row)).orElse(null)))
        .filter(gauge -> gauge.fit() != null || gauge.validation() != null)
        .toList();
  }
}
