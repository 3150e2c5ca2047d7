package org.thalweg.cli.host;

import static org.thalweg.reports.ExportFormat.CSV;
import static org.thalweg.reports.ExportFormat.JSON;
import static org.thalweg.reports.ExportFormat.PNG;
import static org.thalweg.reports.ExportFormat.SVG;
import static org.thalweg.reports.ExportFormat.XLSX;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.thalweg.engine.core.BadInputException;
import org.thalweg.reports.ExportFormat;
import org.thalweg.reports.ExtraFormat;
import org.thalweg.reports.Report;
import org.thalweg.reports.json.Json;
import picocli.CommandLine.Option;

/** The options that every command has, and the delivery of its report as they ask. */
final class Output {
  @Option(names = "--json", order = 100, description = "Print one JSON object and nothing else.")
  private boolean json;

  @Option(
      names = "--out",
      order = 101,
      paramLabel = "FILE",
      description = "Save the result: .xlsx, .csv or .json.")
  private List<Path> tables = new ArrayList<>();

  @Option(
      names = "--plot",
      order = 102,
      paramLabel = "FILE",
      description = "Save the charts: .png or .svg.")
  private List<Path> pictures = new ArrayList<>();

  @Option(
      names = {"-h", "--help"},
      order = 103,
      usageHelp = true,
      description = "Show this help.")
  boolean help;

  /** Refuses a bad destination before the work is done, not after. */
  void check(List<Path> inputs, List<String> extraExtensions) {
    tables.stream()
        .filter(file -> extraExtensions.stream().noneMatch(end -> ExtraFormat.isNamed(file, end)))
        .forEach(file -> ExportFormat.of(file, XLSX, CSV, JSON));
    pictures.forEach(file -> ExportFormat.of(file, PNG, SVG));
    files().forEach(file -> ExportFormat.checkDestination(file, inputs));
  }

  /** Prints first and tries every file, so that one that fails costs the user nothing else. */
  void deliver(Report report, PrintWriter out) throws IOException {
    if (json) {
      Json.write(report.json(), out);
    } else {
      out.println(report.summary().stripTrailing());
    }
    List<String> refusals = new ArrayList<>();
    for (Path file : files()) {
      try {
        ExtraFormat.saveAny(report, file);
        if (!json) {
          out.println("Wrote " + file);
        }
      } catch (BadInputException refusal) {
        refusals.add(refusal.getMessage());
      }
    }
    if (!refusals.isEmpty()) {
      throw new BadInputException(String.join(" ", refusals));
    }
  }

  private List<Path> files() {
    return Stream.concat(tables.stream(), pictures.stream()).toList();
  }
}
