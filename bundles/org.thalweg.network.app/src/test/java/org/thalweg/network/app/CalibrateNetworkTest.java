package org.thalweg.network.app;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.thalweg.network.app.Commands.EXTENSIONS;
import static org.thalweg.network.app.Commands.SAMPLE;
import static org.thalweg.network.app.Commands.assertRefused;
import static org.thalweg.network.app.Commands.codes;
import static org.thalweg.network.app.Commands.entry;
import static org.thalweg.network.app.Commands.json;
import static org.thalweg.network.app.Commands.parameter;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.thalweg.engine.core.Progress;
import org.thalweg.gauges.InputOptions;
import org.thalweg.network.app.input.FlowReader;
import org.thalweg.network.app.input.FlowRecord;
import org.thalweg.network.app.input.NetworkFile;
import org.thalweg.network.app.report.NetworkReport;
import org.thalweg.network.app.route.NetworkResult;
import org.thalweg.network.app.study.NetworkStudy;
import org.thalweg.network.app.study.NetworkStudyKind;
import org.thalweg.reports.ExportFormat;
import org.thalweg.reports.Report;
import org.thalweg.studies.Study;
import org.thalweg.studies.StudyFile;
import org.thalweg.tables.read.Sheet;
import org.thalweg.tables.read.TableFile;

class CalibrateNetworkTest {
  private Commands commands;

  @BeforeEach
  void useFolder(@TempDir Path folder) {
    commands = new Commands(folder);
  }

  /** The values are those on the sample's own sheet, which another program routed. */
  @ParameterizedTest
  @ValueSource(strings = {"observed", "routed"})
  void findsTheReachesThatMadeTheSample(String feed) {
    Report report = commands.calibrate(SAMPLE, "--feed", feed);

    assertEquals("converged", json(report).get("status").getAsString());
    assertEquals(7, parameter(report, "Alder Head", "K"), 0.15);
    assertEquals(3, parameter(report, "Birch Beck", "K"), 0.15);
    assertEquals(5, parameter(report, "Cold Water", "K"), 0.1);
    assertEquals(0.12, parameter(report, "Cold Water", "alpha"), 0.005);
    // With no gauge between them, only the sum of these two shows.
    assertEquals(
        9 + 6,
        parameter(report, "Stone Bridge", "K") + parameter(report, "Meeting Pool", "K"),
        0.3);
    assertTrue(
        entry(report, "gauges", "Ferry Quay").getAsJsonObject("fit").get("nse").getAsDouble()
            > 0.999);
    assertFalse(report.summary().contains("Problem:"), report.summary());
  }

  @Test
  void theFittedTableRoutesAsTheFitDidAndTheWorkbookIsWhole() {
    Report fit = commands.calibrate(SAMPLE, "--feed", "routed");
    Path table = commands.folder().resolve("fitted.csv");
    Path book = commands.folder().resolve("fitted.xlsx");
    ExportFormat.CSV.save(fit, table);
    ExportFormat.XLSX.save(fit, book);

    assertEquals(
        List.of("Summary", "Reaches", "Gauges", "Gauge flows", "Flows"),
        TableFile.open(book).sheets().stream().map(Sheet::name).toList());
    assertEquals(1 + 3, fit.plots().size());
    for (Path network : List.of(table, book)) {
      Report again = commands.route(network, SAMPLE);
      assertEquals(json(fit).get("gauges"), json(again).get("gauges"));
      assertFalse(codes(again).contains("columns-ignored"));
    }
    assertRefused(() -> ExportFormat.XLSX.save(fit, SAMPLE), "an input");
  }

  /** Writes a flood whose outflow is its inflow some hours later, and larger by a factor. */
  private Path delayed(String name, int hours, double factor) {
    var text = new StringBuilder("time (h),up,down\n");
    IntToDoubleFunction wave = t -> 10 + 90 * Math.exp(-Math.pow((t - 30) / 6.0, 2));
    for (int t = 0; t < 80; t++) {
      text.append(
          t + "," + wave.applyAsDouble(t) + "," + factor * wave.applyAsDouble(t - hours) + "\n");
    }
    return commands.write(name, text.toString());
  }

