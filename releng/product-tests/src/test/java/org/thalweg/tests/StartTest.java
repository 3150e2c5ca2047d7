package org.thalweg.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeFalse;
import static org.thalweg.tests.Installation.BUILT;
import static org.thalweg.tests.Installation.CHECKOUT;
import static org.thalweg.tests.Installation.list;
import static org.thalweg.tests.Installation.sample;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StartTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"C# tools", "a%41+b?"})
  void foldersThatLookLikeUrlsAreTakenAsTheyStand(String name) throws IOException {
    Path home = copyOfProduct(name);
    var thalweg = new Installation(home, Files.createDirectory(folder.resolve(name + " user")));
    Path plugin = list(CHECKOUT.resolve("samples/plugin/target"), "*.jar").get(0);
    Files.copy(plugin, thalweg.dropins().resolve("sample.jar"));

    for (int run = 0; run < 2; run++) {
      var fit = thalweg.run("calibrate", sample("wilson.xlsx"), "--json");
      assertEquals(67.2449, fit.number("fit", "ssq"), 1e-4);
      assertEquals("", fit.err(), "a drop-in that did not load would be named here");
    }
    assertEquals(List.of(home, thalweg.user()), list(folder, "*"));
  }

  @Test
  void aLibraryMayBeReplacedUnderAnotherName() throws IOException {
    Path home = copyOfProduct("home");
    Path charts = list(home.resolve("plugins"), "*jfreechart*").get(0);
    Files.move(charts, charts.resolveSibling("my-jfreechart.jar"));

    var fit = new Installation(home, folder).run("calibrate", sample("wilson.csv"), "--plot=a.svg");

    assertEquals(0, fit.exitCode(), fit.err());
    assertTrue(Files.readString(folder.resolve("a.svg")).contains("<svg"));
  }

  @Test
  void aPreparedRunTakesEvenItsLambdasFromTheArchive() throws IOException {
    assumeFalse(BUILT.toString().contains(" "), "Java 17 archives less under a path with a space");
    var thalweg = new Installation(BUILT, folder, "", Map.of());
    Installation.Outcome prepared = thalweg.run("--prepare");
    assertEquals("", prepared.err());
    assertEquals(0, prepared.exitCode());

    var fit =
        thalweg
            .withJavaOption("-Xlog:class+load:file=classes.txt")
            .run("calibrate", sample("wilson.csv"), "--json");

    assertEquals(67.2449, fit.number("fit", "ssq"), 1e-4);
    List<String> lambdas =
        Files.readAllLines(folder.resolve("classes.txt")).stream()
            .filter(line -> line.matches(".* org\\.thalweg\\.engine\\.\\S*\\$\\$Lambda.*"))
            .toList();
    assertFalse(lambdas.isEmpty());
    assertEquals(List.of(), lambdas.stream().filter(line -> !line.contains("shared")).toList());
  }

  @ParameterizedTest
  @ValueSource(strings = {"1.8.0_392-b08", "9", "11.0.21+9", "16+36"})
  void anOldJavaIsNamedEvenIfItsFolderIsInQuotes(String version) throws IOException {
    Path java = Files.createDirectories(folder.resolve("old java/bin")).resolve("java");
    Files.writeString(java, "#!/bin/sh\necho 'openjdk full version \"" + version + "\"' >&2");
    assertTrue(java.toFile().setExecutable(true));

    new Installation(BUILT, folder)
        .withVariable("JAVA_HOME", "\"" + folder.resolve("old java") + "\"")
        .run("--version")
        .assertRefused(java + " is Java " + version, "Install Java 17");
  }

  @Test
  void aJavaForAnotherProcessorIsNamedBeforeTheWindowFails() {
    var thalweg = new Installation(BUILT, folder).withJavaOption("-Dos.arch=x86");

    thalweg.run().assertRefused("only on a Java for Linux on", "is for Linux on x86.", "JAVA_HOME");
  }

  /** The line is the one that PowerShell starts a .cmd file with. */
  @Test
  void aCaretDroppedOnItsWayThroughCmdIsNoticed() {
    var thalweg =
        new Installation(BUILT, folder)
            .withVariable(
                "THALWEG_TYPED",
                "cmd.exe /c \"\"C:\\A B\\thalweg.cmd\" minimize --formula x^2+y^2\"");

    thalweg.run("minimize", "--formula", "x2+y2").assertRefused("dropped the ^ from x^2+y^2");
    assertEquals(0, thalweg.run("minimize", "--formula", "x^2+y^2").exitCode());
  }

  private Path copyOfProduct(String name) throws IOException {
    return Installation.copy(BUILT, folder.resolve(name));
  }
}
