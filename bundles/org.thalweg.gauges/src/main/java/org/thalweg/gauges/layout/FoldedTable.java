package org.thalweg.gauges.layout;

import java.util.List;
import java.util.Optional;
import org.thalweg.gauges.series.GaugeRecord;

/** A table in which time runs both across and down, so that many columns make one series. */
sealed interface FoldedTable permits PeriodTable, Yearbook {
  /** Returns the table, if a sheet is one. */
  static Optional<FoldedTable> in(Grid grid) {
    return PeriodTable.in(grid).<FoldedTable>map(table -> table).or(() -> Yearbook.in(grid));
  }

  /**
   * Returns whether the user names one of the columns, and so takes them for series of their own.
   */
  boolean isOverruled(Hints hints);

  /** Returns the columns from which a user may choose the time. */
  List<Column> leadingColumns();

  List<GaugeRecord> records(Hints hints);
}
