package org.thalweg.network.app.study;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.thalweg.engine.core.Warning;
import org.thalweg.gauges.InputOptions;
import org.thalweg.network.app.calibrate.FitSettings;
import org.thalweg.network.app.input.FlowRecord;
import org.thalweg.network.app.route.NetworkResult;
import org.thalweg.network.app.table.NetworkTable;

/**
 * A network, its flows, and the last thing that was done with them.
 *
 * @param validation flows that a calibration leaves out and is tested on
 * @param reading how files of flows are read
 * @param result which holds its own table and flows, and so outlives edits to these
 */
public record NetworkStudy(
    NetworkTable table,
    FlowRecord flows,
    List<FlowRecord> validation,
    InputOptions reading,
    FitSettings settings,
    @Nullable NetworkResult result) {
  /** A study with no points and no flows. */
  public static final NetworkStudy BLANK =
      new NetworkStudy(
          NetworkTable.EMPTY,
          FlowRecord.EMPTY,
          List.of(),
          InputOptions.NONE,
          FitSettings.DEFAULT,
          null);

  /** Returns the warnings of the result, or until there is one those of the flows. */
  public List<Warning> warnings() {
    return result == null ? flows.warnings() : result.warnings();
  }

  /** Returns this study with another table. */
  public NetworkStudy with(NetworkTable other) {
    return new NetworkStudy(other, flows, validation, reading, settings, result);
  }

  /** Returns this study with other flows. */
  public NetworkStudy with(FlowRecord other) {
    return new NetworkStudy(table, other, validation, reading, settings, result);
  }

  /** Returns this study with other flows to validate on. */
  public NetworkStudy withValidation(List<FlowRecord> others) {
    return new NetworkStudy(table, flows, others, reading, settings, result);
  }

  /** Returns this study with other options for reading. */
  public NetworkStudy with(InputOptions other) {
    return new NetworkStudy(table, flows, validation, other, settings, result);
  }

  /** Returns this study with other settings. */
  public NetworkStudy with(FitSettings other) {
    return new NetworkStudy(table, flows, validation, reading, other, result);
  }

  /** Returns this study with another result. */
  public NetworkStudy with(NetworkResult other) {
    return new NetworkStudy(table, flows, validation, reading, settings, other);
  }
}
