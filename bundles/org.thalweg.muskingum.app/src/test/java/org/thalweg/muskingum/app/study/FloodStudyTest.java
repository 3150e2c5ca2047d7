package org.thalweg.muskingum.app.study;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.thalweg.charts.Span;
import org.thalweg.engine.core.Catalogue;
import org.thalweg.engine.core.Extensions;
import org.thalweg.engine.core.Progress;
import org.thalweg.engine.method.Methods;
import org.thalweg.muskingum.StorageLaws;
import org.thalweg.muskingum.app.calibrate.CalibrationOutcome;
import org.thalweg.muskingum.app.model.ModelOptions;
import org.thalweg.muskingum.app.study.StudyFlood.Role;
import org.thalweg.muskingum.fit.Objectives;
import org.thalweg.reports.Report;
import org.thalweg.studies.Study;
import org.thalweg.studies.StudyFile;

class FloodStudyTest {
  private static final FloodStudyKind KIND = new FloodStudyKind();
  private static final Extensions INSTALLED =
      Extensions.of(
          new StorageLaws(),
          new Objectives(),
          new Methods(),
          (Catalogue<FloodStudyKind>) () -> List.of(KIND));

  /** Saved in format 1. Every later release must still read it. */
  private static final Path FIXTURE = Path.of("src/test/resources/studies/flood-1.thalweg");

  private static final Path SAMPLE = Path.of("../../samples/wilson-models.thalweg");

  /** Gill's model on Wilson's flood, found independently with SciPy. */
  private static final double WILSON_SSQ = 67.2449;

  private static FloodStudy read(Path file) {
    return (FloodStudy) StudyFile.read(file, INSTALLED).content();
  }

  @Test
  void theFirstFormatOpensWithItsDataSettingsAndResults() {
    FloodStudy study = read(FIXTURE);

    assertEquals(
        List.of(Role.CALIBRATION, Role.VALIDATION, Role.ROUTING),
        study.floods().stream().map(StudyFlood::role).toList());
    assertEquals(22, study.floods().get(1).used().hours().length);
    assertEquals(WILSON_SSQ, study.runs().get(0).best().fit().ssq(), 1e-4);
    assertEquals(0.25, study.trial().values().get("x"));
    assertNotNull(study.tradeoff());
    assertTrue(study.hasDataOf(study.runs().get(0)));
  }

  @Test
  void aRepeatFitsAfreshAndAddsTheRoutingAndTheCurve() {
    Report report = KIND.run(read(FIXTURE).withRuns(List.of()), INSTALLED, Progress.NONE);

    assertTrue(report.summary().contains("67.2449"), report.summary());
    assertTrue(
        ((Map<?, ?>) report.json())
            .keySet()
            .containsAll(List.of("parameters", "routed", "tradeoffs")));
  }

  @Test
  void anEditOrAWindowMakesARunStale() {
    FloodStudy study = read(FIXTURE);
    CalibrationOutcome run = study.runs().get(0);

    assertFalse(study.changing(0, flood -> flood.withWindow(new Span(6, 90))).hasDataOf(run));
    assertFalse(
        study
            .changing(1, flood -> flood.withData(FloodEdits.delete(flood.data(), 9, 9)))
            .hasDataOf(run));
    assertTrue(study.replacing(2, List.of()).hasDataOf(run));
  }

  @Test
  void eachFloodMayHaveAFitOfItsOwn() {
    FloodStudy study = read(FIXTURE).changing(1, flood -> flood.withRole(Role.CALIBRATION));
    study = study.withSettings(study.settings().withEach(true));

    List<CalibrationOutcome> runs = FloodStudyKind.calibrate(study, INSTALLED, Progress.NONE);

    assertEquals(2, runs.size());
    assertEquals(WILSON_SSQ, runs.get(0).best().fit().ssq(), 1e-4);
  }

  @Test
  void aMissingLawIsNamedAndTheSampleNeedsNone() {
    FloodStudy study = read(SAMPLE);
    FloodStudy foreign =
        study.withSettings(study.settings().withModel(ModelOptions.DEFAULT.withModel("vatankhah")));

    assertEquals(List.of(), new Study<>(KIND, study).missing(INSTALLED));
    assertEquals(List.of("storage law 'vatankhah'"), new Study<>(KIND, foreign).missing(INSTALLED));
  }
}
