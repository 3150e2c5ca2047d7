package org.thalweg.gauges.layout;

import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.thalweg.engine.core.Warning;
import org.thalweg.gauges.time.Clock;
import org.thalweg.gauges.time.DateOrder;
import org.thalweg.gauges.time.Steps;
import org.thalweg.gauges.time.WrittenDate;
import org.thalweg.gauges.units.TimeUnit;
import org.thalweg.tables.read.Cell;

/**
 * A column of dates, read in the one order of day and month that suits all of it.
 *
 * @param wall seconds since 1970 on the writer's clock
 * @param offsets from UTC; null where a cell states none
 */
record Dates(double[] wall, @Nullable ZoneOffset[] offsets) {
  private static final int DAY = TimeUnit.DAY.seconds();

  /** Neighbouring rows that lie further apart may have a day and a month swapped. */
  private static final int LEAP_SECONDS = 20 * DAY;

  /** How far a column that was filled by adding fractions of a day may have drifted. */
  private static final double DRIFT_SECONDS = 0.02;

  /** Reads the cells. An empty one repeats the date above it, as under a merged cell. */
  static Dates read(
      Column column, Numbers numbers, @Nullable DateOrder given, Consumer<Warning> warn) {
    Cells cells = numbers.cells();
    double[] iso = isoSeconds(cells);
    if (iso.length > 0) {
      return new Dates(iso, new ZoneOffset[iso.length]);
    }
    Optional<NumericDates> style = NumericDates.fit(column);
    Map<DateOrder, double[]> readings = new EnumMap<>(DateOrder.class);
    (given == null ? Stream.of(DateOrder.values()) : Stream.of(given))
        .forEach(order -> readings.put(order, new double[cells.size()]));
    @Nullable ZoneOffset[] offsets = new ZoneOffset[cells.size()];
    for (int i = 0; i < cells.size(); i++) {
      Cell cell = cells.get(i);
      WrittenDate written =
          cell.kind() == Cell.Kind.TEXT ? WrittenDate.of(cell.text()).orElse(null) : null;
      offsets[i] = written == null ? null : written.offset();
      double plain = written == null ? plain(numbers, i, style) : Double.NaN;
      for (Map.Entry<DateOrder, double[]> reading : readings.entrySet()) {
        double[] wall = reading.getValue();
        double unwritten = cell.isEmpty() && i > 0 ? Math.floor(wall[i - 1] / DAY) * DAY : plain;
        wall[i] = written == null ? unwritten : written.wallSeconds(reading.getKey());
      }
    }
    double[] wall = new DateOrders(cells, readings).choose(given != null, warn);
    refuseHalfConverted(cells, wall);
    style.flatMap(numeric -> numeric.doubt(column, wall[0])).ifPresent(warn);
    return new Dates(style.isPresent() ? Steps.unrounded(wall) : wall, offsets);
  }

  /** Returns nothing unless every cell is a plain ISO date, which leaves nothing to decide. */
  private static double[] isoSeconds(Cells cells) {
    int[] rows = cells.rows();
    Grid grid = cells.grid();
    int column = cells.column();
    double[] wall = new double[rows.length];
    for (int i = 0; i < rows.length; i++) {
      wall[i] = grid.plainDate(rows[i], column);
      if (Double.isNaN(wall[i])) {
        return new double[0];
      }
    }
    return wall;
  }

  /** Reads a cell that is a workbook's date or a number. Any other gives NaN. */
  private static double plain(Numbers numbers, int index, Optional<NumericDates> style) {
    Cell cell = numbers.cells().get(index);
    if (cell.kind() == Cell.Kind.DATE) {
      double whole = Math.rint(cell.number());
      return Math.abs(cell.number() - whole) < DRIFT_SECONDS ? whole : cell.number();
    }
    boolean numeric = style.isPresent() && Content.of(cell) == Content.NUMBER;
    return numeric ? style.get().seconds(numbers.get(index)) : Double.NaN;
  }

  /**
   * A spreadsheet that expects the other order turns 03/04 into a wrong date, and leaves 13/04 as
   * text. Sorting would hide that.
   */
  private static void refuseHalfConverted(Cells cells, double[] wall) {
    for (int i = 1; i < cells.size(); i++) {
      if (Math.abs(wall[i] - wall[i - 1]) > LEAP_SECONDS) {
        int typed = cells.get(i).kind() == Cell.Kind.DATE ? i : i - 1;
        int spelled = typed == i ? i - 1 : i;
        if (cells.get(typed).kind() == Cell.Kind.DATE
            && cells.get(spelled).kind() == Cell.Kind.TEXT
            && Math.abs(swapped(wall[typed]) - wall[spelled]) < LEAP_SECONDS) {
          throw cells.fault(
              typed,
              "is out of step with the dates beside it that are text: the spreadsheet has probably"
                  + " swapped its day and month. Read the original text file, or correct the dates.");
        }
      }
    }
  }

  private static double swapped(double wall) {
    LocalDateTime date = Clock.dateTime(wall);
    return WrittenDate.midnight(date.getYear(), date.getDayOfMonth(), date.getMonthValue());
  }

  /** Returns whether no date has a time of day. */
  boolean areWholeDays() {
    return Arrays.stream(wall).allMatch(seconds -> seconds % DAY == 0);
  }

  /**
   * Gives back their hours to dates that were saved without them, if rows a step apart fall on just
   * these days. Otherwise returns the dates as they are.
   */
  double[] spreadOverTheDays(double stepSeconds) {
    long onFirstDay = Arrays.stream(wall).takeWhile(day -> day == wall[0]).count();
    double start = onFirstDay == wall.length ? wall[0] : wall[0] + DAY - onFirstDay * stepSeconds;
    double[] spread =
        IntStream.range(0, wall.length).mapToDouble(i -> start + i * stepSeconds).toArray();
    boolean fits =
        IntStream.range(0, wall.length).allMatch(i -> Math.floor(spread[i] / DAY) * DAY == wall[i]);
    return fits ? spread : wall;
  }
}
