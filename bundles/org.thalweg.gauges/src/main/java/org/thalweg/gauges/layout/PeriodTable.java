package org.thalweg.gauges.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.thalweg.engine.core.BadInputException;
import org.thalweg.engine.core.Warning;
import org.thalweg.gauges.layout.Column.Use;
import org.thalweg.gauges.notation.MissingValues;
import org.thalweg.gauges.notation.Term;
import org.thalweg.gauges.series.FlowEvidence;
import org.thalweg.gauges.series.GaugeRecord;
import org.thalweg.gauges.series.Heading;
import org.thalweg.gauges.series.Hint;
import org.thalweg.gauges.series.Label;
import org.thalweg.gauges.series.Origin;
import org.thalweg.gauges.series.Quantity;
import org.thalweg.gauges.series.Readings;
import org.thalweg.gauges.series.Role;
import org.thalweg.gauges.time.Clock;
import org.thalweg.gauges.time.Steps;
import org.thalweg.gauges.time.Timeline;
import org.thalweg.gauges.units.FlowUnit;
import org.thalweg.gauges.units.TimeUnit;

/**
 * A table whose every row holds a period: a day with a column for each hour, or a month with one
 * for each day. Its columns are read one after another, as one series.
 */
record PeriodTable(Body body, List<PeriodHeadings> quantities) implements FoldedTable {
  private static final int MOST_ROWS_ABOVE = 100;
  private static final int MOST_COLUMNS = 1_500;

  /** Returns the table, if a sheet is one. */
  static Optional<PeriodTable> in(Grid grid) {
    int rows =
        grid.columns() < 4 || grid.columns() > MOST_COLUMNS
            ? 0
            : Math.min(grid.rows() - 1, MOST_ROWS_ABOVE);
    int dated = 0;
    for (int row = 0; row < rows && dated < 10; row++) {
      // Headings have no date beside them, and a preamble has few.
      if (hasDate(grid, row)) {
        dated++;
        continue;
      }
      List<PeriodHeadings> found = PeriodHeadings.in(grid, row);
      if (!found.isEmpty()) {
        return under(grid, row, found);
      }
    }
    return Optional.empty();
  }

  private static boolean hasDate(Grid grid, int row) {
    return IntStream.range(0, grid.columns())
        .anyMatch(c -> grid.isValue(row, c) && Content.of(grid.cell(row, c)) == Content.DATE);
  }

  private static Optional<PeriodTable> under(Grid grid, int headings, List<PeriodHeadings> found) {
    int first = found.get(0).columns()[0];
    Band band = Band.of(grid, 0, grid.columns());
    List<String> written = band.texts(headings);
    int[] rows =
        IntStream.range(headings + 1, grid.rows())
            .filter(
                row ->
                    IntStream.range(0, first)
                        .anyMatch(
                            c -> grid.isValue(row, c) || PeriodStarts.isMonth(grid.cell(row, c))))
            .filter(row -> !band.isComment(row) && !band.texts(row).equals(written))
            .toArray();
    if (rows.length == 0) {
      return Optional.empty();
    }
    var table = new PeriodTable(new Body(Header.of(band, headings), rows), found);

    return table.isPlausible() ? Optional.of(table) : Optional.empty();
  }

  /** Numbered columns may as well be gauges, or the members of an ensemble. */
  private boolean isPlausible() {
    PeriodHeadings headings = quantities.get(0);
    Block block = block(Hints.NONE);
    int[] rows = Arrays.copyOf(body.rows(), Math.min(body.rows().length, 200));
    Optional<double[]> starts;
    try {
      starts =
          PeriodStarts.read(block, rows, Hints.NONE, headings.monthly()).map(Timeline::seconds);
    } catch (BadInputException e) {
      return headings.certain(); // Reading it will then name the cell.
    }
    if (starts.isEmpty() || headings.certain()) {
      return starts.isPresent();
    }
    return headings.monthly()
        ? leavesShortMonthsShort(headings, rows, starts.get())
        : runsOn(headings, rows, starts.get());
  }

  private boolean leavesShortMonthsShort(PeriodHeadings days, int[] rows, double[] starts) {
    int[] shorter = IntStream.range(0, rows.length).filter(i -> daysIn(starts[i]) < 31).toArray();
    long overfull =
        Arrays.stream(shorter).filter(i -> value(rows[i], days.columns()[30]) > 0).count();
    return 2 * overfull <= shorter.length;
  }

  /** True if the end of each row leads into the start of the next day's, as its own columns do. */
  private boolean runsOn(PeriodHeadings hours, int[] rows, double[] starts) {
    int[] columns = hours.columns();
    int last = columns.length - 1;
    double along = 0;
    double down = 0;
    double overnight = 0;
    for (int i = 1; i < rows.length; i++) {
      boolean forward = starts[i] > starts[i - 1];
      int today = rows[forward ? i - 1 : i];
      int tomorrow = rows[forward ? i : i - 1];
      overnight += distance(value(today, columns[last]), value(tomorrow, columns[0]));
      for (int c = 0; c < last; c++) {
        along += distance(value(today, columns[c]), value(today, columns[c + 1])) / last;
        down += distance(value(today, columns[c]), value(tomorrow, columns[c])) / last;
      }
    }
    return along <= down / 2 && overnight <= Math.max(4 * along, down / 2);
  }

  private static double distance(double one, double other) {
    return Double.isNaN(one - other) ? 0 : Math.abs(one - other);
  }

  private double value(int row, int column) {
    double value = Content.roughNumber(body.grid().cell(row, column));
    return MissingValues.isCode(value) ? Double.NaN : value;
  }

