package org.thalweg.muskingum.app.calibrate;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.thalweg.engine.core.Progress;
import org.thalweg.muskingum.app.MadeFloods;
import org.thalweg.muskingum.app.input.ImportedFlood;
import org.thalweg.reports.json.Json;
import org.thalweg.tables.write.Table;
import picocli.CommandLine;

/** {@code --auto}, and warnings whose remedies do what they say, through the command. */
class AutoAndAdviceTest {
  @TempDir private Path folder;

  private Path file(String name) {
    try {
      if (!name.equals("wilson")) {
        return Path.of(getClass().getResource(name + ".csv").toURI());
      }
      Table table = MadeFloods.wilson().table();
      var csv = new StringBuilder("Date,Inflow,Outflow\n");
      for (int row = 0; row < table.rowCount(); row++) {
        LocalDateTime time = LocalDateTime.of(2020, 3, 1, 0, 0).plusHours(6L * row);
        csv.append(time + "," + table.cell(row, 1) + "," + table.cell(row, 2) + "\n");
      }
      return Files.writeString(folder.resolve("wilson.csv"), csv);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (URISyntaxException e) {
      throw new IllegalStateException(e);
    }
  }

  private JsonObject calibrate(String name, String options) {
    var command = new CalibrateCommand();
    List<String> arguments = new ArrayList<>(List.of(file(name).toString()));
    Stream.of(options.split(" ")).filter(word -> !word.isEmpty()).forEach(arguments::add);
    new CommandLine(command).parseArgs(arguments.toArray(String[]::new));
    Object json = command.run(MadeFloods.BUILT_IN, Progress.NONE).json();
    return Json.lossless().create().toJsonTree(json).getAsJsonObject();
  }

  private static List<JsonObject> warnings(JsonObject fit) {
    return fit.getAsJsonArray("warnings").asList().stream()
        .map(JsonElement::getAsJsonObject)
        .toList();
  }

  private static Optional<JsonObject> warning(JsonObject fit, String code) {
    return warnings(fit).stream().filter(one -> text(one, "code").equals(code)).findFirst();
  }

  private static String remedy(JsonObject warning) {
    return warning.getAsJsonArray("remedy").asList().stream()
        .map(JsonElement::getAsString)
        .collect(Collectors.joining(" "));
  }

  private static String text(JsonObject json, String key) {
    return json.get(key).getAsString();
  }

  private static double number(JsonObject json, String group, String key) {
    return json.getAsJsonObject(group).get(key).getAsDouble();
  }

  @ParameterizedTest
  @CsvSource({
    "wilson, ''",
    "wilson, --model linear --no-lateral --subreaches 1",
    "wilson, --model linear --subreaches 12",
    "wilson, --model easa --scheme euler",
    "wilson, --inflow Outflow --outflow Inflow",
    "wilson, --swap",
    "wilson, --model all",
    "gaining_reach_alpha, --model linear",
    "one_reach_travel_time, ''"
  })
  void everyRemedyRemovesItsWarningAndGivesTheFitThatItPromised(String name, String options) {
    List<JsonObject> advised =
        warnings(calibrate(name, options)).stream().filter(one -> !remedy(one).isEmpty()).toList();

    assertFalse(advised.isEmpty());
    for (JsonObject warning : advised) {
      JsonObject after = calibrate(name, options + " " + remedy(warning));
      String message = text(warning, "message");
      assertEquals(Optional.empty(), warning(after, text(warning, "code")));
      assertTrue(
          !message.contains("the NSE is")
              || message.contains(
                  String.format(Locale.ROOT, "is %.4f in", number(after, "fit", "nse"))),
          message);
    }
  }

  @Test
  void swappedGaugesAreTheOnlyProblem() {
    List<JsonObject> warnings = warnings(calibrate("wilson", "--swap"));

    assertEquals("columns-swapped", text(warnings.get(0), "code"));
    assertEquals(
        1, warnings.stream().filter(one -> text(one, "severity").equals("problem")).count());
  }

  @Test
  void whatIsStatedStays() {
    JsonObject linear = calibrate("wilson", "--auto --model linear");
    JsonObject stated = calibrate("wilson", "--auto --subreaches 1 --no-lateral --fix n=2");

    assertEquals("linear", text(linear, "model"));
    assertTrue(text(linear, "choice").startsWith("Chose 3 subreaches"));
    assertEquals(1, stated.get("subreaches").getAsInt());
    assertFalse(stated.get("lateral").getAsBoolean());
    assertEquals(2, number(stated, "parameters", "n"));
    assertEquals(5, calibrate("wilson", "--auto --model all").getAsJsonArray("results").size());
  }

  @Test
  void theCountIsFoundBeyondARiseOfTheError() {
    JsonObject fit = calibrate("auto_subreaches_stops_early", "--model linear --subreaches auto");

    assertTrue(number(fit, "fit", "ssq") <= 264.83, fit::toString);
    assertEquals(Optional.empty(), warning(fit, "columns-swapped"));
  }

  @Test
  void aLagOfMostOfADayIsNoLead() {
    String options = "--model linear --subreaches auto";

    assertEquals(
        Optional.empty(),
        warning(calibrate("daily_peaking_not_swapped", options), "columns-swapped"));
    assertTrue(
        warning(calibrate("daily_peaking_not_swapped", options + " --swap"), "columns-swapped")
            .isPresent());
  }

  @Test
  void oneReachIsSaidToBiasTheTravelTime() {
    JsonObject warning =
        warning(calibrate("one_reach_travel_time", ""), "better-model").orElseThrow();

    assertTrue(
        text(warning, "message").contains("biased by too few subreaches"), warning::toString);
    assertEquals("problem", text(warning, "severity"));
  }

  @Test
  void aReachThatGainsAThirdIsNotThoughtToLose() {
    JsonObject fit = calibrate("gaining_reach_alpha", "--model linear --lateral --subreaches auto");

    assertTrue(fit.getAsJsonObject("intervals").getAsJsonArray("alpha").get(0).getAsDouble() > 0);
    assertEquals(Optional.empty(), warning(fit, "not-identifiable"));
  }

  @Test
  void aDatedRecordIsWarnedOfByDate() {
    JsonObject dip = warning(calibrate("wilson", "--model linear"), "initial-dip").orElseThrow();

    assertTrue(text(dip, "message").contains("at 2020-03-01 18:00"), dip::toString);
  }

  @Test
  void hecHmsIsPromisedTheFitOfItsOwnSchemeFromASteadyStart() {
    JsonObject handOver =
        calibrate("wilson", "--model linear --lateral --scheme euler --fix K=30,x=0.25,alpha=0.1")
            .getAsJsonObject("hecHms");

    ImportedFlood flood = MadeFloods.wilson();
    double outflow = 1.1 * flood.inflow()[0];
    double ssq = Math.pow(outflow - flood.outflow()[0], 2);
    for (int row = 1; row < flood.hours().length; row++) {
      outflow =
          (1.1 * (-9 * flood.inflow()[row] + 21 * flood.inflow()[row - 1]) + 39 * outflow) / 51;
      ssq += Math.pow(outflow - flood.outflow()[row], 2);
    }
    assertEquals(ssq, number(handOver, "fit", "ssq"), 1e-8);
    assertEquals(1.1, handOver.get("inflowMultiplier").getAsDouble());
    assertEquals(6, handOver.get("stepHours").getAsDouble());
    String cautions = handOver.get("cautions").toString();
    assertTrue(
        cautions.contains("C0 will be negative") && cautions.contains("trapezoid"), cautions);
  }
}
