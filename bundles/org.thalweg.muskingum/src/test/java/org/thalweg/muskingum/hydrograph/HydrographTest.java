package org.thalweg.muskingum.hydrograph;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.thalweg.muskingum.SampleFloods.hourly;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.thalweg.muskingum.Flood;
import org.thalweg.muskingum.MadeRivers;
import org.thalweg.muskingum.fit.FitStatistics;

class HydrographTest {
  private static double[] delayed(double[] flows, int rows, double factor) {
    double[] later = new double[flows.length];
    Arrays.setAll(later, row -> factor * flows[Math.max(0, row - rows)]);
    return later;
  }

  @ParameterizedTest
  @ValueSource(ints = {3, 19, 46})
  void theLikeliestLagOfDailyWavesIsTheTrueOne(int hours) {
    Flood inflow = MadeRivers.regulated(400);

    assertEquals(
        hours,
        Lags.of(List.of(inflow.withOutflow(delayed(inflow.inflow(), hours, 1)))).likeliestHours());
  }

  @Test
  void eachFloodIsComparedWithItsOwnRouting() {
    double[] heights = {50, 100, 99, 70};
    Flood inflow =
        hourly(96, t -> 10 + heights[(int) t / 24] * Math.pow(Math.sin(Math.PI * t / 24), 4));
    Flood flood = inflow.withOutflow(inflow.inflow());
    double[] routed = delayed(inflow.inflow(), 2, 1);
    routed[62] += 5; // The third flood is now the highest routed one.

    List<FloodEvent> events = FloodEvent.allOf(flood);
    FitStatistics fit = FitStatistics.of(List.of(flood), List.of(routed));

    assertEquals(List.of(36, 60, 84, 12), events.stream().map(FloodEvent::peak).toList());
    assertEquals(114, events.get(1).match(flood, routed).routedPeak(), 1e-9);
    assertEquals(2, fit.peakTimeErrorHours());
    assertEquals(0, fit.peakErrorPercent(), 1e-9);
  }
}
