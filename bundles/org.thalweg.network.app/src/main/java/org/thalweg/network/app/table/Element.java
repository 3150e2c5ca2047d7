package org.thalweg.network.app.table;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** What a point is in an HEC-HMS basin. The flow of a reach is its outflow. */
public enum Element {
  SUBBASIN,
  SOURCE,
  RESERVOIR,
  DIVERSION,
  REACH,
  JUNCTION,
  SINK;

  /** Returns the element of this name, in any case. */
  public static Optional<Element> of(String name) {
    return Arrays.stream(values()).filter(kind -> kind.id().equalsIgnoreCase(name)).findFirst();
  }

  /** Returns the name in a table. */
  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Returns whether routing alone gives this element's flow. */
  public boolean isRouted() {
    return this == REACH || this == JUNCTION || this == SINK;
  }
}
