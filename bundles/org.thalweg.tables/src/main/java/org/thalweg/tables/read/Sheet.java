package org.thalweg.tables.read;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;

/**
 * A grid of cells: a sheet of a workbook, or a whole text file. Rows and columns count from 0.
 *
 * <p>Cells are packed into arrays, at 11 bytes each plus any text that is no plain number or date,
 * so that millions of them fit in a modest heap.
 */
public final class Sheet {
  private static final Cell.Kind[] KINDS = Cell.Kind.values();

  /** Codes beyond those of the kinds, for a text that is held as a {@link PackedText}. */
  private static final byte PLAIN_NUMBER = -1;

  private static final byte PLAIN_DATE = -2;

  private final String name;
  private final boolean hidden;
  private final String separator;
  private final Limits limits;
  private final StringBuilder texts = new StringBuilder();

  private final BitSet hiddenRows = new BitSet();
  private final PackedText dates = new PackedText();
  private int rowCount;
  private int columnCount;
  private int cellCount;

  /** The cells of row r are those from rowStarts[r] up to rowStarts[r + 1], in column order. */
  private int[] rowStarts = new int[64];

  private char[] columns = new char[256];
  private byte[] kinds = new byte[256];

  /** The bits of a number or a packed text, or the start and end of a text in {@link #texts}. */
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
    int index = indexOf(row, column);
    if (index < 0) {
      return Cell.EMPTY;
    }
    long content = contents[index];
    if (kinds[index] < 0) {
      String text =
          kinds[index] == PLAIN_NUMBER
              ? PackedText.spellNumber(content)
              : PackedText.spellDate(content);
      return new Cell(Cell.Kind.TEXT, Double.NaN, text);
    }
    Cell.Kind kind = KINDS[kinds[index]];

    return switch (kind) {
      case EMPTY -> Cell.EMPTY;
      case TEXT, ERROR ->
          new Cell(kind, Double.NaN, texts.substring((int) (content >>> 32), (int) content));
      case NUMBER, DATE, DURATION -> new Cell(kind, Double.longBitsToDouble(content), "");
    };
  }

  /**
   * Returns the value of a text file's cell that is a plain number, such as -12.50, and otherwise
   * NaN. This is a short cut past {@link #cell}, which finds no other forms and knows no decimal
   * comma.
   *
   * @since 1.1
   */
  public double plainNumber(int row, int column) {
    int index = indexOf(row, column);
    return index >= 0 && kinds[index] == PLAIN_NUMBER
        ? PackedText.number(contents[index])
        : Double.NaN;
  }

  /**
   * Returns how many digits follow the point of a {@linkplain #plainNumber plain number}, or -1 if
   * the cell is none.
   *
   * @since 1.1
   */
  public int plainDecimals(int row, int column) {
    int index = indexOf(row, column);
    return index >= 0 && kinds[index] == PLAIN_NUMBER ? PackedText.decimals(contents[index]) : -1;
  }

  /**
   * Returns the seconds since 1970 of a text file's cell that is an ISO date without a zone, such
   * as 2024-03-01 06:00, and otherwise NaN. This is a short cut like {@link #plainNumber}.
   *
   * @since 1.1
   */
  public double plainDate(int row, int column) {
    int index = indexOf(row, column);
    return index >= 0 && kinds[index] == PLAIN_DATE
        ? PackedText.seconds(contents[index])
        : Double.NaN;
  }

  /**
   * Returns whether a cell is a plain number or a plain date.
   *
   * @since 1.1
   */
  public boolean isPlain(int row, int column) {
    int index = indexOf(row, column);
    return index >= 0 && kinds[index] < 0;
  }

  private int indexOf(int row, int column) {
    if (row < 0 || row >= rowCount || column < 0 || column >= columnCount) {
      return -1;
    }
    int end = rowStarts[row + 1];
    int index = rowStarts[row] + column;
    return index < end && columns[index] == column
        ? index
        : Arrays.binarySearch(columns, rowStarts[row], end, (char) column);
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
    if (row < rowCount - 1 || column < width(row)) {
      throw new IllegalStateException("its cells are out of order at " + place(row, column));
    }
    add(
        row,
        column,
        codeOf(cell.kind()),
        Double.isNaN(cell.number()) ? store(cell.text()) : Double.doubleToLongBits(cell.number()));
  }

  /** Appends a text that has no space around it, straight from a parser's buffer. */
  void add(int row, int column, char[] buffer, int from, int to) {
    long packed = PackedText.ofNumber(buffer, from, to);
    if (packed != PackedText.NONE) {
      add(row, column, PLAIN_NUMBER, packed);
      return;
    }
    packed = dates.ofDate(buffer, from, to);
    if (packed != PackedText.NONE) {
      add(row, column, PLAIN_DATE, packed);
    } else {
      add(row, column, codeOf(Cell.Kind.TEXT), store(new String(buffer, from, to - from)));
    }
  }

  private void add(int row, int column, int code, long content) {
    limits.admit(row, column);
    if (row + 2 > rowStarts.length || cellCount == contents.length) {
      makeRoom(row);
    }
    for (; rowCount <= row; rowCount++) {
      rowStarts[rowCount + 1] = cellCount;
    }
    columns[cellCount] = (char) column;
    kinds[cellCount] = (byte) code;
    contents[cellCount] = content;
    rowStarts[rowCount] = ++cellCount;
    columnCount = column < columnCount ? columnCount : column + 1;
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
