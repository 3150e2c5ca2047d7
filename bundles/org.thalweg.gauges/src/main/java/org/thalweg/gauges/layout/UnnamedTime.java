package org.thalweg.gauges.layout;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.thalweg.gauges.layout.Column.Use;
import org.thalweg.gauges.time.Steps;

/** Finds time in the first columns of numbers, where no heading says that it is there. */
final class UnnamedTime {
  private final List<Column> columns;

  /** Works on a list whose columns it replaces. */
  UnnamedTime(List<Column> columns) {
    this.columns = columns;
  }

  /** Marks the row numbers and the time. With a step given, it takes more to see a time column. */
  void find(Hints hints) {
    new UnnamedCalendar(columns, hints.dateOrder()).find();
    if (startsWithRowNumbers()) {
      mark(series().get(0), Use.OTHER, null);
    }
    List<Column> series = series();
    if (series.size() < 2 || series.get(0).heading().namesFlow()) {
      return;
    }
    Column first = series.get(0);
    if (isTimeOfDay(first)) {
      mark(first, Use.COUNT, "hour");
    } else if (!isTimed() && runsLikeTime(first, series.size() > 2 || !hints.hasStep())) {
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

  /** True of an unheaded 0600, 1200 right after dates that repeat. */
  private boolean isTimeOfDay(Column column) {
    int index = columns.indexOf(column);
    return index > 0
        && column.headings().isEmpty()
        && columns.get(index - 1).use() == Use.DATE
        && columns.get(index - 1).sample().repeats()
        && (column.sample().isHoursAndMinutes()
            || (column.sample().isWhole()
                && column.sample().isWithin(0, 24)
                && !column.sample().isConstant()));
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
