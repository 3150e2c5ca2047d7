package org.thalweg.engine;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.thalweg.engine.Examples.BOWL;
import static org.thalweg.engine.Examples.ROSENBROCK;
import static org.thalweg.engine.Examples.sum;

import java.util.List;
import java.util.function.BooleanSupplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.thalweg.engine.core.Progress;
import org.thalweg.engine.method.StopRule;
import org.thalweg.engine.vector.Vectors;

/** Whatever goes wrong, a run says so and hands back the best finite point that it saw. */
class TruthfulnessTest {
  private static final StopRule STOP = StopRule.DEFAULT.withMaxIterations(3000);

  /** One method for each line search that a method uses, and each kind of steering. */
  static List<String> kinds() {
    return List.of(
        "default",
        "hz",
        "prp-plus",
        "tmprp-2",
        "sprp",
        "prp-ywl",
        "mims",
        "nsdm",
        "an1",
        "bfgs",
        "lbfgs");
  }

  static List<String> interpolating() {
    return kinds().stream().filter(id -> !id.equals("nsdm") && !id.equals("an1")).toList();
  }

  @ParameterizedTest
  @ValueSource(doubles = {Double.NaN, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY})
  void aStartThatIsNotFiniteEndsAtOnce(double bad) {
    for (SmoothFunction function : List.of(sum(x -> bad, x -> 0), sum(x -> 1, x -> bad))) {
      Result result = Minimiser.of("default").minimise(function, 3);
      assertEquals(Status.NOT_FINITE, result.status());
      assertEquals(1, result.functionEvaluations());
      assertArrayEquals(new double[] {3}, result.point());
    }
  }

  @Test
  void aStartOfNanIsCaughtThoughTheFunctionIgnoresIt() {
    SmoothFunction clipped = sum(x -> x > 0 ? x * x : 0, x -> x > 0 ? 2 * x : 0);
    assertEquals(
        Status.NOT_FINITE, Minimiser.of("default").minimise(clipped, Double.NaN, 1).status());
  }

  @ParameterizedTest
  @MethodSource("kinds")
  void aGradientThatIsLeftUnwrittenIsCaught(String id) {
    GradientFunction none = (x, g) -> x[0] * x[0] + x[1] * x[1];
    GradientFunction half =
        (x, g) -> {
          g[0] = 2 * x[0];
          return none.valueAndGradient(x, g);
        };
    assertEquals(Status.INCOMPLETE_GRADIENT, Minimiser.of(id).minimise(none, 1, 2).status());
    assertEquals(Status.INCOMPLETE_GRADIENT, Minimiser.of(id).minimise(half, 1, 2).status());
  }

  @ParameterizedTest
  @MethodSource("org.thalweg.engine.Examples#methodIds")
  void solvesAcrossADomainsEdge(String id) {
    Result result = run(id, STOP, sum(x -> x - Math.log(x), x -> 1 - 1 / x), 50);
    assertEquals(Status.CONVERGED, result.status());
    assertEquals(1, result.point()[0], 1e-5);
  }

  @ParameterizedTest
  @MethodSource("interpolating")
  void solvesANearKink(String id) {
    SmoothFunction cusp =
        sum(
            x -> Math.pow(Math.abs(x), 1.05),
            x -> 1.05 * Math.signum(x) * Math.pow(Math.abs(x), 0.05));
    assertEquals(Status.CONVERGED, run(id, STOP, cusp, 1.1).status());
  }

  @ParameterizedTest
  @MethodSource("kinds")
  void stopsWhereTheGradientStopsBeingFinite(String id) {
    Result result = run(id, STOP, sum(x -> x * x, x -> x < 1 ? Double.NaN : 2 * x), 5);
    assertEquals(Status.NOT_FINITE, result.status());
    assertEquals(1, result.point()[0], 1e-3);
  }

  @ParameterizedTest
  @MethodSource("kinds")
  void stopsAtAnEdgeThatBarsTheWayDown(String id) {
    Result result = run(id, STOP, sum(x -> x < 1 ? Double.NaN : x, x -> 1), 5);
    assertEquals(Status.NOT_FINITE, result.status());
    assertEquals(1, result.value(), 1e-3);
  }

  @ParameterizedTest
  @MethodSource("interpolating")
  void recognisesAFallWithoutLimit(String id) {
    for (SmoothFunction function :
        List.of(
            sum(x -> x, x -> 1),
            sum(x -> -x * x, x -> -2 * x),
            sum(x -> -Math.exp(x), x -> -Math.exp(x)))) {
      assertEquals(Status.UNBOUNDED, run(id, STOP, function, 1, 2).status());
    }
  }

  @ParameterizedTest
  @MethodSource("kinds")
  void recognisesAGradientOfTheWrongSign(String id) {
    assertEquals(
        Status.WRONG_GRADIENT, run(id, STOP, Examples.scaled(BOWL, 1, -1), 3, -2, 5).status());
    assertEquals(
        Status.WRONG_GRADIENT, run(id, STOP, Examples.scaled(ROSENBROCK, 1, -1), -1.2, 1).status());
  }

