package org.thalweg.gauges.layout;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.thalweg.gauges.notation.Numeral;
import org.thalweg.gauges.series.Heading;
import org.thalweg.tables.read.Cell;
import org.thalweg.tables.read.Sheet;

/** A sheet, upright or on its side, with each cell sorted into values, missing values and text. */
final class Grid {
  private final String file;
  private final Sheet sheet;
  private final boolean transposed;
  private final BitSet[] values;
  private final BitSet[] texts;
  private final BitSet[] filled;
  private final Map<String, Heading> headings = new HashMap<>();

  /**
   * Sorts the cells.
   *
   * @param transposed whether to take the sheet's rows for columns
   */
  Grid(String file, Sheet sheet, boolean transposed) {
    this.file = file;
    this.sheet = sheet;
    this.transposed = transposed;
    values = sets(columns());
    texts = sets(columns());
    filled = sets(columns());
    for (int down = 0; down < sheet.rows(); down++) {
      sortRow(down);
    }
    for (int column = 0; column < columns(); column++) {
      filled[column].or(values[column]);
    }
  }

  private static BitSet[] sets(int count) {
    BitSet[] sets = new BitSet[count];
    Arrays.setAll(sets, i -> new BitSet());
    return sets;
  }

  private void sortRow(int down) {
    for (int across = sheet.width(down) - 1; across >= 0; across--) {
      int row = transposed ? across : down;
      int column = transposed ? down : across;
      if (sheet.isPlain(down, across)) {
        values[column].set(row);
      } else {
        sort(sheet.cell(down, across), row, column);
      }
    }
  }

  private void sort(Cell cell, int row, int column) {
    if (cell.isEmpty()) {
      return;
    }
    filled[column].set(row);
    if (Content.of(cell).isValue()) {
      values[column].set(row);
    } else if (!Content.isMissing(cell)) {
      texts[column].set(row);
    }
  }

  Sheet sheet() {
    return sheet;
  }

  int rows() {
    return transposed ? sheet.columns() : sheet.rows();
  }

  int columns() {
    return transposed ? sheet.rows() : sheet.columns();
  }

  Cell cell(int row, int column) {
    return transposed ? sheet.cell(column, row) : sheet.cell(row, column);
  }

  /** Returns a cell's number under each decimal mark. A workbook's own is the same under both. */
  Numeral numeral(int row, int column) {
    int decimals = transposed ? -1 : sheet.plainDecimals(row, column);
    if (decimals >= 0) {
      return Numeral.ofPlain(sheet.plainNumber(row, column), decimals);
    }
    Cell cell = cell(row, column);
    return switch (cell.kind()) {
      case NUMBER -> new Numeral(cell.number(), cell.number());
      case TEXT -> Numeral.of(cell.text());
      default -> Numeral.of("");
    };
  }

  /** Returns a cell's number, good enough to judge a column by, or NaN if it has none. */
  double roughNumber(int row, int column) {
    return numeral(row, column).value();
  }

  /** Returns the seconds of a cell that is an ISO date and nothing more, and otherwise NaN. */
  double plainDate(int row, int column) {
    return transposed ? Double.NaN : sheet.plainDate(row, column);
  }

  /** Returns what a cell holds. */
  Content content(int row, int column) {
    if (!transposed && sheet.isPlain(row, column)) {
      return sheet.plainDecimals(row, column) < 0 ? Content.DATE : Content.NUMBER;
    }
    return Content.of(cell(row, column));
  }

  /** Returns whether two cells of a column are written alike. */
  boolean areAlike(int row, int other, int column) {
    if (transposed || !sheet.isPlain(row, column) || !sheet.isPlain(other, column)) {
      return cell(row, column).text().equals(cell(other, column).text());
    }
    int decimals = sheet.plainDecimals(row, column);
    return decimals < 0
        ? sheet.plainDate(row, column) == sheet.plainDate(other, column)
        : decimals == sheet.plainDecimals(other, column)
            && sheet.plainNumber(row, column) == sheet.plainNumber(other, column);
  }

  /** Returns the rows in which one of some columns holds a value. */
  BitSet valueRows(List<Column> columns) {
    BitSet rows = new BitSet();
    columns.forEach(column -> rows.or(values[column.index()]));
    return rows;
  }

  /** Returns what a cell says as a heading. */
  Heading heading(int row, int column) {
    return isFilled(row, column)
        ? headings.computeIfAbsent(cell(row, column).text(), Heading::of)
        : Heading.NONE;
  }

  /** Returns whether a cell holds a number, a date or a time. */
  boolean isValue(int row, int column) {
    return values[column].get(row);
  }

  /** Returns whether a cell holds words other than those for a missing value. */
  boolean isText(int row, int column) {
    return texts[column].get(row);
  }

  /** Returns whether a cell holds anything but a missing value. */
  boolean holdsEntry(int row, int column) {
    return isValue(row, column) || isText(row, column);
  }

  boolean isFilled(int row, int column) {
    return filled[column].get(row);
  }

  boolean isEmpty(int column) {
    return filled[column].isEmpty();
  }

  /** Returns the rows in which a column holds a value, as a set of the caller's own. */
  BitSet valueRows(int column) {
    return (BitSet) values[column].clone();
  }

  /** Returns the rows that hold anything in one of these columns. */
  BitSet filledRows(IntStream columns) {
    BitSet rows = new BitSet();
    columns.forEach(column -> rows.or(filled[column]));
    return rows;
  }

  /** Returns what the user calls a column: its letter, or its row's number if on its side. */
  String letter(int column) {
    return transposed ? String.valueOf(column + 1) : Sheet.letter(column);
  }

  String file() {
    return file;
  }

  /** Names a cell for a message, with its file. */
  String place(int row, int column) {
    return file + ", " + (transposed ? sheet.place(column, row) : sheet.place(row, column));
  }

  boolean isWorkbook() {
    return sheet.separator().isEmpty();
  }

  boolean isHidden(int row) {
    return !transposed && sheet.hides(row);
  }

  boolean isSeparatedBy(char separator) {
    return !transposed && sheet.separator().equals(Optional.of(separator));
  }
}
