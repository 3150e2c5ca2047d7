package org.thalweg.network.app.route;

import org.jspecify.annotations.Nullable;
import org.thalweg.muskingum.fit.FitStatistics;

/**
 * How well the computed flow matches one gauge.
 *
 * @param row of the table, from 0
 * @param name of its point
 * @param fit null if only the validation flows have this gauge
 * @param validation pooled over the flows that were left out of the fit; null if there are none
 */
public record GaugeResult(
    int row, String name, @Nullable FitStatistics fit, @Nullable FitStatistics validation) {
  /** Returns the Nash–Sutcliffe efficiency of the fit, or NaN. */
  public double nse() {
    return fit == null ? Double.NaN : fit.nse();
  }

  /** Returns that of the validation, or NaN. */
  public double validationNse() {
    return validation == null ? Double.NaN : validation.nse();
  }
}
