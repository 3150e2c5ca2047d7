package org.thalweg.network;

import org.jspecify.annotations.Nullable;

/**
 * The series that belong to one point, with NaN where a value is missing. They are shared, not
 * copied, and must not change.
 *
 * @param given the point's whole flow, whatever arrives there: that of a headwater or a reservoir
 * @param local enters at the point, beside what its reaches bring
 * @param observed is compared with the computed flow
 */
public record PointFlows(
    double @Nullable [] given, double @Nullable [] local, double @Nullable [] observed) {
  /** Those of an ungauged junction. */
  public static final PointFlows NONE = new PointFlows(null, null, null);

  /** Returns those of a point whose flow is known. */
  public static PointFlows given(double[] flow) {
    return new PointFlows(flow, null, null);
  }

  /** Returns these with another observed series, or none. */
  public PointFlows withObserved(double @Nullable [] series) {
    return new PointFlows(given, local, series);
  }

  /** Returns the series that brings water here, if there is one. */
  public double @Nullable [] source() {
    return given != null ? given : local;
  }
}
