package org.thalweg.network.app.route;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.thalweg.engine.Status;
import org.thalweg.engine.core.Warning;
import org.thalweg.network.Feed;
import org.thalweg.network.WaterBalance;
import org.thalweg.network.app.input.FlowRecord;
import org.thalweg.network.app.table.NetworkTable;
import org.thalweg.network.fit.Weighting;

/**
 * A routed or calibrated network, with what it was made from. It leaves out the computed flows,
 * which are large and quick to find again: see {@link RoutedRiver}.
 *
 * @param validation the flows that were left out of the fit
 * @param warnings problems first, one of each kind
 * @param search null if the table's values were routed as they stand
 */
public record NetworkResult(
    NetworkTable table,
    FlowRecord flows,
    List<FlowRecord> validation,
    Feed feed,
    List<ReachResult> reaches,
    List<GaugeResult> gauges,
    WaterBalance balance,
    List<Warning> warnings,
    @Nullable Search search) {
  /**
   * How a calibration went.
   *
   * @param method the id of the engine's method
   * @param evaluations routings of the network or of a part of it
   */
  public record Search(
      Status status,
      Weighting weights,
      boolean prior,
      String method,
      long evaluations,
      double seconds) {}

  /** Returns false if a calibration stopped short. */
  public boolean converged() {
    return search == null || search.status() == Status.CONVERGED;
  }
}
