package org.thalweg.benchmarks.network;

import com.sun.management.OperatingSystemMXBean;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.ForkJoinPool;
import java.util.stream.IntStream;
import org.thalweg.engine.core.Progress;
import org.thalweg.network.Basin;
import org.thalweg.network.Feed;
import org.thalweg.network.NetworkRouting;
import org.thalweg.network.Sweep;
import org.thalweg.network.fit.NetworkCalibration;
import org.thalweg.network.fit.NetworkCalibrator;
import org.thalweg.network.fit.StatedReach;
import org.thalweg.network.reach.NetworkReach;
import org.thalweg.network.reach.ReachModels;

/**
 * Times a network's sweep, its adjoint and its calibration.
 *
 * <pre>
 * NetworkSpeed sweep [PROGRAM]                 on one core, after any program to compare with
 * NetworkSpeed fit POINTS STEPS GAUGE-EVERY    fed with routed flows, on all cores
 * </pre>
 */
public final class NetworkSpeed {
  private static final int STEPS = 8760;
  private static final int REPEATS = 12;

  private NetworkSpeed() {}

  /** Prints the timings. */
  public static void main(String[] arguments) throws Exception {
    if (arguments.length == 4 && arguments[0].equals("fit")) {
      int[] sizes = Arrays.stream(arguments, 1, 4).mapToInt(Integer::parseInt).toArray();
      fit(Basins.gauged(sizes[0], sizes[1], sizes[2]));
      return;
    }
    if (arguments.length == 2) {
      new ProcessBuilder(arguments[1]).inheritIO().start().waitFor();
    }
    System.out.println("reaches  steps  million reach-steps/s  gradient in routings");
    // A parallel stream stays in the pool that it starts in, so this is one core's work.
    var oneCore = new ForkJoinPool(1);
    for (int size : new int[] {100, 1000, 10_000}) {
      oneCore.submit(() -> sweep(Basins.fedEverywhere(size, STEPS))).get();
    }
  }

  private static void sweep(Basins invented) {
    var sweep = new Sweep(invented.basin());
    NetworkReach[] reaches = invented.reaches().toArray(NetworkReach[]::new);
    double[][] byValues = new double[reaches.length][3];
    // Half the sum of the squares of the outlet's flow.
    Sweep.Seed seed =
        (point, flow, byFlow) -> System.arraycopy(flow, 0, byFlow, 0, point == 0 ? STEPS : 0);
    double routing = Double.POSITIVE_INFINITY;
    double adjoint = Double.POSITIVE_INFINITY;
    for (int repeat = 0; repeat < REPEATS; repeat++) {
      routing = Math.min(routing, threadSeconds(() -> sweep.route(reaches)));
      adjoint = Math.min(adjoint, threadSeconds(() -> sweep.adjoint(reaches, seed, byValues)));
    }
    System.out.printf(
        Locale.ROOT,
        "%7d  %5d  %21.0f  %20.1f%n",
        reaches.length,
        STEPS,
        1e-6 * (reaches.length - 1) * STEPS / routing,
        (routing + adjoint) / routing);
  }

  private static double threadSeconds(Runnable work) {
    long start = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
    work.run();
    return (ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - start) / 1e9;
  }

  private static void fit(Basins invented) {
    Basin basin = invented.basin();
    var system = (OperatingSystemMXBean) ManagementFactory.getOperatingSystemMXBean();
    long processor = system.getProcessCpuTime();
    long wall = System.nanoTime();
    NetworkCalibration fit =
        NetworkCalibrator.standard()
            .with(Feed.ROUTED)
            .calibrate(
                basin,
                Collections.nCopies(basin.network().size(), StatedReach.of(ReachModels.LINEAR)),
                point -> 1,
                Progress.NONE);
    System.out.printf(
        Locale.ROOT,
        "%s in %.1f s, %.1f s of processor time; mean 1 - NSE %.3g, and %.3g with the true values%n",
        fit.status().id(),
        (System.nanoTime() - wall) / 1e9,
        (system.getProcessCpuTime() - processor) / 1e9,
        unexplained(basin, fit.reaches()),
        unexplained(basin, invented.reaches()));
  }

  private static double unexplained(Basin basin, List<NetworkReach> reaches) {
    var routing = new NetworkRouting(basin, reaches, Feed.ROUTED);
    return IntStream.range(0, reaches.size())
        .mapToObj(routing::fit)
        .flatMap(Optional::stream)
        .mapToDouble(fit -> 1 - fit.nse())
        .average()
        .orElseThrow();
  }
}
