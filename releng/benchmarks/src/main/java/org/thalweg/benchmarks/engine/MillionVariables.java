package org.thalweg.benchmarks.engine;

import com.sun.management.OperatingSystemMXBean;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import org.thalweg.engine.Bounds;
import org.thalweg.engine.Minimiser;
import org.thalweg.engine.Result;
import org.thalweg.engine.core.Extensions;
import org.thalweg.unconstrained.Problem;
import org.thalweg.unconstrained.library.ProblemLibrary;

/** The processor time of whole runs on {@code ext-rosenbrock} with a million variables. */
public final class MillionVariables {
  private static final int SIZE = 1_000_000;
  private static final int ROUNDS = 7;

  private MillionVariables() {}

  /** Prints the median of some rounds, in which the methods take turns. */
  public static void main(String[] arguments) {
    Problem problem = Extensions.of(new ProblemLibrary()).get(Problem.class, "ext-rosenbrock");
    Map<String, Minimiser> minimisers = new LinkedHashMap<>();
    minimisers.put("hz", Minimiser.of("hz"));
    minimisers.put("default", Minimiser.of("default"));
    minimisers.put(
        "default, x ≤ 0.9",
        Minimiser.of("default").withBounds(Bounds.uniform(SIZE, Double.NEGATIVE_INFINITY, 0.9)));

    var system = (OperatingSystemMXBean) ManagementFactory.getOperatingSystemMXBean();
    Map<String, long[]> nanos = new LinkedHashMap<>();
    for (int round = 0; round < ROUNDS; round++) {
      for (Map.Entry<String, Minimiser> entry : minimisers.entrySet()) {
        long[] times = nanos.computeIfAbsent(entry.getKey(), name -> new long[ROUNDS]);
        double[] start = problem.start(SIZE);
        System.gc();
        long began = system.getProcessCpuTime();
        Result result = entry.getValue().minimise(problem.function(SIZE), start);
        times[round] = system.getProcessCpuTime() - began;
        if (round == ROUNDS - 1) {
          print(entry.getKey(), times, result);
        }
      }
    }
  }

  private static void print(String name, long[] nanos, Result result) {
    Arrays.sort(nanos);
    System.out.printf(
        Locale.ROOT,
        "%-18s %.2f s, %s in %d values and %d gradients, %,d bounds active%n",
        name,
        nanos[ROUNDS / 2] / 1e9,
        result.status().id(),
        result.functionEvaluations(),
        result.gradientEvaluations(),
        result.activeBounds().upper().length);
  }
}
