package org.thalweg.gauges.join;

import org.thalweg.gauges.series.Hydrograph;

/**
 * One of the series to be joined.
 *
 * @param name as it reads within a sentence, such as "the inflow" or "Goose Creek"
 * @param needed whether the joined period must lie within its own. Any other is missing outside it
 */
public record Gauge(String name, Hydrograph flows, boolean needed) {
  Gauge with(Hydrograph other) {
    return new Gauge(name, other, needed);
  }

  /** Returns the name for the start of a sentence. */
  String subject() {
    return name.replaceFirst("^the ", "The ");
  }
}
