package org.thalweg.gauges.layout;

import java.time.Month;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.thalweg.engine.core.BadInputException;
import org.thalweg.engine.core.Warning;
import org.thalweg.gauges.notation.Vocabulary;
import org.thalweg.gauges.series.FlowEvidence;
import org.thalweg.gauges.series.GaugeRecord;
import org.thalweg.gauges.series.Hint;
import org.thalweg.gauges.series.Label;
import org.thalweg.gauges.series.Origin;
import org.thalweg.gauges.series.Readings;
import org.thalweg.gauges.series.Role;
import org.thalweg.gauges.time.Clock;
import org.thalweg.gauges.time.Steps;
import org.thalweg.gauges.time.Timeline;
import org.thalweg.gauges.time.WrittenDate;

/**
 * Daily values as yearbooks print them: a row for each day and a column for each month, with the
 * year beside the days or in the title. Several years may stand one under another.
 *
 * @param january its column, which the other months follow
 */
record Yearbook(Body body, int january) implements FoldedTable {
  private static final int MOST_ROWS_ABOVE = 100;
  private static final int MONTHS = 12;
  private static final Pattern YEAR = Pattern.compile("(?<![\\d.,])(1[89]|20)\\d\\d(?![.,]?\\d)");

  static Optional<Yearbook> in(Grid grid) {
    for (int row = 0;
        grid.columns() > MONTHS && row < Math.min(grid.rows(), MOST_ROWS_ABOVE);
        row++) {
      for (int column = 1; column <= Math.min(4, grid.columns() - MONTHS); column++) {
        if (namesMonths(grid, row, column)) {
          return under(grid, row, column);
        }
      }
    }
    return Optional.empty();
  }

  private static boolean namesMonths(Grid grid, int row, int first) {
    return IntStream.range(0, MONTHS)
        .allMatch(
            i ->
                grid.isText(row, first + i)
                    && Vocabulary.month(grid.cell(row, first + i).text())
                        .equals(Optional.of(Month.of(i + 1))));
  }

  private static Optional<Yearbook> under(Grid grid, int headings, int january) {
    int[] rows =
        IntStream.range(headings + 1, grid.rows())
            .filter(row -> day(grid, row, january) > 0)
            .toArray();
    Band band = Band.of(grid, 0, grid.columns());
    return rows.length < 28
        ? Optional.empty()
        : Optional.of(new Yearbook(new Body(Header.of(band, headings), rows), january));
  }

  private static int day(Grid grid, int row, int january) {
    double day = Content.roughNumber(grid.cell(row, january - 1));
    return day >= 1 && day <= 31 && day % 1 == 0 ? (int) day : 0;
  }

  @Override
  public boolean isOverruled(Hints hints) {
    int headings = body.header().layers().get(0);
    return body.band().texts(headings, january, january + MONTHS).stream()
        .anyMatch(month -> hints.flows().stream().anyMatch(month::equalsIgnoreCase));
  }

  @Override
  public List<Column> leadingColumns() {
    return List.of();
  }

  @Override
  public List<GaugeRecord> records(Hints hints) {
    Grid grid = body.grid();
    var preamble = new Preamble(body.header());
    var label =
        new Label(
            "",
            letters(),
            preamble.lines(),
            Role.UNKNOWN,
            FlowEvidence.UNKNOWN,
            preamble.unit(Role.UNKNOWN).orElse(null));
    String time = Label.describe("", grid.letter(january - 1));
    return List.of(
        new GaugeRecord(
            new Origin("yearbook", grid.sheet().name(), "", time, false, Set.of(Hint.DECIMAL_MARK)),
            preamble.otherQuantity().map(label::holding).orElse(label),
            MONTHS * body.rows().length,
            warn -> read(hints, warn)));
  }

  private String letters() {
    return body.grid().letter(january) + ":" + body.grid().letter(january + MONTHS - 1);
  }

  private Readings read(Hints hints, Consumer<Warning> warn) {
    Grid grid = body.grid();
    int[] rows = body.rows();
    double[] all = new double[MONTHS * rows.length];
    int year = 0;
    for (int i = 0; i < rows.length; i++) {
      int day = day(grid, rows[i], january);
      if (i == 0 || day <= day(grid, rows[i - 1], january)) {
        year = year(rows[i], i == 0 ? -1 : rows[i - 1]);
      }
      for (int month = 0; month < MONTHS; month++) {
        all[MONTHS * i + month] = WrittenDate.midnight(year, month + 1, day);
      }
    }
    int[] cells =
        Arrays.stream(Steps.ascending(all)).filter(cell -> !Double.isNaN(all[cell])).toArray();
    List<Cells> table =
        IntStream.range(0, MONTHS)
            .mapToObj(month -> new Cells(grid, january + month, rows))
            .toList();
    List<Numbers> numbers = Numbers.alike(table, hints.decimalMark(), warn);
    warn.accept(
        Warning.note(
            "period-rows",
            "Each column holds a month, so the columns %s were read one after another.",
            letters()));
    return new Readings(
        new Timeline(
            Arrays.stream(cells).mapToDouble(cell -> all[cell]).toArray(), Clock.LOCAL, List.of()),
        i -> numbers.get(cells[i] % MONTHS).get(cells[i] / MONTHS),
        i -> table.get(cells[i] % MONTHS).place(cells[i] / MONTHS));
  }

  /** Finds the year beside a table's first day, or else in the nearest title that has one. */
  private int year(int first, int limit) {
    Band band = body.band();
    for (int row = first; row > limit; row--) {
      List<String> texts = row == first ? band.texts(row, 0, january - 1) : band.texts(row);
      List<String> years =
          YEAR.matcher(String.join(" ", texts))
              .results()
              .map(MatchResult::group)
              .distinct()
              .toList();
      boolean totals = row != first && band.grid().isValue(row, january + MONTHS - 1);
      if (years.size() == 1 && !totals) {
        return Integer.parseInt(years.get(0));
      }
    }
    throw new BadInputException(
        body.grid().place(first, january - 1)
            + ": each column holds a month, but nothing says of which year. Write the year in the line above the table.");
  }
}
