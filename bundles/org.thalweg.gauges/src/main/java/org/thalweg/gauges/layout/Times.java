package org.thalweg.gauges.layout;

import java.time.Month;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.thalweg.engine.core.Warning;
import org.thalweg.gauges.notation.Vocabulary;
import org.thalweg.gauges.time.Clock;
import org.thalweg.gauges.time.Midnights;
import org.thalweg.gauges.time.Sampling;
import org.thalweg.gauges.time.Timeline;
import org.thalweg.gauges.time.WrittenDate;
import org.thalweg.gauges.time.WrittenTime;
import org.thalweg.gauges.time.Zones;
import org.thalweg.gauges.units.TimeUnit;
import org.thalweg.tables.read.Cell;

/** Reads the time of each of some rows. */
final class Times {
  private static final int DAY = TimeUnit.DAY.seconds();

  private final Block block;
  private final List<Column> day;
  private final int[] rows;
  private final Hints hints;
  private final List<Warning> warnings = new ArrayList<>();

  /** The offset from UTC that each row states, as far as it has been read. */
  private final @Nullable ZoneOffset[] offsets;

  private Times(Block block, int[] rows, Hints hints) {
    this.block = block;
    this.day = block.time().day();
    this.rows = rows;
    this.hints = hints;
    this.offsets = new ZoneOffset[rows.length];
  }

  static Timeline read(Block block, int[] rows, Hints hints) {
    Times times = new Times(block, rows, hints);
    Timeline timeline =
        switch (block.time().scheme()) {
          case DATE -> times.dated();
          case CALENDAR -> times.calendar();
          case DAYS -> times.days();
          case ELAPSED -> times.elapsed();
          case NONE -> times.stepped();
        };
    return timeline.with(times.warnings);
  }

  private Timeline dated() {
    Column column = day.get(0);
    Dates dates = Dates.read(column, numbers(column), hints.dateOrder(), warnings::add);
    System.arraycopy(dates.offsets(), 0, offsets, 0, rows.length);
    double[] wall = dates.wall();
    boolean wholeDays = dates.areWholeDays();
    if (wholeDays && block.time().timeOfDay().isEmpty() && hints.hasStep()) {
      wall = dates.spreadOverTheDays(hints.stepSeconds());
    }
    return onCalendar(wall, wholeDays);
  }

  private Timeline calendar() {
    int last = day.size() - 1;
    double[] years = last == 2 ? wholeParts(day.get(0)) : null;
    double[] months = wholeParts(day.get(last - 1));
    double[] days = wholeParts(day.get(last));
    double[] midnights = new double[rows.length];
    for (int i = 0; i < rows.length; i++) {
      int year = years == null ? WrittenDate.NO_YEAR : (int) years[i];
      midnights[i] = WrittenDate.midnight(year, (int) months[i], (int) days[i]);
      if (Double.isNaN(midnights[i])) {
        throw cells(day.get(last))
            .fault(i, "is not a day of that month and year. Correct the date.");
      }
    }
    return onCalendar(midnights, true);
  }

  private Timeline onCalendar(double[] wall, boolean wholeDays) {
    if (Clock.dateTime(wall[0]).getYear() == WrittenDate.NO_YEAR) {
      double[] seconds = ElapsedTimes.ofYearless(wall, day.get(0), warnings::add);
      return Timeline.elapsed(wholeDays ? withTimeOfDay(seconds) : seconds);
    }
    double[] full = Midnights.mended(wholeDays ? withTimeOfDay(wall) : wall, warnings::add);
    boolean daily = endsEachDay(full);
    double[] stamps =
        daily ? Arrays.stream(full).map(time -> Math.rint(time / DAY) * DAY).toArray() : full;
    return zoned(stamps).of(daily ? Sampling.MEANS_TO_STAMP : Sampling.UNSTATED);
  }

  /** True of one value a day, stamped 2400 or 23:59, which belongs to the day that ends there. */
  private boolean endsEachDay(double[] wall) {
    return block.time().parts().stream().anyMatch(c -> isEndOfDay(c, cells(c).get(0).text()))
        && Arrays.stream(wall).allMatch(time -> Math.abs(Math.IEEEremainder(time, DAY)) <= 60);
  }

