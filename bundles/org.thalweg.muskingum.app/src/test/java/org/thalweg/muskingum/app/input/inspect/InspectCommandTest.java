package org.thalweg.muskingum.app.input.inspect;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.thalweg.engine.core.Catalogue;
import org.thalweg.engine.core.Extensions;
import org.thalweg.engine.core.Progress;
import org.thalweg.gauges.InputOptions;
import org.thalweg.gauges.formats.FormatListing;
import org.thalweg.muskingum.app.formats.GaugeSeries;
import org.thalweg.muskingum.app.formats.SeriesFormat;
import org.thalweg.muskingum.app.input.FloodReader;
import org.thalweg.muskingum.app.input.ImportedFlood;
import org.thalweg.reports.ExportFormat;
import org.thalweg.reports.Report;
import org.thalweg.reports.json.Json;
import org.thalweg.tables.read.TableFile;
import picocli.CommandLine;

class InspectCommandTest {
  @TempDir Path folder;

  @Test
  void reportsEachSeriesWithItsRole() throws IOException {
    Report report =
        inspect(
            "Date,Stage (m),Outflow (cfs),Inflow (cfs)\n2024-03-13,1.1,20,22\n2024-03-14,1.4,,35\n2024-03-15,2,34,71\n");

    assertEquals(
        JsonParser.parseString(
            """
            {"name": "Outflow (cfs)", "role": "outflow", "column": "C", "table": "", "unit": "cfs",
             "points": 3, "missing": 1, "start": "2024-03-13T00:00:00", "end": "2024-03-15T00:00:00",
             "stepHours": 24, "min": 20, "max": 34}
            """),
        json(report).getAsJsonArray("series").get(1));
    assertTrue(report.summary().matches("(?s).*Stage \\(m\\) +B +unused.*"), report.summary());
  }

  @Test
  void listsGaugesThatItCannotChooseAmong() throws IOException {
    JsonObject json = json(inspect("Hours,Ash,Birch,Cedar\n0,1,2,3\n1,4,5,6\n2,3,4,5\n"));

    assertEquals(3, json.getAsJsonArray("series").size());
    assertTrue(json.get("warnings").toString().contains("columns-undecided"));
  }

  @Test
  void savesACleanTableThatReadsBack() throws IOException {
    Path clean = folder.resolve("clean.xlsx");
    ExportFormat.XLSX.save(
        inspect("Datum;Zufluss (l/s)\n15.03.2024;7,5\n14.03.2024;9\n13.03.2024;5\n"), clean);

    ImportedFlood flood = new FloodReader(Extensions.of()).read(clean, InputOptions.NONE).get(0);

    assertEquals("2024-03-13T00:00:00", flood.start());
    assertEquals("l/s", flood.unit());
    assertArrayEquals(new double[] {5, 9, 7.5}, flood.inflow());
  }

  @Test
  void servesAThirdPartysFormatLikeItsOwn() throws IOException {
    Catalogue<SeriesFormat> plugin = () -> List.of(new Tally());

    Report report = inspect("TALLY ||| | ||", Extensions.of(plugin));

    assertTrue(
        report.summary().matches("(?s).*Tally marks.*weir +inflow +l/s +3 +0 .* 1 +3\n.*"),
        report.summary());
    assertEquals("tally", new FormatListing().items(Extensions.of(plugin)).get(4).id());
  }

  /** One day's flow to a word, as a count of strokes. */
  private static final class Tally implements SeriesFormat {
    @Override
    public String id() {
      return "tally";
    }

    @Override
    public String name() {
      return "Tally marks";
    }

    @Override
    public boolean recognises(TableFile file) {
      return file.head().startsWith("TALLY");
    }

    @Override
    public List<GaugeSeries> read(TableFile file) {
      String[] words = file.head().split(" ", -1);
      List<GaugeSeries.Reading> readings =
          IntStream.range(1, words.length)
              .mapToObj(
                  day ->
                      new GaugeSeries.Reading(
                          LocalDateTime.of(2024, 3, day, 0, 0), null, words[day].length()))
              .toList();
      return List.of(new GaugeSeries("weir", "", "litres per second", readings));
    }
  }

  private Report inspect(String text) throws IOException {
    return inspect(text, Extensions.of());
  }

  private Report inspect(String text, Extensions extensions) throws IOException {
    var command = new InspectCommand();
    new CommandLine(command)
        .parseArgs(Files.writeString(folder.resolve("flows.txt"), text).toString());
    return command.run(extensions, Progress.NONE);
  }

  private static JsonObject json(Report report) throws IOException {
    var text = new StringWriter();
    Json.write(report.json(), text);
    return JsonParser.parseString(text.toString()).getAsJsonObject();
  }
}
