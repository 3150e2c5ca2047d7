package org.thalweg.engine.direction;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.thalweg.engine.vector.Vectors.dot;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.thalweg.engine.Examples;
import org.thalweg.engine.vector.Vectors;

class LongSecantHistoryTest {
  private static final int SIZE = 12;

  @Property(tries = 100, seed = "5")
  void givesTheDirectionOfTheTwoLoopRecursion(
      @ForAll long seed, @ForAll boolean quadratic, @ForAll boolean scaled) {
    Random random = new Random(seed);
    SecantHistory plain = new SecantHistory(LongSecantHistory.PAIRS, SIZE, SIZE);
    SecantHistory fused = new LongSecantHistory(SIZE);
    DiagonalScaling scaling = new DiagonalScaling(SIZE);
    double[] curvatures = random.doubles(SIZE, 0.1, 9).toArray();
    double[] p = Examples.random(random, SIZE);
    for (int k = 0; k < 7; k++) {
      curvatures = quadratic ? curvatures : random.doubles(SIZE, 0.1, 9).toArray();
      double[] d = Examples.random(random, SIZE);
      double[] g = Vectors.sum(1, p, 0.7, Vectors.times(curvatures, d));
      scaling.learn(plain.add(0.7, d, g, p, dot(g, d) - dot(p, d)));
      fused.add(0.7, d, g, p, dot(g, d) - dot(p, d));
      int depth = random.nextInt(4);
      plain.makeNewestConjugate(depth);
      fused.makeNewestConjugate(depth);

      double[] expected = new double[SIZE];
      plain.descend(g, scaled ? scaling : null, expected);
      assertEquals(1, fused.descend(g, scaled ? scaling : null, d) / dot(g, expected), 1e-10);
      assertArrayEquals(expected, d, 1e-10 * Vectors.largest(expected));
      p = g;
    }
  }
}
