package org.thalweg.network;

import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.thalweg.muskingum.Flood;
import org.thalweg.muskingum.fit.FitStatistics;
import org.thalweg.network.reach.NetworkReach;
import org.thalweg.network.reach.Workspace;

/** One routing of a basin whose record may have gaps: every point's flow, and the water balance. */
public final class NetworkRouting {
  private final Basin basin;
  private final Coverage coverage;
  private final double[][] flows;
  private final double[][] passed;
  private final List<NetworkReach> reaches;
  private final WaterBalance balance;
  private int failedReach = Network.NOWHERE;

  /** Routes a basin through the reach that leaves each point. */
  public NetworkRouting(Basin gappy, List<NetworkReach> reaches, Feed feed) {
    this(gappy, reaches, feed, point -> true);
  }

  /** The same, where the gauges that are not trusted are scored but pass nothing on. */
  public NetworkRouting(Basin gappy, List<NetworkReach> reaches, Feed feed, IntPredicate trusted) {
    IntPredicate feeds =
        point -> feed == Feed.OBSERVED && trusted.test(point) && !gappy.network().isOutlet(point);
    coverage = new Coverage(gappy, feeds);
    basin = coverage.bridged();
    this.reaches = reaches;
    Network network = basin.network();
    Workspace space = basin.workspace();
    flows = new double[network.size()][];
    passed = new double[network.size()][];
    double headwaters = 0;
    double local = 0;
    double lateral = 0;
    double replaced = 0;
    double outflow = 0;
    double stored = 0;
    for (int point : network.order()) {
      PointFlows own = basin.at(point);
      double[] flow = own.local() == null ? space.zeros() : own.local();
      int[] upstream = network.upstream(point);
      double[] sum = upstream.length == 0 ? flow : new double[basin.steps()];
      for (int i = upstream.length - 1; i >= 0; i--) {
        NetworkReach reach = reaches.get(upstream[i]);
        double gained = reach.model().route(reach, passed[upstream[i]], flow, sum, space);
        if (!Double.isFinite(gained) && failedReach == Network.NOWHERE) {
          failedReach = upstream[i];
        }
        stored += gained;
        lateral += reach.gain() == 1 ? 0 : (reach.gain() - 1) * volume(passed[upstream[i]]);
        flow = sum;
      }
      flows[point] = own.given() == null ? flow : own.given();
      passed[point] =
          feeds.test(point) && own.observed() != null
              ? coverage.passedOn(own.observed(), flows[point])
              : flows[point];
      if (upstream.length == 0) {
        flow = flows[point];
        headwaters += volume(flow);
      } else if (own.local() != null) {
        local += volume(own.local());
      }
      replaced += passed[point] == flow ? 0 : volume(passed[point]) - volume(flow);
      outflow += network.isOutlet(point) ? volume(flows[point]) : 0;
    }
    balance = new WaterBalance(headwaters, local, lateral, replaced, outflow, stored);
  }

  /** Returns the flow at a point, with NaN where a long gap upstream leaves it unknown. */
  public double[] flow(int point) {
    return coverage.known(point, flows[point]);
  }

  /** Returns what a point passes on to its reach. */
  public double[] intoReach(int point) {
    return coverage.known(point, passed[point]);
  }

  /** Returns what that reach brings to the next point. */
  public double[] outOfReach(int point) {
    return coverage.known(point, reaches.get(point).outflow(passed[point], basin.workspace()));
  }

  /**
   * Returns a point's computed flow as the inflow, and its gauge as the outflow, to be compared.
   */
  private Optional<Flood> comparison(int point) {
    return Optional.ofNullable(coverage.comparable(point))
        .filter(observed -> !Coverage.hasGaps(flows[point]))
        .map(observed -> Flood.of(basin.hours(), flows[point], observed))
        .filter(flood -> flood.observedRows().length > 1);
  }

  /** Returns how well a point's flow matches its gauge, if at least two values can be compared. */
  public Optional<FitStatistics> fit(int point) {
    return fit(List.of(this), point);
  }

  /** The same, pooled over routings of one network. */
  public static Optional<FitStatistics> fit(List<NetworkRouting> routings, int point) {
    List<Flood> floods = routings.stream().flatMap(one -> one.comparison(point).stream()).toList();
    return floods.isEmpty()
        ? Optional.empty()
        : Optional.of(FitStatistics.of(floods, floods.stream().map(Flood::inflow).toList()));
  }

  /** Returns whether the series that brings water to a point has a gap too long to fill. */
  public boolean hasLongGap(int point) {
    return coverage.hasLongGap(point);
  }

  /** Returns the balance over the whole record, with its gaps bridged. */
  public WaterBalance balance() {
    return balance;
  }

  /** Returns a reach whose law had no answer at some step, or {@link Network#NOWHERE}. */
  public int failedReach() {
    return failedReach;
  }

  private double volume(double[] flow) {
    double sum = -(flow[0] + flow[flow.length - 1]) / 2;
    for (double value : flow) {
      sum += value;
    }
    return sum * basin.stepHours();
  }
}