  @ParameterizedTest
  @MethodSource("kinds")
  void aKinkIsNeitherConvergenceNorAWrongGradient(String id) {
    Result result = run(id, STOP, sum(x -> 1 + Math.abs(x - 0.3), x -> x < 0.3 ? -1 : 1), 2);
    assertEquals(Status.STALLED, result.status());
    assertEquals(0.3, result.point()[0], 1e-6);
  }

  @ParameterizedTest
  @MethodSource("interpolating")
  void theScaleOfTheFunctionDoesNotMatter(String id) {
    StopRule relative = STOP.withScale(StopRule.Scale.START).withTolerance(1e-8);
    for (double scale : new double[] {1e-12, 1e12}) {
      Result result = run(id, relative, Examples.scaled(BOWL, scale, scale), 3, -2, 5, 0);
      assertEquals(Status.CONVERGED, result.status());
      assertArrayEquals(Examples.filled(4, 1), result.point(), 1e-6);
    }
  }

  @Test
  void solvesFromWhereTheSquareOfTheGradientOverflows() {
    assertEquals(
        Status.CONVERGED, run("default", STOP, sum(Math::cosh, Math::sinh), 500, -450).status());
  }

  @ParameterizedTest
  @MethodSource("kinds")
  void aToleranceBeyondRoundingIsNoFailure(String id) {
    SmoothFunction rounded = sum(x -> Math.exp(x) - 3.1 * x, x -> Math.exp(x) - 3.1 + 1e-17);
    Result result = run(id, STOP.withTolerance(0), rounded, 0, 2, 3);
    assertEquals(Status.ROUNDING_LIMIT, result.status());
    assertTrue(result.succeeded() && !result.converged());
    assertEquals(Math.log(3.1), result.point()[0], 1e-6);
  }

  @ParameterizedTest
  @MethodSource("kinds")
  void aBudgetMayEndAnywhere(String id) {
    for (int budget = 1; budget <= 25; budget++) {
      Result result = run(id, STOP.withMaxEvaluations(budget), ROSENBROCK, -1.2, 1);
      assertEquals(Status.MAX_EVALUATIONS, result.status());
      assertEquals(budget, result.functionEvaluations());
      assertTrue(result.gradientEvaluations() <= budget);
    }
  }

  @ParameterizedTest
  @MethodSource("kinds")
  void cancellationKeepsTheBestPoint(String id) {
    Witness witness = new Witness(ROSENBROCK);
    Result result =
        Minimiser.of(id)
            .withProgress(cancelledOnce(() -> witness.values >= 9))
            .minimise(witness, -1.2, 1);
    assertEquals(Status.CANCELLED, result.status());
    assertEquals(9, result.functionEvaluations());
    assertEquals(witness.lowest, result.value());
  }

  @Test
  void otherLimitsAreNotConvergence() {
    assertEquals(
        Status.MAX_ITERATIONS, run("hz", STOP.withMaxIterations(3), ROSENBROCK, -1.2, 1).status());
    assertEquals(
        Status.MAX_TIME, run("hz", STOP.withMaxSeconds(1e-12), ROSENBROCK, -1.2, 1).status());
    SmoothFunction lifted = Examples.smooth((x, g) -> 1e7 + ROSENBROCK.valueAndGradient(x, g));
    Result result = run("prp-ywl", STOP.withHimmelblau(true), lifted, -1.2, 1);
    assertEquals("small-decrease", result.status().id());
    assertFalse(result.converged());
  }

  /** Runs a method, and checks all that its result says against what the function saw. */
  private static Result run(String id, StopRule stop, SmoothFunction function, double... start) {
    Witness witness = new Witness(function);
    Result result = Minimiser.of(id).withStopRule(stop).minimise(witness, start);
    assertEquals(witness.values, result.functionEvaluations());
    assertEquals(witness.gradients, result.gradientEvaluations());
    assertEquals(function.value(result.point()), result.value());
    assertEquals(
        Vectors.largest(Examples.gradient(function, result.point())), result.gradientNorm());
    double startNorm = Vectors.largest(Examples.gradient(function, start));
    if (result.converged()) {
      assertTrue(result.gradientNorm() <= stop.threshold(startNorm, result.value()));
    } else if (!result.succeeded()) {
      assertEquals(witness.lowest, result.value());
    }
    return result;
  }

  private static Progress cancelledOnce(BooleanSupplier condition) {
    return new Progress() {
      @Override
      public void report(double fraction, String activity) {}

      @Override
      public boolean cancelled() {
        return condition.getAsBoolean();
      }
    };
  }

  /** Counts calls, and remembers the lowest point at which all is finite. */
  private static final class Witness implements SmoothFunction {
    private final SmoothFunction function;
    private long values;
    private long gradients;
    private double lowest = Double.POSITIVE_INFINITY;

    Witness(SmoothFunction function) {
      this.function = function;
    }

    @Override
    public double value(double[] x) {
      values++;
      double value = function.value(x);
      if (Double.isFinite(value + Vectors.largest(Examples.gradient(function, x)))) {
        lowest = Math.min(lowest, value);
      }
      return value;
    }

    @Override
    public void gradient(double[] x, double[] gradient) {
      gradients++;
      function.gradient(x, gradient);
    }

    @Override
    public double valueAndGradient(double[] x, double[] gradient) {
      gradient(x, gradient);
      return value(x);
    }
  }
}
