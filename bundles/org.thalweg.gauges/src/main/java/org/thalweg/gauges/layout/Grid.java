package org.thalweg.gauges.layout;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.thalweg.gauges.series.Heading;
import org.thalweg.tables.read.Cell;
import org.thalweg.tables.read.Sheet;

/** A sheet, upright or on its side, with each cell sorted into values, missing values and text. */
final class Grid {
  private final String file;
  private final Sheet sheet;
  private final boolean transposed;
  private final List<BitSet> values = new ArrayList<>();
  private final List<BitSet> texts = new ArrayList<>();
  private final List<BitSet> filled = new ArrayList<>();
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
    for (int column = 0; column < columns(); column++) {
      List.of(values, texts, filled).forEach(sets -> sets.add(new BitSet()));
    }
    for (int down = 0; down < sheet.rows(); down++) {
      for (int across = 0; across < sheet.width(down); across++) {
        sort(sheet.cell(down, across), transposed ? across : down, transposed ? down : across);
      }
    }
  }

  private void sort(Cell cell, int row, int column) {
    if (cell.isEmpty()) {
      return;
    }
    filled.get(column).set(row);
    if (Content.of(cell).isValue()) {
      values.get(column).set(row);
    } else if (!Content.isMissing(cell)) {
      texts.get(column).set(row);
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

  /** Returns what a cell says as a heading. */
  Heading heading(int row, int column) {
    return isFilled(row, column)
        ? headings.computeIfAbsent(cell(row, column).text(), Heading::of)
        : Heading.NONE;
  }

  /** Returns whether a cell holds a number, a date or a time. */
  boolean isValue(int row, int column) {
    return values.get(column).get(row);
  }

  /** Returns whether a cell holds words other than those for a missing value. */
  boolean isText(int row, int column) {
    return texts.get(column).get(row);
  }

  /** Returns whether a cell holds anything but a missing value. */
  boolean holdsEntry(int row, int column) {
    return isValue(row, column) || isText(row, column);
  }

  boolean isFilled(int row, int column) {
    return filled.get(column).get(row);
  }

  boolean isEmpty(int column) {
    return filled.get(column).isEmpty();
  }

  /** Returns the rows in which a column holds a value, as a set of the caller's own. */
  BitSet valueRows(int column) {
    return (BitSet) values.get(column).clone();
  }

  /** Returns the rows that hold anything in one of these columns. */
  BitSet filledRows(IntStream columns) {
    BitSet rows = new BitSet();
    columns.forEach(column -> rows.or(filled.get(column)));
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
