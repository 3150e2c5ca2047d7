package org.thalweg.engine;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.thalweg.engine.Examples.ROSENBROCK;
import static org.thalweg.engine.Examples.sum;

import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.thalweg.engine.MinimumCheck.Finding;
import org.thalweg.engine.method.StopRule;
import org.thalweg.engine.vector.Vectors;

/** A small gradient is not enough: the end of a run must be a minimum, or be known not to be. */
class VerificationTest {
  private static final Minimiser DEFAULT = Minimiser.of("default");
  private static final Minimiser THOROUGH = DEFAULT.withVerification(Verification.ALWAYS);
  private static final SmoothFunction COSINES = sum(Math::cos, x -> -Math.sin(x));
  private static final SmoothFunction SHALLOW =
      sum(x -> 1e-8 * (x - 100) * (x - 100), x -> 2e-8 * (x - 100));

  /** NIST's Rat42, the yield of a pasture, with its certified minimum below. */
  private static final GradientFunction PASTURE =
      (b, g) -> {
        double[] days = {9, 14, 21, 28, 42, 57, 63, 70, 79};
        double[] yields = {8.93, 10.8, 18.59, 22.33, 39.35, 56.11, 61.73, 64.62, 67.08};
        Arrays.fill(g, 0);
        double sum = 0;
        for (int k = 0; k < days.length; k++) {
          double share = 1 / (1 + Math.exp(b[1] - b[2] * days[k]));
          double residual = b[0] * share - yields[k];
          sum += residual * residual;
          g[0] += 2 * residual * share;
          g[1] -= 2 * residual * b[0] * share * (1 - share);
          g[2] += 2 * residual * b[0] * share * (1 - share) * days[k];
        }
        return sum;
      };

  @ParameterizedTest
  @ValueSource(strings = {"default", "hz", "lbfgs"})
  void aLargeVariableLicensesNoLeapInASmallOne(String id) {
    Minimiser unchecked = Minimiser.of(id).withVerification(Verification.NEVER);
    assertEquals(8.0565229338, unchecked.minimise(PASTURE, 100, 1, 0.1).value(), 1e-8);
  }

  @Test
  void findsTheWayOffAPlateau() {
    assertEquals(8.0565229338, THOROUGH.minimise(PASTURE, 100, 1, 9).value(), 1e-8);
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 500})
  void leavesAMaximum(int size) {
    Result result = DEFAULT.minimise(COSINES, new double[size]);
    assertEquals(Status.CONVERGED, result.status());
    assertEquals(-size, result.value(), 1e-9);
  }

  @Test
  void leavesASaddleThatSymmetryLeadsTo() {
    assertEquals(-2, DEFAULT.minimise(COSINES, 2, 0).value(), 1e-9);
  }

  @Test
  void leavesAnInflectionAndAMaximumOnABound() {
    assertEquals(
        Status.UNBOUNDED, DEFAULT.minimise(sum(x -> x * x * x, x -> 3 * x * x), 0).status());
    assertEquals(-2, DEFAULT.withBounds(Bounds.uniform(1, -2, 0)).minimise(COSINES, 0).point()[0]);
  }

  @ParameterizedTest
  @ValueSource(doubles = {60, 0, 160})
  void goesOnWhereTheFunctionIsMerelyShallow(double start) {
    Result result = DEFAULT.minimise(SHALLOW, start);
    assertEquals(Status.CONVERGED, result.status());
    assertEquals(100, result.point()[0], 1e-3);
  }

  @Test
  void respectsALooseTolerance() {
    Result result =
        DEFAULT.withStopRule(StopRule.DEFAULT.withTolerance(1e-3)).minimise(SHALLOW, 60);
    assertEquals(0, result.iterations());
    assertEquals(new MinimumCheck(Finding.UNSETTLED, 0, result.check().change()), result.check());
    assertEquals(40.0 / 60, result.check().change(), 1e-6);
  }

  @Test
  void namesAVariableThatDoesNotMatter() {
    Result result = THOROUGH.minimise(x -> 3 + (x[0] - 1) * (x[0] - 1), 5, 7);
    assertEquals(Finding.PLATEAU, result.check().finding());
    assertEquals(1, result.check().variable());
  }

  @Test
  void passesTrueMinimaThatLookFlat() {
    SmoothFunction quartic = sum(x -> 1 + x * x * x * x, x -> 4 * x * x * x);
    SmoothFunction lifted = sum(x -> 1e9 + (x - 1) * (x - 1), x -> 2 * (x - 1));
    assertEquals(Finding.MINIMUM, THOROUGH.minimise(quartic, 0).check().finding());
    assertEquals(Finding.MINIMUM, THOROUGH.minimise(quartic, 2).check().finding());
    assertEquals(Finding.MINIMUM, THOROUGH.minimise(lifted, 4).check().finding());
    assertEquals(
        Finding.MINIMUM,
        THOROUGH.minimise(sum(x -> 1 + x * x, x -> 2 * x), 1e-12).check().finding());
  }

  @Test
  void spendsNothingOnAnEndThatRaisesNoDoubt() {
    Result result = DEFAULT.minimise(ROSENBROCK, -1.2, 1);
    Result unchecked = DEFAULT.withVerification(Verification.NEVER).minimise(ROSENBROCK, -1.2, 1);
    assertEquals(unchecked.functionEvaluations(), result.functionEvaluations());
    assertEquals(MinimumCheck.NONE, result.check());
  }

  @Test
  void aPapersMethodStopsAsItsPaperDoesAndCanBeCheckedAfterwards() {
    double[] start = {0, 0};
    Result result = Minimiser.of("fr").minimise(COSINES, start);
    assertArrayEquals(start, result.point());
    assertEquals(Finding.NOT_A_MINIMUM, Minimiser.of("fr").check(COSINES, start, start).finding());
  }

  @Test
  void aCheckKeepsToTheBudgets() {
    for (int budget = 1; budget < 60; budget++) {
      Minimiser limited = THOROUGH.withStopRule(StopRule.DEFAULT.withMaxEvaluations(budget));
      assertTrue(limited.minimise(COSINES, 0, 0).functionEvaluations() <= budget);
    }
    assertFalse(
        THOROUGH
            .withStopRule(StopRule.DEFAULT.withMaxIterations(0))
            .minimise(COSINES, 0, 0)
            .converged());
  }

  /** By Sylvester's law, Σ ±(aₖᵀx)² has a minimum just when every sign is plus. */
  @Property(tries = 200, seed = "3")
  void tellsASaddleFromAMinimumInAnyUnits(@ForAll long seed, @ForAll boolean saddle) {
    Random random = new Random(seed);
    int size = random.nextInt(1, 9);
    double[] centre = random.doubles(size, -4, 4).map(power -> Math.pow(10, power)).toArray();
    double[][] rows = new double[size][];
    for (int k = 0; k < size; k++) {
      rows[k] = Examples.random(random, size);
      rows[k][k] += 2 * size;
      for (int i = 0; i < size; i++) {
        rows[k][i] /= centre[i];
      }
    }
    GradientFunction form =
        (x, g) -> {
          Arrays.fill(g, 0);
          double sum = 5;
          for (int k = 0; k < size; k++) {
            double along = Vectors.dot(rows[k], Vectors.sum(1, x, -1, centre));
            double weight = saddle && k == 0 ? -0.01 : 1;
            sum += weight * along * along;
            Vectors.add(g, g, 2 * weight * along, rows[k]);
          }
          return sum;
        };
    assertEquals(
        saddle ? Finding.NOT_A_MINIMUM : Finding.MINIMUM,
        DEFAULT.check(form, centre, centre).finding());
  }
}
