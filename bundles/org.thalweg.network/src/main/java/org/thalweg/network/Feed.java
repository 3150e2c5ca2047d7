package org.thalweg.network;

import java.util.Locale;

/** What a gauged point passes on to its reach. */
public enum Feed {
  /** What was observed, and what was computed in its long gaps. No error passes a gauge. */
  OBSERVED,
  /** What was computed. */
  ROUTED;

  /** Returns the name that users type. */
  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }
}
