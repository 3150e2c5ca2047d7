package org.thalweg.engine.direction;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.thalweg.engine.vector.Vectors.dot;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.thalweg.engine.Examples;
import org.thalweg.engine.Minimiser;
import org.thalweg.engine.method.Direction;
import org.thalweg.engine.method.DirectionRule;
import org.thalweg.engine.vector.SplitLoop;
import org.thalweg.engine.vector.SumPass;
import org.thalweg.engine.vector.Vectors;

class DirectionsTest {
  @ParameterizedTest(name = "{1} on {0}")
  @CsvFileSource(resources = "/org/thalweg/engine/directions.csv", numLinesToSkip = 1)
  void matchesTheReference(String state, String rule, String direction) {
    double[] expected = numbers(direction);
    double[] actual = State.named(state).next(rule);
    assertArrayEquals(expected, actual, 1e-12 * Vectors.largest(expected));
  }

  @Property(seed = "1", tries = 200)
  void someRulesDescendByTheWholeGradientUnderAnySearch(@ForAll long seed) {
    State state = State.random(seed);
    for (String id : List.of("tmprp-1", "tmprp-1-plus", "tmprp-2", "ctprp", "ztprp", "ssd")) {
      assertEquals(-1, state.descent(id), 1e-9, id);
    }
  }

  @Property(seed = "2", tries = 200)
  void someRulesDescendByAProvenShare(@ForAll long seed) {
    State state = State.random(seed);
    Map.of("nsdm", 1.0, "mcd-1", 1.0, "tmprp-3", 0.5, "ytprp", 0.75, "dk", 0.75)
        .forEach((id, share) -> assertTrue(state.descent(id) <= -share + 1e-9, id));
    if (dot(state.g, state.d) > dot(state.p, state.d)) {
      assertTrue(state.descent("hz") <= -0.875 + 1e-9);
    }
    for (String id : List.of("scfr-1", "scfr-3", "scfr-4", "scfr-q1", "scfr-q3", "scfr-q4")) {
      assertTrue(state.descent(id) <= -0.001 + 1e-9, id);
    }
  }

  @Property(seed = "3", tries = 200)
  void modifiedFletcherReevesHandsItsDescentOn(@ForAll long seed) {
    State any = State.random(seed);
    Vectors.scale(any.d, -dot(any.p, any.p) / dot(any.p, any.d), any.d);
    assertEquals(-1, any.descent("mfr"), 1e-7);
  }

  @Property(seed = "4", tries = 200)
  void threeNewRulesAreOldOnes(@ForAll long seed) {
    State state = State.random(seed);
    Map.of("amr-star", "wyl", "mls", "ls", "gdshs", "dk")
        .forEach(
            (id, old) ->
                assertArrayEquals(
                    state.next(old), state.next(id), 1e-10 * Vectors.largest(state.next(old)), id));
  }

  @Property(seed = "5", tries = 200)
  void theNextSlopeAndLengthFollowFromTheProducts(@ForAll long seed) {
    State state = State.random(seed);
    double[] next = state.next("tmprp-3");
    Direction weights = state.weights("tmprp-3");
    assertEquals(1, state.products().slopeOf(weights) / dot(state.g, next), 1e-10);
    assertEquals(1, state.products().squaredLengthOf(weights) / dot(next, next), 1e-10);
  }

  @Test
  void bothHalvesOfALongVectorCount() {
    double[] g = Examples.random(new Random(1), SplitLoop.LEAST_SHARED + 1);
    assertEquals(1, new ProductPass(g).measure(g, g) / dot(g, g), 1e-10);
  }

  private static double[] numbers(String text) {
    return Arrays.stream(text.split(" ")).mapToDouble(Double::parseDouble).toArray();
  }

  private record State(double[] p, double[] d, double alpha, double decrease, double[] g) {
    static State named(String name) {
      String[] row =
          Examples.rows("direction-states.csv").stream()
              .filter(r -> r[0].equals(name))
              .findFirst()
              .orElseThrow();
      double decrease = Double.parseDouble(row[4]) - Double.parseDouble(row[5]);
      return new State(
          numbers(row[1]), numbers(row[2]), Double.parseDouble(row[3]), decrease, numbers(row[6]));
    }

    static State random(long seed) {
      Random random = new Random(seed);
      double[] p = Examples.random(random, 6);
      double[] d = Examples.random(random, 6);
      Vectors.scale(d, -Math.signum(dot(p, d)), d);
      return new State(
          p, d, random.nextDouble(0.01, 2), random.nextDouble(0.01, 2), Examples.random(random, 6));
    }

    Products products() {
      Products products = new Products();
      products.leave(dot(p, p), dot(p, d), dot(d, d), 1);
      ProductPass pass = new ProductPass(d);
      products.arrive(alpha, pass.measure(g, p), decrease);
      pass.copyTo(products);
      return products;
    }

    /** Takes an id, perhaps with a setting: "gdshs c=0.5". */
    Direction weights(String rule) {
      String[] words = rule.split("[ =]");
      Minimiser minimiser =
          Minimiser.of(words[0])
              .withSettings(
                  words.length > 1 ? Map.of(words[1], Double.valueOf(words[2])) : Map.of());
      return ((DirectionRule) minimiser.method().steering(minimiser.settings())).next(products());
    }

    double[] next(String rule) {
      double[] next = d.clone();
      new SumPass(d.length).turn(next, weights(rule), g, p);
      return next;
    }

    double descent(String rule) {
      return dot(g, next(rule)) / dot(g, g);
    }
  }
}
