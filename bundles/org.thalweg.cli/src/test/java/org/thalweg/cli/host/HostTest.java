package org.thalweg.cli.host;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.thalweg.cli.Command;
import org.thalweg.dropins.Plugin;
import org.thalweg.dropins.Plugins;
import org.thalweg.engine.core.BadInputException;
import org.thalweg.engine.core.Catalogue;
import org.thalweg.engine.core.Extensions;
import org.thalweg.engine.core.Progress;
import org.thalweg.reports.Report;
import picocli.CommandLine.Option;

class HostTest {
  private final StringWriter out = new StringWriter();
  private final StringWriter err = new StringWriter();
  @TempDir Path folder;

  @Test
  void jsonIsAllThatIsPrinted() throws IOException {
    Path file = folder.resolve("result.json");

    assertEquals(0, run("invert", "--value", "4", "--json", "--out", file.toString()));

    assertEquals("{\n  \"inverse\": 0.25\n}\n", out.toString());
    assertEquals(out.toString(), Files.readString(file));
    assertEquals("", err.toString());
  }

  @Test
  void aFileThatFailsDoesNotCostTheOthers() {
    Path json = folder.resolve("result.json");

    assertEquals(2, run("invert", "--out", folder + "/result.xlsx", "--out", json.toString()));

    assertTrue(err.toString().contains("no workbook"), err.toString());
    assertTrue(Files.exists(json));
  }

  @Test
  void aResultThatFallsShortIsStillPrinted() {
    assertEquals(1, run("invert", "--value", "-2"));

    assertEquals("The inverse is -0.5.", out.toString().strip());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "invert --value 0 | Zero has no inverse",
        "invert --value NaN | 'NaN' is not a number",
        "invert --valeu 1 | Did you mean --value",
        "invert --out result.txt | .xlsx, .csv, .json",
        "invert --plot result.csv | .png, .svg",
        "revert | choose one of: invert",
        "--json | Name a command before --json"
      })
  void badUsageGetsOneLineWithTheFix(String line, String expected) {
    assertEquals(2, run(line.split(" ")));

    assertEquals("", out.toString());
    assertEquals(1, err.toString().lines().count());
    assertTrue(err.toString().contains(expected), err.toString());
  }

  @Test
  void anInputIsNeverOverwrittenEvenUnderAnotherName() throws IOException {
    Path input = Files.writeString(folder.resolve("flood.json"), "data");
    Path link = Files.createSymbolicLink(folder.resolve("result.json"), input);

    assertEquals(2, run("invert", "--source", input.toString(), "--out", link.toString()));

    assertEquals("data", Files.readString(input));
  }

  @Test
  void ourOwnBugIsNotBlamedOnTheUser() {
    assertEquals(3, run("invert", "--value", "13"));

    assertEquals(1, err.toString().lines().count());
    assertTrue(err.toString().contains("a fault in Thalweg"), err.toString());
  }

  @Test
  void helpShowsTheCommandsOptionsAndTheHosts() {
    assertEquals(0, run("invert", "--help"));

    assertTrue(out.toString().matches("(?s).*--value.*--json.*--out.*--plot.*"), out.toString());
  }

  private int run(String... line) {
    Catalogue<Command> commands = () -> List.of(new Invert());
    var streams =
        new Host.Streams(
            new PrintWriter(out), new PrintWriter(err), new PrintWriter(Writer.nullWriter()));
    return new Host(Extensions.of(commands), new NoPlugins(), streams).run(List.of(line));
  }

  private static final class Invert implements Command {
    @Option(names = "--value")
    double value = 1;

    @Option(names = "--source")
    Path source;

    @Override
    public String id() {
      return "invert";
    }

    @Override
    public String name() {
      return "Invert a number";
    }

    @Override
    public Report run(Extensions extensions, Progress progress) {
      if (value == 0) {
        throw new BadInputException("Zero has no inverse.");
      }
      if (value == 13) {
        throw new IllegalStateException("unlucky");
      }
      return new Inverse(
          "The inverse is " + 1 / value + ".", Map.of("inverse", 1 / value), value > 0);
    }
  }

  private record Inverse(String summary, Object json, boolean converged) implements Report {}

  private static final class NoPlugins implements Plugins {
    @Override
    public List<Plugin> all() {
      return List.of();
    }

    @Override
    public List<Plugin> faulty() {
      return List.of();
    }

    @Override
    public Optional<String> blame(Throwable failure) {
      return Optional.empty();
    }
  }
}
