package org.thalweg.unconstrained.app.minimize;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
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
import org.thalweg.charts.Plot;
import org.thalweg.reports.ExportFormat;
import org.thalweg.reports.Report;
import org.thalweg.tables.write.Table;
import org.thalweg.unconstrained.app.CommandLines;

class MinimizeCommandTest {
  private static Report minimize(String line) {
    return CommandLines.run(new MinimizeCommand(), line);
  }

  @Test
  void listsThePointOfAFormulaInAlphabeticalOrder() {
    JsonObject json = json(minimize("--formula (y-2)^2+(x+1)^2+3 --start 5,7"));

    assertEquals("converged", json.get("status").getAsString());
    assertEquals(3, json.get("value").getAsDouble(), 1e-12);
    assertEquals(-1, json.getAsJsonArray("point").get(0).getAsDouble(), 1e-6);
    assertEquals(2, json.getAsJsonArray("point").get(1).getAsDouble(), 1e-6);
  }

  @Test
  void keepsBoundsAndSaysWhichHold() {
    Report report =
        minimize("--formula (x-3)^2+(y+2)^2+(z-0.25)^2 --bounds 0:1,y=-1: --start y=4,x=7,z=0");
    JsonObject json = json(report);

    assertEquals(5, json.get("value").getAsDouble(), 1e-12);
    assertEquals("[\"y\"]", json.getAsJsonObject("activeBounds").get("lower").toString());
    assertEquals("[\"x\"]", json.getAsJsonObject("activeBounds").get("upper").toString());
    assertTrue(
        report.summary().contains("lower bound: y; at the upper bound: x"), report.summary());
    assertEquals(List.of("start-moved"), codes(json));
  }

  @Test
  void aStartByNameMayComeInAnyOrder() {
    JsonObject json =
        json(minimize("--formula a+10*b+100*c --start c=1,a=2,b=3 --max-iterations 0"));
    assertEquals(132, json.get("value").getAsDouble());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          x^2+y^2+z^2 --start 1,2                         | converged      | 0  | start-filled
          x^2+y^2+z^2 --start y=2                         | converged      | 0  | start-filled
          x^2+y^2+z^2 --start 1,y=2 --method BFGS         | converged      | 0  |
          cos(x)+cos(y) --start 0                         | converged      | -2 |
          cos(x)+cos(y) --start 0 --method hz             | converged      | 2  | not-a-minimum
          1e-8*(x-100)^2 --start 60                       | converged      | 0  |
          1e-8*(x-100)^2 --start 60 --method hz           | converged      | 1.6e-5 | unsettled
          1e-8*(x-100)^2 --start 60 --tolerance 1e-3      | converged      | 1.6e-5 | unsettled
          x-log(x-1) --bounds 1:                          | converged      | 2  |
          (x+y-1)^2                                       | converged      | 0  | plateau
          1e13*(x^2-2)^2                                  | rounding-limit | 0  |
          """)
  void saysWhenASmallGradientIsNoMinimum(String line, String status, double value, String code) {
    Report report = minimize("--formula " + line);
    JsonObject json = json(report);

    assertEquals(status, json.get("status").getAsString());
    assertEquals(value, json.get("value").getAsDouble(), 1e-11);
    assertEquals(code == null ? List.of() : List.of(code), codes(json));
    assertTrue(report.converged());
  }

  private static List<String> codes(JsonObject json) {
    return json.getAsJsonArray("warnings").asList().stream()
        .map(one -> one.getAsJsonObject().get("code").getAsString())
        .toList();
  }

  @Test
  void minimisesAFormulaOfAHundredThousandVariables() {
    JsonObject json = json(minimize("--formula sum(i=1..n,exp(x[i])-x[i]) --size 100000"));

    assertEquals(100_000, json.get("value").getAsDouble(), 1e-5);
    assertFalse(json.has("point"));
  }

  /** From Table 2 of Qian and Cui (2014) and Table 1 of Nosratipour and Amini (2019). */
  @ParameterizedTest
  @CsvSource({
    "--problem ext-himmelblau --method nsdm, 53, 161",
    "--problem hager --size 100 --method ssd --line-search armijo-quadratic --tolerance 1e-5 --norm 2, 100, 218",
    "--problem raydan-2 --method an1 --tolerance 1e-6 --norm 2 --relative, 58, 59"
  })
  void reproducesPublishedCounts(String line, int iterations, int evaluations) {
    JsonObject json = json(minimize(line));

    assertEquals(iterations, json.get("iterations").getAsInt());
    assertEquals(evaluations, json.get("functionEvaluations").getAsInt());
  }

  @Test
  void tracesEveryIterateOfARunThatRunsOutOfBudget() {
    Report report = minimize("--problem ext-rosenbrock --size 2 --max-iterations 3");
    Table trace = report.table().orElseThrow();

    assertFalse(report.converged());
    assertTrue(report.summary().contains("max-iterations"), report.summary());
    assertEquals(4, trace.rowCount());
    assertEquals(24.2, (Double) trace.cell(0, trace.headers().indexOf("Value")), 1e-12);
    assertEquals(-1.2, trace.cell(0, trace.headers().indexOf("x[1]")));
  }

  @Test
  void comparesSeveralMethodsOnOneMap() {
    Report report = minimize("--problem booth --method default,hz");
    Plot map = report.plots().get(2);

    assertEquals(2, json(report).getAsJsonArray("results").size());
    assertEquals(
        List.of("default", "hz", "Start"),
        map.series().stream().map(series -> series.name()).toList());
  }

  @ParameterizedTest
  @ValueSource(strings = {"x^2+y^4", "log(x)+y --start -1", "x+y", "x+y --bounds x=0:,y=1:2"})
  void exportsEveryFormHoweverTheRunEnds(String formula, @TempDir Path folder) throws IOException {
    Report report = minimize("--formula " + formula);
    for (ExportFormat format :
        List.of(ExportFormat.XLSX, ExportFormat.CSV, ExportFormat.JSON, ExportFormat.SVG)) {
      Path file = folder.resolve("result" + format.extension());
      format.save(report, file);
      assertTrue(Files.size(file) > 0);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ''                                      | Give either
          --problem booth --formula x^2           | Give either
          --problem ext-powell --size 10          | 4, 8, 12, ..., and 10 is not among them. Try 8.
          --problem booth --start 1,2,3           | The start has 3 numbers
          --problem raydan-1 --size 2000000000    | memory
          --formula x[2000000000]^2               | memory
          --formula sum(i=1..n,x[i]^2)            | Give the size
          --formula x^2+*y                        | Column 5
          --formula x^2 --norm 1                  | inf or 2
          --formula x^2 --tolerance=-1            | 0 or more
          --formula x^2 --set nu=1                | no setting 'nu'
          --formula x^2+y^2 --start z=1           | no variable 'z', as named in the start. The function has x, y.
          --problem booth --bounds x[3]=0:1       | The function has x[1] to x[2].
          --formula x^2 --start 1e999             | Cannot read '1e999'
          --formula x^2+y^2+z^2 --start 1,2,z=3   | mixes an order with names
          --formula x^2 --bounds x=2:1            | runs backwards
          --formula x^2 --bounds 5                | Cannot read '5'
          --formula x^2+y^2 --bounds 0:1,2:3      | Only one range
          --formula x^2 --method newton           | no method 'newton'
          """)
  void refusesBadInputInWords(String line, String words) {
    assertRefused(words, () -> minimize(line));
  }
}
