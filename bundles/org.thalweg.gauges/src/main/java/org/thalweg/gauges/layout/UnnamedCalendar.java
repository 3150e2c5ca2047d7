package org.thalweg.gauges.layout;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.thalweg.gauges.layout.Column.Use;
import org.thalweg.gauges.notation.Term;
import org.thalweg.gauges.time.DateOrder;

/** Finds a year, a month and a day in three columns that no heading names, in any usual order. */
final class UnnamedCalendar {
  /** So many columns of ids may stand before the date. */
  private static final int MOST_IDS = 3;

  private final List<Column> columns;
  private final @Nullable DateOrder given;

  /** Works on a list whose columns it replaces. */
  UnnamedCalendar(List<Column> columns, @Nullable DateOrder given) {
    this.columns = columns;
    this.given = given;
  }

  /** Marks a date at the start of the rows, or after the ids of their gauge. */
  void find() {
    if (columns.stream()
        .anyMatch(
            c ->
                (c.use() == Use.DATE && !c.isNumericDate())
                    || (c.use() == Use.COUNT && c.has(Term.MONTH)))) {
      return;
    }
    for (int first = 0; first <= MOST_IDS && first + 3 < columns.size(); first++) {
      if (markAt(first, columns.size() - 1)) {
        for (int i = 0; i < first; i++) {
          Column id = columns.get(i);
          columns.set(
              i,
              id.headings().isEmpty() && id.sample().repeats()
                  ? id.headed("station").as(Use.KEY)
                  : id);
        }
        return;
      }
      Column passed = columns.get(first);
      if (passed.use() == Use.SERIES
          && (passed.heading().namesFlow() || !passed.sample().isWhole())) {
        return;
      }
    }
  }

  /**
   * Marks a date that starts at a column, and any hour and minute after it that stand before an
   * end.
   */
  boolean markAt(int first, int end) {
    if (isPart(first, 1800, 2100) && isPart(first + 1, 1, 12) && isPart(first + 2, 1, 31)) {
      mark(first, "year", "month", "day");
    } else if (isPart(first + 2, 1800, 2100)
        && columns.get(first + 2).sample().repeats()
        && isPart(first, 1, 31)
        && isPart(first + 1, 1, 31)) {
      boolean dayFirst = isDayFirst(columns.get(first).sample(), columns.get(first + 1).sample());
      mark(first, dayFirst ? "day" : "month", dayFirst ? "month" : "day", "year");
    } else {
      return false;
    }
    boolean daysRepeat =
        IntStream.range(first, first + 3).allMatch(i -> columns.get(i).sample().repeats());
    if (first + 3 < end && daysRepeat && isPart(first + 3, 0, 24)) {
      mark(first + 3, "hour");
      if (first + 4 < end
          && columns.get(first + 3).sample().repeats()
          && isPart(first + 4, 0, 59)) {
        mark(first + 4, "minute");
      }
    }
    return true;
  }

  /** Where neither passes 12, the day is the one that changes more often. */
  private boolean isDayFirst(Sample first, Sample second) {
    if (given == DateOrder.DMY || given == DateOrder.MDY) {
      return given == DateOrder.DMY;
    }
    return !first.isWithin(1, 12)
        || (second.isWithin(1, 12) && first.changes() >= second.changes());
  }

  private boolean isPart(int index, int low, int high) {
    Column column = columns.get(index);
    // A heading may abbreviate the part, as MM does.
    boolean unnamed = column.name().length() <= 2 && !column.heading().namesFlow();
    return (unnamed || column.heading().namesTime() || column.chosen())
        && column.sample().isWhole()
        && column.sample().isWithin(low, high);
  }

  private void mark(int first, String... parts) {
    for (int i = 0; i < parts.length; i++) {
      columns.set(first + i, columns.get(first + i).headed(parts[i]).as(Use.COUNT));
    }
  }
}
