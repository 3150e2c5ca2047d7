package org.thalweg.network.fit;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.thalweg.network.Network.NOWHERE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.thalweg.engine.Minimiser;
import org.thalweg.engine.Status;
import org.thalweg.engine.core.Progress;
import org.thalweg.network.Basin;
import org.thalweg.network.Feed;
import org.thalweg.network.InventedBasin;
import org.thalweg.network.Network;
import org.thalweg.network.NetworkRouting;
import org.thalweg.network.PointFlows;
import org.thalweg.network.fit.FittedParameter.SetBy;
import org.thalweg.network.reach.NetworkReach;
import org.thalweg.network.reach.ReachModel;
import org.thalweg.network.reach.ReachModels;

class NetworkCalibratorTest {
  private static final NetworkCalibrator STANDARD = NetworkCalibrator.standard();

  private static InventedBasin gauged(int size, Function<Random, NetworkReach> kind, double noise) {
    var random = new Random(size);
    return InventedBasin.of(InventedBasin.tree(size, random), 400, kind, p -> true, noise, random);
  }

  private static NetworkReach ofSeveralCells(Random random) {
    return new NetworkReach(
        ReachModels.LINEAR, random.nextInt(1, 6), random.nextDouble(3, 20), 0.2, 0.1);
  }

  private static void assertFoundAgain(InventedBasin truth, NetworkCalibration fit, double within) {
    assertEquals(Status.CONVERGED, fit.status());
    for (int point = 1; point < truth.reaches().size(); point++) {
      NetworkReach expected = truth.reaches().get(point);
      assertEquals(expected.subreaches(), fit.reaches().get(point).subreaches(), "at " + point);
      assertArrayEquals(
          expected.values(), fit.reaches().get(point).values(), within, "at " + point);
    }
  }

  @ParameterizedTest
  @EnumSource
  void findsKnownParametersAndCellsFromNothing(Feed feed) {
    InventedBasin truth = gauged(20, NetworkCalibratorTest::ofSeveralCells, 0);

    assertFoundAgain(truth, truth.fit(STANDARD.with(feed)), 1e-4);
  }

  static IntStream kinds() {
    return IntStream.range(0, InventedBasin.KINDS);
  }

  @ParameterizedTest
  @MethodSource("kinds")
  void findsEachKindOfReachAgain(int kind) {
    InventedBasin truth = gauged(3, random -> InventedBasin.ofKind(kind, random), 0);
    List<StatedReach> stated = new ArrayList<>();
    for (NetworkReach reach : truth.reaches()) {
      stated.add(stated(reach.model(), reach.subreaches(), Map.of(), StatedReach.SUBREACHES));
    }

    assertFoundAgain(truth, STANDARD.calibrate(truth.basin(), stated, p -> 1, Progress.NONE), 5e-3);
  }

  private static StatedReach stated(
      ReachModel model, int cells, Map<String, Double> values, String... fixed) {
    return new StatedReach(model, cells, values, Set.of(fixed), Double.NaN, Double.NaN);
  }

  @ParameterizedTest
  @ValueSource(strings = {"lbfgs", "bfgs", "hz", "prp-plus"})
  void anyMethodOfTheEngineWillDo(String method) {
    InventedBasin truth = gauged(8, InventedBasin::linear, 0);
    var calibrator =
        new NetworkCalibrator(
            Feed.ROUTED, Weighting.EQUAL, false, Minimiser.of(method), Double.NaN);

    assertFoundAgain(truth, truth.fit(calibrator), 1e-3);
  }

  @Test
  void findsTheTrueLagOfDailyWavesAndNotAWholeWaveLess() {
    var random = new Random(1);
    double[] waves = new double[24 * 30];
    Arrays.setAll(
        waves, t -> 100 + (40 + 15 * Math.sin(t / 41.0)) * Math.sin(2 * Math.PI * t / 24));
    var reach = new NetworkReach(ReachModels.LINEAR, 16, 31, 0.3, 0);
    var inflowOnly = new Basin(new Network(NOWHERE, 0), 1, waves.length, List.of());
    double[] outflow = reach.outflow(waves, inflowOnly.workspace());
    Arrays.setAll(outflow, t -> outflow[t] + random.nextGaussian());
    Basin basin =
        inflowOnly.with(List.of(PointFlows.NONE.withObserved(outflow), PointFlows.given(waves)));

    NetworkCalibration fit = new InventedBasin(basin, List.of(reach, reach)).fit(STANDARD);

    assertEquals(31, fit.reaches().get(1).values()[0], 0.3);
  }

  @Test
  void intervalsHoldTheTruthAboutAsOftenAsTheySay() {
    InventedBasin truth = gauged(150, InventedBasin::linear, 0.03);

    NetworkCalibration fit = truth.fit(STANDARD.with(Feed.ROUTED));

    int held = 0;
    for (int point = 1; point < 150; point++) {
      for (int i = 0; i < 3; i++) {
        double value = truth.reaches().get(point).values()[i];
        held += fit.parameters().get(point).get(i).interval().contains(value) ? 1 : 0;
      }
    }
    assertEquals(0.94, held / (3 * 149.0), 0.05);
  }

