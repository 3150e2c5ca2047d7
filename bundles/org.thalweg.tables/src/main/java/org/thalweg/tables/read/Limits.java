package org.thalweg.tables.read;

import java.util.Locale;

/** Counts what one file takes up, and refuses it as soon as that passes what is ever needed. */
final class Limits {
  static final long FILE_BYTES = 500_000_000;
  static final long UNPACKED_BYTES = 2_000_000_000;
  static final int ROWS = 5_000_000;
  static final int COLUMNS = 16_384;
  static final int CELLS = 100_000_000;
  static final int CHARACTERS = 500_000_000;

  private long cells;
  private long characters;

  void admit(int row, int column) {
    if (++cells > CELLS || row >= ROWS || column >= COLUMNS) {
      check(row + 1L, ROWS, "rows");
      check(column + 1L, COLUMNS, "columns");
      check(cells, CELLS, "cells");
    }
  }

  /** Refuses cells that are still to come, before room is made for them. */
  void expect(long more) {
    check(cells + more, CELLS, "cells");
  }

  void admitText(int length) {
    characters += length;
    check(characters, CHARACTERS, "characters of text");
  }

  static void check(long amount, long limit, String what) {
    if (amount > limit) {
      throw new Unreadable(
          String.format(
              Locale.ROOT,
              "is too large: the limit is %,d %s. Save the rows and columns that you need as a"
                  + " file of their own.",
              limit,
              what));
    }
  }
}
