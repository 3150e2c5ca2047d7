package org.thalweg.network.app;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.thalweg.network.app.Commands.assertRefused;
import static org.thalweg.network.app.Commands.codes;
import static org.thalweg.network.app.Commands.flow;
import static org.thalweg.network.app.Commands.json;
import static org.thalweg.network.app.Commands.parameter;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.thalweg.engine.core.BadInputException;
import org.thalweg.network.app.hms.BasinExport;
import org.thalweg.network.app.hms.BasinFile;
import org.thalweg.network.app.hms.BasinImport;
import org.thalweg.reports.ExtraFormat;
import org.thalweg.reports.Report;

class HecHmsTest {
  private static final String BASIN =
      """
      Basin: Test: one
           Version: 4.3
           Unit System: Metric
      End:

      Reach: Rivière
           Description: K: 9
           Downstream: Fork

           Route: Muskingum
           Initial Variable: Combined Inflow
           Muskingum K: 2.0
           Muskingum x: 0.25
           Muskingum Steps: 1
           Channel Loss: None
      End:

      Subbasin: Hills
           Downstream: Rivière
           Transform: SCS
           Lag: 600
      End:

      Source: Spring
           Downstream: Delay
           Flow Method: GAGE_FLOW
           Flow Gage: Well 7
           End Flow Method:
      End:

      Reach: Delay
           Downstream: Fork
           Route: Lag
           Lag: 90
      End:

      Junction: Fork
           Observed Hydrograph Gage: Weir
      End:

      Computation Point: Fork
           Parameter Set: 1
           End Parameter Set:
      End Computation Point:\s
      """;

  private static final String FLOWS = "time (h),HILLS,Well 7\n0,10,4\n1,30,8\n2,10,12\n3,10,4\n";

  private Commands commands;

  @BeforeEach
  void useFolder(@TempDir Path folder) {
    commands = new Commands(folder);
  }

  private Report route(String basin, String flows) {
    return commands.route(commands.write("a.basin", basin), commands.write("flows.csv", flows));
  }

  @Test
  void anElementsFlowIsItsOutflowAndThoseTakenAsStoredAreNamed() {
    Report report = route(BASIN, FLOWS);

    assertArrayEquals(new double[] {10, 10, 20, 15}, flow(report, "Rivière"), 1e-12);
    assertArrayEquals(new double[] {4, 4, 6, 10}, flow(report, "Delay"), 1e-12);
    assertArrayEquals(new double[] {14, 14, 26, 25}, flow(report, "Fork"), 1e-12);
    assertEquals("[\"Hills\",\"Spring\"]", json(report).get("stored").toString());
    assertEquals(List.of("gauge-missing", "stored-series"), codes(report));
  }

  @Test
  void aReachThatWeCannotComputeNeedsItsStoredSeries() {
    String puls = BASIN.replace("Route: Lag", "Route: Modified Puls");
    String stored = "time (h),Hills,Spring,Delay\n0,10,4,1\n1,30,8,2\n2,10,12,3\n3,10,4,4\n";

    assertArrayEquals(new double[] {11, 12, 23, 19}, flow(route(puls, stored), "Fork"), 1e-12);
    assertRefused(() -> route(puls, FLOWS), "line 31 (Delay)", "stored flow", ".dss");
    assertTrue(codes(route(BASIN, stored)).contains("stored-results-differ"));
  }

  @Test
  void whatADiversionTakesOutArrivesWhereItIsSent() {
    String basin =
        """
        Basin: Split
         Version: 4.12
        End:
        Source: In
         Downstream: Gate
        End:
        Diversion: Gate
         Downstream: Main
         Divert To: Canal
        End:
        Sink: Main
        End:
        Sink: Canal
        End:
        """;

    Report report = route(basin, "time (h),In,Gate\n0,10,10\n1,30,18\n2,20,15\n");

    assertArrayEquals(new double[] {0, 12, 5}, flow(report, "Canal"), 1e-12);
    assertArrayEquals(new double[] {10, 18, 15}, flow(report, "Main"), 1e-12);
  }

  /** The gauge is the sum of a delayed spring and a reach of K = 6 h, x = 0.25 and three steps. */
  private Path gaugedFlows() {
    var text = new StringBuilder("time (h),Hills,Well 7,Weir,Fork\n");
    double[] cells = {10, 10, 10, 10};
    for (int t = 0; t < 90; t++) {
      for (int cell = 3; cell > 0; cell--) {
        cells[cell] = (cells[cell - 1] + cells[cell]) / 2;
      }
      cells[0] = t == 0 ? 10 : 10 + 80 * Math.pow(t / 9.0 * Math.exp(1 - t / 9.0), 4);
      text.append(t + "," + cells[0] + ",4," + (cells[3] + 4) + ",99\n");
    }
    return commands.write("flows.csv", text.toString());
  }

