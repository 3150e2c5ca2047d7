package org.thalweg.network.app;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.function.Executable;
import org.thalweg.cli.Command;
import org.thalweg.engine.core.BadInputException;
import org.thalweg.engine.core.Catalogue;
import org.thalweg.engine.core.Extensions;
import org.thalweg.engine.core.Progress;
import org.thalweg.engine.method.Methods;
import org.thalweg.gauges.formats.AgencyFormats;
import org.thalweg.muskingum.StorageLaws;
import org.thalweg.network.app.command.CalibrateNetworkCommand;
import org.thalweg.network.app.command.RouteNetworkCommand;
import org.thalweg.network.app.study.NetworkStudyKind;
import org.thalweg.reports.Report;
import org.thalweg.reports.json.Json;
import org.thalweg.studies.StudyKind;
import picocli.CommandLine;

/** Runs the network commands as the host does, on files in a folder. */
record Commands(Path folder) {
  static final Path SAMPLE = Path.of("../../samples/invented-basin.xlsx");

  static final Extensions EXTENSIONS =
      Extensions.of(new StorageLaws(), new Methods(), new AgencyFormats(), new Kinds());

  private static final class Kinds implements Catalogue<StudyKind<?>> {
    @Override
    public List<StudyKind<?>> entries() {
      return List.of(new NetworkStudyKind());
    }
  }

  Path write(String name, String text) {
    try {
      return Files.writeString(folder.resolve(name), text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  Report route(Object... arguments) {
    return run(new RouteNetworkCommand(), arguments);
  }

  Report calibrate(Object... arguments) {
    return run(new CalibrateNetworkCommand(), arguments);
  }

  private static Report run(Command command, Object... arguments) {
    new CommandLine(command)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .parseArgs(Arrays.stream(arguments).map(String::valueOf).toArray(String[]::new));
    return command.run(EXTENSIONS, Progress.NONE);
  }

  static JsonObject json(Report report) {
    var text = new StringWriter();
    try {
      Json.write(report.json(), text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return JsonParser.parseString(text.toString()).getAsJsonObject();
  }

  static double[] flow(Report report, String name) {
    return json(report).getAsJsonObject("flows").getAsJsonArray(name).asList().stream()
        .mapToDouble(value -> value.isJsonNull() ? Double.NaN : value.getAsDouble())
        .toArray();
  }

  /** Returns the entry with this name of the reaches or the gauges. */
  static JsonObject entry(Report report, String list, String name) {
    return json(report).getAsJsonArray(list).asList().stream()
        .map(JsonElement::getAsJsonObject)
        .filter(entry -> entry.get("name").getAsString().equals(name))
        .findFirst()
        .orElseThrow();
  }

  static double parameter(Report report, String reach, String name) {
    return entry(report, "reaches", reach).getAsJsonObject("parameters").get(name).getAsDouble();
  }

  static List<String> codes(Report report) {
    return json(report).getAsJsonArray("warnings").asList().stream()
        .map(warning -> warning.getAsJsonObject().get("code").getAsString())
        .toList();
  }

  static void assertRefused(Executable work, String... words) {
    String message = assertThrows(BadInputException.class, work).getMessage();
    for (String word : words) {
      assertTrue(message.contains(word), message);
    }
  }
}
