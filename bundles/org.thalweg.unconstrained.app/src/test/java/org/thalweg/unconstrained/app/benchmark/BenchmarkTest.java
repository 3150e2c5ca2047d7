package org.thalweg.unconstrained.app.benchmark;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.thalweg.unconstrained.app.CommandLines.BUILT_IN;
import static org.thalweg.unconstrained.app.CommandLines.assertRefused;
import static org.thalweg.unconstrained.app.CommandLines.json;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.thalweg.engine.SmoothFunction;
import org.thalweg.engine.core.Catalogue;
import org.thalweg.engine.core.Extensions;
import org.thalweg.engine.core.Progress;
import org.thalweg.engine.method.Methods;
import org.thalweg.reports.ExportFormat;
import org.thalweg.unconstrained.Problem;
import org.thalweg.unconstrained.Sizes;
import org.thalweg.unconstrained.app.CommandLines;
import org.thalweg.unconstrained.app.SolverChoice;
import org.thalweg.unconstrained.library.ProblemLibrary;

class BenchmarkTest {
  private static BenchmarkReport benchmark(String line) {
    return (BenchmarkReport) CommandLines.run(new BenchmarkCommand(), line);
  }

  private static List<Run> runs(String line) {
    return benchmark(line).outcome().runs();
  }

  private static BenchmarkRequest request(String... problems) {
    return new BenchmarkRequest(
        null, SolverChoice.of(List.of("hz")), List.of(problems), List.of(4), Perturbation.NONE);
  }

  @Test
  void runsInAFixedOrderAtTheSizesThatEachProblemAllows() {
    assertEquals(
        List.of(
            "booth 2 hz",
            "booth 2 lbfgs",
            "ext-powell 8 hz",
            "ext-powell 8 lbfgs",
            "ext-powell 20 hz",
            "ext-powell 20 lbfgs"),
        runs("--methods hz,lbfgs --problems booth,ext-powell --sizes 10,20").stream()
            .map(run -> run.problem() + " " + run.size() + " " + run.method())
            .toList());
  }

  @Test
  void runsEveryMethodForTheWordAll() {
    assertEquals(new Methods().entries().size(), runs("--methods all --problems booth").size());
  }

  @Test
  void givesEachRunTheKeysThatScriptsRelyOn() {
    JsonObject run =
        json(benchmark("--problems booth")).getAsJsonArray("runs").get(0).getAsJsonObject();

    assertTrue(
        run.keySet()
            .containsAll(
                List.of(
                    "problem",
                    "size",
                    "method",
                    "status",
                    "iterations",
                    "functionEvaluations",
                    "gradientEvaluations",
                    "value",
                    "gradientNorm",
                    "seconds")));
    assertFalse(run.has("point"));
  }

  @Test
  void anUnsolvedProblemIsAFindingAndNotAFailureOfTheCommand() {
    BenchmarkReport report =
        benchmark("--methods hz --problems ext-rosenbrock --sizes 2 --max-iterations 2");

    assertEquals("max-iterations", report.outcome().runs().get(0).status());
    assertFalse(report.outcome().runs().get(0).solved());
    assertTrue(report.converged());
  }

  @Test
  void everyMethodMeetsTheSamePerturbedStarts() {
    String line =
        "--methods hz,lbfgs --problems ext-rosenbrock --sizes 2 --max-iterations 0 --perturb --starts 2";
    List<Double> values = runs(line).stream().map(Run::value).toList();

    assertEquals(values.get(0), values.get(1));
    assertNotEquals(values.get(0), values.get(2));
    assertEquals(24.2, values.get(0), 3.7); // A 1% shift changes f by less than this.
    assertEquals(values, runs(line).stream().map(Run::value).toList());
    assertNotEquals(values.get(0), runs(line + " --seed 2").get(0).value());
  }

  @Test
  void aBrokenProblemFailsAloneAndALyingOneIsCaught() {
    Catalogue<Problem> faulty =
        () ->
            List.of(
                new Faulty(
                    "broken",
                    () -> {
                      throw new IllegalStateException("no licence");
                    }),
                new Faulty("lying", FlatOnlyOnce::new));
    Extensions extensions = Extensions.of(new Methods(), new ProblemLibrary(), faulty);

    List<Run> runs =
        Benchmark.run(request("broken", "lying", "booth"), extensions, Progress.NONE).runs();

    assertEquals(
        List.of("failed", "unconfirmed", "converged"), runs.stream().map(Run::status).toList());
    assertEquals(List.of(false, false, true), runs.stream().map(Run::solved).toList());
    assertTrue(runs.get(0).message().contains("no licence"));
  }

  @Test
  void keepsTheRunsThatEndedBeforeItWasCancelled() {
    var cancelled = new AtomicBoolean();
    Progress progress =
        new Progress() {
          @Override
          public void report(double fraction, String activity) {}

          @Override
          public boolean cancelled() {
            return cancelled.get();
          }
        };

    BenchmarkOutcome outcome =
        Benchmark.run(request("all"), BUILT_IN, progress, soFar -> cancelled.set(true));

    assertFalse(outcome.runs().isEmpty());
    assertFalse(new BenchmarkReport(outcome).converged());
  }

  @Test
  void exportsTheWorkbookAndTheProfiles(@TempDir Path folder) throws IOException {
    BenchmarkReport report = benchmark("--sizes 4");
    ExportFormat.XLSX.save(report, folder.resolve("runs.xlsx"));
    ExportFormat.CSV.save(report, folder.resolve("runs.csv"));

    assertEquals(1 + 26 * 3, Files.readAllLines(folder.resolve("runs.csv")).size());
    assertEquals(
        List.of("Evaluations", "Iterations", "Time"),
        report.plots().stream().map(plot -> plot.title()).toList());
  }

  @ParameterizedTest
  @CsvSource({
    "--paper quian, qian",
    "--problems rosenbrok, no problem 'rosenbrok'",
    "--sizes 0, at least 1",
    "--starts 3, Perturb them",
    "--perturb=-1, 0 or more",
    "--methods hz --set sigma=2, below 1"
  })
  void refusesBadInputBeforeAnyRun(String line, String words) {
    assertRefused(words, () -> benchmark(line));
  }

  private record Faulty(String id, Supplier<SmoothFunction> functions) implements Problem {
    @Override
    public String name() {
      return id;
    }

    @Override
    public Sizes sizes() {
      return Sizes.exactly(1);
    }

    @Override
    public SmoothFunction function(int size) {
      return functions.get();
    }

    @Override
    public double[] start(int size) {
      return new double[1];
    }
  }

  /** f(x) = x, whose first gradient is wrongly 0. */
  private static final class FlatOnlyOnce implements SmoothFunction {
    private double slope;

    @Override
    public double value(double[] x) {
      return x[0];
    }

    @Override
    public double valueAndGradient(double[] x, double[] gradient) {
      gradient[0] = slope;
      slope = 1;
      return x[0];
    }
  }
}