  @ParameterizedTest
  @CsvSource({"UTF-8, false", "ISO-8859-1, true"})
  void theFitGoesBackWithEveryOtherByteUnchanged(String charset, boolean windows)
      throws IOException {
    String basin = windows ? BASIN.replace("\n", "\r\n") : BASIN;
    Path original = Files.write(commands.folder().resolve("a.basin"), basin.getBytes(charset));
    Path copy = commands.folder().resolve("b.BASIN");

    Report report = commands.calibrate(original, gaugedFlows());
    ExtraFormat.saveAny(report, copy);

    String expected = basin.replace("K: 2.0", "K: 6").replace("Steps: 1", "Steps: 3");
    assertEquals(
        new String(expected.getBytes(charset), ISO_8859_1), Files.readString(copy, ISO_8859_1));
    assertEquals(0, parameter(report, "Rivière", "alpha"));
    assertEquals(1.5, parameter(report, "Delay", "lag"));
    assertRefused(() -> ExtraFormat.saveAny(report, original), "an input");
  }

  @Test
  void aValueThatWasNeverEnteredIsFittedAndGetsALine() throws IOException {
    String whole =
        BASIN.replace("K: 2.0", "K: 6").replace("Steps: 1", "Steps: 3").replace("\n", "\r\n");
    Path original =
        commands.write("a.basin", whole.replaceAll(" +Muskingum (x|Steps): .*\r\n", ""));
    Path copy = commands.folder().resolve("b.basin");

    ExtraFormat.saveAny(commands.calibrate(original, gaugedFlows()), copy);

    assertEquals(whole, Files.readString(copy));
  }

  /** Todini's (2007) trapezoid, whose published peak is 643.72 m³/s in cells of 2 km. */
  @ParameterizedTest
  @CsvSource({"Metric, 1", "English, 0.3048"})
  void aTrapezoidIsRoutedByTodinisSchemeInEitherSystemOfUnits(String system, double metre) {
    String basin =
        """
        Basin: Channel
         Unit System: %s
        End:
        Source: In
         Downstream: Long
        End:
        Reach: Long
         Route: Muskingum Cunge
         Channel: Trapezoid
         Length: %s
         Energy Slope: 0.00025
         Mannings n: 0.035
         Bottom Width: %s
         Side Slope: 5
        End:
        """
            .formatted(system, 100_000 / metre, 15 / metre);
    double cubic = Math.pow(metre, 3);
    var flows = new StringBuilder("time (h),In\n");
    for (double t = 0; t < 100; t += 0.5) {
      flows.append(
          t + "," + (100 + 800 * Math.pow(t / 24 * Math.exp(1 - t / 24), 16)) / cubic + "\n");
    }

    Report report = route(basin, flows.toString());

    assertEquals(643.72, cubic * Arrays.stream(flow(report, "Long")).max().orElseThrow(), 3);
    assertTrue(codes(report).contains("cunge-not-hec-hms"));
  }

  @Test
  void aFileThatIsCutOffOrLacksAValueNamesTheLine() {
    String cut = BASIN.substring(0, BASIN.indexOf("Muskingum x"));

    assertRefused(() -> route(cut, FLOWS), "line 6", "Reach Rivière is cut off");
    assertRefused(() -> route(cut + "\nSink: Fork\nEnd:\n", FLOWS), "line 6", "has no End:");
    assertRefused(
        () -> route(BASIN.substring(0, BASIN.indexOf("Junction:")), FLOWS), "'Fork'", "cut short");
    assertRefused(
        () -> route(BASIN.replace("Muskingum x", "Muskingum y"), FLOWS), "line 6", "has no x");
  }

  @Property(seed = "15", tries = 300)
  void aDamagedFileIsRefusedOrComesBackByteForByte(@ForAll long seed) {
    var random = new Random(seed);
    var bytes = new StringBuilder(BASIN);
    bytes.setCharAt(random.nextInt(bytes.length()), (char) random.nextInt(256));
    bytes.setLength(random.nextBoolean() ? bytes.length() : random.nextInt(bytes.length()));
    try {
      var file = new BasinFile("a.basin", bytes.toString());
      assertTrue(new BasinImport(file).table().size() > 0);
      assertEquals(bytes.toString(), new String(BasinExport.with(file, Map.of()), ISO_8859_1));
    } catch (BadInputException e) {
      assertTrue(e.getMessage().startsWith("a.basin"), e.getMessage());
    }
  }
}
