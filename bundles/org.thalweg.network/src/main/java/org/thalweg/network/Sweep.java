package org.thalweg.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.thalweg.network.reach.NetworkReach;
import org.thalweg.network.reach.Workspace;

/**
 * Routes a basin again and again in the same arrays, and runs the adjoint of that routing.
 *
 * <p>It takes a reach's whole record before the next reach, and keeps one series for each point
 * that is not given. A large network's branches go to different cores. Every sum is taken in the
 * same order on any number of them. Given and local series must have no gaps.
 */
public final class Sweep {
  /** Below this many reach-steps, waking another thread costs more than it saves. */
  private static final long WORTH_SHARING = 200_000;

  /** A branch holds at most this share of the points, and at least its square. */
  private static final double BRANCH = 1.0 / 16;

  /** Where a function of the flows enters the adjoint. Called from several threads. */
  @FunctionalInterface
  public interface Seed {
    /** Adds the function's own derivative by a point's flow at each step, if it has one. */
    void add(int point, double[] flow, double[] byFlow);
  }

  private final Basin basin;
  private final Network network;
  private final Workspace space;
  private final double[][] flows;
  private final double[][] byFlows;
  private final List<int[]> branches = new ArrayList<>();
  private final int[] trunk;

  /** Prepares to route a basin. */
  public Sweep(Basin basin) {
    this.basin = basin;
    network = basin.network();
    space = basin.workspace();
    flows = new double[network.size()][];
    byFlows = new double[network.size()][];
    Arrays.setAll(flows, this::arrayFor);
    trunk = splitOffBranches();
  }

  private double[] arrayFor(int point) {
    double[] source = basin.at(point).source();
    return source != null && !isComputed(point) ? source : new double[basin.steps()];
  }

  private boolean isComputed(int point) {
    return basin.at(point).given() == null && network.upstream(point).length > 0;
  }

  /** Returns the points that are left, in order. */
  private int[] splitOffBranches() {
    int[] order = network.order();
    if ((long) order.length * basin.steps() < WORTH_SHARING) {
      return order;
    }
    boolean[] taken = new boolean[order.length];
    for (int end = order.length; end > 0; ) {
      int size = network.catchment(order[end - 1]);
      double share = (double) size / order.length;
      if (share <= BRANCH && share >= BRANCH * BRANCH && size > 1) {
        branches.add(Arrays.copyOfRange(order, end - size, end));
        Arrays.fill(taken, end - size, end, true);
        end -= size;
      } else {
        end--;
      }
    }
    return IntStream.range(0, order.length).filter(i -> !taken[i]).map(i -> order[i]).toArray();
  }

  /** Returns the clock and the spare arrays. */
  public Workspace workspace() {
    return space;
  }

  /** Returns a point's flow from the last routing, in an array that the next one overwrites. */
  public double[] flow(int point) {
    return flows[point];
  }

  /** Routes the basin through the reach that leaves each point. */
  public void route(NetworkReach[] reaches) {
    IntConsumer gather = point -> gather(point, reaches);
    branches.parallelStream().forEach(branch -> Arrays.stream(branch).forEach(gather));
    Arrays.stream(trunk).forEach(gather);
  }

  private void gather(int point, NetworkReach[] reaches) {
    if (isComputed(point)) {
      double[] local = basin.at(point).local();
      double[] base = local == null ? space.zeros() : local;
      int[] upstream = network.upstream(point);
      // The last tributary was routed last, and is still in the cache.
      for (int i = upstream.length - 1; i >= 0; i--) {
        NetworkReach reach = reaches[upstream[i]];
        reach.model().route(reach, flows[upstream[i]], base, flows[point], space);
        base = flows[point];
      }
    }
  }

  /**
   * Finds the gradient of a function of the flows of the last routing, by one sweep upstream.
   *
   * @param byValues receives, for each reach, the derivative by each of its parameters
   */
  public void adjoint(NetworkReach[] reaches, Seed seed, double[][] byValues) {
    for (int i = trunk.length - 1; i >= 0; i--) {
      scatter(trunk[i], reaches, seed, byValues);
    }
    branches.parallelStream()
        .forEach(
            branch -> {
              for (int i = branch.length - 1; i >= 0; i--) {
                scatter(branch[i], reaches, seed, byValues);
              }
            });
  }

  private void scatter(int point, NetworkReach[] reaches, Seed seed, double[][] byValues) {
    boolean computed = isComputed(point);
    if (!computed && network.upstream(point).length == 0) {
      return;
    }
    double[] byFlow = byFlows[point];
    if (!computed || network.isOutlet(point)) {
      byFlow = space.borrow();
      Arrays.fill(byFlow, 0);
    }
    if (computed) {
      seed.add(point, flows[point], byFlow);
    }
    for (int above : network.upstream(point)) {
      NetworkReach reach = reaches[above];
      double[] byInflow = space.borrow();
      reach.model().adjoint(reach, flows[above], byFlow, byInflow, byValues[above], space);
      if (isComputed(above)) {
        byFlows[above] = byInflow;
      } else {
        space.release(byInflow);
      }
    }
    space.release(byFlow);
  }
}
