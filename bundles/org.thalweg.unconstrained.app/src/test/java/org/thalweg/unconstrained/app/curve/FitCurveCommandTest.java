package org.thalweg.unconstrained.app.curve;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.thalweg.unconstrained.app.CommandLines.assertRefused;
import static org.thalweg.unconstrained.app.CommandLines.json;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.thalweg.engine.core.Warning;
import org.thalweg.tables.write.Sheet;
import org.thalweg.unconstrained.app.CommandLines;
import org.thalweg.unconstrained.app.curve.report.CurveReport;

class FitCurveCommandTest {
  private static final String GAUGINGS = "../../samples/provo-gaugings.csv";

  /** By hand: a = 1.4, b = 0.8, ssq = 3.6, s² = 1.2, and t(3) = 3.182446. */
  private static final String LINE = "x,y/0,1/1,3/2,2/3,5/4,4";

  @TempDir Path folder;

  private CurveReport fit(String rows, String options) throws IOException {
    return run(Files.writeString(folder.resolve("t.csv"), rows.replace('/', '\n')) + " " + options);
  }

  private static CurveReport run(String line) {
    return (CurveReport) CommandLines.run(new FitCurveCommand(), line);
  }

  private static double number(JsonObject json, String key, String name) {
    return json.getAsJsonObject(key).get(name).getAsDouble();
  }

  private static double element(JsonObject json, String key, String name, int index) {
    return json.getAsJsonObject(key).getAsJsonArray(name).get(index).getAsDouble();
  }

  private static List<String> codes(CurveReport report) {
    return report.outcome().warnings().stream().map(Warning::code).toList();
  }

  /** The figures are those of SciPy's curve_fit. */
  @Test
  void fitsTheSampleRatingWithNoStart() {
    CurveReport report = run(GAUGINGS + " --formula Q=a*(h-h0)^b --weights 1/sigma^2");
    JsonObject json = json(report);

    assertEquals("converged", json.get("status").getAsString());
    assertEquals(46.563157, number(json, "parameters", "a"), 1e-5);
    assertEquals(1.4156094, number(json, "parameters", "h0"), 1e-6);
    assertEquals(0.09871376, number(json, "standardErrors", "b"), 1e-7);
    assertEquals(2.6407208, element(json, "intervals", "b", 1), 1e-6);
    assertEquals(-0.9919256, number(json.getAsJsonObject("correlations"), "a", "b"), 1e-6);
    assertEquals(List.of(), codes(report));
    assertEquals(
        List.of("Summary", "Curve", "Residuals"),
        report.sheets().stream().map(Sheet::name).toList());
  }

  @Test
  void warnsThatUnweightedGaugingsScatterUnequally() {
    assertTrue(codes(run(GAUGINGS + " --formula Q=a*(h-h0)^b")).contains("unequal-scatter"));
  }

  @Test
  void theBandsOfALineAreTheTextbooks() throws IOException {
    JsonObject json = json(fit(LINE, "--formula y=a+b*x"));

    assertEquals(3.6, json.get("ssq").getAsDouble(), 1e-12);
    assertEquals(3 + 3.182446 * Math.sqrt(1.2 / 5), element(json, "curve", "high", 200), 1e-5);
    assertEquals(
        1.4 - 3.182446 * Math.sqrt(1.2 * 1.6), element(json, "curve", "predictionLow", 0), 1e-5);
    assertEquals(-0.4, json.getAsJsonArray("residuals").get(0).getAsDouble(), 1e-12);
  }

  @Test
  void aLogarithmIsUndoneInTheCurve() throws IOException {
    CurveReport report = fit("x,y/0,2/1,4/2,0/3,16", "--formula log(y)=a+b*x");

    assertEquals(16, element(json(report), "curve", "fitted", 400), 1e-10);
    assertEquals(List.of("rows-undefined"), codes(report));
  }

  @ParameterizedTest
  @CsvSource({"--fix b=0.5, ''", "--bounds b=:0.5, held-by-bound", "--bounds b=0.5:0.5, ''"})
  void aHeldSlopeLeavesTheMeanOfTheRest(String option, String code) throws IOException {
    CurveReport report = fit(LINE, "--formula y=a+b*x " + option);

    assertEquals(2, number(json(report), "parameters", "a"), 1e-12);
    assertEquals(Math.sqrt(4.5 / 4 / 5), number(json(report), "standardErrors", "a"), 1e-12);
    assertEquals(code, String.join("", codes(report)));
  }

  @Test
  void rowsWithoutAValueOrAWeightAreCounted() throws IOException {
    CurveReport report =
        fit(
            "x,y,w/0,1,1/9,,1/1,3,1/NA,7,1/2,2,1/7,-9999,1/3,5,1/8,8,0/4,4,1",
            "--formula y=a+b*x --weights w");

    assertEquals(3.6, report.outcome().ssq(), 1e-12);
    assertEquals(4, report.outcome().leftOut());
    assertTrue(
        report.summary().contains("3 rows were left out for a missing value: rows 3, 5, 7."));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Station,4711//x (m),y [kg]/0,1/1,3/# a comment/2,2/3,5/4,4/Source: a note",
        "x;y/m;kg/0,0;1,000/1,0;3,000/2,0;2,000//3,0;5,000/4,0;4,000",
        "# made by hand/Data:   x      y/  0 1/  1 3/  2 2/  3 5/  4 4",
        "day\ty\tx/Mon\t1\t0/Tue\t3\t1/Wed\t2\t2/Thu\t5\t3/Fri\t4\t4/Total\t15\t10"
      })
  void findsTheTableInAnUntidyFile(String rows) throws IOException {
    assertEquals(0.8, number(json(fit(rows, "--formula y=a+b*x")), "parameters", "b"), 1e-12);
  }

  @Test
  void columnsWithoutHeadingsGoByLetter() throws IOException {
    CurveReport report = fit(LINE.substring(4), "--formula y=a+b*x --column x=A --column y=B");

    assertEquals(3.6, report.outcome().ssq(), 1e-12);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "x,y/1,2/2,3 | --formula Y=a*x | Capitals count: write y",
        "x,y/1,2/2,3 | --formula y=a*t | No name on the right heads a column",
        "x,y/1,2/2,3 | --formula y=a*x --start c=1 | The parameters are: a",
        "x,y/1,2/2,3 | --formula y=a*x --fix x=1 | x heads a column",
        "x,y/1,2/2,3 | --formula y=a*x --start a=3 --bounds a=0:1 | outside its bounds, 0:1",
        "x,y/1,2/2,3 | --formula y=a*x --bounds a=2:1 | runs backwards",
        "x,y/1,2/2,3 | --formula y=a*x --weights 1-x | is -1 in row 3",
        "x,y/1,2/2,3 | --formula y=a*x --weights w | 'w' heads no column",
        "x,y/1,2/2,3 | --formula y=a+b*x^c | too few for 3 parameters",
        "x,y/1,2/2,3 | --formula y=a*log(-x) | No values of the parameters were found",
        "x,y/1,2/2,3o/3,4 | --formula y=a*x | '3o' (line 3, cell B3) is not a number",
        "x,y,y/1,2,3/2,3,4 | --formula y=a*x | --column y=B",
        "x,y/2020-01-01,2/2020-01-02,3 | --formula y=a*x | holds dates or text"
      })
  void refusesWhatItCannotUse(String rows, String options, String words) {
    assertRefused(words, () -> fit(rows, options));
  }
}