  private static int daysIn(double monthStart) {
    return Clock.dateTime(monthStart).toLocalDate().lengthOfMonth();
  }

  /** Returns the columns before the values, which say whose they are and when. */
  private Block block(Hints hints) {
    int first = quantities.get(0).columns()[0];
    Header header = body.header();
    var leading =
        new Body(
            new Header(Band.of(body.grid(), 0, first), header.layers(), header.captions()),
            body.rows());
    List<Column> columns = new ArrayList<>(Columns.of(leading, hints));
    // A row's summary may give the day of its peak, or the number of its days.
    boolean dated = columns.stream().anyMatch(column -> column.use() == Use.DATE);
    boolean monthly = quantities.get(0).monthly();
    Predicate<Column> aside =
        c ->
            c.use() == Use.CLOCK
                || (c.use() == Use.COUNT
                    && (dated || c.has(Term.DERIVED) || (monthly && c.sample().isWithin(28, 31))));
    columns.replaceAll(column -> aside.test(column) ? column.as(Use.OTHER) : column);
    return new Block(body, columns, TimeColumns.among(columns));
  }

  @Override
  public List<Column> leadingColumns() {
    return block(Hints.NONE).columns();
  }

  @Override
  public boolean isOverruled(Hints hints) {
    int row = body.header().layers().get(0);
    return quantities.stream()
        .filter(headings -> !headings.certain() && !headings.name().isEmpty())
        .flatMapToInt(headings -> Arrays.stream(headings.columns()))
        .mapToObj(column -> body.grid().cell(row, column).text())
        .anyMatch(heading -> hints.flows().stream().anyMatch(heading::equalsIgnoreCase));
  }

  @Override
  public List<GaugeRecord> records(Hints hints) {
    Block block = block(hints);
    boolean monthly = quantities.get(0).monthly();
    List<Section> sections =
        Keys.splitPeriods(block, body.rows(), PeriodStarts.columns(block, monthly));
    String time =
        PeriodStarts.columns(block, monthly).stream()
            .map(Column::describe)
            .collect(Collectors.joining(" + "));
    Set<Hint> obeys = EnumSet.of(Hint.DATE_ORDER, Hint.DECIMAL_MARK);
    if (PeriodStarts.columns(block, monthly).stream().anyMatch(Column::chosen)) {
      obeys.add(Hint.TIME);
    }
    var origin = new Origin("periods", body.grid().sheet().name(), "", time, false, obeys);
    var preamble = new Preamble(body.header());
    List<GaugeRecord> records = new ArrayList<>();
    for (Section section : sections) {
      for (PeriodHeadings headings : quantities) {
        records.add(
            new GaugeRecord(
                origin,
                label(headings, section, preamble),
                section.rows().length * headings.columns().length,
                warn -> read(block, headings, section.rows(), hints, warn)));
      }
    }
    return records;
  }

  private Label label(PeriodHeadings headings, Section section, Preamble preamble) {
    List<Heading> said = new ArrayList<>(List.of(Heading.of(headings.name())));
    said.addAll(section.quantityKeys());
    Optional<FlowUnit> unit = said.stream().map(Heading::unit).filter(Objects::nonNull).findFirst();
    FlowEvidence evidence = FlowEvidence.of(said);
    boolean noted =
        preamble.otherQuantity().isPresent() && said.stream().noneMatch(Heading::namesFlow);
    List<String> aliases = new ArrayList<>(preamble.lines());
    section.keys().forEach(key -> aliases.add(key.value().text()));
    var label =
        new Label(
            (section.name() + " " + headings.name()).strip(),
            headings.letters(body.grid()),
            aliases,
            Role.firstOf(said),
            evidence,
            unit.or(() -> preamble.unit(Role.UNKNOWN)).orElse(null));
    return noted
        ? label.holding(preamble.otherQuantity().get())
        : evidence == FlowEvidence.NO_FLOW ? label.holding(Quantity.of(said)) : label;
  }

  private Readings read(
      Block block, PeriodHeadings headings, int[] rows, Hints hints, Consumer<Warning> warn) {
    Grid grid = body.grid();
    String period = headings.monthly() ? "month" : "day";
    Timeline starts =
        PeriodStarts.read(block, rows, hints, headings.monthly())
            .orElseThrow(
                () ->
                    new BadInputException(
                        "%s: each row holds a %s, but no column says which. Name it with --time."
                            .formatted(grid.place(rows[0], 0), period)));
    warn.accept(
        Warning.note(
            "period-rows",
            "Each row holds a %s, so the columns %s were read one after another as its %s.",
            period,
            headings.letters(grid),
            headings.monthly() ? "days" : "hours"));
    List<Cells> table =
        Arrays.stream(headings.columns()).mapToObj(c -> new Cells(grid, c, rows)).toList();
    List<Numbers> numbers = Numbers.alike(table, hints.decimalMark(), warn);
    int width = table.size();
    int[] order = Steps.ascending(starts.seconds());
    int[] cells =
        IntStream.range(0, rows.length * width)
            .map(i -> order[i / width] * width + i % width)
            .filter(
                cell ->
                    !headings.monthly()
                        || headings.seconds()[cell % width]
                            < daysIn(starts.seconds()[cell / width]) * TimeUnit.DAY.seconds())
            .toArray();
    double[] seconds =
        Arrays.stream(cells)
            .mapToDouble(cell -> starts.seconds()[cell / width] + headings.seconds()[cell % width])
            .toArray();
    return new Readings(
        new Timeline(seconds, starts.clock(), starts.warnings()),
        i -> numbers.get(cells[i] % width).get(cells[i] / width),
        i -> table.get(cells[i] % width).place(cells[i] / width));
  }
}
