package org.thalweg.tables.read;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;

/**
 * A grid of cells: a sheet of a workbook, or a whole text file. Rows and columns count from 0.
 *
 * <p>Cells are packed into arrays, at 11 bytes each plus their text, so that millions of them fit
 * in a modest heap.
 */
public final class Sheet {
  private static final Cell.Kind[] KINDS = Cell.Kind.values();

  private final String name;
  private final boolean hidden;
  private final String separator;
  private final Limits limits;
  private final StringBuilder texts = new StringBuilder();

  private final BitSet hiddenRows = new BitSet();
  private int rowCount;
  private int columnCount;
  private int cellCount;

  /** The cells of row r are those from rowStarts[r] up to rowStarts[r + 1], in column order. */
  private int[] rowStarts = new int[64];

  private char[] columns = new char[256];
  private byte[] kinds = new byte[256];

  /** The bits of a number, or the start and end of a text in {@link #texts}. */
  private long[] contents = new long[256];

  private Sheet(String name, boolean hidden, String separator, Limits limits) {
    this.name = name;
    this.hidden = hidden;
    this.separator = separator;
    this.limits = limits;
  }

  static Sheet ofWorkbook(String name, boolean hidden, Limits limits) {
    return new Sheet(name, hidden, "", limits);
  }

  static Sheet ofText(char separator, Limits limits) {
    return new Sheet("", false, String.valueOf(separator), limits);
  }

  /** Returns the sheet's name, which is empty for a text file. */
  public String name() {
    return name;
  }

  /** Returns whether the workbook hides this sheet. */
  public boolean hidden() {
    return hidden;
  }

  /**
   * Returns whether the workbook hides a row, by hand or by a filter.
   *
   * @since 1.1
   */
  public boolean hides(int row) {
    return row >= 0 && hiddenRows.get(row);
  }

  void hide(int row) {
    if (row >= 0 && row < Limits.ROWS) {
      hiddenRows.set(row);
    }
  }

  /** Returns what parts the fields of a text file: a space stands for any run of white space. */
  public Optional<Character> separator() {
    return separator.isEmpty() ? Optional.empty() : Optional.of(separator.charAt(0));
  }

  /** Returns the number of rows. In a text file, row r is line r + 1. */
  public int rows() {
    return rowCount;
  }

  /** Returns the width of the widest row. */
  public int columns() {
    return columnCount;
  }

  /** Returns the number of columns that a row reaches over, with a text line's empty fields. */
  public int width(int row) {
    boolean empty = row < 0 || row >= rowCount || rowStarts[row] == rowStarts[row + 1];
    return empty ? 0 : columns[rowStarts[row + 1] - 1] + 1;
  }

  /** Returns a cell, which is empty anywhere outside the sheet. */
  public Cell cell(int row, int column) {
    if (column < 0 || column >= width(row)) {
      return Cell.EMPTY;
    }
    int index = rowStarts[row] + column;
    if (index >= rowStarts[row + 1] || columns[index] != column) {
      index = Arrays.binarySearch(columns, rowStarts[row], rowStarts[row + 1], (char) column);
    }
    if (index < 0) {
      return Cell.EMPTY;
    }
    Cell.Kind kind = KINDS[kinds[index]];
    long content = contents[index];
    return switch (kind) {
      case EMPTY -> Cell.EMPTY;
      case TEXT, ERROR ->
          new Cell(kind, Double.NaN, texts.substring((int) (content >>> 32), (int) content));
      case NUMBER, DATE, DURATION -> new Cell(kind, Double.longBitsToDouble(content), "");
    };
  }

  /** Names a cell for a message: "sheet 'Data', cell B7", or in a text file "line 7, cell B7". */
  public String place(int row, int column) {
    String within = name.isEmpty() ? "line " + (row + 1) : "sheet '" + name + "'";
    return within + ", cell " + letter(column) + (row + 1);
  }

  /** Returns a column's name in a spreadsheet: A to Z, then AA. */
  public static String letter(int column) {
    return (column < 26 ? "" : letter(column / 26 - 1)) + (char) ('A' + column % 26);
  }

  /** Appends a cell, which must come after all others in reading order. */
  void add(int row, int column, Cell cell) {
    add(
        row,
        column,
        cell.kind(),
        Double.isNaN(cell.number()) ? store(cell.text()) : Double.doubleToLongBits(cell.number()));
  }

  /** Appends a text that has no space around it, straight from a parser's buffer. */
  void add(int row, int column, char[] buffer, int from, int to) {
    limits.admitText(to - from);
    long start = texts.length();
    add(row, column, Cell.Kind.TEXT, start << 32 | texts.append(buffer, from, to - from).length());
  }

  private void add(int row, int column, Cell.Kind kind, long content) {
    limits.admit(row, column);
    if (row < rowCount - 1 || column < width(row)) {
      throw new IllegalStateException("its cells are out of order at " + place(row, column));
    }
    makeRoom(row);
    for (; rowCount <= row; rowCount++) {
      rowStarts[rowCount + 1] = cellCount;
    }
    columns[cellCount] = (char) column;
    kinds[cellCount] = (byte) codeOf(kind);
    contents[cellCount] = content;
    rowStarts[rowCount] = ++cellCount;
    columnCount = Math.max(columnCount, column + 1);
  }

  @SuppressWarnings("EnumOrdinal") // The code never leaves this object.
  private static int codeOf(Cell.Kind kind) {
    return kind.ordinal();
  }

  private long store(String text) {
    limits.admitText(text.length());
    long start = texts.length();
    return start << 32 | texts.append(text).length();
  }

  private void makeRoom(int row) {
    if (row + 2 > rowStarts.length) {
      rowStarts = Arrays.copyOf(rowStarts, row + 2 + row / 2);
    }
    if (cellCount == contents.length) {
      int capacity = cellCount + cellCount / 2;
      columns = Arrays.copyOf(columns, capacity);
      kinds = Arrays.copyOf(kinds, capacity);
      contents = Arrays.copyOf(contents, capacity);
    }
  }
}
