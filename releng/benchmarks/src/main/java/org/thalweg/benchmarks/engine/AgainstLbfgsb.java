package org.thalweg.benchmarks.engine;

import java.io.IOException;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import org.thalweg.engine.Bounds;
import org.thalweg.engine.Minimiser;
import org.thalweg.engine.Result;
import org.thalweg.engine.core.Extensions;
import org.thalweg.unconstrained.Problem;
import org.thalweg.unconstrained.library.ProblemLibrary;

/**
 * Counts the default's calls on the core problems in boxes, against those that SciPy 1.10.1's
 * L-BFGS-B took with ftol = 0 and gtol = 1e-6. The box "half" bounds every other variable.
 */
public final class AgainstLbfgsb {
  private static final int SIZE = 1000;

  private AgainstLbfgsb() {}

  /** Prints each run, and the means over those that both solve. */
  public static void main(String[] arguments) throws IOException {
    Extensions library = Extensions.of(new ProblemLibrary());
    Map<String, Ratios> ratios = new TreeMap<>();
    System.out.printf("%-22s %-10s %8s %9s%n", "problem", "box", "default", "L-BFGS-B");
    for (String[] row : CoreRun.rows("l-bfgs-b.csv")) {
      Problem problem = library.get(Problem.class, row[0]);
      int stride = row[1].equals("half") ? 2 : 1;
      Bounds box =
          Bounds.of(
              side(row[2], stride, Double.NEGATIVE_INFINITY),
              side(row[3], stride, Double.POSITIVE_INFINITY));
      Result result =
          Minimiser.of("default")
              .withBounds(box)
              .minimise(problem.function(SIZE), problem.start(SIZE));
      boolean solved = Boolean.parseBoolean(row[4]);
      System.out.printf(
          "%-22s %-10s %8d %9s %s%n",
          row[0],
          row[1],
          result.functionEvaluations(),
          solved ? row[5] : "unsolved",
          result.status().id());
      if (solved && result.converged()) {
        double ratio = (double) result.functionEvaluations() / Long.parseLong(row[5]);
        ratios.computeIfAbsent(row[1], name -> new Ratios()).add(ratio);
        ratios.computeIfAbsent("all", name -> new Ratios()).add(ratio);
      }
    }
    ratios.forEach((box, mean) -> System.out.println(box + ": " + mean));
  }

  private static double[] side(String bound, int stride, double none) {
    double[] side = new double[SIZE];
    Arrays.setAll(side, i -> i % stride == 0 ? Double.parseDouble(bound) : none);
    return side;
  }
}
