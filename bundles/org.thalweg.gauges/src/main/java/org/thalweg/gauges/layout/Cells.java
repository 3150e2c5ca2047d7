package org.thalweg.gauges.layout;

import org.thalweg.engine.core.BadInputException;
import org.thalweg.gauges.notation.Numeral;
import org.thalweg.tables.read.Cell;

/** Some of the rows of one column, counted from 0. */
record Cells(Grid grid, int column, int[] rows) {
  private static final int LONGEST_QUOTE = 40;

  int size() {
    return rows.length;
  }

  Cell get(int index) {
    return grid.cell(rows[index], column);
  }

  Numeral numeral(int index) {
    return grid.numeral(rows[index], column);
  }

  String place(int index) {
    return grid.place(rows[index], column);
  }

  /** Refuses a cell, with words that follow its quoted text, such as "is not a number." */
  BadInputException fault(int index, String complaint) {
    String text = get(index).text().replaceAll("\\p{Cntrl}", " ");
    String shown = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "…" : text;
    String subject = text.isEmpty() ? "the empty cell" : "'" + shown + "'";
    return new BadInputException(place(index) + ": " + subject + " " + complaint);
  }
}
