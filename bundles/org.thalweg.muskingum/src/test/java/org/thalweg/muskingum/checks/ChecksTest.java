package org.thalweg.muskingum.checks;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.thalweg.muskingum.MadeRivers.gauged;
import static org.thalweg.muskingum.MadeRivers.regulated;
import static org.thalweg.muskingum.MadeRivers.stormy;
import static org.thalweg.muskingum.SampleFloods.reach;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.thalweg.engine.core.Progress;
import org.thalweg.muskingum.Bounds;
import org.thalweg.muskingum.Flood;
import org.thalweg.muskingum.Model;
import org.thalweg.muskingum.Reach;
import org.thalweg.muskingum.StorageLaws;
import org.thalweg.muskingum.fit.Calibrator;
import org.thalweg.muskingum.fit.FitStatistics;
import org.thalweg.muskingum.fit.Uncertainty;

class ChecksTest {
  private static final Model LINEAR = Model.of(StorageLaws.LINEAR);

  private static Reach fit(Model model, Flood flood) {
    return Calibrator.DEFAULT.fit(model, List.of(flood), Progress.NONE).reach();
  }

  /** A lag of 19 or 46 hours looks like a lead of 5 or 2, and one of 0.2 is over within a step. */
  @ParameterizedTest
  @CsvSource({"0.2, 1", "5, 4", "19, 16", "46, 40"})
  void onlySwappedGaugesAreCalledSo(double hours, int subreaches) {
    Reach reach = reach(LINEAR.withSubreaches(subreaches), hours, 0.3);
    Flood flood = gauged(regulated(60), reach, 0.03, 0.8, 1);

    assertEquals(Optional.empty(), FlowDirection.check(flood));
    assertTrue(
        FlowDirection.check(Flood.of(flood.hours(), flood.outflow(), flood.inflow())).isPresent());
  }

  @Test
  void theErrorsOfAWrongModelAreToldFromThoseOfAGauge() {
    Model right = Model.of(StorageLaws.GILL).withSubreaches(4);
    Flood flood = gauged(stormy(10), reach(right, 40, 0.2, 0.7), 0.03, 0.9, 1);

    assertFalse(isMisfit(right, flood));
    assertTrue(isMisfit(LINEAR.withSubreaches(4), flood));
  }

  private static boolean isMisfit(Model model, Flood flood) {
    Reach reach = fit(model, flood);
    FitStatistics fit = FitStatistics.of(List.of(flood), List.of(reach.route(flood).outflow()));
    return Misfit.check(reach, List.of(flood), fit).isPresent();
  }

  @Test
  void aTravelTimeThatTheStepHidesHasNoNarrowInterval() {
    Flood flood = gauged(stormy(10), reach(LINEAR, 0.08, 0), 0.001, 0, 1);
    var uncertainty = new Uncertainty(Calibrator.DEFAULT, fit(LINEAR, flood), List.of(flood));

    assertEquals(new Bounds(0, 1), uncertainty.estimates().get(0).interval());
    assertEquals(new Bounds(0, 0.5), uncertainty.estimates().get(1).interval());
  }

  @Test
  void intervalsWidenWhenTheSeasonsOfARecordDisagree() {
    Flood inflow = stormy(48);
    double[] outflow = gauged(inflow, reach(LINEAR, 7.5, 0.1), 0.02, 0, 1).outflow();
    double[] slower = gauged(inflow, reach(LINEAR, 8.5, 0.1), 0.02, 0, 2).outflow();
    System.arraycopy(slower, 2400, outflow, 2400, 2400);
    Flood flood = inflow.withOutflow(outflow);

    Bounds interval =
        new Uncertainty(Calibrator.DEFAULT, fit(LINEAR, flood), List.of(flood))
            .travelHours()
            .interval();

    // Twelve parts, each 0.5 h from the mean, leave it in doubt by 2.2 × 0.5/√11 = 0.33 h.
    assertEquals(0.33, (interval.high() - interval.low()) / 2, 0.08);
  }
}
