package org.thalweg.network.app.input;

import org.thalweg.network.app.table.Column;
import org.thalweg.network.app.table.PointRow;

/** The names under which a {@link FlowRecord} holds the series of a point. */
final class SeriesNames {
  private SeriesNames() {}

  /** Returns the name of a table's headwater or gauge, or of an HEC-HMS element's stored flow. */
  static String own(PointRow row) {
    return row.element().isEmpty() && row.has(Column.GAUGE) ? row.get(Column.GAUGE) : row.name();
  }

  /** Returns the name of the gauge that is attached to an HEC-HMS element. */
  static String attached(PointRow row) {
    String gauge = row.get(Column.GAUGE);
    return gauge.isEmpty() || gauge.equalsIgnoreCase(row.name()) ? row.name() + " observed" : gauge;
  }

  /** Returns the name of what a diversion takes out. */
  static String diverted(PointRow row) {
    return row.name() + " diverted";
  }
}
