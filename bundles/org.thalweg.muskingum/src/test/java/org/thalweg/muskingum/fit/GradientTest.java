package org.thalweg.muskingum.fit;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.thalweg.muskingum.SampleFloods.hourly;
import static org.thalweg.muskingum.SampleFloods.wave;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.thalweg.muskingum.Bounds;
import org.thalweg.muskingum.Flood;
import org.thalweg.muskingum.Model;
import org.thalweg.muskingum.Router.Shortfall;
import org.thalweg.muskingum.SampleFloods;
import org.thalweg.muskingum.Scheme;
import org.thalweg.muskingum.StorageLaws;

/** The gradients that are carried through the recurrence, against central differences. */
class GradientTest {
  private static final List<Flood> WILSON = List.of(SampleFloods.published("wilson"));
  private static final Map<String, Double> SOMEWHERE =
      Map.of(
          "K", 1.0, "x", 0.08, "m", 1.3, "n", 0.9, "a", 1.05, "b", 1.15, "alpha", 0.05, "qLat",
          2.0);

  static Stream<Named<Model>> everyLawAndScheme() {
    return Stream.concat(new StorageLaws().entries().stream(), Stream.of(FiveParameterLaw.LAW))
        .flatMap(
            law ->
                Arrays.stream(Scheme.values())
                    .map(
                        scheme ->
                            Named.of(
                                law.id() + " " + scheme.id(), Model.of(law).withScheme(scheme))));
  }

  @ParameterizedTest
  @MethodSource("everyLawAndScheme")
  void matchesForOneReachAndForSubreachesWithLateralFlow(Model model) {
    assertMatches(model, Constraints.NONE, Objectives.SSQ, WILSON, Shortfall.FAIL, 30);
    assertMatches(
        model.withLateral(true, true).withSubreaches(3),
        Constraints.NONE,
        Objectives.SSQ,
        WILSON,
        Shortfall.FAIL,
        40);
  }

  static Stream<Objective> routedObjectives() {
    return new Objectives()
        .entries().stream().filter(objective -> objective != Objectives.STORAGE_BALANCE);
  }

  @ParameterizedTest
  @MethodSource("routedObjectives")
  void matchesForEveryObjectiveOverSeveralFloodsWithGaps(Objective objective) {
    Flood wye = SampleFloods.published("wye");
    wye.outflow()[7] = Double.NaN;
    assertMatches(
        Model.of(StorageLaws.GILL),
        Constraints.NONE,
        objective,
        List.of(WILSON.get(0), wye),
        Shortfall.FAIL,
        30);
  }

  @Test
  void matchesWhereKIsBoundedOrAParameterFixed() {
    var constraints = new Constraints(Map.of("K", new Bounds(0, 500)), Map.of("a", 1.1), Map.of());
    assertMatches(
        Model.of(StorageLaws.GAVILAN), constraints, Objectives.SSQ, WILSON, Shortfall.FAIL, 30);
  }

  @Test
  void matchesThroughZeroFlows() {
    Flood inflow = hourly(60, t -> t > 30 ? 0 : 40 * wave(t - 4, 6));
    Flood flood = inflow.withOutflow(hourly(60, t -> t > 40 ? 0 : 30 * wave(t - 6, 8)).inflow());
    assertMatches(
        Model.of(FiveParameterLaw.LAW),
        Constraints.NONE,
        Objectives.SSQ,
        List.of(flood),
        Shortfall.RUN_DRY,
        3);
  }

  private static void assertMatches(
      Model model,
      Constraints constraints,
      Objective objective,
      List<Flood> floods,
      Shortfall shortfall,
      double travelHours) {
    var space = new SearchSpace(model, constraints, floods);
    double[] point =
        space.point(
            SampleFloods.reach(
                model, model.names().stream().mapToDouble(SOMEWHERE::get).toArray()));
    space.setTravelTime(point, travelHours);
    assertArrayEquals(point, space.point(space.reach(point)), 1e-12);
    var cost = new Cost(space, objective, floods, shortfall);
    double[] gradient = new double[point.length];
    double value = cost.valueAndGradient(point, gradient);

    assertTrue(Double.isFinite(value));
    assertEquals(value, cost.value(point));
    for (int i = 0; i < point.length; i++) {
      double[] above = point.clone();
      double[] below = point.clone();
      above[i] += 1e-6;
      below[i] -= 1e-6;
      double difference = (cost.value(above) - cost.value(below)) / 2e-6;
      assertEquals(difference, gradient[i], 1e-5 * (Math.abs(difference) + value), "side " + i);
    }
  }
}
