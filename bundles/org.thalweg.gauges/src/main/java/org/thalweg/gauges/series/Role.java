package org.thalweg.gauges.series;

import java.util.List;
import java.util.Locale;

/** The end of the reach at which a flow was measured. */
public enum Role {
  INFLOW,
  OUTFLOW,
  UNKNOWN;

  /** Returns the role that the first of some headings to name one names. */
  public static Role firstOf(List<Heading> headings) {
    return headings.stream()
        .map(Heading::role)
        .filter(role -> role != UNKNOWN)
        .findFirst()
        .orElse(UNKNOWN);
  }

  /** Returns the role as messages and options spell it. */
  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }
}
