package org.thalweg.unconstrained.app.curve;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.thalweg.unconstrained.app.CommandLines.assertRefused;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.thalweg.cli.typed.Assignments;
import org.thalweg.engine.core.Catalogue;
import org.thalweg.engine.core.Extensions;
import org.thalweg.engine.core.Progress;
import org.thalweg.engine.core.Warning;
import org.thalweg.studies.Study;
import org.thalweg.studies.StudyFile;
import org.thalweg.studies.StudyKind;
import org.thalweg.unconstrained.app.CommandLines;
import org.thalweg.unconstrained.app.curve.data.Column;
import org.thalweg.unconstrained.app.curve.data.CurveData;
import org.thalweg.unconstrained.app.curve.data.DataFile;
import org.thalweg.unconstrained.app.curve.fit.CurveOutcome;
import org.thalweg.unconstrained.app.curve.fit.CurveProblem;
import org.thalweg.unconstrained.app.curve.fit.CurveSettings;
import org.thalweg.unconstrained.app.curve.fit.Estimate;
import org.thalweg.unconstrained.app.curve.report.CurveReport;

/** The data are made from known parameters, which the fit must give back. */
class FitCurveTest {
  private final Random random = new Random(3);

  private static CurveData data(int rows, double from, double to, DoubleUnaryOperator curve) {
    double[] x =
        IntStream.range(0, rows).mapToDouble(i -> from + (to - from) * i / (rows - 1)).toArray();
    double[] y = Arrays.stream(x).map(curve).toArray();
    return CurveData.of("made", List.of(new Column("x", "x", x), new Column("y", "y", y)));
  }

  private static CurveOutcome fit(CurveData data, String formula, String start) {
    var settings = CurveSettings.of(formula).withStart(Assignments.values(start, ""));
    return new CurveStudy(data, settings, null).fit(Progress.NONE).outcome();
  }

  private static double[] values(CurveOutcome outcome) {
    return outcome.estimates().stream().mapToDouble(Estimate::value).toArray();
  }

  private static List<String> codes(CurveOutcome outcome) {
    return outcome.warnings().stream().map(Warning::code).toList();
  }

  @Property(seed = "14", tries = 25)
  void findsARatingInAnyUnitAndDatum(
      @ForAll @IntRange(min = -3, max = 4) int decades,
      @ForAll @DoubleRange(min = -5, max = 500) double datum,
      @ForAll @DoubleRange(min = 1.2, max = 3) double power) {
    double size = Math.pow(10, decades);
    CurveData data = data(25, datum + 0.2, datum + 4, h -> size * Math.pow(h - datum, power));

    CurveOutcome outcome = fit(data, "y = a*(x - h0)^b", "");

    assertTrue(outcome.converged());
    assertEquals(1, values(outcome)[0] / size, 1e-7);
    assertEquals(datum, values(outcome)[2], 1e-7);
  }

  @Test
  void aStartFarUpACurvedValleyStillArrives() {
    CurveData data = data(16, 40, 130, x -> 0.004 * Math.exp(5000 / (x + 300)));

    CurveOutcome outcome = fit(data, "y = a*exp(b/(x + c))", "a=3,b=300000,c=20000");

    assertArrayEquals(new double[] {0.004, 5000, 300}, values(outcome), 1e-5);
  }

  @Test
  void likeTermsKeepTheOrderOfTheirStart() {
    CurveData data =
        data(33, 0, 300, x -> 0.4 + 2 * Math.exp(-0.012 * x) - 1.5 * Math.exp(-0.025 * x));

    CurveOutcome outcome =
        fit(data, "y = a + b*exp(-d*x) + c*exp(-f*x)", "a=40,b=100,c=-90,d=1,f=2");

    assertArrayEquals(new double[] {0.4, 2, -1.5, 0.012, 0.025}, values(outcome), 1e-8);
  }

  @Test
  void aStartOnAPlateauIsReplaced() {
    CurveData data = data(12, 1, 12, x -> 200 * (1 - Math.exp(-0.4 * x)));

    CurveOutcome outcome = fit(data, "y = a*(1 - exp(-b*x))", "a=1,b=900");

    assertArrayEquals(new double[] {200, 0.4}, values(outcome), 1e-8);
    assertEquals(List.of("start-replaced"), codes(outcome));
  }

  @Test
  void aLocalMinimumIsKeptAndItsRemedyWorks() {
    CurveData data = data(60, 0, 20, x -> 3 * Math.sin(1.7 * x) + 0.1 * random.nextGaussian());

    CurveOutcome local = fit(data, "y = a*sin(w*x)", "a=1,w=1.3");
    Warning warning = local.warnings().get(0);

    assertEquals(1.3, values(local)[1], 0.1);
    assertEquals("lower-minimum", warning.code());
    assertArrayEquals(
        new double[] {3, 1.7}, values(fit(data, "y = a*sin(w*x)", warning.remedy().get(1))), 0.05);
  }

  @Test
  void parametersThatStandInForEachOtherAreNamed() {
    CurveData data = data(20, 0, 2, x -> 1 + 3 * Math.exp(x) + 0.01 * random.nextGaussian());

    CurveOutcome outcome = fit(data, "y = a*exp(x + b) + c", "");

    assertTrue(outcome.warnings().get(0).message().contains("do not determine a, b:"));
    assertTrue(Double.isNaN(outcome.estimates().get(0).standardError()));
    assertEquals(1, values(outcome)[2], 4 * outcome.estimates().get(2).standardError());
  }

