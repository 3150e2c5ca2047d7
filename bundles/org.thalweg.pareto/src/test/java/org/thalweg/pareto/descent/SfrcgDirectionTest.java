package org.thalweg.pareto.descent;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.thalweg.engine.vector.Vectors.dot;
import static org.thalweg.engine.vector.Vectors.length;
import static org.thalweg.engine.vector.Vectors.sum;

import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.thalweg.engine.core.Extensions;
import org.thalweg.pareto.Criteria;
import org.thalweg.pareto.ParetoProblem;
import org.thalweg.pareto.problems.ParetoProblems;

class SfrcgDirectionTest {
  /** Equation 20 rests on no line search, so it must hold for any gradients in any order. */
  @Property(seed = "20")
  void descendsOnBothCriteriaByTheSquareOfItsGradient(
      @ForAll long seed, @ForAll @IntRange(min = 3, max = 12) int size) {
    var random = new SplittableRandom(seed);
    SfrcgDirection direction = null;
    for (int k = 0; k < 6; k++) {
      double[][] gradients = {
        random.doubles(size, -1, 1).toArray(), random.doubles(size, -3, 3).toArray()
      };
      direction =
          direction == null ? SfrcgDirection.steepest(gradients) : direction.next(gradients);
      double promised = -dot(direction.g(), direction.g());
      double rounding = 1e-9 * (1 + length(direction.d()));
      assertTrue(direction.lambda() >= 0 && direction.lambda() <= 1);
      assertEquals(promised, dot(direction.g(), direction.d()), rounding);
      assertTrue(dot(gradients[0], direction.d()) <= promised + rounding);
      assertTrue(dot(gradients[1], direction.d()) <= promised + rounding);
    }
  }

  @Test
  void onFar1TheShortestCombinationWouldAscendWhereEquation14Descends() {
    Criteria far1 = Extensions.of(new ParetoProblems()).get(ParetoProblem.class, "far1").criteria();
    Iterate start = Iterate.at(far1, new double[] {0.1472139, 0.3145435}).orElseThrow();
    SfrcgDirection first = SfrcgDirection.steepest(start.gradients());
    double[][] gradients = far1.gradients(armijoStep(far1, start, first));

    double[] g = SfrcgDirection.steepest(gradients).g();
    double gg = dot(first.g(), first.g());
    double theta = dot(sum(1, g, -1, first.g()), first.d()) / gg;
    double[] naive = sum(-theta, g, dot(g, g) / gg, first.d());

    assertArrayEquals(new double[] {0.0158905, -0.0494769}, slopes(gradients, naive), 1e-7);
    assertArrayEquals(
        new double[] {-0.0603367, -0.0603367}, slopes(gradients, first.next(gradients).d()), 1e-7);
  }

  private static double[] armijoStep(Criteria criteria, Iterate from, SfrcgDirection direction) {
    for (double t = 1; ; t /= 2) {
      double[] x = sum(1, from.x(), t, direction.d());
      double[] change = sum(1, criteria.values(x), -1, from.f());
      if (Math.max(change[0], change[1]) < 1e-3 * t * dot(direction.g(), direction.d())) {
        return x;
      }
    }
  }

  private static double[] slopes(double[][] gradients, double[] d) {
    return new double[] {dot(gradients[0], d), dot(gradients[1], d)};
  }
}
