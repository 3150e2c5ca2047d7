package org.thalweg.muskingum.app.tradeoff;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.thalweg.engine.core.BadInputException;
import org.thalweg.engine.core.Extensions;
import org.thalweg.engine.core.Progress;
import org.thalweg.engine.method.Methods;
import org.thalweg.muskingum.StorageLaws;
import org.thalweg.muskingum.app.calibrate.Calibrate;
import org.thalweg.muskingum.app.calibrate.CalibrationRequest;
import org.thalweg.muskingum.app.route.Route;
import org.thalweg.muskingum.app.route.RouteCommand;
import org.thalweg.muskingum.app.route.RouteRequest;
import org.thalweg.muskingum.app.tradeoff.TradeoffOutcome.Compromise;
import org.thalweg.muskingum.fit.Objectives;
import org.thalweg.reports.ExportFormat;
import org.thalweg.reports.Report;
import picocli.CommandLine;

/** The least sums of squares were found independently, by multistart least squares. */
class TradeoffTest {
  private static final Extensions BUILT_IN =
      Extensions.of(new StorageLaws(), new Objectives(), new Methods());
  private static final String WILSON = "../../samples/wilson.csv";
  private static final String WYE = "../../samples/wye.xlsx";

  @Test
  void runsFromTheBestFitToAnExactPeakThroughSetsThatRoute() {
    TradeoffOutcome outcome = tradeoff(WYE).outcome();
    List<Compromise> points = outcome.points();
    assertEquals(TradeoffRequest.USUAL_POINTS, points.size());
    assertEquals(89697.494682, points.get(0).f()[0], 1e-4);
    assertEquals(0, last(outcome).fit().peakErrorPercent(), 1e-4);
    for (Compromise point : points) {
      var request = RouteRequest.of(outcome.request().floods().get(0), point.parameters());
      assertEquals(point.f()[0], Route.run(request, BUILT_IN).routed().fit().ssq(), 1e-6);
    }
  }

  @Test
  void setsOneFloodAgainstAnother() {
    TradeoffOutcome outcome = tradeoff(WILSON, WYE).outcome();
    assertEquals(67.244934, outcome.points().get(0).f()[0], 1e-5);
    assertEquals(89697.494682, last(outcome).f()[1], 1e-4);
  }

  @Test
  void endsAtTheFitOfLowFlowsWithinTheBoundsGiven() {
    TradeoffOutcome outcome =
        tradeoff(WILSON, "--criteria", "ssq,log", "--bounds", "x=0:0.2").outcome();
    TradeoffRequest request = outcome.request();
    var alone =
        new CalibrationRequest(request.floods(), List.of(), request.model(), "log", "default");
    double best = Calibrate.run(alone, BUILT_IN, Progress.NONE).fits().get(0).objectiveValue();
    assertEquals(best, last(outcome).f()[1], 1e-7 * best);
    assertTrue(outcome.points().stream().allMatch(p -> p.parameters().values().get("x") <= 0.2));
  }

  @Test
  void savesEveryFormAndRouteTakesTheKneeFromTheJson(@TempDir Path folder) throws IOException {
    TradeoffReport report = tradeoff(WILSON, "--model", "linear", "--points", "7");
    for (ExportFormat format : ExportFormat.values()) {
      format.save(report, folder.resolve("curve" + format.extension()));
    }
    assertEquals(1 + 7, Files.readAllLines(folder.resolve("curve.csv")).size());

    assertEquals(
        List.of(Path.of(WILSON).getFileName()),
        report.sources().stream().map(Path::getFileName).toList());

    Report routed =
        CommandLine.populateCommand(
                new RouteCommand(), WILSON, "--parameters", folder.resolve("curve.json").toString())
            .run(BUILT_IN, Progress.NONE);
    ExportFormat.JSON.save(routed, folder.resolve("routed.json"));
    assertEquals(
        json(folder.resolve("curve.json")).getAsJsonObject("knee").get("parameters"),
        json(folder.resolve("routed.json")).get("parameters"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          --criteria; ssq; the input has 1 flood
          --criteria; ssq,peak,log; A curve has two criteria
          --criteria; ssq,storage-balance; routes no flood
          --model; all; belongs to one model
          --fix; K=0.05,x=0.3,m=2.4; Every parameter is fixed
          --points; 1; from 2 to
          """)
  void refusesInWords(String option, String value, String words) {
    String message =
        assertThrows(BadInputException.class, () -> tradeoff(WILSON, option, value)).getMessage();
    assertTrue(message.contains(words), message);
  }

  private static JsonObject json(Path file) throws IOException {
    return JsonParser.parseString(Files.readString(file)).getAsJsonObject();
  }

  private static Compromise last(TradeoffOutcome outcome) {
    return outcome.points().get(outcome.points().size() - 1);
  }

  private static TradeoffReport tradeoff(String... arguments) {
    return (TradeoffReport)
        CommandLine.populateCommand(new TradeoffCommand(), arguments).run(BUILT_IN, Progress.NONE);
  }
}
