package org.thalweg.network;

import java.util.Arrays;
import java.util.List;
import org.thalweg.network.reach.Workspace;

/**
 * A network with its record of flows.
 *
 * @param network how the points are joined
 * @param stepHours the time between values
 * @param steps the length of every series, at least 2
 * @param flows for each point
 */
public record Basin(Network network, double stepHours, int steps, List<PointFlows> flows) {
  /** Returns the series of one point. */
  public PointFlows at(int point) {
    return flows.get(point);
  }

  /** Returns the same network and clock with other series. */
  public Basin with(List<PointFlows> others) {
    return new Basin(network, stepHours, steps, others);
  }

  /** Returns the time of each step, from 0. */
  public double[] hours() {
    double[] hours = new double[steps];
    Arrays.setAll(hours, t -> t * stepHours);
    return hours;
  }

  /** Returns the shortest travel time that flows at this step can show. */
  public double shortestHoursShown() {
    return stepHours / 4;
  }

  /** Returns a new workspace for this record. */
  public Workspace workspace() {
    return new Workspace(stepHours, steps);
  }

  /**
   * Returns the flow at which most of each point's water moves, before any routing: the sum of the
   * flow-weighted means of its sources. It is 1 where there is no water.
   */
  public double[] typicalFlows() {
    double[] typical = new double[network.size()];
    for (int point : network.order()) {
      double[] source = at(point).source();
      double own = source == null ? 0 : weightedMean(source);
      typical[point] = at(point).given() == null ? typical[point] + own : own;
      if (!network.isOutlet(point)) {
        typical[network.downstream(point)] += typical[point];
      }
    }
    return Arrays.stream(typical).map(flow -> flow > 0 ? flow : 1).toArray();
  }

  private static double weightedMean(double[] series) {
    double sum = 0;
    double squares = 0;
    for (double flow : series) {
      if (flow > 0) {
        sum += flow;
        squares += flow * flow;
      }
    }
    return sum == 0 ? 0 : squares / sum;
  }

  /** Returns the mean of the values that are not missing, or 0 if all are. */
  public static double mean(double[] series) {
    double sum = 0;
    int count = 0;
    for (double value : series) {
      if (!Double.isNaN(value)) {
        sum += value;
        count++;
      }
    }
    return sum / Math.max(1, count);
  }
}
