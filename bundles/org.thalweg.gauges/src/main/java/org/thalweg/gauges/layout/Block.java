package org.thalweg.gauges.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.thalweg.engine.core.BadInputException;
import org.thalweg.engine.core.Warning;
import org.thalweg.gauges.layout.Column.Use;
import org.thalweg.gauges.notation.Numeral;
import org.thalweg.gauges.series.Hint;
import org.thalweg.gauges.time.WrittenDate;
import org.thalweg.gauges.units.TimeUnit;
import org.thalweg.tables.read.Cell;

/** The columns of a table that share one time. Floods that stand side by side are a block each. */
record Block(Body body, List<Column> columns, TimeColumns time, DecimalEvidence.OfTable decimals) {
  Block(Body body, List<Column> columns, TimeColumns time) {
    this(
        body,
        columns,
        time,
        new DecimalEvidence.OfTable(
            columns.stream()
                .filter(c -> c.use() == Use.SERIES || c.use() == Use.COUNT)
                .map(c -> new Cells(body.grid(), c.index(), body.rows()))
                .toList()));
  }

  /** Splits a table where, after some series, it gives the time anew. */
  static List<Block> all(Body body, Hints hints) {
    List<Column> columns = Columns.of(body, hints);
    List<Column> telling =
        columns.stream().filter(c -> c.use() == Use.SERIES || c.use().isTime()).toList();
    if (telling.stream().noneMatch(column -> column.use() == Use.SERIES)) {
      return List.of();
    }
    boolean timesFollow =
        !telling.get(0).use().isTime() && telling.get(telling.size() - 1).use().isTime();
    List<List<Column>> groups =
        timesFollow
            ? reversed(split(reversed(columns)).stream().map(Block::reversed).toList())
            : split(columns);
    return groups.stream().map(group -> new Block(body, group, TimeColumns.among(group))).toList();
  }

  private static List<List<Column>> split(List<Column> columns) {
    List<List<Column>> groups = new ArrayList<>();
    int start = 0;
    int afterSeries = 0;
    for (int i = 0; i < columns.size(); i++) {
      Column column = columns.get(i);
      if (column.use() == Use.SERIES) {
        afterSeries = i + 1;
      } else if (column.use().isTime()
          && columns.subList(start, afterSeries).stream()
              .anyMatch(earlier -> replaces(column, earlier))
          && columns.stream().skip(i).anyMatch(later -> later.use() == Use.SERIES)) {
        groups.add(columns.subList(start, afterSeries));
        start = afterSeries;
      }
    }
    groups.add(columns.subList(start, columns.size()));
    return groups;
  }

  /** Returns whether a time column gives anew what another gave, and does not just add to it. */
  private static boolean replaces(Column column, Column earlier) {
    Predicate<Column> whole = c -> c.sample().progresses() && !c.sample().repeats();
    return column.use() == earlier.use()
        && (column.use() != Use.COUNT
            || (!column.name().isEmpty() && column.heading().equals(earlier.heading()))
            || (whole.test(column) && whole.test(earlier)));
  }

  private static <T> List<T> reversed(List<T> items) {
    List<T> copy = new ArrayList<>(items);
    Collections.reverse(copy);
    return copy;
  }

  Grid grid() {
    return body.grid();
  }

  Band band() {
    return body.band();
  }

  boolean isTimed() {
    return !time.parts().isEmpty();
  }

  List<Column> series() {
    return columns.stream().filter(column -> column.use() == Use.SERIES).toList();
  }

  /** Returns those of the user's hints that bear on this block. */
  Set<Hint> obeyed(Hints hints) {
    Set<Hint> obeyed = EnumSet.noneOf(Hint.class);
    List<Column> parts = time.parts();
    List<Column> chosen = columns.stream().filter(Column::chosen).toList();
    boolean byName = chosen.size() > 1 && hints.time() != null && !hints.time().matches(".*[+,].*");
    if (hints.ignoresTime()
        || (byName
            ? !Collections.disjoint(parts, chosen)
            : !chosen.isEmpty() && parts.containsAll(chosen))) {
      obeyed.add(Hint.TIME);
    }
    // Hours are no news beside a clock or a column of hours, but do not gainsay them either.
    boolean counted =
        time.scheme() == TimeColumns.Scheme.ELAPSED && parts.get(0).use() == Use.COUNT;
    if (counted
        || (hints.timeUnit() == TimeUnit.HOUR
            && parts.stream().anyMatch(c -> c.use() != Use.DATE))) {
      obeyed.add(Hint.TIME_UNIT);
    }
    if (hints.dateOrder() != null
        && parts.stream()
            .anyMatch(
                c ->
                    c.use() == Use.COUNT
                        ? time.scheme() == TimeColumns.Scheme.CALENDAR && c.name().isEmpty()
                        : anyText(c, Block::isDateInDoubt))) {
      obeyed.add(Hint.DATE_ORDER);
    }
    if (hints.decimalMark() != null
        && columns.stream()
            .anyMatch(
                c ->
                    anyText(
                        c,
                        text ->
                            (text.contains(".") || text.contains(","))
                                && Numeral.of(text).isNumber()))) {
      obeyed.add(Hint.DECIMAL_MARK);
    }
    return obeyed;
  }

  private static boolean isDateInDoubt(String text) {
    return WrittenDate.of(text).filter(date -> date.order() == null).isPresent();
  }

  private boolean anyText(Column column, Predicate<String> test) {
    return Arrays.stream(body.rows())
        .mapToObj(row -> grid().cell(row, column.index()))
        .anyMatch(cell -> cell.kind() == Cell.Kind.TEXT && test.test(cell.text()));
  }

  /** Returns the title that a header has over this block. */
  String title(Header header) {
    return header.title(columns.get(0).index(), columns.get(columns.size() - 1).index() + 1);
  }

  /** Returns a reader of one column's numbers. */
  Numbers numbers(Column column, int[] rows, Hints hints, Consumer<Warning> warn) {
    return new Numbers(
        new Cells(grid(), column.index(), rows), decimals, hints.decimalMark(), warn);
  }

  /** Explains that the rows have no time, pointing at a column that was meant to give it. */
  BadInputException withoutTime() {
    String advice = "give the time between rows with --step, as in --step 6h.";
    return columns.stream()
        .filter(
            c ->
                c.heading().namesTime()
                    && c.sample().content() == Content.OTHER
                    && c.sample().filled() > 0)
        .findFirst()
        .map(column -> new Cells(grid(), column.index(), body.rows()))
        .map(
            cells ->
                cells.fault(
                    0,
                    "is not a time that can be read. Write times like 2024-03-01 06:00, or "
                        + advice))
        .orElseGet(
            () -> {
              String sheet = grid().sheet().name();
              String where = grid().file() + (sheet.isEmpty() ? "" : ", sheet '" + sheet + "',");
              return new BadInputException(
                  where + " has no time column. Name it with --time, or " + advice);
            });
  }
}
