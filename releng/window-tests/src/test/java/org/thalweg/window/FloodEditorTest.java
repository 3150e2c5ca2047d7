package org.thalweg.window;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** The sums of squares are the optima of Wilson's flood, found independently with SciPy. */
@ExtendWith(SharedWindow.class)
class FloodEditorTest {
  private static final String GILL = "Sum of squares\n67.2449";
  private static final String EULER = "Sum of squares\n36.7679";
  private static final String STALE = "The floods have changed since this fit";

  /** With K = 1 h and x = 0.5 at a step of 1 h, C0 = C2 = 0: the outflow is the last inflow. */
  private static final String DELAYED =
      "0\t10\t10\n1\t30\t10\n2\t70\t30\n3\t40\t70\n4\t20\t40\n5\t10\t20\n";

  @TempDir Path folder;

  /** States the model of a plain {@code calibrate}, where a new study would choose one. */
  private static Window plain(Window window) {
    return window.choose("Model", "Gill").type("Subreaches", "1").choose("Lateral flow", "None");
  }

  @Test
  void choosesAModelForALongRecordAndShowsItsFloods(Window window) throws IOException {
    window.open(Window.sample("made-river.csv")).await("3,360 rows").click("Import");
    window.await("Window: made-river.csv").click("Calibrate");
    window.await("Chose the gill law", "Note: Long gaps").photograph("flood");
    window.click("Choice").await("Left-out NSE", "chosen").photograph("choice");
    window.click("Floods").await("2024-04-24 22:15 | 359").photograph("floods");
  }

  @Test
  void appliesARemedyInOneClick(Window window) throws IOException {
    plain(window.open(Window.sample("wilson.csv")).await("22 rows")).choose("Model", "Linear");
    window.click("Calibrate").await("Run 1: linear", "initial-dip").photograph("remedy");

    window
        .click("Apply “Subreaches:\u00A03”")
        .await("Run 2: linear model, trapezoid scheme, 3 subreaches");
    window.awaitGone("initial-dip");
  }

  @Test
  void goesFromASpreadsheetToAReportAndKeepsTheStudy(Window window) throws IOException {
    Path study = folder.resolve("reach.thalweg");
    Path workbook = folder.resolve("reach.xlsx");

    window
        .open(Window.sample("wilson.xlsx"))
        .await("Window: wilson.xlsx - Thalweg", "18 | 71 | 26");
    plain(window)
        .click("Calibrate")
        .await(GILL, "0.054819", "0.27932", "2.3696", "Routed outflow]");
    window.enter(3, 2, "36").await("18 | 71 | 36", STALE).awaitGone(GILL);
    window.menu("Edit", "Undo").await("18 | 71 | 26", GILL);
    window.saveAs(study).closeEditor();
    window.open(study).await("Window: reach.thalweg - Thalweg", GILL);
    window.export(workbook).export(folder.resolve("reach.json"));

    try (var zip = new ZipFile(workbook.toFile())) {
      assertTrue(zip.stream().anyMatch(part -> part.getName().startsWith("xl/charts/")));
    }
    assertTrue(Files.readString(folder.resolve("reach.json")).contains("\"ssq\": 67.244"));
  }

  @Test
  void keepsRunsToCompareAndReroutesBySlider(Window window) {
    plain(window.open(Window.sample("wilson.csv")).await("22 rows")).click("More options");
    window.type("Bounds", "x=oops").await("Cannot read 'x=oops'").type("Bounds", "");
    window.choose("Scheme", "Euler").click("Calibrate").await(EULER);
    window.choose("Scheme", "Trapezoid").choose("Model", "Compare").click("More options");
    window.click("Calibrate").await("AICc", "2 | easa", "2 | linear", "1 | gill");

    window.selectRow(5).await("Run 1: gill model, euler scheme", EULER);
    window.slide("K", 0.8).await("Set by hand", "fitted: ").awaitGone(EULER);
    window.click("Reset").await(EULER);

    window.click("Hydrograph").await("Chart: wilson").drag(15, 50, 99, 50);
    window.await("14 rows, 18 to 96 h", STALE).click("Use the whole record").await(EULER);
  }

  @Test
  void fitsPastedFlowsAndRoutesANewInflow(Window window) throws IOException {
    Path inflow =
        Files.writeString(folder.resolve("design.csv"), "Time (h),Inflow\n0,5\n1,90\n2,45\n3,5\n");
    Path routed = folder.resolve("routed.csv");

    window.menu("File", "New", "Flood").await("Flood 1").paste(0, 0, DELAYED).await("6 rows");
    window.enter(1, 0, "7").await("Times must rise");
    window.choose("Model", "Linear").click("Calibrate").await("Muskingum K 1 h, X 0.5");
    window.willChoose(inflow).click("Add…").await("Routing only", "outflow at 90 (2 h)");
    window.export(routed);

    List<String> lines = Files.readAllLines(routed);
    assertEquals(90, Double.parseDouble(lines.get(3).split(",")[2]), 1e-3);
  }

  @Test
  void routesWithKnownParameters(Window window) throws IOException {
    Path result =
        Files.writeString(
            folder.resolve("fit.json"),
            "{\"model\": \"linear\", \"parameters\": {\"K\": 1, \"x\": 0.5}}");

    window.menu("File", "New", "Flood").await("Flood 1").paste(0, 0, DELAYED).await("6 rows");
    window.willChoose(result).click("Load a result…").await("linear model", "3 | 40 | 70 | 70");
    // With x = 0 each coefficient is a third: (30 + 10 + 10) / 3.
    window.type("x", "0").await("1 | 30 | 10 | 16.6667");
  }

  @Test
  void saysWhyAFileCannotBeRead(Window window) throws IOException {
    Path torn = Files.write(folder.resolve("torn.xlsx"), new byte[] {'P', 'K', 3, 4, 0, 0});

    window.open(torn).await("Dismiss", "torn.xlsx").awaitGone("Reading");
  }

  @Test
  void opensAStudyWholeThoughItsModelIsMissing(Window window) throws IOException {
    String sample = Files.readString(Window.sample("wilson-models.thalweg"));
    Path foreign =
        Files.writeString(
            folder.resolve("foreign.thalweg"),
            sample.replaceAll("\"(all|easa|gill)\"", "\"vatankhah\""));

    window.open(foreign).await("needs the storage law 'vatankhah'", "vatankhah (missing)");
    window.await("18 | 71 | 26", "Run 1: vatankhah model", "Routed outflow]");
  }

  @Test
  void showsTheHydrographOfAPointOnTheTradeOff(Window window) {
    plain(window.open(Window.sample("wilson.csv")).await("22 rows")).click("Trade-off");
    window.choose("against", "Sum of squared log").click("Draw Curve");
    window.await("Chart: Trade-off", "Knee]", "Chart: wilson").awaitGone(GILL);

    window.pickFirst("Compromises").await("Selected]", GILL);
  }

  @Test
  void drawsTheTradeOffWithTheChosenPointsAndSeed(Window window) throws IOException {
    Path study = folder.resolve("curve.thalweg");
    plain(window.open(Window.sample("wilson.csv")).await("22 rows")).click("Trade-off");
    window.click("Points and seed").type("Points", "5").type("Seed", "7").click("Draw Curve");
    window.await("Chart: Trade-off", "Knee]").photograph("tradeoff").saveAs(study);
    window.awaitThat("the saved study", () -> Files.exists(study));

    String saved = Files.readString(study).replaceAll("\\s", "");
    String curve = saved.substring(saved.indexOf("\"tradeoff\":"));
    assertTrue(curve.contains("\"points\":5,\"seed\":7"), curve);
  }
}
