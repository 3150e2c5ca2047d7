package org.thalweg.network.app.input;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.thalweg.engine.core.Extensions;
import org.thalweg.gauges.InputOption;
import org.thalweg.gauges.InputOptions;
import org.thalweg.network.app.table.NetworkTable;

/** Reads the flows that a fit is tested on. */
public final class ValidationFlows {
  private ValidationFlows() {}

  /**
   * Returns a record for each file that has every headwater, and one for all the others together,
   * in the unit of the flows that are fitted.
   *
   * @param options of those flows, whose period does not apply here
   */
  public static List<FlowRecord> read(
      NetworkTable table,
      List<Path> files,
      FlowRecord fitted,
      InputOptions options,
      Extensions extensions) {
    InputOptions whole = options.with(InputOption.FROM, null).with(InputOption.TO, null);
    if (!whole.has(InputOption.UNIT)) {
      whole = whole.with(InputOption.UNIT, fitted.unit());
    }
    List<FlowRecord> records = new ArrayList<>();
    List<Path> parts = new ArrayList<>();
    for (Path file : files) {
      var reader = new FlowReader(table, List.of(file), null, whole, extensions);
      if (reader.hasEverySource()) {
        records.add(reader.read());
      } else {
        parts.add(file);
      }
    }
    if (!parts.isEmpty()) {
      var together = new FlowReader(table, parts, null, whole, extensions);
      if (!together.hasEverySource()) {
        // They are the gauges of a file that has the headwaters.
        return List.of(new FlowReader(table, files, null, whole, extensions).read());
      }
      records.add(together.read());
    }
    return records;
  }
}