  @Test
  void aMinimumAtInfinityIsNotPassedOffAsSound() {
    CurveData line = data(20, 1, 10, x -> 2 * x + 0.05 * random.nextGaussian() + 0.01 * x * x);

    CurveOutcome outcome = fit(line, "y = a*x/(1 + x/exp(b))", "a=1,b=1");

    assertTrue(codes(outcome).contains("undetermined") || codes(outcome).contains("stopped-short"));
  }

  @Test
  void aMisshapenCurveAndAStrayRowAreReported() {
    CurveData bent = data(40, 0, 4, x -> x * x + 0.01 * random.nextGaussian());
    CurveData stray = bent.withCells(20, 1, List.of(List.of("4.4")));

    assertTrue(codes(fit(bent, "y = a + b*x", "")).contains("residual-pattern"));
    assertEquals(List.of(), codes(fit(bent, "y = a + b*x^2", "")));
    assertTrue(fit(stray, "y = a + b*x^2", "").warnings().toString().contains("Row 21 lies"));
  }

  @Test
  void theIntervalsCoverTheTruthAsOftenAsTheySay() {
    int covered = 0;
    for (int run = 0; run < 300; run++) {
      CurveData data = data(8, 0, 5, x -> 10 * Math.exp(-0.5 * x) + 0.2 * random.nextGaussian());
      Estimate rate = fit(data, "y = a*exp(-b*x)", "").estimates().get(1);
      covered += rate.low() < 0.5 && 0.5 < rate.high() ? 1 : 0;
    }
    assertEquals(285, covered, 10);
  }

  /** The residuals are 1e-13 times (1, −2, 1), of which doubles keep two digits. */
  @Test
  void aFitToThirteenDigitsHasItsTrueSumOfSquares() {
    CurveData data =
        DataFile.pasted("x\ty\n1\t10.1000000000001\n2\t10.1999999999998\n3\t10.3000000000001")
            .everyColumn();

    assertEquals(6e-26, fit(data, "y = a + b*x", "").ssq(), 1e-33);
  }

  @Test
  void aLongTableIsGoneThroughOnlyAFewTimes() {
    CurveData data = data(100_000, 1, 9, x -> 12 * Math.pow(x - 0.6, 1.7) + random.nextGaussian());

    CurveOutcome outcome = fit(data, "y = a*(x - c)^b", "");

    assertArrayEquals(new double[] {12, 1.7, 0.6}, values(outcome), 0.05);
    assertTrue(outcome.evaluations() < 25, outcome.evaluations() + " passes");
  }

  @Test
  void aCancelledFitSaysSo() {
    var cancelled =
        new Progress() {
          @Override
          public void report(double fraction, String activity) {}

          @Override
          public boolean cancelled() {
            return true;
          }
        };
    var study = new CurveStudy(data(9, 1, 9, Math::sqrt), CurveSettings.of("y = a*x^b"), null);

    assertFalse(study.fit(cancelled).converged());
  }

  @Test
  void editsReachPastTheEndButNotPastTheColumns() {
    CurveData data =
        data(2, 0, 1, x -> x).withCells(2, 0, List.of(List.of("2,5", ""), List.of("3", "4")));

    assertArrayEquals(new double[] {0, 1, 2.5, 3}, data.columns().get(0).values());
    assertArrayEquals(new double[] {0, 1, Double.NaN, 4}, data.columns().get(1).values());
    assertRefused("Only the columns x, y", () -> data.withCells(0, 1, List.of(List.of("1", "2"))));
    assertRefused("not a number", () -> data.withCells(0, 1, List.of(List.of("one"))));
  }

  /** The fixture is as its release saved it, so never remake it. */
  @Test
  void aReleasedStudyOpensWhole() throws URISyntaxException {
    Catalogue<StudyKind<?>> kinds = () -> List.of(new CurveStudyKind());
    Path file = Path.of(CommandLines.class.getResource("curve-2.thalweg").toURI());

    var saved = (CurveStudy) StudyFile.read(file, Extensions.of(kinds)).content();

    assertEquals(46.563157, values(saved.outcome())[0], 1e-5);
    assertArrayEquals(values(saved.outcome()), values(saved.fit(Progress.NONE).outcome()), 1e-6);
  }

  @Test
  void aSavedStudyGivesTheSameReport(@TempDir Path folder) throws IOException {
    var settings = CurveSettings.of("y = a*x^b").withBounds(Assignments.ranges("b=0.6:", ""));
    var study = new CurveStudy(data(9, 1, 9, Math::sqrt), settings, null);
    CurveReport report = study.fit(Progress.NONE);
    Path file = folder.resolve("curve.thalweg");
    Catalogue<StudyKind<?>> kinds = () -> List.of(new CurveStudyKind());

    StudyFile.write(
        new Study<>(new CurveStudyKind(), new CurveStudy(study.data(), settings, report.outcome())),
        file);
    Study<?> read = StudyFile.read(file, Extensions.of(kinds));
    var saved = (CurveStudy) read.content();

    assertEquals(settings, saved.settings());
    assertEquals(report.summary(), read.run(Extensions.of(), Progress.NONE).summary());
    assertEquals(
        CommandLines.json(report),
        CommandLines.json(
            new CurveReport(new CurveProblem(saved.data(), settings), saved.outcome())));
  }
}
