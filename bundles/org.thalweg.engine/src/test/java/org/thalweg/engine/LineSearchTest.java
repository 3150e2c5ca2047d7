package org.thalweg.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.thalweg.engine.vector.Vectors.dot;

import java.util.Map;
import java.util.Random;
import java.util.function.Predicate;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import org.thalweg.engine.core.Progress;
import org.thalweg.engine.evaluation.Evaluator;
import org.thalweg.engine.evaluation.PointPool;
import org.thalweg.engine.evaluation.SearchLine;
import org.thalweg.engine.method.StopRule;
import org.thalweg.engine.search.LineSearches;
import org.thalweg.engine.vector.Vectors;

/** Each search's step meets that search's conditions, as recomputed here from the function. */
@PropertyDefaults(tries = 150)
class LineSearchTest {
  @Property(seed = "1")
  void wolfe(@ForAll long seed) {
    check(
        "wolfe",
        Map.of("delta", 0.3, "sigma", 0.4),
        seed,
        s -> s.rise <= 0.3 * s.step * s.slope0 && s.slope >= 0.4 * s.slope0);
  }

  @Property(seed = "2")
  void strongWolfe(@ForAll long seed) {
    check(
        "strong-wolfe",
        Map.of("sigma", 0.01),
        seed,
        s -> s.rise <= 1e-4 * s.step * s.slope0 && Math.abs(s.slope) <= -0.01 * s.slope0);
    check(
        "strong-wolfe",
        Map.of("delta", 0.4, "sigma", 0.5),
        seed,
        s -> s.rise <= 0.4 * s.step * s.slope0 && Math.abs(s.slope) <= -0.5 * s.slope0);
  }

  @Property(seed = "3")
  void hagerZhang(@ForAll long seed) {
    check(
        "hager-zhang",
        Map.of("sigma", 0.2, "epsilon", 0.0),
        seed,
        s ->
            s.slope >= 0.2 * s.slope0
                && (s.rise <= 0.1 * s.step * s.slope0
                    || (s.rise <= 0 && s.slope <= -0.8 * s.slope0)));
  }

  @Property(seed = "4")
  void approximateWolfe(@ForAll long seed) {
    check(
        "approximate-wolfe",
        Map.of("sigma", 0.2, "epsilon", 0.0),
        seed,
        s -> s.rise <= 0 && Math.abs(s.slope) <= -0.2 * s.slope0);
  }

  @Property(seed = "5")
  void yuanWeiLu(@ForAll long seed) {
    check(
        "ywl",
        Map.of(),
        seed,
        s ->
            s.rise
                    <= 0.1 * s.step * s.slope0
                        + s.step * Math.min(-0.05 * s.slope0, 0.1 * s.step * s.dd / 2)
                && s.slope >= 0.9 * s.slope0 + Math.min(-0.05 * s.slope0, 0.1 * s.step * s.dd));
  }

  @Property(seed = "6")
  void exact(@ForAll long seed) {
    check("exact", Map.of(), seed, s -> s.rise < 0 && Math.abs(s.slope) <= -1e-8 * s.slope0);
  }

  @Property(seed = "7")
  void armijo(@ForAll long seed) {
    check(
        "armijo",
        Map.of("delta", 0.4),
        seed,
        s ->
            s.rise <= 0.4 * s.step * s.slope0
                && s.step == Math.scalb(1.0, Math.getExponent(s.step)));
  }

  @Property(seed = "8")
  void quadraticArmijo(@ForAll long seed) {
    check("armijo-quadratic", Map.of(), seed, s -> s.rise <= -0.1 * s.step * s.step * s.dd);
  }

  @Property(seed = "9")
  void lipschitzArmijo(@ForAll long seed) {
    check("armijo-lipschitz", Map.of(), seed, s -> s.rise <= -0.25 * s.step * s.step * s.dd);
    check(
        "armijo-lipschitz",
        Map.of("delta", 0.25, "gamma", 0.0),
        seed,
        s -> s.rise <= 0.25 * s.step * s.slope0);
  }

  @Property(seed = "10")
  void grippoLucidi(@ForAll long seed) {
    check(
        "grippo-lucidi",
        Map.of("c1", 0.8, "c2", 1.2),
        seed,
        s ->
            s.rise <= -1e-4 * s.step * s.step * s.dd
                && Math.abs(dot(s.g, s.next) / dot(s.g, s.g) + 1) <= 0.2);
  }

  @Property(seed = "11")
  void daiArmijo(@ForAll long seed) {
    check(
        "dai-armijo",
        Map.of("c1", 0.5),
        seed,
        s -> s.rise <= 1e-4 * s.step * s.slope0 && dot(s.g, s.next) <= -0.5 * dot(s.next, s.next));
  }

  /** A step along d, with the gradient g at its end and the PRP direction that follows. */
  private record Taken(
      double step,
      double rise,
      double slope0,
      double slope,
      double dd,
      double[] g,
      double[] next) {}

  /** Searches a bumpy quartic of random scale, along a random downhill direction. */
  private static void check(
      String id, Map<String, Double> settings, long seed, Predicate<Taken> conditions) {
    Random random = new Random(seed);
    double bumps = random.nextDouble(4);
    double scale = Math.pow(10, random.nextDouble(-3, 3));
    SmoothFunction function =
        Examples.sum(
            x -> scale * (x * x * x * x + bumps * Math.sin(5 * x)),
            x -> scale * (4 * x * x * x + 5 * bumps * Math.cos(5 * x)));
    double[] x = Examples.random(random, 3);
    double[] p = Examples.gradient(function, x);
    double[] d = new double[3];
    boolean needsGradientDirection = id.equals("dai-armijo");
    for (int i = 0; i < 3; i++) {
      d[i] = -p[i] * (needsGradientDirection ? 1 : Math.pow(10, random.nextDouble(-1, 1)));
    }

    PointPool points = new PointPool(x, null);
    Evaluator evaluator = new Evaluator(StopRule.DEFAULT, Progress.NONE, function, 3);
    evaluator.start(points.current());
    SearchLine line = new SearchLine(points, evaluator, null);
    System.arraycopy(d, 0, line.d, 0, 3);
    line.open(dot(p, d), Double.NaN, Math.pow(10, random.nextDouble(-6, 3)) / scale);
    var search = LineSearches.get(id).with(settings);
    double step = search.start(search.settings()).find(line);
    assertTrue(step > 0, "found no step");

    double[] end = new double[3];
    Vectors.add(end, x, step, d);
    double[] g = Examples.gradient(function, end);
    double[] next = new double[3];
    Vectors.combine(next, -1, g, (dot(g, g) - dot(g, p)) / dot(p, p), d);
    assertEquals(function.value(end), line.value(step));
    assertTrue(
        conditions.test(
            new Taken(
                step,
                function.value(end) - function.value(x),
                dot(p, d),
                dot(g, d),
                dot(d, d),
                g,
                next)));
  }
}
