package org.thalweg.engine;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.thalweg.engine.Examples.BOWL;
import static org.thalweg.engine.Examples.ROSENBROCK;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.thalweg.engine.core.BadInputException;
import org.thalweg.engine.method.Direction;
import org.thalweg.engine.method.DirectionRule;
import org.thalweg.engine.method.Method;
import org.thalweg.engine.method.StopRule;
import org.thalweg.engine.search.LineSearch;
import org.thalweg.engine.search.LineSearches;
import org.thalweg.engine.setting.Settings;
import org.thalweg.engine.vector.Vectors;

class MinimiserTest {
  static List<LineSearch> searches() {
    return new LineSearches().entries();
  }

  @ParameterizedTest
  @MethodSource("org.thalweg.engine.Examples#methodIds")
  void everyMethodSolvesRosenbrock(String id) {
    Result result = Minimiser.of(id).minimise(ROSENBROCK, -1.2, 1);
    assertEquals(Status.CONVERGED, result.status());
    assertArrayEquals(new double[] {1, 1}, result.point(), 2e-3);
  }

  @ParameterizedTest
  @MethodSource("searches")
  void everySearchServesEveryKindOfMethod(LineSearch search) {
    for (String id : List.of("default", "prp", "bfgs", "lbfgs")) {
      assertTrue(
          Minimiser.of(id).withLineSearch(search).minimise(BOWL, new double[8]).converged(), id);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"fr", "prp", "hs", "dy", "bfgs", "lbfgs"})
  void exactStepsEndOnAQuadraticInAsManyAsItHasVariables(String id) {
    Minimiser minimiser = Minimiser.of(id).withLineSearch(LineSearches.get("exact"));
    assertEquals(6, minimiser.minimise(BOWL, new double[6]).iterations());
  }

  @Test
  void theDefaultNeedsOneEvaluationForEachVariableOfACoupledQuadratic() {
    GradientFunction chain =
        (x, g) -> {
          double sum = 0;
          for (int i = 0; i < x.length; i++) {
            double gap = x[i] - (i > 0 ? x[i - 1] : 1);
            sum += gap * gap;
            g[i] = 2 * gap - (i + 1 < x.length ? 2 * (x[i + 1] - x[i]) : 0);
          }
          return sum;
        };
    Result result = Minimiser.of("default").minimise(chain, new double[200]);
    assertTrue(result.converged() && result.functionEvaluations() <= 210, result.toString());
  }

  @Test
  void theDefaultRemembersEveryStepOfASmallProblem() {
    GradientFunction hilbert =
        (x, g) -> {
          Arrays.setAll(
              g,
              i -> IntStream.range(0, x.length).mapToDouble(j -> 1e6 * x[j] / (i + j + 1)).sum());
          return Vectors.dot(x, g) / 2;
        };
    Result result = Minimiser.of("default").minimise(hilbert, Examples.filled(20, 1));
    assertTrue(result.converged() && result.functionEvaluations() <= 60, result.toString());
  }

  @Test
  void theDefaultLearnsTheUnitsOfItsVariables() {
    GradientFunction stretched =
        (x, g) -> {
          double[] scaled = new double[x.length];
          Arrays.setAll(scaled, i -> x[i] * Math.pow(10, i % 5));
          double value = BOWL.valueAndGradient(scaled, g);
          Arrays.setAll(g, i -> g[i] * Math.pow(10, i % 5));
          return value;
        };
    Result result = Minimiser.of("default").minimise(stretched, new double[100]);
    assertTrue(result.converged() && result.functionEvaluations() < 60, result.toString());
  }

  @Test
  void theDefaultSeesThroughValuesThatCancel() {
    GradientFunction noisy =
        (x, g) -> (ROSENBROCK.valueAndGradient(x, g) + 1e9) - 1e9 + 1e-7 * Math.sin(1e12 * x[0]);
    assertTrue(Minimiser.of("default").minimise(noisy, -1.2, 1).converged());
  }

  @ParameterizedTest
  @ValueSource(strings = {"default", "hz", "prp-ywl", "tmprp-2", "bfgs", "lbfgs"})
  void aPreconditionerMayFollowThePoint(String id) {
    double[] curvature = new double[30];
    double[] latest = new double[30];
    GradientFunction function =
        (x, g) -> {
          System.arraycopy(x, 0, latest, 0, x.length);
          Arrays.setAll(g, i -> (1 + i * i) * Math.sinh(x[i]));
          return IntStream.range(0, x.length)
              .mapToDouble(i -> (1 + i * i) * 2 * Math.pow(Math.sinh(x[i] / 2), 2))
              .sum();
        };
    Preconditioner newton =
        new Preconditioner() {
          @Override
          public void moveTo(double[] x) {
            assertArrayEquals(latest, x);
            Arrays.setAll(curvature, i -> (1 + i * i) * Math.cosh(x[i]));
          }

          @Override
          public void apply(double[] vector, double[] result) {
            Arrays.setAll(result, i -> vector[i] / curvature[i]);
          }
        };
    Result result =
        Minimiser.of(id).withPreconditioner(newton).minimise(function, Examples.filled(30, 1));
    assertTrue(result.converged() && result.iterations() <= 6, result.toString());
  }

