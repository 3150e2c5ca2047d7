package org.thalweg.network.app.command;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.thalweg.engine.core.BadInputException;
import org.thalweg.engine.core.Extensions;
import org.thalweg.engine.core.Progress;
import org.thalweg.gauges.GaugeMixin;
import org.thalweg.gauges.InputOptions;
import org.thalweg.gauges.series.Names;
import org.thalweg.network.app.input.FlowReader;
import org.thalweg.network.app.input.FlowRecord;
import org.thalweg.network.app.input.NetworkFile;
import org.thalweg.network.app.table.Column;
import org.thalweg.network.app.table.Links;
import org.thalweg.network.app.table.NearestName;
import org.thalweg.network.app.table.NetworkTable;
import org.thalweg.network.app.table.PointRow;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The arguments that name a network and its flows, as a picocli mixin. */
final class NetworkArguments {
  /** A table with the flows that it needs. */
  record Input(NetworkTable table, FlowRecord flows) {}

  @Parameters(
      index = "0",
      paramLabel = "NETWORK",
      description =
          "A table with the columns name and downstream, a workbook that holds the flows too, or"
              + " an HEC-HMS .basin file.")
  private Path network = Path.of("");

  @Parameters(
      index = "1..*",
      paramLabel = "FLOWS",
      description = "Files with a series for each headwater and gauge, under its name or id.")
  private List<Path> flows = new ArrayList<>();

  @Option(
      names = "--observed",
      order = 10,
      paramLabel = "POINT=SERIES",
      description = "Attach a gauge to a point or an HEC-HMS element. May be repeated.")
  private List<String> observed = new ArrayList<>();

  @Mixin private GaugeMixin input = new GaugeMixin();

  Path network() {
    return network;
  }

  InputOptions options() {
    return input.options();
  }

  Input read(Extensions extensions, Progress progress) {
    progress.report(0, "Reading the network and its flows");
    NetworkFile file = NetworkFile.read(network, extensions);
    NetworkTable table = file.table();
    for (String pair : observed) {
      table = attach(table, pair);
    }
    FlowRecord record = FlowReader.of(file, table, flows, options(), extensions).read();
    for (String pair : observed) {
      String series = pair.substring(pair.indexOf('=') + 1).strip();
      if (!record.series().containsKey(series)
          && !record.series().containsKey(series + " observed")) {
        throw new BadInputException(
            "--observed %s: no series in %s is called '%s'. 'thalweg inspect FILE' lists a file's."
                .formatted(pair, Names.list(record.files()), series));
      }
    }
    return new Input(table, record.withWarnings(file.warnings()));
  }

  private static NetworkTable attach(NetworkTable table, String pair) {
    String[] parts = pair.split("=", 2);
    if (parts.length < 2 || parts[0].isBlank() || parts[1].isBlank()) {
      throw new BadInputException(
          "--observed takes a point and its series, as in Outlet=01646500, not '%s'."
              .formatted(pair));
    }
    String name = parts[0].strip();
    List<String> names = table.rows().stream().map(PointRow::name).toList();
    int row =
        new Links(table)
            .find(name)
            .orElseThrow(
                () ->
                    new BadInputException(
                        "--observed %s: %s has no '%s'.%s"
                            .formatted(
                                pair, table.place(), name, NearestName.question(names, name))));
    return table.with(row, table.row(row).with(Column.GAUGE, parts[1]));
  }
}