  @Test
  void thePriorSetsWhatTheFlowsCannotSeeAndSaysSo() {
    var random = new Random(3);
    InventedBasin truth =
        InventedBasin.of(
            new Network(NOWHERE, 0, 0), 500, InventedBasin::linear, p -> true, 0, random);
    double[] brook = truth.basin().at(2).given();
    Arrays.setAll(brook, t -> brook[t] / 1000);
    double[] flow = new NetworkRouting(truth.basin(), truth.reaches(), Feed.ROUTED).flow(0);
    Arrays.setAll(truth.basin().at(0).observed(), t -> flow[t] + random.nextGaussian());

    NetworkCalibration fit = truth.fit(STANDARD);

    fit.parameters().get(1).forEach(one -> assertEquals(SetBy.FLOWS, one.setBy()));
    fit.parameters().get(2).forEach(one -> assertEquals(SetBy.PRIOR, one.setBy()));
    assertEquals(0.2, fit.reaches().get(2).values()[1], 0.03);
  }

  @Test
  void keepsWhatIsFixedAndTheBoundsOfTheRest() {
    InventedBasin truth =
        gauged(2, random -> new NetworkReach(ReachModels.LINEAR, 1, 4, -0.3, 0), 0);
    var reach = stated(ReachModels.LINEAR, 1, Map.of("K", 4.5), "K", StatedReach.SUBREACHES);

    List<FittedParameter> fitted =
        STANDARD
            .calibrate(truth.basin(), List.of(reach, reach), p -> 1, Progress.NONE)
            .parameters()
            .get(1);

    assertEquals(FittedParameter.fixed("K", 4.5), fitted.get(0));
    assertEquals(0, fitted.get(1).value());
    assertTrue(fitted.get(1).onBound());
  }

  @Test
  void aTravelTimeFarBelowTheStepGetsNoNarrowInterval() {
    InventedBasin truth =
        gauged(2, random -> new NetworkReach(ReachModels.LINEAR, 1, 0.15, 0.2, 0), 0.001);

    FittedParameter k = truth.fit(STANDARD).parameters().get(1).get(0);

    assertEquals(0.15, k.value(), 0.01);
    assertEquals(0.1, k.interval().low(), 1e-12);
    assertEquals(0.25, k.interval().high(), 1e-12);
  }

  @Test
  void aGaugeOfNoWeightTakesNoPartAndLeavesItsReachUngauged() {
    InventedBasin truth = gauged(2, InventedBasin::linear, 0);
    var reach = StatedReach.of(ReachModels.LINEAR);

    NetworkCalibration fit =
        STANDARD.calibrate(truth.basin(), List.of(reach, reach), p -> 0, Progress.NONE);

    assertFalse(fit.gauged().get(1));
    assertEquals(SetBy.PRIOR, fit.parameters().get(1).get(0).setBy());
  }

  @Test
  void gaugesOfDifferentPeriodsAreBridgedByTheRouting() {
    InventedBasin truth =
        InventedBasin.of(
            new Network(NOWHERE, 0, 1), 600, InventedBasin::linear, p -> true, 0, new Random(2));
    Arrays.fill(truth.basin().at(0).observed(), 0, 320, Double.NaN);
    Arrays.fill(truth.basin().at(1).observed(), 300, 600, Double.NaN);

    assertFoundAgain(truth, truth.fit(STANDARD), 1e-4);
  }

  @Test
  void aPartTooLargeForAMatrixIsStillFittedDownToItsNoise() {
    var random = new Random(5);
    InventedBasin truth =
        InventedBasin.of(
            InventedBasin.tree(220, random), 500, InventedBasin::linear, p -> false, 0.01, random);

    NetworkCalibration fit = truth.fit(STANDARD);

    assertEquals(Status.CONVERGED, fit.status());
    assertTrue(ssq(truth, fit.reaches()) < 1.1 * ssq(truth, truth.reaches()));
    assertFalse(fit.parameters().get(1).get(0).hasInterval());
  }

  private static double ssq(InventedBasin truth, List<NetworkReach> reaches) {
    return new NetworkRouting(truth.basin(), reaches, Feed.ROUTED).fit(0).orElseThrow().ssq();
  }

  @Test
  void theResultIsTheSameOnAnyNumberOfThreads() throws Exception {
    var random = new Random(7);
    InventedBasin truth =
        InventedBasin.of(
            InventedBasin.tree(300, random),
            700,
            InventedBasin::linear,
            p -> p % 2 == 0,
            0.02,
            random);
    List<List<List<FittedParameter>>> results = new ArrayList<>();
    for (int threads : new int[] {1, 5}) {
      var pool = new ForkJoinPool(threads);
      results.add(pool.submit(() -> truth.fit(STANDARD.with(Feed.ROUTED)).parameters()).get());
      pool.shutdown();
    }

    assertEquals(results.get(0), results.get(1));
  }

  @Test
  void aCancelledFitKeepsWhatItHasFound() {
    InventedBasin truth = gauged(40, InventedBasin::linear, 0);
    var reports = new AtomicInteger();
    Progress impatient =
        new Progress() {
          @Override
          public void report(double fraction, String activity) {
            reports.incrementAndGet();
          }

          @Override
          public boolean cancelled() {
            return reports.get() > 40;
          }
        };

    NetworkCalibration fit = truth.fit(STANDARD, impatient);

    long exact =
        IntStream.range(1, 40)
            .filter(
                p ->
                    Math.abs(fit.reaches().get(p).values()[0] - truth.reaches().get(p).values()[0])
                        < 1e-3)
            .count();
    assertEquals(Status.CANCELLED, fit.status());
    assertTrue(exact > 0 && exact < 39, "found " + exact);
  }
}
