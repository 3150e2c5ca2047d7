package org.thalweg.unconstrained;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.thalweg.engine.Bounds;
import org.thalweg.engine.Minimiser;
import org.thalweg.engine.Result;
import org.thalweg.engine.SmoothFunction;
import org.thalweg.engine.core.Extensions;
import org.thalweg.unconstrained.library.ProblemLibrary;

/** Keeps the lead of {@code default} and {@code hz} in evaluations from slipping. */
class DefaultMethodTest {
  private static final Extensions LIBRARY = Extensions.of(new ProblemLibrary());

  /**
   * The tables hold the values plus gradients that CG_DESCENT 6.8 took, with memory and without.
   */
  @ParameterizedTest
  @CsvSource({"default, cg-descent.csv, 0.55", "hz, cg-descent-memoryless.csv, 0.95"})
  void needsFewerEvaluationsThanCgDescent(String method, String table, double limit)
      throws IOException {
    List<String[]> rows = rows(table);
    assertEquals(52, rows.size());
    double logs = 0;
    for (String[] row : rows) {
      Problem problem = LIBRARY.get(Problem.class, row[0]);
      double ratio =
          cost(method, problem, problem.start(Integer.parseInt(row[1])))
              / Double.parseDouble(row[2]);
      assertTrue(ratio <= 3, row[0] + " takes " + ratio + " times as many");
      logs += Math.log(ratio);
    }
    double mean = Math.exp(logs / rows.size());
    assertTrue(mean <= limit, "the geometric mean has risen to " + mean);
  }

  /** The table holds the calls that SciPy 1.10.1's L-BFGS-B took, on 1,000 variables. */
  @Test
  void needsFewerEvaluationsThanLbfgsbInBoxes() throws IOException {
    DoubleSummaryStatistics logs = new DoubleSummaryStatistics();
    for (String[] row : rows("l-bfgs-b.csv")) {
      Problem problem = LIBRARY.get(Problem.class, row[0]);
      int stride = row[1].equals("half") ? 2 : 1;
      double[] lower = new double[1000];
      double[] upper = new double[1000];
      Arrays.setAll(
          lower, i -> i % stride == 0 ? Double.parseDouble(row[2]) : Double.NEGATIVE_INFINITY);
      Arrays.setAll(
          upper, i -> i % stride == 0 ? Double.parseDouble(row[3]) : Double.POSITIVE_INFINITY);
      Result result =
          Minimiser.of("default")
              .withBounds(Bounds.of(lower, upper))
              .minimise(problem.function(1000), problem.start(1000));
      assertTrue(result.converged(), row[0] + " in the box " + row[1]);
      if (Boolean.parseBoolean(row[4])) {
        logs.accept(Math.log(result.functionEvaluations() / Double.parseDouble(row[5])));
      }
    }
    assertEquals(71, logs.getCount());
    assertTrue(
        Math.exp(logs.getAverage()) <= 0.9,
        "the geometric mean has risen to " + Math.exp(logs.getAverage()));
  }

  private List<String[]> rows(String name) throws IOException {
    try (InputStream table = getClass().getResourceAsStream(name)) {
      return new String(table.readAllBytes(), StandardCharsets.UTF_8)
          .lines()
          .skip(1)
          .map(line -> line.split(","))
          .toList();
    }
  }

  @Test
  void keepsItsLeadFromPerturbedStarts() {
    Random random = new Random(7);
    double logs = 0;
    for (String id : ProblemLibrary.CORE) {
      Problem problem = LIBRARY.get(Problem.class, id);
      double[] start =
          Arrays.stream(problem.start(100)).map(x -> x * random.nextDouble(0.99, 1.01)).toArray();
      logs += Math.log(cost("default", problem, start) / cost("hz", problem, start));
    }
    double mean = Math.exp(logs / ProblemLibrary.CORE.size());
    assertTrue(mean <= 0.45, "the geometric mean has risen to " + mean);
  }

  /** Returns values plus gradients, having checked the gradient at the point that came back. */
  private static double cost(String method, Problem problem, double[] start) {
    SmoothFunction function = problem.function(start.length);
    Result result = Minimiser.of(method).minimise(function, start);
    double[] gradient = new double[start.length];
    function.valueAndGradient(result.point(), gradient);
    assertTrue(
        Arrays.stream(gradient).allMatch(g -> Math.abs(g) <= 1e-6), method + " on " + problem.id());
    return result.functionEvaluations() + result.gradientEvaluations();
  }
}
