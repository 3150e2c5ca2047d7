package org.thalweg.gauges.layout;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.thalweg.gauges.layout.Column.Use;
import org.thalweg.gauges.notation.Term;
import org.thalweg.gauges.time.Steps;

/** Finds time in the first columns of numbers, where no heading says that it is there. */
final class UnnamedTime {
  private final List<Column> columns;

  /** Works on a list whose columns it replaces. */
  UnnamedTime(List<Column> columns) {
    this.columns = columns;
  }

  /**
   * Marks the row numbers and the time.
   *
   * @param stepGiven whether the user can do without a time column, so that it takes more to see
   *     one
   */
  void find(boolean stepGiven) {
    if (startsWithRowNumbers()) {
      mark(series().get(0), Use.OTHER, null);
    }
    if (startsWithCalendar()) {
      markCalendar();
    }
    List<Column> series = series();
    if (series.size() < 2 || series.get(0).heading().namesFlow()) {
      return;
    }
    Column first = series.get(0);
    if (isTimeOfDay(first)) {
      mark(first, Use.COUNT, "hour");
    } else if (!isTimed() && runsLikeTime(first, series.size() > 2 || !stepGiven)) {
      mark(first, Uses.asTime(first), null);
    }
  }

  /** A first column that counts by one is time only if nothing else can be. */
  private boolean startsWithRowNumbers() {
    List<Column> series = series();
    if (series.size() < 2
        || series.get(0).heading().namesFlow()
        || !series.get(0).sample().countsByOne()) {
      return false;
    }
    boolean unheaded = series.get(0).headings().isEmpty() && !series.get(1).headings().isEmpty();
    return isTimed() || unheaded || runsLikeTime(series.get(1), false);
  }

  private boolean startsWithCalendar() {
    return columns.size() > 3
        && columns.stream().noneMatch(column -> column.use() == Use.DATE && !column.isNumericDate())
        && columns.stream().noneMatch(column -> column.use() == Use.COUNT && column.has(Term.MONTH))
        && isPart(0, 1800, 2100)
        && isPart(1, 1, 12)
        && isPart(2, 1, 31);
  }

  private void markCalendar() {
    mark(columns.get(0), Use.COUNT, "year");
    mark(columns.get(1), Use.COUNT, "month");
    mark(columns.get(2), Use.COUNT, "day");
    if (columns.size() > 4 && columns.get(2).sample().repeats() && isPart(3, 0, 24)) {
      mark(columns.get(3), Use.COUNT, "hour");
      if (columns.size() > 5 && columns.get(3).sample().repeats() && isPart(4, 0, 59)) {
        mark(columns.get(4), Use.COUNT, "minute");
      }
    }
  }

  private boolean isPart(int index, int low, int high) {
    Column column = columns.get(index);
    // A heading may abbreviate the part, as MM does.
    boolean unnamed = column.name().length() <= 2 && !column.heading().namesFlow();
    return (unnamed || column.heading().namesTime())
        && column.sample().isWhole()
        && column.sample().isWithin(low, high);
  }

  /** True of an unheaded 0600, 1200 right after dates that repeat. */
  private boolean isTimeOfDay(Column column) {
    int index = columns.indexOf(column);
    return index > 0
        && column.headings().isEmpty()
        && columns.get(index - 1).use() == Use.DATE
        && columns.get(index - 1).sample().repeats()
        && (column.sample().isHoursAndMinutes()
            || (isPart(index, 0, 24) && !column.sample().isConstant()));
  }

  private static boolean runsLikeTime(Column column, boolean mayBeUneven) {
    Sample sample = column.sample();
    boolean oneWay = sample.progresses() && Steps.isMonotone(sample.numbers());
    return !column.heading().namesFlow() && (sample.isEven() || (mayBeUneven && oneWay));
  }

  private boolean isTimed() {
    return columns.stream().anyMatch(column -> column.use().isTime());
  }

  private List<Column> series() {
    return columns.stream().filter(column -> column.use() == Use.SERIES).toList();
  }

  private void mark(Column column, Use use, @Nullable String heading) {
    columns.set(
        columns.indexOf(column), (heading == null ? column : column.headed(heading)).as(use));
  }
}
