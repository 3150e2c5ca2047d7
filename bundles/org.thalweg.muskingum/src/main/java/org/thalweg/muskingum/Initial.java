package org.thalweg.muskingum;

import java.util.Locale;

/** Where the outflow at the start of routing comes from. */
public enum Initial {
  /** The first observed outflow; the first inflow if none was observed. */
  OBSERVED,
  /** The first inflow. */
  INFLOW,
  /** The first inflow with its lateral flow, so that the reach starts steady as in HEC-HMS. */
  STEADY;

  /** Returns the name that users type. */
  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }
}
