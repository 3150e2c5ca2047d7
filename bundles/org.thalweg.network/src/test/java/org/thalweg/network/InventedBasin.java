package org.thalweg.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.IntPredicate;
import org.thalweg.engine.core.Progress;
import org.thalweg.muskingum.StorageLaws;
import org.thalweg.muskingum.channel.Channel;
import org.thalweg.muskingum.channel.ChannelLaw;
import org.thalweg.muskingum.channel.Trapezoid;
import org.thalweg.network.fit.NetworkCalibration;
import org.thalweg.network.fit.NetworkCalibrator;
import org.thalweg.network.fit.StatedReach;
import org.thalweg.network.reach.NetworkReach;
import org.thalweg.network.reach.ReachModels;

/** A basin at hourly steps whose gauges were made by routing storms through known reaches. */
public record InventedBasin(Basin basin, List<NetworkReach> reaches) {
  /** How many kinds of reach can be invented. */
  public static final int KINDS = 9;

  /** Returns a tree whose outlet is point 0, and whose points have at most two tributaries. */
  public static Network tree(int size, Random random) {
    int[] downstream = new int[size];
    downstream[0] = Network.NOWHERE;
    List<Integer> open = new ArrayList<>(List.of(0, 0));
    for (int point = 1; point < size; point++) {
      downstream[point] = open.remove(random.nextInt(open.size()));
      open.addAll(List.of(point, point));
    }
    return new Network(downstream);
  }

  /** Returns a linear reach of one cell. */
  public static NetworkReach linear(Random random) {
    return new NetworkReach(
        ReachModels.LINEAR,
        1,
        random.nextDouble(1, 5),
        random.nextDouble(0.05, 0.35),
        random.nextDouble(0, 0.1));
  }

  /** Returns a reach of any kind. */
  public static NetworkReach anyKind(Random random) {
    return ofKind(random.nextInt(KINDS), random);
  }

  /** Returns a reach of one of the {@link #KINDS}. */
  public static NetworkReach ofKind(int kind, Random random) {
    double k = random.nextDouble(2, 6);
    double alpha = random.nextDouble(-0.1, 0.2);
    int cells = random.nextInt(1, 4);
    return switch (kind) {
      case 0 -> new NetworkReach(ReachModels.LINEAR, cells, k, 0.25, alpha);
      case 1 -> new NetworkReach(ReachModels.LAG, 1, k, alpha);
      case 2 -> new NetworkReach(ReachModels.NONE, 1, alpha);
      case 3 -> new NetworkReach(ReachModels.of(StorageLaws.GILL), cells, 2 * k, 0.1, 0.8, alpha);
      case 4 -> new NetworkReach(ReachModels.of(StorageLaws.CHOW), cells, k / 2, 0.1, 1.2, alpha);
      case 5 ->
          new NetworkReach(ReachModels.of(StorageLaws.GAVILAN), cells, k, 0.1, 1.1, 0.9, alpha);
      case 6, 7 -> {
        var channel = new Channel(8000 * k, 0.001, 0.035, new Trapezoid(30, 2));
        var form = kind == 6 ? ChannelLaw.Form.CUNGE : ChannelLaw.Form.MCT;
        var law = new ChannelLaw(form, channel, 1, 60, 0.5, false);
        yield new NetworkReach(ReachModels.of(law), 5 + cells, 0.05, alpha);
      }
      default -> new NetworkReach(ReachModels.of(StorageLaws.EASA), cells, k, 0.1, 1.3, 0.7, alpha);
    };
  }

  /** Returns a base flow with a storm every few days. */
  public static double[] storms(int steps, Random random) {
    double[] flow = new double[steps];
    Arrays.fill(flow, random.nextDouble(5, 20));
    for (int start = random.nextInt(10); start < steps; start += random.nextInt(30, 150)) {
      double peak = random.nextDouble(20, 150);
      double rise = random.nextDouble(5, 20);
      for (int t = start; t < Math.min(steps, start + 300); t++) {
        double age = (t - start) / rise;
        flow[t] += peak * Math.pow(age * Math.exp(1 - age), 3);
      }
    }
    return flow;
  }

  /**
   * Routes storms from each headwater. Point 0 is always gauged.
   *
   * @param noise the standard deviation of a gauge's errors, as a share of the flow
   */
  public static InventedBasin of(
      Network network,
      int steps,
      Function<Random, NetworkReach> reach,
      IntPredicate gauged,
      double noise,
      Random random) {
    List<PointFlows> flows = new ArrayList<>();
    List<NetworkReach> reaches = new ArrayList<>();
    for (int point = 0; point < network.size(); point++) {
      boolean headwater = network.upstream(point).length == 0;
      flows.add(headwater ? PointFlows.given(storms(steps, random)) : PointFlows.NONE);
      reaches.add(reach.apply(random));
    }
    var basin = new Basin(network, 1, steps, flows);
    var routing = new NetworkRouting(basin, reaches, Feed.ROUTED);
    for (int point = 0; point < network.size(); point++) {
      if (network.upstream(point).length > 0 && (point == 0 || gauged.test(point))) {
        double[] observed =
            Arrays.stream(routing.flow(point))
                .map(flow -> flow * (1 + noise * random.nextGaussian()))
                .toArray();
        flows.set(point, PointFlows.NONE.withObserved(observed));
      }
    }
    return new InventedBasin(basin, reaches);
  }

  /** Fits the basin, knowing only the kind of each reach. */
  public NetworkCalibration fit(NetworkCalibrator calibrator) {
    return fit(calibrator, Progress.NONE);
  }

  /** The same, with a progress. */
  public NetworkCalibration fit(NetworkCalibrator calibrator, Progress progress) {
    return calibrator.calibrate(
        basin,
        reaches.stream().map(reach -> StatedReach.of(reach.model())).toList(),
        point -> 1,
        progress);
  }
}