  @Test
  void aRuleThatDividesByZeroRestarts() {
    Result result =
        Minimiser.of(ruled(step -> Direction.conjugate(step.gg() / 0)))
            .minimise(BOWL, new double[4]);
    assertTrue(result.converged());
    assertEquals(result.iterations() - 1, result.restarts());
  }

  @Test
  void restartPoliciesAreSettings() {
    Minimiser fr = Minimiser.of("fr").withStopRule(StopRule.DEFAULT.withMaxIterations(13));
    assertEquals(0, fr.minimise(BOWL, new double[40]).restarts());
    assertEquals(
        3, fr.withSettings(Map.of("every", 0.1)).minimise(BOWL, new double[40]).restarts());
    assertEquals(
        12, fr.withSettings(Map.of("angle", 1.0)).minimise(BOWL, new double[40]).restarts());
    assertEquals(
        0, fr.withSettings(Map.of("powell", 0.2)).minimise(BOWL, new double[40]).restarts());
    assertTrue(fr.withSettings(Map.of("powell", 0.2)).minimise(ROSENBROCK, -1.2, 1).restarts() > 0);
  }

  @Test
  void theObserverSeesTheWholePath() {
    List<Iterate> path = new ArrayList<>();
    double[] start = {-1.2, 1};
    Result result = Minimiser.of("hz").withObserver(path::add).minimise(ROSENBROCK, start);
    assertEquals(result.iterations() + 1, path.size());
    assertEquals(24.2, path.get(0).value(), 1e-12);
    assertEquals(result.gradientNorm(), path.get(path.size() - 1).gradientNorm());
    assertArrayEquals(new double[] {-1.2, 1}, start);
  }

  @Test
  void differencesStandInForAGradientAndAreCounted() {
    long[] calls = {0};
    Result result =
        Minimiser.of("default")
            .minimise(
                x -> {
                  calls[0]++;
                  return ROSENBROCK.value(x);
                },
                -1.2,
                1);
    assertTrue(result.converged());
    assertArrayEquals(new double[] {1, 1}, result.point(), 1e-5);
    assertEquals(calls[0], result.functionEvaluations());
    for (int budget = 5; budget < 40; budget++) {
      Minimiser limited =
          Minimiser.of("hz").withStopRule(StopRule.DEFAULT.withMaxEvaluations(budget));
      assertTrue(
          limited.minimise(x -> ROSENBROCK.value(x), -1.2, 1).functionEvaluations() <= budget);
    }
  }

  @Test
  void differencesThatRoundToZeroAreNotConvergence() {
    assertEquals(
        Status.STALLED, Minimiser.of("default").minimise(x -> 1e15 + x[0] * x[0], 3).status());
  }

  @Test
  void theGradientCheckFindsTheWrongComponent() {
    assertTrue(GradientCheck.of(ROSENBROCK, -1.2, 1).passed());
    assertTrue(GradientCheck.of(ROSENBROCK, 1, 1).passed());
    GradientCheck check =
        GradientCheck.of(
            (x, g) -> {
              double value = BOWL.valueAndGradient(x, g);
              g[2] *= 1.001;
              return value;
            },
            3,
            4,
            5,
            6);
    assertFalse(check.passed());
    assertEquals(2, check.index());
    assertEquals(24, check.estimate(), 1e-6);
  }

  @Test
  void refusesWhatCannotWork() {
    Minimiser ywl = Minimiser.of("prp-ywl");
    refuses(
        "Choose one of: delta, delta1, sigma, powell", () -> ywl.withSettings(Map.of("mu", 1.0)));
    refuses(
        "'sigma' must be above 0 and below 1, not 2", () -> ywl.withSettings(Map.of("sigma", 2.0)));
    refuses("'delta' must be below 'sigma'", () -> ywl.withSettings(Map.of("sigma", 0.05)));
    refuses("tolerance must be 0 or more", () -> StopRule.DEFAULT.withTolerance(Double.NaN));
    refuses("at least one variable", () -> ywl.minimise(BOWL));
    refuses(
        "'bfgs' needs 8,000,072 MB",
        () -> Minimiser.of("bfgs").minimise(BOWL, new double[1_000_000]));
    refuses("2,000,000,000 variables", () -> ywl.requireMemory(2_000_000_000));
  }

  private static void refuses(String words, Executable action) {
    String message = assertThrows(BadInputException.class, action).getMessage();
    assertTrue(message.contains(words), message);
  }

  private static Method ruled(DirectionRule rule) {
    return new Method() {
      @Override
      public String id() {
        return "mine";
      }

      @Override
      public String name() {
        return "My rule";
      }

      @Override
      public DirectionRule steering(Settings settings) {
        return rule;
      }
    };
  }
}
