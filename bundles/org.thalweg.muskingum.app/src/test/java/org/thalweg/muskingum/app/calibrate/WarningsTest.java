package org.thalweg.muskingum.app.calibrate;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.thalweg.muskingum.app.MadeFloods.LINEAR;
import static org.thalweg.muskingum.app.MadeFloods.bell;
import static org.thalweg.muskingum.app.MadeFloods.hourly;
import static org.thalweg.muskingum.app.MadeFloods.wilson;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.thalweg.engine.core.Warning;
import org.thalweg.muskingum.Scheme;
import org.thalweg.muskingum.app.MadeFloods;
import org.thalweg.muskingum.app.input.ImportedFlood;
import org.thalweg.muskingum.app.model.ModelOptions;
import org.thalweg.muskingum.fit.Constraints;

/** Each warning, from a flood that deserves it. */
class WarningsTest {
  private static Map<String, String> warnings(ModelOptions options, ImportedFlood flood) {
    return MadeFloods.calibrate(options, flood).best().warnings().stream()
        .collect(
            Collectors.toMap(Warning::code, Warning::message, (one, other) -> one + " " + other));
  }

  private static Map<String, String> warnings(
      ModelOptions options, double[] inflow, double[] outflow) {
    return warnings(options, MadeFloods.flood("made", 1, inflow, outflow, ""));
  }

  private static void assertSays(Map<String, String> warnings, String code, String words) {
    assertTrue(
        warnings.getOrDefault(code, "").contains(words),
        () -> code + " with '" + words + "' in " + warnings);
  }

  @Test
  void aSoundFitHasNone() {
    assertEquals(
        List.of(),
        MadeFloods.calibrate(ModelOptions.DEFAULT.withAuto(true), wilson()).best().warnings());
  }

  @Test
  void aStepBelowTwoKx() {
    Map<String, String> warnings = warnings(LINEAR, wilson());

    assertSays(warnings, "step-too-short", "2Kx = 12.89 h");
    assertSays(warnings, "initial-dip", "from 22");
  }

  @Test
  void aTranslatedFloodDrivesXToItsBoundAndTheOutflowBelowZero() {
    Map<String, String> warnings = warnings(LINEAR, bell(20, 900, 8), bell(26, 970, 7.4));

    assertSays(warnings, "parameter-on-bound", "x is on its upper bound of 0.5");
    assertSays(warnings, "negative-outflow", "not been clipped");
  }

  @Test
  void aReachTooShortForTheStep() {
    Map<String, String> warnings = warnings(LINEAR, bell(20, 100, 8), bell(20.1, 100, 8));

    assertSays(warnings, "travel-time-below-step", "Flows 1 h apart");
    assertSays(warnings, "step-too-long", "above 2K(1 - x)");
  }

  @Test
  void unequalVolumesUnlessThereIsLateralFlow() {
    double[] more = Arrays.stream(bell(23, 80, 10)).map(flow -> 1.2 * flow).toArray();

    assertSays(warnings(LINEAR, bell(20, 100, 8), more), "volume-imbalance", "20.0% more");
    assertFalse(
        warnings(LINEAR.withLateral(true), bell(20, 100, 8), more).containsKey("volume-imbalance"));
  }

  @Test
  void swappedColumnsButNotAnAttenuatedSecondPeak() {
    double[] twoPeaks = hourly(t -> bell(15, 90, 9)[(int) t] + bell(42, 100, 1.5)[(int) t]);
    double[] routed = hourly(t -> bell(18, 81, 10)[(int) t] + bell(45, 50, 3)[(int) t]);

    assertSays(
        warnings(ModelOptions.DEFAULT, wilson().outflow(), wilson().inflow()),
        "columns-swapped",
        "probably swapped");
    assertFalse(warnings(LINEAR, twoPeaks, routed).containsKey("columns-swapped"));
  }

  @Test
  void tooFewPointsLeaveWideIntervals() {
    Map<String, String> warnings =
        warnings(
            ModelOptions.DEFAULT,
            new double[] {10, 40, 90, 50, 20, 12},
            new double[] {10, 12, 52, 60, 55, 20});

    assertSays(warnings, "few-points", "6 points");
    assertSays(warnings, "not-identifiable", "x from 0 to 0.5");
  }

  @Test
  void gapsOfEveryKind() {
    double[] inflow = bell(20, 100, 8);
    double[] outflow = bell(23, 80, 10);
    inflow[10] = Double.NaN;
    Arrays.fill(inflow, 40, 46, Double.NaN);
    outflow[30] = Double.NaN;
    Map<String, String> warnings = warnings(LINEAR, inflow, outflow);

    assertSays(warnings, "gap-filled", "at 10 h");
    assertSays(warnings, "record-split", "from 39 h to 46 h");
    assertSays(warnings, "outflow-skipped", "1 row");
  }

  @Test
  void theMassThatEulerLoses() {
    assertSays(
        warnings(ModelOptions.DEFAULT.withModel("easa").withScheme(Scheme.EULER), wilson()),
        "mass-error",
        "2.1%");
  }

  @Test
  void gaugesThatDoNotBelongTogether() {
    assertSays(
        warnings(LINEAR, bell(10, 100, 3), hourly(t -> 20 + 5 * Math.sin(t))), "poor-fit", "NSE");
  }

  @Test
  void aRiverThatRunsDry() {
    double[] inflow = hourly(t -> t < 5 || t > 20 ? 0 : 40 * Math.sin((t - 5) / 5));
    double[] outflow = hourly(t -> t < 7 || t > 25 ? 0 : 34 * Math.sin((t - 7) / 6));

    assertSays(
        warnings(ModelOptions.DEFAULT.withModel("chow"), inflow, outflow),
        "ran-dry",
        "held at zero");
  }

  @Test
  void readingsALittleBelowZeroDoNotStopANonlinearLaw() {
    double[] inflow = Arrays.stream(bell(20, 100, 8)).map(flow -> flow - 10.2).toArray();
    double[] outflow = Arrays.stream(bell(23, 90, 9)).map(flow -> flow - 10.2).toArray();
    Map<String, String> warnings = warnings(ModelOptions.DEFAULT, inflow, outflow);

    assertSays(warnings, "ran-dry", "held at zero");
    assertFalse(warnings.containsKey("poor-fit"));
  }

  @Test
  void aPerfectFitThatLeavesAParameterOpen() {
    assertSays(
        warnings(LINEAR, hourly(t -> 10), hourly(t -> 10 + 20 * Math.exp(-t / 4))),
        "not-identifiable",
        "x from 0 to 0.5");
  }

  @Test
  void anExplicitSchemeThatRunsAway() {
    var fixed = new Constraints(Map.of(), Map.of("K", 0.5, "x", 0.4), Map.of());

    assertSays(
        warnings(LINEAR.withScheme(Scheme.EULER).withConstraints(fixed), wilson()),
        "unstable",
        "Do not use it");
  }
}
