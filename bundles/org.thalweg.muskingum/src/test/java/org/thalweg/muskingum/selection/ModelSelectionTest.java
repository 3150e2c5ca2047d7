package org.thalweg.muskingum.selection;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.thalweg.muskingum.MadeRivers.gauged;
import static org.thalweg.muskingum.MadeRivers.regulated;
import static org.thalweg.muskingum.MadeRivers.stormy;
import static org.thalweg.muskingum.SampleFloods.reach;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.thalweg.engine.core.Progress;
import org.thalweg.muskingum.Flood;
import org.thalweg.muskingum.Initial;
import org.thalweg.muskingum.Model;
import org.thalweg.muskingum.Reach;
import org.thalweg.muskingum.SampleFloods;
import org.thalweg.muskingum.StorageLaw;
import org.thalweg.muskingum.StorageLaws;
import org.thalweg.muskingum.fit.Calibration;
import org.thalweg.muskingum.fit.Calibrator;
import org.thalweg.muskingum.search.LinearSurvey;
import org.thalweg.muskingum.search.ReachSearch;

class ModelSelectionTest {
  private static final Model LINEAR = Model.of(StorageLaws.LINEAR);
  private static final Model GILL = Model.of(StorageLaws.GILL);

  private static Selection select(Flood flood) {
    List<Model> models = new ArrayList<>();
    for (StorageLaw law : new StorageLaws().entries()) {
      IntStream.range(0, 4).forEach(i -> models.add(Model.of(law).withLateral(i % 2 == 1, i > 1)));
    }
    ReachSearch search = ReachSearch.of(Calibrator.DEFAULT, List.of(flood), Progress.NONE);
    List<Calibration> valleys = LinearSurvey.valleys(search.sample(), Initial.OBSERVED);
    return new ModelSelection(search, models, true, valleys).finish();
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3})
  void persistentErrorsBuyNoExtraParameter(long seed) {
    Selection selection =
        select(gauged(stormy(30), reach(LINEAR.withSubreaches(4), 9, 0.2), 0.03, 0.95, seed));

    assertEquals(List.of("K", "x"), selection.fit().reach().model().names());
    assertEquals(9, selection.fit().reach().values()[0], 0.2);
    assertEquals(5, selection.parts());
  }

  @Test
  void findsTheLawAndTellsASteadyFlowFromAShare() {
    Model steady = GILL.withSubreaches(5).withLateral(false, true);
    Reach found =
        select(gauged(stormy(15), reach(steady, 40, 0.2, 0.7, 6), 0.01, 0.8, 1)).fit().reach();

    assertEquals(steady.names(), found.model().names());
    assertEquals(0.7, found.named().get("m"), 0.02);
    assertEquals(6, found.steadyFlow(), 0.2);
  }

  @Test
  void aLongLagUnderDailyWavesIsNotMistakenByAWholeWave() {
    Reach truth = reach(GILL.withSubreaches(40), 46 / 0.7 * Math.pow(100, 0.3), 0.35, 0.7);
    Selection selection = select(gauged(regulated(520), truth, 0.01, 0.9, 1));

    assertTrue(selection.excerpted());
    assertEquals(46, selection.fit().reach().near(100).travelHours(), 0.3);
  }

  @Test
  void aSingleFloodLeavesNothingOut() {
    Selection selection = select(SampleFloods.published("textbook"));

    assertEquals(0, selection.parts());
    assertEquals(LINEAR, selection.fit().reach().model());
  }
}
