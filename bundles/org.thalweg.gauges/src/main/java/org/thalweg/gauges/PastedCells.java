package org.thalweg.gauges;

import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.thalweg.engine.core.BadInputException;
import org.thalweg.gauges.layout.LoneColumn;
import org.thalweg.gauges.time.Clock;
import org.thalweg.gauges.time.Timeline;
import org.thalweg.gauges.units.TimeUnit;
import org.thalweg.tables.read.Sheet;
import org.thalweg.tables.read.TableFile;

/** Cells from the clipboard, read by the same rules as those of a file. */
public final class PastedCells {
  private static final String SOURCE = "The pasted text";

  private final Sheet sheet;
  private final int firstRow;

  private PastedCells(Sheet sheet) {
    this.sheet = sheet;
    this.firstRow = LoneColumn.headerRows(sheet);
  }

  /** Splits a text into cells, and drops any rows of headings. */
  public static PastedCells of(String text) {
    return new PastedCells(TableFile.pasted(text));
  }

  public int rows() {
    return sheet.rows() - firstRow;
  }

  public int columns() {
    return sheet.columns();
  }

  /**
   * Returns a column as flows, with NaN for those that are missing.
   *
   * @throws BadInputException naming a cell that is no number
   */
  public double[] flows(int column) {
    return read(column, LoneColumn::flows);
  }

  /**
   * Returns a column as hours.
   *
   * @param start the date and time of hour 0, which pasted dates count from; if it is null they
   *     count from the first of them
   * @throws BadInputException naming a cell that is no time
   */
  public double[] hours(int column, @Nullable LocalDateTime start) {
    Timeline times = read(column, LoneColumn::times);
    double first = times.seconds()[0];
    double firstSeconds =
        !times.clock().isDated()
            ? first
            : start == null ? 0 : times.clock().wall(first) - start.toEpochSecond(ZoneOffset.UTC);
    return Arrays.stream(times.seconds())
        .map(seconds -> (seconds - first + firstSeconds) / TimeUnit.HOUR.seconds())
        .toArray();
  }

  /** Returns the first date and time of a column, if it holds dates. */
  public Optional<LocalDateTime> start(int column) {
    Timeline times = read(column, LoneColumn::times);
    Clock clock = times.clock();
    return clock.isDated()
        ? Optional.of(Clock.dateTime(clock.wall(times.seconds()[0])))
        : Optional.empty();
  }

  /** Pasting has no options, so the advice to use one gives way to advice that can be followed. */
  private <T> T read(int column, Function<LoneColumn, T> reading) {
    try {
      return reading.apply(new LoneColumn(SOURCE, sheet, column, firstRow));
    } catch (BadInputException e) {
      String advice = "Copy numbers like 1234.5, and dates like 2024-03-01.";
      throw new BadInputException(e.getMessage().replaceFirst("Use --.*", advice), e);
    }
  }
}
