package org.thalweg.muskingum;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.thalweg.muskingum.SampleFloods.hourly;
import static org.thalweg.muskingum.SampleFloods.wave;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

/** The built-in laws' short cuts, against Newton's method on the same law under another name. */
class DirectSolutionTest {
  private record Disguised(StorageLaw law, String id, String name) implements StorageLaw {
    @Override
    public List<Parameter> parameters() {
      return law.parameters();
    }

    @Override
    public double storage(double inflow, double outflow, double[] values, double[] partials) {
      return law.storage(inflow, outflow, values, partials);
    }
  }

  @Property(seed = "12", tries = 60)
  void givesTheSameFlowsAndDerivatives(
      @ForAll @IntRange(max = 3) int index,
      @ForAll @DoubleRange(min = 0.3, max = 2.5) double exponent,
      @ForAll @DoubleRange(max = 0.2) double x,
      @ForAll @IntRange(min = -3, max = 4) int decade,
      @ForAll boolean dries) {
    StorageLaw law = new StorageLaws().entries().get(index);
    double unit = Math.pow(10, decade);
    Flood even = hourly(1100, t -> unit * (dries && t % 400 > 300 ? 0 : 5 + 40 * wave(t % 90, 25)));
    double[] hours = Arrays.stream(even.hours()).map(t -> t < 700 ? t : t + 0.5).toArray();
    Flood flood = Flood.of(hours, even.inflow());
    double k = 8 / Math.pow(20 * unit, index == 0 ? 0 : exponent - 1);
    double[] values =
        DoubleStream.concat(
                DoubleStream.of(k, x, exponent, exponent).limit(1 + law.parameters().size()),
                DoubleStream.of(0.1, dries ? 0 : unit))
            .toArray();
    Model model = Model.of(law).withSubreaches(4).withLateral(true, true);

    Router direct = routed(new Reach(model, values), flood);
    Router newton = routed(new Reach(model.withLaw(new Disguised(law, "", "")), values), flood);

    assertArrayEquals(newton.outflow(), direct.outflow(), 1e-7 * unit);
    for (int i = 0; i < values.length && !dries; i++) {
      double size = Arrays.stream(newton.sensitivity(i)).map(Math::abs).max().orElseThrow();
      assertArrayEquals(newton.sensitivity(i), direct.sensitivity(i), 1e-5 * size);
    }
  }

  private static Router routed(Reach reach, Flood flood) {
    var router = new Router(reach.model(), flood, Router.Shortfall.RUN_DRY, true);
    assertTrue(router.route(reach));
    return router;
  }

  @Property(seed = "13")
  void aTabulatedRootSatisfiesItsEquation(
      @ForAll @DoubleRange(min = 0.1, max = 8) double p,
      @ForAll @DoubleRange(min = -12, max = 12) double logRoot,
      @ForAll @DoubleRange(min = -8, max = 8) double logFactor) {
    double u = Math.exp(logRoot);
    double total = Math.exp(logFactor) * Math.pow(u, p) + 0.125 * u;
    var roots = new PowerRoots();
    roots.reset(Math.exp(logFactor), p, 0.125);
    int node = roots.nodeNear(total);

    assertEquals(u, roots.root(node, total), 1e-9 * u);
    assertEquals(logRoot, roots.logRoot(node, total), 1e-9);
  }

  @Test
  void aSteadyStartHoldsTheInflowWithItsLateralFlow() {
    var model = new Model(StorageLaws.GILL, Scheme.TRAPEZOID, true, 3, Initial.STEADY, true);

    assertArrayEquals(
        new double[] {17, 17, 17},
        new Reach(model, new double[] {4, 0.2, 0.8, 0.5, 2}).route(hourly(3, t -> 10)).outflow(),
        1e-9);
  }
}