  private boolean isEndOfDay(Column column, String text) {
    Optional<WrittenTime> time =
        block.time().timeOfDay().contains(column)
            ? WrittenTime.ofDay(text)
            : WrittenDate.of(text).map(WrittenDate::time);
    return time.filter(written -> written.seconds() >= DAY - 60).isPresent();
  }

  /** Returns whether a row spells out a time of day, as a workbook's own date does not. */
  static boolean writesTimeOfDay(Block block, int row) {
    Cell date = block.isTimed() ? block.grid().cell(row, block.time().day().get(0).index()) : null;
    return !block.time().timeOfDay().isEmpty()
        || (date != null
            && date.kind() == Cell.Kind.TEXT
            && WrittenDate.of(date.text()).map(WrittenDate::time).isPresent());
  }

  /**
   * A zone's name, such as Europe/Berlin, gives no offset: its changes are found from the times.
   */
  private Timeline zoned(double[] wall) {
    Column zones = block.time().zone();
    Optional<ZoneOffset> headed =
        block.time().parts().stream()
            .flatMap(column -> column.headings().stream())
            .flatMap(heading -> Zones.inHeading(heading.text()).stream())
            .findFirst();
    if (zones == null && Arrays.equals(offsets, new ZoneOffset[rows.length])) {
      return headed.isPresent() ? Timeline.atOffset(wall, headed.get()) : Timeline.local(wall);
    }
    Map<String, Optional<ZoneOffset>> named = new HashMap<>();
    for (int i = 0; i < rows.length; i++) {
      if (offsets[i] == null) {
        offsets[i] =
            (zones == null
                    ? headed
                    : named.computeIfAbsent(cells(zones).get(i).text(), Zones::offset))
                .orElse(null);
      }
    }
    return Timeline.dated(wall, i -> offsets[i]);
  }

  private Timeline days() {
    return Timeline.elapsed(
        withTimeOfDay(Arrays.stream(wholeParts(day.get(0))).map(n -> n * DAY).toArray()));
  }

  /** Reads a part of a date, which need be written only where it changes. */
  private double[] wholeParts(Column column) {
    Numbers numbers = numbers(column);
    double[] values = new double[rows.length];
    for (int i = 0; i < rows.length; i++) {
      Cell cell = numbers.cells().get(i);
      Optional<Month> month =
          block.grid().isText(rows[i], column.index())
              ? Vocabulary.month(cell.text())
              : Optional.empty();
      if (cell.isEmpty() && i > 0) {
        values[i] = values[i - 1];
      } else {
        values[i] = month.isPresent() ? month.get().getValue() : numbers.time(i);
      }
    }
    return values;
  }

  private double[] withTimeOfDay(double[] midnights) {
    double[] seconds = midnights.clone();
    for (Column part : block.time().timeOfDay()) {
      double[] added = TimesOfDay.read(part, numbers(part), offsets);
      Arrays.setAll(seconds, i -> seconds[i] + added[i]);
    }
    return seconds;
  }

  private Timeline elapsed() {
    Column column = day.get(0);
    if (column.use() == Column.Use.CLOCK) {
      return Timeline.elapsed(ElapsedTimes.ofClock(cells(column), column));
    }
    double[] counts = IntStream.range(0, rows.length).mapToDouble(numbers(column)::time).toArray();
    return Timeline.elapsed(ElapsedTimes.ofCounts(counts, column, hints, warnings::add));
  }

  private Timeline stepped() {
    if (!hints.hasStep()) {
      throw block.withoutTime();
    }
    OptionalInt beforeGap =
        IntStream.range(0, rows.length - 1).filter(i -> rows[i + 1] > rows[i] + 1).findFirst();
    if (beforeGap.isPresent()) {
      warnings.add(
          Warning.problem(
              "rows-skipped",
              "Empty rows were not counted as steps, the first at %s. If they are missing values,"
                  + " write NA in them.",
              block.grid().place(rows[beforeGap.getAsInt()] + 1, block.series().get(0).index())));
    }
    return Timeline.elapsed(
        IntStream.range(0, rows.length).mapToDouble(i -> i * hints.stepSeconds()).toArray());
  }

  private Cells cells(Column column) {
    return new Cells(block.grid(), column.index(), rows);
  }

  private Numbers numbers(Column column) {
    return block.numbers(column, rows, hints, warnings::add);
  }
}
