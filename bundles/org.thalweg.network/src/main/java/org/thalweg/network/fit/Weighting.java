package org.thalweg.network.fit;

import java.util.Locale;

/** How the gauges' squared errors are added up. */
public enum Weighting {
  /** Each is divided by the variance of its gauge, so a brook counts as much as the main river. */
  VARIANCE,
  /** As they are, so the largest flows decide. */
  EQUAL;

  /** Returns the name that users type. */
  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }
}
