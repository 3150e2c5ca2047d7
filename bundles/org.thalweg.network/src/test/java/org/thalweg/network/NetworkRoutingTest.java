package org.thalweg.network;

import static java.lang.Double.NaN;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.thalweg.network.Network.NOWHERE;
import static org.thalweg.network.reach.NetworkReach.DIRECT;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.thalweg.muskingum.Flood;
import org.thalweg.muskingum.Initial;
import org.thalweg.muskingum.Model;
import org.thalweg.muskingum.Reach;
import org.thalweg.muskingum.Scheme;
import org.thalweg.muskingum.StorageLaw;
import org.thalweg.muskingum.StorageLaws;
import org.thalweg.network.reach.NetworkReach;
import org.thalweg.network.reach.ReachModels;

class NetworkRoutingTest {
  private static final Network ONE_REACH = new Network(1, NOWHERE);

  private static Basin basin(Network network, PointFlows... flows) {
    return new Basin(network, 1, flows[0].given().length, List.of(flows));
  }

  private static double[] through(NetworkReach reach, double... inflow) {
    Basin basin = basin(ONE_REACH, PointFlows.given(inflow), PointFlows.NONE);
    return new NetworkRouting(basin, List.of(reach, DIRECT), Feed.ROUTED).flow(1);
  }

  /** K = 2 h and x = 0.25 give O′ = J/2 + O/2 at a step of 1 h. */
  @Test
  void aConfluenceSumsItsReachesAndItsLocalInflowAsByHand() {
    Basin basin =
        basin(
            new Network(2, 2, NOWHERE),
            PointFlows.given(new double[] {10, 30, 10, 10}),
            PointFlows.given(new double[] {4, 8, 12, 4}),
            new PointFlows(null, new double[] {1, 1, 2, 2}, null));
    var linear = new NetworkReach(ReachModels.LINEAR, 1, 2, 0.25, 0);
    var lag = new NetworkReach(ReachModels.LAG, 1, 1.5, 0.5);

    var routing = new NetworkRouting(basin, List.of(linear, lag, DIRECT), Feed.ROUTED);

    assertArrayEquals(
        new double[] {10 + 6 + 1, 10 + 6 + 1, 20 + 9 + 2, 15 + 15 + 2}, routing.flow(2), 1e-12);
    assertEquals(50 + 24, routing.balance().headwaters(), 1e-12);
    assertEquals(12, routing.balance().lateral(), 1e-12);
    assertEquals(4.5, routing.balance().local(), 1e-12);
  }

  @Property(seed = "15", tries = 40)
  void aReachRoutesAsItDoesAlone(
      @ForAll @IntRange(min = 1, max = 5) int cells,
      @ForAll @IntRange(min = 2, max = 61) int steps,
      @ForAll boolean linear,
      @ForAll long seed) {
    var random = new Random(seed);
    StorageLaw law = linear ? StorageLaws.LINEAR : StorageLaws.GILL;
    double k = random.nextDouble(1, 9);
    double[] values = linear ? new double[] {k, 0.3, 0} : new double[] {k, 0.05, 0.9, 0};
    double[] inflow = InventedBasin.storms(steps, random);
    var alone = new Reach(new Model(law, Scheme.TRAPEZOID, true, cells, Initial.INFLOW), values);
    double[] hours = basin(ONE_REACH, PointFlows.given(inflow)).hours();

    assertArrayEquals(
        alone.route(Flood.of(hours, inflow)).outflow(),
        through(new NetworkReach(ReachModels.of(law), cells, values), inflow),
        1e-7);
  }

  @Property(seed = "15", tries = 30)
  void theBalanceClosesForEveryKindOfReachAndEitherFeed(@ForAll Feed feed, @ForAll long seed) {
    var random = new Random(seed);
    var invented =
        InventedBasin.of(
            InventedBasin.tree(12, random),
            45,
            InventedBasin::anyKind,
            p -> p % 2 == 0,
            0.1,
            random);

    WaterBalance balance = new NetworkRouting(invented.basin(), invented.reaches(), feed).balance();

    assertEquals(0, balance.errorPercent(), 1e-8);
    assertTrue(Math.abs(balance.stored()) > 1e-6);
  }

  @Test
  void aGaugePassesOnWhatItObservedAndJoinsTheComputedFlowToItInALongGap() {
    double[] observed = {7, NaN, 9, NaN, NaN, NaN, NaN, 8};
    Basin basin =
        basin(
            new Network(1, 2, NOWHERE),
            PointFlows.given(new double[] {1, 2, 3, 4, 5, 6, 7, 9}),
            PointFlows.NONE.withObserved(observed),
            PointFlows.NONE);
    List<NetworkReach> reaches = Collections.nCopies(3, DIRECT);

    assertArrayEquals(
        new double[] {7, 8, 9, 4 + 4.6, 5 + 3.2, 6 + 1.8, 7 + 0.4, 8},
        new NetworkRouting(basin, reaches, Feed.OBSERVED).flow(2),
        1e-12);
    assertArrayEquals(basin.at(0).given(), new NetworkRouting(basin, reaches, Feed.ROUTED).flow(2));
  }

  @Test
  void aLongGapBlanksTheFlowBelowUnlessItsSourceIsNegligible() {
    double[] gappy = {2, NaN, NaN, NaN, NaN, 2, 2, 2, 2, 2, 2, 2};
    for (double other : new double[] {10, 1000}) {
      double[] steady = new double[gappy.length];
      Arrays.fill(steady, other);
      Basin basin =
          basin(
              new Network(2, 2, NOWHERE),
              PointFlows.given(gappy),
              PointFlows.given(steady),
              PointFlows.NONE.withObserved(steady));

      var routing = new NetworkRouting(basin, Collections.nCopies(3, DIRECT), Feed.ROUTED);

      assertEquals(other == 10 ? NaN : other + 2, routing.flow(2)[3]);
      assertFalse(Double.isNaN(routing.flow(2)[5]));
      // The four steps of the gap are left out, and four more for its water to pass.
      assertEquals(other == 10 ? 4 : 12, routing.fit(2).orElseThrow().points());
    }
  }

  @Test
  void aChainOfAHundredThousandPointsNeedsNoStack() {
    int[] downstream = new int[100_000];
    Arrays.setAll(downstream, point -> point - 1);
    List<PointFlows> flows =
        new ArrayList<>(Collections.nCopies(downstream.length, PointFlows.NONE));
    flows.set(downstream.length - 1, PointFlows.given(new double[] {3, 5, 4}));
    var basin = new Basin(new Network(downstream), 1, 3, flows);
    List<NetworkReach> reaches = Collections.nCopies(downstream.length, DIRECT);
    var sweep = new Sweep(basin);
    double[][] byValues = new double[downstream.length][1];

    sweep.route(reaches.toArray(NetworkReach[]::new));
    sweep.adjoint(
        reaches.toArray(NetworkReach[]::new),
        (point, flow, byFlow) -> byFlow[1] += point == 0 ? 1 : 0,
        byValues);

    assertArrayEquals(
        new double[] {3, 5, 4}, new NetworkRouting(basin, reaches, Feed.ROUTED).flow(0));
    assertEquals(5, byValues[downstream.length - 1][0]);
  }
}
