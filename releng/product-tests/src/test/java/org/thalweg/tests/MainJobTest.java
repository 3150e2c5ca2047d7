package org.thalweg.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.thalweg.tests.Installation.sample;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.ZipFile;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The commands in the assembled product, where a library may lack a class that it needs. */
class MainJobTest {
  @TempDir static Path user;
  private static Installation thalweg;

  @BeforeAll
  static void install() {
    thalweg = new Installation(Installation.BUILT, user);
  }

  @Test
  void wilsonsFloodGivesTheReferenceFitInEveryForm() throws IOException {
    var fit =
        thalweg.run(
            "calibrate",
            sample("wilson.xlsx"),
            "--json",
            "--out=fit.xlsx",
            "--out=fit.csv",
            "--plot=fit.png",
            "--plot=fit.svg");

    assertEquals(67.2449, fit.number("fit", "ssq"), 1e-4);
    assertEquals(0.054819, fit.number("parameters", "K"), 1e-6);
    assertEquals(0.27932, fit.number("parameters", "x"), 1e-5);
    assertEquals(2.36958, fit.number("parameters", "m"), 1e-5);
    assertEquals("", fit.err());
    assertEquals(23, Files.readAllLines(user.resolve("fit.csv")).size());
    assertEquals(1920, ImageIO.read(user.resolve("fit.png").toFile()).getWidth());
    assertTrue(Files.readString(user.resolve("fit.svg")).contains(">Inflow<"));
    try (var workbook = new ZipFile(user.resolve("fit.xlsx").toFile())) {
      assertTrue(workbook.stream().anyMatch(part -> part.getName().startsWith("xl/charts/")));
    }
  }

  @Test
  void aNetworkIsFittedWithItsDrawingInTheWorkbookAndABasinFileIsHandedBack() throws IOException {
    var fit =
        thalweg.run("calibrate-network", sample("invented-basin.xlsx"), "--json", "--out=net.xlsx");
    assertEquals(0, fit.number("balance", "errorPercent"), 1e-9);
    try (var workbook = new ZipFile(user.resolve("net.xlsx").toFile())) {
      assertTrue(workbook.stream().anyMatch(part -> part.getName().startsWith("xl/media/")));
    }
    assertEquals(
        2,
        thalweg
            .run("calibrate-network", sample("invented-basin.xlsx"), "--out=a.basin")
            .exitCode());

    Files.writeString(
        user.resolve("old.basin"),
        "Basin: B\n Version: 4.3\nEnd:\nSource: Inflow\n Downstream: Outflow\nEnd:\nReach: Outflow\n"
            + " Route: Muskingum\n Muskingum K: 1\n Muskingum x: 0.1\n Muskingum Steps: 1\nEnd:\n");
    thalweg.run("calibrate-network", "old.basin", sample("textbook.xlsx"), "--out=new.basin");
    assertTrue(Files.readString(user.resolve("new.basin")).matches("(?s).* K: 2\\.[23]\\d*\n.*"));
  }

  @Test
  void aCsvFileLoadsNoWorkbookChartOrWidgetClass() throws IOException {
    thalweg
        .withJavaOption("-Xlog:class+load:file=classes.log")
        .run("calibrate", sample("wilson.csv"), "--json")
        .json();

    String loaded = Files.readString(user.resolve("classes.log"));
    assertTrue(loaded.contains(" org.thalweg.muskingum.Router "));
    for (String heavy : new String[] {" org.apache.poi.", " org.jfree.", " org.eclipse.swt."}) {
      assertFalse(loaded.contains(heavy), heavy);
    }
  }

  @Test
  void badInputIsRefusedByName() throws IOException {
    Files.writeString(user.resolve("short.csv"), "time,inflow,outflow\n0,22,22\n6,23,21\n");
    Files.writeString(
        user.resolve("text.csv"),
        Files.readString(Path.of(sample("wilson.csv"))).replace("6,23,", "6,high,"));

    thalweg.run("calibrate", "absent.xlsx").assertRefused("absent.xlsx");
    thalweg.run("calibrate", "short.csv").assertRefused("short.csv", "2 rows");
    thalweg.run("calibrate", "text.csv").assertRefused("text.csv", "high");
  }

  @Test
  void theWindowIsRefusedWithoutAFileOrADisplay() {
    thalweg.run("absent.xlsx").assertRefused("no file absent.xlsx");
    thalweg.run(sample("wilson.xlsx")).assertRefused("no display", "thalweg calibrate");
  }
}
