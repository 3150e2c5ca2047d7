package org.thalweg.muskingum.app.study;

import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.thalweg.engine.core.BadInputException;
import org.thalweg.gauges.PastedCells;
import org.thalweg.muskingum.app.input.ImportedFlood;

/** What a user does to a flood's table. Its columns are time, inflow and outflow, from 0. */
public final class FloodEdits {
  public static final int COLUMNS = 3;

  private static final List<String> ABOUT_VALUES = List.of("missing-values", "negative-values");

  private FloodEdits() {}

  /**
   * Returns a flood with rows of text written into it, and lengthened if they need it.
   *
   * @throws BadInputException if a cell cannot be read, or the times would not rise
   */
  public static ImportedFlood write(
      ImportedFlood flood, int row, int column, List<List<String>> block) {
    if (block.stream().flatMap(List::stream).allMatch(String::isBlank)) {
      return clear(flood, row, block.size(), column, block.get(0).size());
    }
    PastedCells cells =
        PastedCells.of(
            block.stream().map(line -> String.join("\t", line)).collect(Collectors.joining("\n")));
    if (cells.rows() == 0) {
      throw new BadInputException(
          "'" + block.get(0).get(0) + "' is not a number. Type one, or leave the cell empty.");
    }
    if (column + cells.columns() > COLUMNS) {
      throw new BadInputException(
          "%d columns do not fit here. Paste only time, inflow and outflow, in that order."
              .formatted(cells.columns()));
    }
    ImportedFlood dated = row == 0 && column == 0 ? datedBy(cells, flood) : flood;
    FloodRows rows = FloodRows.of(flood).extendTo(row + cells.rows());
    for (int i = 0; i < cells.columns(); i++) {
      double[] values =
          column + i == 0 ? cells.hours(i, dated.startTime().orElse(null)) : cells.flows(i);
      rows = rows.write(row, column + i, values);
    }
    return edited(dated, column == 0 ? retimed(rows, row + cells.rows()) : rows);
  }

  /** Returns a flood without the rows from the first to the last. */
  public static ImportedFlood delete(ImportedFlood flood, int first, int last) {
    if (last - first + 1 == flood.hours().length) {
      throw new BadInputException("A flood needs some rows. To be rid of it, choose Remove.");
    }
    return edited(flood, FloodRows.of(flood).splice(first, last - first + 1, 0));
  }

  /** Returns a flood with an empty row after this one: halfway to the next, or a step on. */
  public static ImportedFlood insertAfter(ImportedFlood flood, int row) {
    FloodRows rows = FloodRows.of(flood);
    if (row + 1 == rows.size()) {
      return edited(flood, rows.extendTo(row + 2));
    }
    double[] halfway = {(rows.hours()[row] + rows.hours()[row + 1]) / 2};
    return edited(flood, rows.splice(row + 1, 0, 1).write(row + 1, 0, halfway));
  }

  private static ImportedFlood clear(
      ImportedFlood flood, int row, int height, int from, int width) {
    if (from == 0 && width == 1) {
      throw new BadInputException("A row needs its time. To be rid of it, choose Delete Rows.");
    }
    double[] missing = new double[Math.min(height, flood.hours().length - row)];
    Arrays.fill(missing, Double.NaN);
    FloodRows rows = FloodRows.of(flood);
    for (int column = Math.max(1, from); column < Math.min(COLUMNS, from + width); column++) {
      rows = rows.write(row, column, missing);
    }
    return edited(flood, rows);
  }

  /** Dates pasted at the top give a flood that had none its start. */
  private static ImportedFlood datedBy(PastedCells cells, ImportedFlood flood) {
    String start =
        flood.start() != null
            ? flood.start()
            : cells.start(0).map(LocalDateTime::toString).orElse(null);
    return new ImportedFlood(
        flood.name(),
        flood.source(),
        start,
        flood.hours(),
        flood.inflow(),
        flood.outflow(),
        flood.unit(),
        flood.warnings());
  }

  /** Where only empty rows follow the times just written, they carry those times on. */
  private static FloodRows retimed(FloodRows rows, int end) {
    boolean restIsEmpty =
        IntStream.range(end, rows.size())
            .allMatch(row -> Double.isNaN(rows.inflow()[row]) && Double.isNaN(rows.outflow()[row]));
    return restIsEmpty ? rows.slice(0, end).extendTo(rows.size()) : rows;
  }

  /** What the reader said of missing or odd values may no longer hold, but the rest does. */
  private static ImportedFlood edited(ImportedFlood flood, FloodRows rows) {
    double[] hours = rows.hours();
    for (int row = 0; row < hours.length; row++) {
      if (!Double.isFinite(hours[row]) || (row > 0 && hours[row] <= hours[row - 1])) {
        throw new BadInputException(
            "The time in row %d would not be later than the one above it. Times must rise."
                .formatted(row + 1));
      }
    }
    return rows.into(
        flood,
        flood.warnings().stream()
            .filter(warning -> !ABOUT_VALUES.contains(warning.code()))
            .toList());
  }
}
