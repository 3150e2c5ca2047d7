package org.thalweg.muskingum.app.input;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.thalweg.engine.core.Warning;
import org.thalweg.gauges.series.GaugeRecord;

/**
 * The series of one flood.
 *
 * @param outflow null if there is none
 * @param warnings what was assumed in choosing them
 */
public record Pair(GaugeRecord inflow, @Nullable GaugeRecord outflow, List<Warning> warnings) {
  /** Returns the inflow, and the outflow if there is one. */
  public Stream<GaugeRecord> records() {
    return outflow == null ? Stream.of(inflow) : Stream.of(inflow, outflow);
  }
}
