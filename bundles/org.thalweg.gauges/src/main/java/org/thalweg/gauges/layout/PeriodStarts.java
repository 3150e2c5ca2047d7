package org.thalweg.gauges.layout;

import java.time.Month;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.thalweg.engine.core.BadInputException;
import org.thalweg.gauges.notation.Term;
import org.thalweg.gauges.notation.Vocabulary;
import org.thalweg.gauges.time.Clock;
import org.thalweg.gauges.time.DateOrder;
import org.thalweg.gauges.time.Timeline;
import org.thalweg.gauges.time.WrittenDate;
import org.thalweg.gauges.units.TimeUnit;
import org.thalweg.tables.read.Cell;

/** Reads which day or month each row of a {@link PeriodTable} holds. */
final class PeriodStarts {
  private static final int DAY = TimeUnit.DAY.seconds();
  private static final Pattern YEAR_FIRST =
      Pattern.compile("((?:1[89]|20)\\d\\d)[-/.年 ]?(\\d\\d?|\\p{L}{3,10})月?");
  private static final Pattern YEAR_LAST =
      Pattern.compile("(\\d\\d?|\\p{L}{3,10})[-/. ]((?:1[89]|20)\\d\\d)");

  private PeriodStarts() {}

  /** Returns the columns that say it; none if none do. */
  static List<Column> columns(Block block, boolean monthly) {
    TimeColumns time = block.time();
    boolean dated =
        time.scheme() == TimeColumns.Scheme.DATE || time.scheme() == TimeColumns.Scheme.CALENDAR;
    if (dated || !monthly) {
      return dated ? time.parts() : List.of();
    }
    List<Column> parts =
        Stream.of(Term.YEAR, Term.MONTH)
            .flatMap(part -> block.columns().stream().filter(c -> c.has(part)).limit(1))
            .distinct()
            .toList();
    return parts.size() == 2
        ? parts
        : block.columns().stream()
            .filter(c -> isMonth(block.grid().cell(block.body().rows()[0], c.index())))
            .limit(1)
            .toList();
  }

  /**
   * Returns the first midnight of each row's period, or nothing if the rows are no such periods.
   */
  static Optional<Timeline> read(Block block, int[] rows, Hints hints, boolean monthly) {
    List<Column> columns = columns(block, monthly);
    if (columns.isEmpty()) {
      return Optional.empty();
    }
    if (!monthly) {
      return Optional.of(Times.read(block, rows, hints))
          .filter(times -> all(times, wall -> wall % DAY == 0));
    }
    return columns.equals(block.time().parts())
            && block.time().scheme() != TimeColumns.Scheme.ELAPSED
        ? firstDays(block, rows, hints)
        : Optional.of(months(block.grid(), columns, rows));
  }

  /** Each date is the first of a month, which shows the order of 01/02/2024. */
  private static Optional<Timeline> firstDays(Block block, int[] rows, Hints hints) {
    BadInputException fault = null;
    boolean readable = false;
    for (DateOrder order :
        hints.dateOrder() == null ? List.of(DateOrder.values()) : List.of(hints.dateOrder())) {
      try {
        Timeline times = Times.read(block, rows, hints.inOrder(order));
        if (all(times, wall -> wall % DAY == 0 && Clock.dateTime(wall).getDayOfMonth() == 1)) {
          return Optional.of(times);
        }
        readable = true;
      } catch (BadInputException e) {
        fault = fault == null ? e : fault;
      }
    }
    if (fault != null && !readable) {
      throw fault;
    }
    return Optional.empty();
  }

  private static boolean all(Timeline times, DoublePredicate test) {
    return Arrays.stream(times.seconds()).map(times.clock()::wall).allMatch(test);
  }

  private static Timeline months(Grid grid, List<Column> columns, int[] rows) {
    Cells last = new Cells(grid, columns.get(columns.size() - 1).index(), rows);
    double[] starts = new double[rows.length];
    String year = "";
    for (int i = 0; i < rows.length; i++) {
      if (columns.size() > 1 && grid.isFilled(rows[i], columns.get(0).index())) {
        year = grid.cell(rows[i], columns.get(0).index()).text() + "-";
      }
      starts[i] = month(year + last.get(i).text());
      if (Double.isNaN(starts[i])) {
        throw last.fault(i, "does not say which month its row holds. Write it like 2024-03.");
      }
    }
    return new Timeline(starts, Clock.LOCAL, List.of());
  }

  /** True of "2024-03" and "Mar 2024". */
  static boolean isMonth(Cell cell) {
    return !Double.isNaN(month(cell.text()));
  }

  private static double month(String text) {
    Matcher first = YEAR_FIRST.matcher(text);
    Matcher last = YEAR_LAST.matcher(text);
    return first.matches()
        ? month(first.group(1), first.group(2))
        : last.matches() ? month(last.group(2), last.group(1)) : Double.NaN;
  }

  private static double month(String year, String month) {
    int number =
        Character.isDigit(month.charAt(0))
            ? Integer.parseInt(month)
            : Vocabulary.month(month).map(Month::getValue).orElse(0);
    return WrittenDate.midnight(Integer.parseInt(year), number, 1);
  }
}
