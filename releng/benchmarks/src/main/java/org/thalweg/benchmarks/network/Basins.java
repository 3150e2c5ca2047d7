package org.thalweg.benchmarks.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.thalweg.network.Basin;
import org.thalweg.network.Feed;
import org.thalweg.network.Network;
import org.thalweg.network.NetworkRouting;
import org.thalweg.network.PointFlows;
import org.thalweg.network.reach.NetworkReach;
import org.thalweg.network.reach.ReachModels;

/** Random trees of linear reaches at hourly steps, with K from 1 to 4 h and x from 0.1 to 0.3. */
record Basins(Basin basin, List<NetworkReach> reaches) {
  /** Returns a tree into every point of which one shared series flows. */
  static Basins fedEverywhere(int size, int steps) {
    var random = new Random(1);
    Network network = tree(size, random);
    var local = new PointFlows(null, storms(steps, 1, random), null);
    return new Basins(
        new Basin(network, 1, steps, Collections.nCopies(size, local)), reaches(size, random));
  }

  /**
   * Returns a tree whose headwaters share their storms, each with a strength and a shape of its
   * own. Its gauges have errors of 2%.
   *
   * @param every one point in so many is gauged, if it is no headwater, and so is the outlet
   */
  static Basins gauged(int size, int steps, int every) {
    var random = new Random(1);
    Network network = tree(size, random);
    List<NetworkReach> reaches = reaches(size, random);
    List<PointFlows> flows = new ArrayList<>();
    for (int point = 0; point < size; point++) {
      boolean headwater = network.upstream(point).length == 0;
      flows.add(headwater ? PointFlows.given(storms(steps, 2, random)) : PointFlows.NONE);
    }
    var basin = new Basin(network, 1, steps, flows);
    var routing = new NetworkRouting(basin, reaches, Feed.ROUTED);
    for (int point = 0; point < size; point += every) {
      if (network.upstream(point).length > 0) {
        double[] observed = routing.flow(point);
        Arrays.setAll(observed, t -> observed[t] * (1 + 0.02 * random.nextGaussian()));
        flows.set(point, PointFlows.NONE.withObserved(observed));
      }
    }
    return new Basins(basin, reaches);
  }

  private static Network tree(int size, Random random) {
    int[] downstream = new int[size];
    downstream[0] = Network.NOWHERE;
    List<Integer> open = new ArrayList<>(List.of(0, 0));
    for (int point = 1; point < size; point++) {
      downstream[point] = open.remove(random.nextInt(open.size()));
      open.addAll(List.of(point, point));
    }
    return new Network(downstream);
  }

  private static List<NetworkReach> reaches(int size, Random random) {
    return Stream.generate(
            () ->
                new NetworkReach(
                    ReachModels.LINEAR, 1, random.nextDouble(1, 4), random.nextDouble(0.1, 0.3), 0))
        .limit(size)
        .toList();
  }

  /** The weather says when the storms come, and the other source what each does here. */
  private static double[] storms(int steps, long weatherSeed, Random here) {
    var weather = new Random(weatherSeed);
    double[] flow = new double[steps];
    Arrays.fill(flow, here.nextDouble(3, 20));
    double rise = here.nextDouble(4, 15);
    double[] shape = new double[120];
    Arrays.setAll(shape, t -> Math.pow(t / rise * Math.exp(1 - t / rise), 3));
    for (int start = 5; start < steps; start += weather.nextInt(20, 150)) {
      double peak = weather.nextDouble(10, 120) * here.nextDouble(0.3, 1.7);
      for (int t = 0; t < Math.min(shape.length, steps - start); t++) {
        flow[start + t] += peak * shape[t];
      }
    }
    return flow;
  }
}
