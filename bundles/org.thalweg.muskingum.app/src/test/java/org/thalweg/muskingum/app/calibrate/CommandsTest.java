package org.thalweg.muskingum.app.calibrate;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.thalweg.cli.Command;
import org.thalweg.engine.core.BadInputException;
import org.thalweg.engine.core.Progress;
import org.thalweg.muskingum.app.MadeFloods;
import org.thalweg.muskingum.app.input.ImportedFlood;
import org.thalweg.muskingum.app.route.RouteCommand;
import org.thalweg.reports.ExportFormat;
import org.thalweg.reports.Report;
import org.thalweg.reports.json.Json;
import picocli.CommandLine;

class CommandsTest {
  @TempDir private Path folder;
  private Path wilson;

  @BeforeEach
  void writeWilsonsFlood() throws IOException {
    ImportedFlood flood = MadeFloods.wilson();
    var csv = new StringBuilder("time_h,inflow,outflow\n");
    for (int row = 0; row < flood.hours().length; row++) {
      csv.append(
          flood.hours()[row] + "," + flood.inflow()[row] + "," + flood.outflow()[row] + "\n");
    }
    wilson = Files.writeString(folder.resolve("wilson.csv"), csv);
  }

  private static Report run(Command command, Object... arguments) {
    new CommandLine(command)
        .parseArgs(Arrays.stream(arguments).map(Object::toString).toArray(String[]::new));
    return command.run(MadeFloods.BUILT_IN, Progress.NONE);
  }

  private static JsonObject json(Report report) {
    return Json.lossless().create().toJsonTree(report.json()).getAsJsonObject();
  }

  private static double number(JsonObject json, String group, String key) {
    return json.getAsJsonObject(group).get(key).getAsDouble();
  }

  @Test
  void calibrateGivesThePromisedKeys() {
    JsonObject json = json(run(new CalibrateCommand(), wilson));

    List<String> keys =
        List.of(
            "status",
            "model",
            "scheme",
            "subreaches",
            "stepHours",
            "points",
            "parameters",
            "intervals",
            "fit",
            "objective",
            "warnings",
            "solver");
    assertTrue(json.keySet().containsAll(keys), json::toString);
    assertEquals("converged", json.get("status").getAsString());
    assertEquals(67.2449, number(json, "fit", "ssq"), 1e-4);
    assertEquals(0.054819, number(json, "parameters", "K"), 1e-6);
    assertEquals(
        36.7679,
        number(
            json(run(new CalibrateCommand(), wilson, "--scheme", "euler")), "objective", "value"),
        1e-4);
  }

  @Test
  void theLinearModelIsGivenAsHecHmsTakesIt() {
    Report report =
        run(
            new CalibrateCommand(),
            wilson,
            "--model",
            "linear",
            "--fix",
            "K=30",
            "--fix",
            "X=0.25");

    assertEquals(-9.0 / 51, number(json(report), "coefficients", "C0"), 1e-12);
    assertTrue(
        report.summary().contains("Muskingum K 30 h, X 0.25, subreaches 1"), report::summary);
  }

  @Test
  void aBadFileInABatchFailsAlone() {
    Report report = run(new CalibrateCommand(), "--each", folder.resolve("absent.csv"), wilson);
    JsonArray results = json(report).getAsJsonArray("results");

    assertFalse(report.converged());
    assertEquals("failed", results.get(0).getAsJsonObject().get("status").getAsString());
    assertEquals(67.2449, number(results.get(1).getAsJsonObject(), "fit", "ssq"), 1e-4);
    assertEquals(2, report.table().orElseThrow().rowCount());
  }

  @Test
  void routeRepeatsASavedFitOrAnotherModelOfAComparison() {
    Path saved = folder.resolve("fit.json");
    Report fit = run(new CalibrateCommand(), wilson, "--model", "all", "--scheme", "euler");
    ExportFormat.JSON.save(fit, saved);

    assertEquals(
        7.667330,
        number(json(run(new RouteCommand(), wilson, "--parameters", saved)), "fit", "ssq"),
        1e-5);
    assertEquals(
        415.551767,
        number(
            json(run(new RouteCommand(), wilson, "--parameters", saved, "--model", "linear")),
            "fit",
            "ssq"),
        1e-5);
  }

  @Test
  void routeTakesTypedParameters() {
    JsonObject json =
        json(run(new RouteCommand(), wilson, "--model", "linear", "--set", "K=6,x=0.5"));

    assertEquals(103, json.getAsJsonArray("outflow").get(5).getAsDouble(), 1e-10);
  }

  @Test
  void routeRefusesAFileThatIsNoCalibration() throws IOException {
    for (String text :
        List.of(
            "",
            "[1]",
            "{}",
            "{\"model\": \"linear\", \"parameters\": {\"K\": null, \"x\": 0}}",
            "time,flow")) {
      Path saved = Files.writeString(folder.resolve("other.json"), text);
      assertThrows(
          BadInputException.class,
          () -> run(new RouteCommand(), wilson, "--parameters", saved),
          text);
    }
  }
}
