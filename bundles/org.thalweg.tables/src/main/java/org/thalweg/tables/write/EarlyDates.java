package org.thalweg.tables.write;

import java.time.Duration;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.thalweg.tables.write.SheetChart.Series;

/** Dates before Excel's calendar begins. They are written as text, which a chart cannot place. */
final class EarlyDates {
  /** Excel starts in 1900, and gives that year a 29 February. */
  private static final LocalDateTime FIRST = LocalDateTime.of(1900, 3, 1, 0, 0);

  private EarlyDates() {}

  static boolean isEarly(LocalDateTime time) {
    return time.isBefore(FIRST);
  }

  /**
   * Returns a chart of early dates drawn against its tables' hours instead. Without such a column
   * Excel draws it against the rows, and the axis says so.
   */
  static SheetChart avoidedIn(SheetChart chart) {
    if (chart.series().stream().noneMatch(EarlyDates::startsEarly)) {
      return chart;
    }
    List<Series> moved = new ArrayList<>();
    String label = "Row";
    for (Series series : chart.series()) {
      Optional<String> hours = hoursHeader(series);
      label = hours.orElse(label);
      moved.add(
          new Series(
              series.table(), hours.orElse(series.xHeader()), series.yHeader(), series.mark()));
    }
    return new SheetChart(chart.title(), label, chart.yLabel(), moved);
  }

  private static boolean startsEarly(Series series) {
    return date(series, 0).filter(EarlyDates::isEarly).isPresent();
  }

  /** Finds the column that advances by as many hours as the dates do. */
  private static Optional<String> hoursHeader(Series series) {
    Table table = series.table();
    int last = table.rowCount() - 1;
    double hours =
        date(series, 0)
            .flatMap(from -> date(series, last).map(to -> Duration.between(from, to)))
            .map(span -> span.toSeconds() / 3600.0)
            .orElse(Double.NaN);
    return IntStream.range(0, last < 0 ? 0 : table.headers().size())
        .filter(
            column ->
                table.cell(0, column) instanceof Number from
                    && table.cell(last, column) instanceof Number to
                    && Math.abs(to.doubleValue() - from.doubleValue() - hours) < 1e-3)
        .mapToObj(table.headers()::get)
        .findFirst();
  }

  private static Optional<LocalDateTime> date(Series series, int row) {
    Table table = series.table();
    return table.rowCount() > 0
            && table.cell(row, table.headers().indexOf(series.xHeader()))
                instanceof LocalDateTime time
        ? Optional.of(time)
        : Optional.empty();
  }
}