  @Test
  void validationFlowsAreScoredButNotFitted() {
    Path table = commands.write("net.csv", "name,downstream,model\nup,down,lag\ndown\n");

    Report report =
        commands.calibrate(table, delayed("a.csv", 4, 1.1), "--validate", delayed("b.csv", 9, 1.1));

    assertEquals(4, parameter(report, "up", "lag"), 1e-3);
    assertEquals(0.1, parameter(report, "up", "alpha"), 1e-4);
    assertTrue(
        entry(report, "gauges", "down").getAsJsonObject("validation").get("nse").getAsDouble()
            < 0.6);
    assertEquals("validation-worse", codes(report).get(0));
  }

  @Test
  void whatIsFixedStaysAndWhatNoGaugeSeesIsOwnedUpTo() {
    Path table =
        commands.write(
            "net.csv",
            "name,downstream,x,subreaches,fixed\nup,down,0.1,2,x alpha\ndown,sea\nsea\n");

    Report report = commands.calibrate(table, delayed("a.csv", 4, 1.1));

    JsonObject reach = entry(report, "reaches", "up");
    assertEquals(2, reach.get("subreaches").getAsInt());
    assertEquals(0.1, parameter(report, "up", "x"));
    assertEquals(0, parameter(report, "up", "alpha"));
    assertEquals(
        "{\"K\":\"flows\",\"x\":\"fixed\",\"alpha\":\"fixed\"}", reach.get("setBy").toString());
    assertEquals(Set.of("K"), reach.getAsJsonObject("intervals").keySet());
    assertEquals("ungauged-reaches", codes(report).get(0));
  }

  @Test
  void aLargeGainIsAProblemUnlessTheAreasExplainIt() {
    Path flows = delayed("a.csv", 4, 3);
    Path bare = commands.write("bare.csv", "name,downstream\nup,down\ndown\n");
    Path areas =
        commands.write("areas.csv", "name,downstream,area\nup,down,100 km2\ndown,,120 mi2\n");

    assertTrue(codes(commands.calibrate(bare, flows)).contains("large-lateral-share"));
    assertFalse(codes(commands.calibrate(areas, flows)).contains("large-lateral-share"));
  }

  @Test
  void thereMustBeAGaugeAndSomethingToFit() {
    Path flows = delayed("a.csv", 4, 1);
    Path ungauged = commands.write("one.csv", "name,downstream\nup,sea\nsea\n");
    Path settled =
        commands.write("two.csv", "name,downstream,K,x,fixed\nup,down,4,0.2,all\ndown\n");
    Path other = commands.write("sea.csv", "time (h),sea\n200,1\n201,2\n202,3\n");

    assertRefused(() -> commands.calibrate(ungauged, flows), "no gauge", "sea");
    assertRefused(
        () -> commands.calibrate(ungauged, flows, other), "row 3 (sea)", "does not overlap");
    assertRefused(() -> commands.calibrate(settled, flows), "no parameter to fit");
    assertRefused(() -> commands.calibrate(ungauged, flows, "--observed", "see=down"), "'sea'?");
    assertEquals(
        4,
        parameter(commands.calibrate(ungauged, flows, "--observed", "sea=down"), "up", "K"),
        0.1);
  }

  @Test
  void aStudyIsSavedWholeAndRepeated() {
    NetworkFile file = NetworkFile.read(SAMPLE, EXTENSIONS);
    FlowRecord flows =
        FlowReader.of(file, file.table(), List.of(), InputOptions.NONE, EXTENSIONS).readAll();
    NetworkStudy study =
        NetworkStudy.BLANK.with(file.table()).with(flows).withValidation(List.of(flows));
    NetworkResult result = NetworkStudyKind.calibrate(study, EXTENSIONS, Progress.NONE);
    Path saved = commands.folder().resolve("basin.thalweg");

    StudyFile.write(new Study<>(new NetworkStudyKind(), study.with(result)), saved);
    Study<?> read = StudyFile.read(saved, EXTENSIONS);

    JsonObject before = json(new NetworkReport(result, EXTENSIONS));
    assertEquals(
        before, json(new NetworkReport(((NetworkStudy) read.content()).result(), EXTENSIONS)));
    assertEquals(before.get("reaches"), json(read.run(EXTENSIONS, Progress.NONE)).get("reaches"));
    assertEquals(before.get("reaches"), json(commands.calibrate(SAMPLE)).get("reaches"));
  }
}
