package org.thalweg.gauges.layout;

import java.time.ZoneOffset;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.thalweg.gauges.time.WrittenTime;
import org.thalweg.gauges.units.TimeUnit;
import org.thalweg.tables.read.Cell;

/** Reads a column of hours or minutes that completes a date. An empty cell adds nothing. */
final class TimesOfDay {
  private static final int DAY = TimeUnit.DAY.seconds();

  private TimesOfDay() {}

  /**
   * Returns the seconds of each row.
   *
   * @param offsets gets the offset from UTC of each row that states one
   */
  static double[] read(Column column, Numbers numbers, @Nullable ZoneOffset[] offsets) {
    Cells cells = numbers.cells();
    double[] values = new double[cells.size()];
    IntStream filled =
        IntStream.range(0, values.length).filter(i -> !Content.isMissing(cells.get(i)));
    if (column.use() == Column.Use.CLOCK || column.sample().isHoursAndMinutes()) {
      filled.forEach(
          i -> {
            WrittenTime time = written(cells, i);
            values[i] = time.seconds();
            offsets[i] = time.offset() == null ? offsets[i] : time.offset();
          });
      return values;
    }
    filled.forEach(i -> values[i] = numbers.time(i));
    return ElapsedTimes.inSeconds(values, column.timeUnit().orElse(TimeUnit.HOUR).seconds());
  }

  private static WrittenTime written(Cells cells, int index) {
    Cell cell = cells.get(index);
    if (cell.kind() == Cell.Kind.DURATION) {
      // A column filled by adding hours runs past a day, though it shows only the time of day.
      double seconds = Math.rint(cell.number());
      return new WrittenTime(seconds > DAY ? seconds % DAY : seconds, null);
    }
    // A number has lost the zeros of 0015.
    String text = cell.text();
    return WrittenTime.ofDay(text.matches("\\d{1,3}") ? "0".repeat(4 - text.length()) + text : text)
        .orElseThrow(() -> cells.fault(index, "is not a time of day. Write it like 06:30."));
  }
}
