package org.thalweg.muskingum.app.channel;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.thalweg.muskingum.app.MadeFloods.BUILT_IN;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.thalweg.cli.Command;
import org.thalweg.engine.core.BadInputException;
import org.thalweg.engine.core.Catalogue;
import org.thalweg.engine.core.Extensions;
import org.thalweg.engine.core.Progress;
import org.thalweg.muskingum.app.calibrate.CalibrateCommand;
import org.thalweg.muskingum.app.route.RouteCommand;
import org.thalweg.muskingum.app.study.FloodStudyKind;
import org.thalweg.reports.Report;
import org.thalweg.reports.json.Json;
import org.thalweg.studies.Study;
import org.thalweg.studies.StudyFile;
import org.thalweg.studies.StudyKind;
import picocli.CommandLine;

/** Channels through {@code route} and {@code calibrate}. Todini's published peak is 669.53. */
class ChannelCommandsTest {
  private static final String FLOOD = "../../samples/design-flood.csv";
  private static final String SECTION = "../../samples/valley-section.csv";
  private static final String BASE =
      " --channel length=100km,slope=0.00025,roughness=0.035,width=50m";

  @TempDir Path folder;

  private static JsonObject json(Report report) {
    return Json.lossless().create().toJsonTree(report.json()).getAsJsonObject();
  }

  private static JsonObject run(Command command, String line) {
    new CommandLine(command).parseArgs(line.split(" +"));
    return json(command.run(BUILT_IN, Progress.NONE));
  }

  private static JsonObject route(String line) {
    return run(new RouteCommand(), line);
  }

  private static double number(JsonObject json, String key, String name) {
    return json.getAsJsonObject(key).get(name).getAsDouble();
  }

  private static double[] numbers(JsonObject json, String key) {
    return json.getAsJsonArray(key).asList().stream()
        .mapToDouble(JsonElement::getAsDouble)
        .toArray();
  }

  private static List<String> codes(JsonObject json) {
    return json.getAsJsonArray("warnings").asList().stream()
        .map(warning -> warning.getAsJsonObject().get("code").getAsString())
        .toList();
  }

  /** Writes every so many rows of a routing as a gauge would give them, with errors of 1%. */
  private Path gauged(JsonObject routed, int every) throws IOException {
    var random = new Random(5);
    var csv = new StringBuilder("time (h),inflow (m3/s),outflow (m3/s)\n");
    double[] hours = numbers(routed, "hours");
    double[] inflow = numbers(routed, "inflow");
    double[] outflow = numbers(routed, "outflow");
    for (int row = 0; row < hours.length; row += every) {
      csv.append(
          hours[row]
              + ","
              + inflow[row]
              + ","
              + outflow[row] * (1 + 0.01 * random.nextGaussian())
              + "\n");
    }
    return Files.writeString(folder.resolve("gauged.csv"), csv);
  }

  @Test
  void routesTodinisBaseCase() {
    JsonObject stated = route(FLOOD + BASE + " --model mct --subreaches 50");
    JsonObject chosen = route(FLOOD + BASE);

    assertEquals(669.53, number(stated, "peak", "flow"), 0.005);
    assertEquals(0, stated.get("massErrorPercent").getAsDouble(), 1e-10);
    assertEquals(669.53, number(chosen, "peak", "flow"), 0.5);
    assertEquals(List.of(), codes(chosen));
    // Manning's law at 10.4986 m gives 900 m³/s.
    assertEquals(10.4986, number(chosen, "atPeak", "depthMetres"), 1e-4);
  }

  @Test
  void cungeIsTheLinearReachThatItReports() {
    JsonObject cunge = route(FLOOD + BASE + " --model cunge --subreaches 50 --reference-flow 400");
    String set = "K=" + number(cunge, "equivalent", "K") + ",x=" + number(cunge, "equivalent", "x");

    assertArrayEquals(
        numbers(route(FLOOD + " --subreaches 50 --set " + set), "outflow"),
        numbers(cunge, "outflow"),
        1e-5);
  }

