package org.thalweg.benchmarks.engine;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.thalweg.engine.core.Extensions;
import org.thalweg.unconstrained.Problem;
import org.thalweg.unconstrained.library.ProblemLibrary;

/**
 * A core problem at one size, with what the peers made of it.
 *
 * @param cgDescentEvaluations values plus gradients that CG_DESCENT 6.8 took, at its defaults
 * @param hipparchusSolves whether Hipparchus 4.0.3 solves it within 100,000 evaluations
 * @param memorylessEvaluations values plus gradients that CG_DESCENT took with no memory
 */
record CoreRun(
    Problem problem,
    int size,
    long cgDescentEvaluations,
    boolean hipparchusSolves,
    long memorylessEvaluations) {
  static List<CoreRun> all() throws IOException {
    Extensions library = Extensions.of(new ProblemLibrary());
    return rows("peers.csv").stream()
        .map(
            row ->
                new CoreRun(
                    library.get(Problem.class, row[0]),
                    Integer.parseInt(row[1]),
                    Long.parseLong(row[2]),
                    Boolean.parseBoolean(row[3]),
                    Long.parseLong(row[4])))
        .toList();
  }

  /** Reads a table of the peers' results, without its header. */
  static List<String[]> rows(String name) throws IOException {
    try (var reader =
        new BufferedReader(
            new InputStreamReader(
                CoreRun.class.getResourceAsStream(name), StandardCharsets.UTF_8))) {
      return reader.lines().skip(1).map(line -> line.split(",", -1)).toList();
    }
  }
}
