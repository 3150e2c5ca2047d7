package org.thalweg.benchmarks.engine;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.ToLongFunction;
import org.thalweg.engine.Minimiser;
import org.thalweg.engine.Result;
import org.thalweg.engine.method.StopRule;
import org.thalweg.unconstrained.Problem;
import org.thalweg.unconstrained.library.ProblemLibrary;

/** Counts the default's values plus gradients, against CG_DESCENT's and our own baselines'. */
public final class Evaluations {
  private static final StopRule STOP = StopRule.DEFAULT.withMaxEvaluations(100_000);
  private static final List<String> BASELINES = List.of("hz", "lbfgs");

  private Evaluations() {}

  /** Prints the comparisons. An argument seeds the perturbed starts. */
  public static void main(String[] arguments) throws IOException {
    againstCgDescent("default", CoreRun::cgDescentEvaluations);
    againstCgDescent("hz", CoreRun::memorylessEvaluations);
    long seed = arguments.length > 0 ? Long.parseLong(arguments[0]) : 2006;
    List<Problem> all = new ProblemLibrary().entries();
    List<Problem> core = all.stream().filter(p -> ProblemLibrary.CORE.contains(p.id())).toList();
    List<Problem> rest = all.stream().filter(p -> !core.contains(p)).toList();
    againstBaselines("core, standard starts", core, 0, seed);
    againstBaselines("core, perturbed starts", core, 0.01, seed);
    againstBaselines("the rest, standard starts", rest, 0, seed);
    againstBaselines("the rest, perturbed starts", rest, 0.01, seed);
  }

  private static void againstCgDescent(String method, ToLongFunction<CoreRun> theirs)
      throws IOException {
    Ratios ratios = new Ratios();
    System.out.printf("%-22s %6s %8s %10s %6s%n", "problem", "n", method, "CG_DESCENT", "ratio");
    for (CoreRun run : CoreRun.all()) {
      Result result = solve(method, run.problem(), run.problem().start(run.size()));
      double ratio = (double) cost(result) / theirs.applyAsLong(run);
      System.out.printf(
          Locale.ROOT,
          "%-22s %6d %8d %10d %6.2f %s%n",
          run.problem().id(),
          run.size(),
          cost(result),
          theirs.applyAsLong(run),
          ratio,
          result.status().id());
      if (result.converged()) {
        ratios.add(ratio);
      }
    }
    System.out.println(method + " / CG_DESCENT: " + ratios);
  }

  /** Moves each coordinate of the start by up to a share of its size, or of 1 if it is zero. */
  private static void againstBaselines(
      String title, List<Problem> problems, double share, long seed) {
    System.out.printf("%n%s: %d problems, n up to 1000%n", title, problems.size());
    Random random = new Random(seed);
    List<double[]> starts = problems.stream().map(p -> p.start(p.sizes().fit(1000))).toList();
    for (double[] x : starts) {
      for (int i = 0; i < x.length; i++) {
        x[i] += (x[i] == 0 ? 1 : x[i]) * share * random.nextDouble(-1, 1);
      }
    }
    Result[] ours = solveAll("default", problems, starts);
    for (String baseline : BASELINES) {
      Result[] theirs = solveAll(baseline, problems, starts);
      Ratios ratios = new Ratios();
      for (int k = 0; k < ours.length; k++) {
        if (ours[k].converged() && theirs[k].converged()) {
          ratios.add((double) cost(ours[k]) / cost(theirs[k]));
        }
      }
      System.out.printf("  default / %s: %s%n", baseline, ratios);
    }
  }

  private static Result[] solveAll(String method, List<Problem> problems, List<double[]> starts) {
    Result[] results = new Result[problems.size()];
    StringBuilder unsolved = new StringBuilder();
    int solved = 0;
    for (int k = 0; k < results.length; k++) {
      results[k] = solve(method, problems.get(k), starts.get(k));
      if (results[k].converged()) {
        solved++;
      } else {
        unsolved.append(" %s (%s)".formatted(problems.get(k).id(), results[k].status().id()));
      }
    }
    System.out.printf(
        "  %s solves %d%s%n", method, solved, unsolved.isEmpty() ? "" : "; not" + unsolved);
    return results;
  }

  private static Result solve(String method, Problem problem, double[] start) {
    return Minimiser.of(method).withStopRule(STOP).minimise(problem.function(start.length), start);
  }

  private static long cost(Result result) {
    return result.functionEvaluations() + result.gradientEvaluations();
  }
}