  @Test
  void usUnitsDescribeTheSameRiver() {
    JsonObject us =
        route(
            FLOOD
                + " --unit cfs --subreaches 50 --channel length=62.13711922mi,slope=1.32ft/mi,roughness=0.035,width=164.0419948ft");

    assertEquals(669.53, number(us, "peak", "flow") * Math.pow(0.3048, 3), 0.005);
  }

  @Test
  void longStepsAreSplitAndStillBalance() throws IOException {
    JsonObject json = route(gauged(route(FLOOD + BASE), 12) + BASE);

    assertTrue(number(json, "grid", "innerSteps") > 3);
    assertEquals(0, json.get("massErrorPercent").getAsDouble(), 1e-10);
  }

  @Test
  void aFlashFloodAfterANegativeReadingPassesAndItsRowsAreWarnedOf() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("flash.csv"),
            "time (h),inflow (m3/s)\n0,-0.1\n3,0\n6,80\n9,0\n12,0\n15,0\n18,0\n21,0\n");

    JsonObject json =
        route(file + " --channel length=20km,slope=0.001,roughness=0.035,width=10m,side-slope=2");

    assertEquals(60, number(json, "peak", "flow"), 15);
    assertEquals(0, json.get("massErrorPercent").getAsDouble(), 1e-10);
    assertTrue(codes(json).contains("outflow-between-rows"));
  }

  @Test
  void aCoarseGridIsWarnedOfAndItsRemedyWorks() {
    assertTrue(codes(route(FLOOD + BASE + " --subreaches 1")).contains("coarse-grid"));
    assertEquals(List.of(), codes(route(FLOOD + BASE + " --subreaches 1 --subreaches auto")));
  }

  @Test
  void calibrationFindsTheRoughnessAndTheWidthAndItsFileRoutesAlike() throws IOException {
    Path gauged = gauged(route(FLOOD + BASE + " --subreaches 50"), 2);

    JsonObject fit =
        run(
            new CalibrateCommand(),
            gauged + " --channel length=100km,slope=0.00025,width=20m --fit-width");
    Path saved = Files.writeString(folder.resolve("fit.json"), fit.toString());

    double[] interval = numbers(fit.getAsJsonObject("intervals"), "roughness");
    assertTrue(interval[0] < 0.035 && 0.035 < interval[1] && interval[1] - interval[0] < 0.002);
    assertEquals(50, number(fit, "parameters", "width"), 2);
    assertEquals(
        number(fit, "fit", "ssq"),
        number(route(gauged + " --parameters " + saved), "fit", "ssq"),
        1e-8);
  }

  @Test
  void aSurveyedSectionIsFittedSavedAndChosen() throws IOException {
    String channel = " --channel length=40km,slope=0.5m/km,section=" + SECTION;
    Path gauged = gauged(route(FLOOD + channel + " --set roughness=0.045"), 1);

    JsonObject fit = run(new CalibrateCommand(), gauged + channel + " --auto");
    Path saved = Files.writeString(folder.resolve("fit.json"), fit.toString());

    assertEquals("mct", fit.get("model").getAsString());
    assertEquals(0.045, number(fit, "parameters", "roughness"), 5e-4);
    assertEquals(2, number(fit.getAsJsonObject("channel"), "survey", "leftRatio"), 1e-12);
    assertEquals(
        number(fit, "fit", "ssq"),
        number(route(gauged + " --parameters " + saved), "fit", "ssq"),
        1e-8);
  }

  @Test
  void channelsAreRankedOnlyIfOneIsGiven() throws IOException {
    Path gauged = gauged(route(FLOOD + BASE), 4);

    JsonObject with = run(new CalibrateCommand(), gauged + BASE + " --model all");

    assertEquals("mct", with.get("recommended").getAsString());
    assertEquals(7, with.getAsJsonArray("results").size());
    assertFalse(run(new CalibrateCommand(), gauged + " --model all").toString().contains("mct"));
  }

  @Test
  void aRoughnessThatMakesUpForAWrongLengthIsWarnedOf() throws IOException {
    Path gauged = gauged(route(FLOOD + BASE), 4);

    assertTrue(
        codes(run(new CalibrateCommand(), gauged + BASE.replace("100km", "1000km")))
            .contains("unusual-roughness"));
  }

  @Test
  void theSampleStudyRoutesAsTheCommandDoesAndSavesWhole() throws IOException {
    Catalogue<StudyKind<?>> kinds = () -> List.of(new FloodStudyKind());
    Path copy = folder.resolve("copy.thalweg");
    StudyFile.write(
        StudyFile.read(Path.of("../../samples/ungauged-reach.thalweg"), Extensions.of(kinds)),
        copy);
    Study<?> study = StudyFile.read(copy, Extensions.of(kinds));

    assertEquals(List.of(), study.missing(BUILT_IN));
    assertArrayEquals(
        numbers(
            route(FLOOD + " --channel length=40km,slope=0.5m/km,section=" + SECTION), "outflow"),
        numbers(json(study.run(BUILT_IN, Progress.NONE)), "outflow"),
        1e-9);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "length=100,slope=0.001,width=5m | The length, 100, has no unit",
        "length=1km,slope=0,width=5m | The slope is 0.",
        "length=1km,slope=0.5,width=5m | 0.5m/km",
        "length=1km,slope=0.001,width=-5m | The width is -5 m.",
        "length=1km,slope=0.001,width=5m,side-slope=1:5 | either way round",
        "length=1km,slope=0.001 | The channel has no width.",
        "length=1km,slope=0.001,width=5m | The channel has no roughness.",
        "length=1km,slope=0.001,width=5m,roughness=30 | Strickler",
        "length=1km,slope=0.001,depth=5m | A channel has no 'depth'",
        "length=1km,slope=0.001,width=5m,left-bank=3m | belongs to a surveyed section",
        "length=1km,slope=0.001,width=5m,roughness=0.03 --model gill | takes no channel"
      })
  void refusesAChannelByNameAndValue(String channel, String words) {
    String message =
        assertThrows(BadInputException.class, () -> route(FLOOD + " --channel " + channel))
            .getMessage();

    assertTrue(message.contains(words), message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "station,elevation/0,5/4,0/9,5 | gives no unit of length",
        "x (ft),z (ft)/0,5/6,0/4,1/9,5 | doubles back at line 4, cell A4: station 4 follows 6",
        "x (m),z (m)/0,5/4,low/9,5 | 'low' (line 3, cell B3) is not a number",
        "x (m),z (m),n/0,5,0.1/2,4,0.08/3,3,0.03/4,0,/9,5, | Give each plain one",
        "a,b/0,5/4,0/9,5 | has no table of a section"
      })
  void refusesASectionAtItsFault(String rows, String words) throws IOException {
    Path file = Files.writeString(folder.resolve("section.csv"), rows.replace('/', '\n'));

    String message =
        assertThrows(BadInputException.class, () -> ChannelOptions.NONE.withSection(file))
            .getMessage();

    assertTrue(message.contains(words), message);
  }

  @Property(seed = "16", tries = 1000)
  void anyTextIsAQuantityOrIsRefused(
      @ForAll
          @StringLength(min = 1, max = 6)
          @Chars({'1', '0', '.', 'e', '-', ':', 'm', 'k', '%', 'h', 'v', '/'})
          String text) {
    for (String name : List.of("length", "slope", "side-slope", "roughness", "inner-step")) {
      try {
        assertFalse(Double.isNaN(ChannelOptions.NONE.with(name, text).number(name)));
      } catch (BadInputException refusal) {
        assertTrue(refusal.getMessage().contains(text));
      }
    }
  }
}
