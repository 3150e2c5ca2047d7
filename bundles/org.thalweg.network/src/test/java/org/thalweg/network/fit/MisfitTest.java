package org.thalweg.network.fit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.thalweg.engine.core.Progress;
import org.thalweg.muskingum.Bounds;
import org.thalweg.muskingum.StorageLaws;
import org.thalweg.network.Basin;
import org.thalweg.network.InventedBasin;
import org.thalweg.network.reach.NetworkReach;
import org.thalweg.network.reach.ReachModels;

/** The adjoint's gradient against central differences. */
class MisfitTest {
  static IntStream kinds() {
    return IntStream.range(0, InventedBasin.KINDS);
  }

  @ParameterizedTest
  @MethodSource("kinds")
  void theGradientIsExactForEachKindOfReach(int kind) {
    for (int steps : new int[] {60, 61}) {
      assertExact(misfit(7, steps, random -> InventedBasin.ofKind(kind, random)), 1);
    }
  }

  @Test
  void andForAllKindsTogether() {
    assertExact(misfit(25, 50, InventedBasin::anyKind), 1);
  }

  @Test
  void andWhereBranchesGoToDifferentCores() {
    assertExact(misfit(400, 600, InventedBasin::linear), 97);
  }

  @Test
  void andWhereAReachRunsDry() {
    var slow = new NetworkReach(ReachModels.of(StorageLaws.GILL), 1, 30, 0.45, 1.1, 0);
    Misfit misfit = misfit(2, 80, random -> slow);

    assertExact(misfit, 1);
    assertTrue(Arrays.stream(misfit.sweep.flow(0)).anyMatch(flow -> flow == 0));
  }

  private static Misfit misfit(int size, int steps, Function<Random, NetworkReach> kind) {
    var random = new Random(size + steps);
    var invented =
        InventedBasin.of(
            InventedBasin.tree(size, random), steps, kind, p -> p % 3 == 0, 0.2, random);
    Basin basin = invented.basin();
    basin.at(0).observed()[steps / 2] = Double.NaN;
    var misfit =
        new Misfit(
            Part.above(basin, 0, basin.at(0), basin::at),
            point -> variables(invented.reaches().get(point)),
            point -> 1 + point,
            Weighting.VARIANCE,
            true,
            Progress.NONE);
    misfit.measureErrors();
    return misfit;
  }

  private static ReachVariables variables(NetworkReach reach) {
    var stated =
        new StatedReach(
            reach.model(), reach.subreaches(), reach.named(), Set.of(), Double.NaN, Double.NaN);
    var variables = new ReachVariables(stated, new Bounds(0.1, 240), 40);
    Arrays.setAll(variables.centre, j -> variables.at[j] + 0.1);
    return variables;
  }

  private static void assertExact(Misfit misfit, int stride) {
    double[] x = misfit.point();
    double[] gradient = new double[x.length];
    double value = misfit.valueAndGradient(x, gradient);
    assertEquals(value, misfit.value(x));
    for (int i = 0; i < x.length; i += stride) {
      double step = 1e-5;
      double[] moved = x.clone();
      moved[i] = x[i] + step;
      double above = misfit.value(moved);
      moved[i] = x[i] - step;
      double difference = (above - misfit.value(moved)) / (2 * step);
      assertEquals(difference, gradient[i], 1e-6 * Math.abs(difference) + 1e-9 * value, "at " + i);
    }
  }
}
