package org.thalweg.engine;

import static java.lang.Double.POSITIVE_INFINITY;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.thalweg.engine.Examples.ROSENBROCK;
import static org.thalweg.engine.Examples.sum;

import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.thalweg.engine.core.BadInputException;
import org.thalweg.engine.vector.Vectors;

class BoundsTest {
  private static final Bounds LEFT_OF_HALF =
      Bounds.of(new double[] {-2, -POSITIVE_INFINITY}, new double[] {0.5, POSITIVE_INFINITY});

  /** With x at 0.5 the valley's floor is y = x², where f = (1 − x)². */
  @ParameterizedTest
  @MethodSource("org.thalweg.engine.Examples#methodIds")
  void everyMethodEndsOnTheBoundThatCutsOffTheMinimum(String id) {
    Result result =
        Minimiser.of(id).withBounds(LEFT_OF_HALF).minimise(inside(LEFT_OF_HALF, ROSENBROCK), 0, 1);
    assertEquals(Status.CONVERGED, result.status());
    assertArrayEquals(new double[] {0.5, 0.25}, result.point(), 1e-5);
    assertArrayEquals(new int[] {0}, result.activeBounds().upper());
    assertArrayEquals(new int[0], result.activeBounds().lower());
  }

  /** A convex function has one point that meets the Karush–Kuhn–Tucker conditions. */
  @Property(tries = 150, seed = "14")
  void meetsTheOptimalityConditionsOfARandomQuadratic(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 25) int size) {
    Random random = new Random(seed);
    GradientFunction function = leastSquares(random, size);
    double[] lower = Examples.random(random, size);
    double[] upper = new double[size];
    for (int i = 0; i < size; i++) {
      upper[i] = lower[i] + new double[] {0, 1e-9, 0.3, 2, POSITIVE_INFINITY}[random.nextInt(5)];
    }
    Bounds box = Bounds.of(lower, upper);
    double[] start = Examples.random(random, size);
    for (String id : new String[] {"default", "hz"}) {
      Result result = Minimiser.of(id).withBounds(box).minimise(inside(box, function), start);
      assertEquals(Status.CONVERGED, result.status(), id);
      double[] g = Examples.gradient(function, result.point());
      for (int i = 0; i < size; i++) {
        assertEquals(result.point()[i] == lower[i], result.activeBounds().atLower(i));
        assertEquals(result.point()[i] == upper[i], result.activeBounds().atUpper(i));
        assertTrue(g[i] <= 1e-6 || result.point()[i] == lower[i]);
        assertTrue(g[i] >= -1e-6 || result.point()[i] == upper[i]);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"default", "lbfgs", "bfgs", "hz"})
  void aPreconditionerHearsWhatIsHeldAndCannotMoveIt(String id) {
    boolean[] heard = new boolean[2];
    Preconditioner coupling =
        new Preconditioner() {
          @Override
          public void apply(double[] vector, double[] result) {
            result[0] = 0.5 * vector[0] + 0.5 * vector[1];
            result[1] = 0.5 * vector[0] + 0.505 * vector[1];
          }

          @Override
          public void hold(boolean[] held) {
            System.arraycopy(held, 0, heard, 0, 2);
          }
        };
    Result result =
        Minimiser.of(id)
            .withPreconditioner(coupling)
            .withBounds(LEFT_OF_HALF)
            .minimise(inside(LEFT_OF_HALF, ROSENBROCK), 0.5, 1);
    assertArrayEquals(new double[] {0.5, 0.25}, result.point(), 1e-5);
    assertArrayEquals(new boolean[] {true, false}, heard);
  }

  /** f = x² + 1.8xy + y² − 2x − 3y. At 0 its gradient frees x, but Newton's step blocks it. */
  @Test
  void newtonsStepIsTakenAnewAmongTheVariablesThatCanMove() {
    Preconditioner newton =
        new Preconditioner() {
          private boolean xHeld;

          @Override
          public void apply(double[] v, double[] result) {
            result[0] = xHeld ? 0 : (2 * v[0] - 1.8 * v[1]) / 0.76;
            result[1] = xHeld ? v[1] / 2 : (2 * v[1] - 1.8 * v[0]) / 0.76;
          }

          @Override
          public void hold(boolean[] held) {
            xHeld = held[0];
          }
        };
    GradientFunction valley =
        (x, g) -> {
          g[0] = 2 * x[0] + 1.8 * x[1] - 2;
          g[1] = 1.8 * x[0] + 2 * x[1] - 3;
          return x[0] * x[0] + 1.8 * x[0] * x[1] + x[1] * x[1] - 2 * x[0] - 3 * x[1];
        };
    Result result =
        Minimiser.of("default")
            .withPreconditioner(newton)
            .withBounds(Bounds.uniform(2, 0, 9))
            .minimise(valley, 0, 0);
    assertArrayEquals(new double[] {0, 1.5}, result.point(), 1e-15);
    assertEquals(2, result.functionEvaluations());
  }

  @Test
  void aFallWithoutLimitEndsInACorner() {
    Result result =
        Minimiser.of("default")
            .withBounds(Bounds.uniform(3, -1e6, 4))
            .minimise(sum(x -> x, x -> 1), 9, 2, 3);
    assertEquals(Status.CONVERGED, result.status());
    assertEquals(-3e6, result.value());
    assertEquals(0, result.gradientNorm());
  }

  @Test
  void aBoundMayHoldWhereTheSlopeIsInfinite() {
    Result result =
        Minimiser.of("default")
            .withBounds(Bounds.uniform(2, 0, 9))
            .minimise(sum(Math::sqrt, x -> 0.5 / Math.sqrt(x)), 1, 5);
    assertEquals(Status.CONVERGED, result.status());
    assertArrayEquals(new double[2], result.point());
  }

  @Test
  void finiteDifferencesStayInside() {
    GradientFunction guarded = inside(LEFT_OF_HALF, ROSENBROCK);
    Result result =
        Minimiser.of("default")
            .withBounds(LEFT_OF_HALF)
            .minimise(x -> guarded.valueAndGradient(x, new double[2]), -2, 1);
    assertEquals(Status.CONVERGED, result.status());
    assertArrayEquals(new double[] {0.5, 0.25}, result.point(), 1e-5);
  }

  @Test
  void meetsAnyNumberOfBoundsInAStep() {
    int size = 100_000;
    GradientFunction spread =
        (x, g) -> {
          double sum = 0;
          for (int i = 0; i < size; i++) {
            double gap = x[i] - (i + 0.5 - size / 2) / size;
            sum += (1 + i % 7) * gap * gap;
            g[i] = 2 * (1 + i % 7) * gap;
          }
          return sum;
        };
    Result result =
        Minimiser.of("default")
            .withBounds(Bounds.uniform(size, 0, 1))
            .minimise(spread, Examples.filled(size, 0.9));
    assertEquals(Status.CONVERGED, result.status());
    assertEquals(size / 2, result.activeBounds().lower().length);
    assertTrue(result.functionEvaluations() < 40, result.functionEvaluations() + " values");
  }

  @Test
  void refusesAnEmptyRangeAndAStartOfAnotherSize() {
    assertThrows(BadInputException.class, () -> Bounds.uniform(2, 1, 0));
    assertThrows(BadInputException.class, () -> Bounds.uniform(2, Double.NaN, 0));
    assertThrows(BadInputException.class, () -> Bounds.of(new double[1], new double[2]));
    Minimiser minimiser = Minimiser.of("default").withBounds(LEFT_OF_HALF);
    assertThrows(BadInputException.class, () -> minimiser.minimise(ROSENBROCK, 1, 2, 3, 4));
  }

  private static GradientFunction inside(Bounds box, GradientFunction function) {
    return (x, g) -> {
      for (int i = 0; i < x.length; i++) {
        assertTrue(x[i] >= box.lower(i) && x[i] <= box.upper(i), "called outside the box");
      }
      return function.valueAndGradient(x, g);
    };
  }

  private static GradientFunction leastSquares(Random random, int size) {
    double[][] rows = new double[size + 2][];
    Arrays.setAll(rows, k -> Examples.random(random, size));
    double[] targets = Examples.random(random, rows.length);
    return (x, g) -> {
      Arrays.fill(g, 0);
      double sum = 0;
      for (int k = 0; k < rows.length; k++) {
        double residual = Vectors.dot(rows[k], x) - 3 * targets[k];
        sum += residual * residual;
        Vectors.add(g, g, 2 * residual, rows[k]);
      }
      return sum;
    };
  }
}
