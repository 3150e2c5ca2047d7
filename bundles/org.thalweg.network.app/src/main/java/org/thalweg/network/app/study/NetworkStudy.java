package org.thalweg.network.app.study;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.thalweg.network.app.calibrate.FitSettings;
import org.thalweg.network.app.input.FlowRecord;
import org.thalweg.network.app.route.NetworkResult;
import org.thalweg.network.app.table.NetworkTable;

/**
 * A network, its flows, and the last thing that was done with them.
 *
 * @param validation flows that a calibration leaves out and is tested on
 * @param result which holds its own table and flows, and so outlives edits to these
 */
public record NetworkStudy(
    NetworkTable table,
    FlowRecord flows,
    List<FlowRecord> validation,
    FitSettings settings,
    @Nullable NetworkResult result) {
  /** A study with no points and no flows. */
  public static final NetworkStudy BLANK =
      new NetworkStudy(NetworkTable.EMPTY, FlowRecord.EMPTY, List.of(), FitSettings.DEFAULT, null);

  /** Returns this study with another table. */
  public NetworkStudy with(NetworkTable other) {
    return new NetworkStudy(other, flows, validation, settings, result);
  }

  /** Returns this study with other flows. */
  public NetworkStudy with(FlowRecord other) {
    return new NetworkStudy(table, other, validation, settings, result);
  }

  /** Returns this study with other flows to validate on. */
  public NetworkStudy withValidation(List<FlowRecord> others) {
    return new NetworkStudy(table, flows, others, settings, result);
  }

  /** Returns this study with other settings. */
  public NetworkStudy with(FitSettings other) {
    return new NetworkStudy(table, flows, validation, other, result);
  }

  /** Returns this study with another result. */
  public NetworkStudy with(NetworkResult other) {
    return new NetworkStudy(table, flows, validation, settings, other);
  }
}
