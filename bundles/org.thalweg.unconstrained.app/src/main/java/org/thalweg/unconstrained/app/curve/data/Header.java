package org.thalweg.unconstrained.app.curve.data;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.stream.IntStream;
import org.thalweg.gauges.notation.Numeral;
import org.thalweg.tables.read.Cell;
import org.thalweg.tables.read.Sheet;

/**
 * The headings of a sheet's table, below any title or notes.
 *
 * @param row where they stand; for a table that has none, the row above its first
 * @param headings one for each column, empty where it has none
 */
record Header(Sheet sheet, int row, List<String> headings) {
  private static final int SEARCHED_ROWS = 2000;

  /** The most rows of headings, units and blanks that may stand over the numbers. */
  private static final int DEPTH = 4;

  /** Finds the row that holds most of these names or, failing that, the one over the numbers. */
  static Header find(Sheet sheet, Collection<String> wanted) {
    Header best = overNumbers(sheet);
    long most = best.count(wanted);
    for (int row = 0; row < Math.min(sheet.rows(), SEARCHED_ROWS); row++) {
      if (most < wanted.size() && numbers(sheet, row) == 0 && leadsToNumbers(sheet, row)) {
        Header header = at(sheet, row);
        if (header.count(wanted) > most) {
          best = header;
          most = header.count(wanted);
        }
      }
    }
    return best;
  }

  private static Header overNumbers(Sheet sheet) {
    int body = startOfLongestRun(sheet);
    int top = -1;
    for (int row = body - 1; row >= Math.max(0, body - DEPTH); row--) {
      int texts = filled(sheet, row) - numbers(sheet, row);
      if (texts >= Math.max(1, top < 0 ? numbers(sheet, body) - 1 : filled(sheet, top))
          && (top < 0 || !sheet.cell(row, 0).text().startsWith("#"))) {
        top = row;
      } else if (top >= 0) {
        break;
      }
    }
    return top < 0 ? new Header(sheet, body - 1, List.of()) : at(sheet, top);
  }

  /** A run is of rows that hold numbers, and ends at a row that holds text alone. */
  private static int startOfLongestRun(Sheet sheet) {
    int best = 0;
    int longest = 0;
    int start = 0;
    int length = 0;
    for (int row = 0; row < Math.min(sheet.rows(), SEARCHED_ROWS); row++) {
      int numbers = numbers(sheet, row);
      // One number among words, over a row with more, is a title such as "Gauge, 4711".
      boolean title =
          length == 0 && numbers == 1 && filled(sheet, row) > 1 && numbers(sheet, row + 1) != 1;
      if (numbers > 0 && !title) {
        start = length == 0 ? row : start;
        if (++length > longest) {
          longest = length;
          best = start;
        }
      } else if (filled(sheet, row) > 0) {
        length = 0;
      }
    }
    return best;
  }

  private static boolean leadsToNumbers(Sheet sheet, int row) {
    return IntStream.rangeClosed(row + 1, row + DEPTH).anyMatch(next -> numbers(sheet, next) > 0);
  }

  private static Header at(Sheet sheet, int row) {
    List<String> headings = new ArrayList<>();
    for (int column = 0; column < sheet.width(row); column++) {
      headings.add(sheet.cell(row, column).text());
    }
    // A label such as "Data:" or "#" may stand before the headings, over no column.
    if (headings.size() == sheet.width(row + 1) + 1 && headings.get(0).matches("#|.*:")) {
      headings.remove(0);
    }
    return new Header(sheet, row, headings);
  }

  private static int numbers(Sheet sheet, int row) {
    return (int)
        IntStream.range(0, sheet.width(row)).filter(c -> isNumber(sheet.cell(row, c))).count();
  }

  private static int filled(Sheet sheet, int row) {
    return (int)
        IntStream.range(0, sheet.width(row)).filter(c -> !sheet.cell(row, c).isEmpty()).count();
  }

  static boolean isNumber(Cell cell) {
    return cell.kind() == Cell.Kind.NUMBER
        || (cell.kind() == Cell.Kind.TEXT && Numeral.of(cell.text()).isNumber());
  }

  /** Returns how many of these names or headings it holds. */
  long count(Collection<String> wanted) {
    return wanted.stream()
        .filter(
            name ->
                headings.stream()
                    .anyMatch(text -> text.equals(name) || Column.nameOf(text).equals(name)))
        .count();
  }

  /** Returns a column's heading or, if it has none, its letter as in "column B". */
  String heading(int column) {
    boolean headed = column < headings.size() && !Column.nameOf(headings.get(column)).isEmpty();
    return headed ? headings.get(column) : "column " + Sheet.letter(column);
  }

  String name(int column) {
    return Column.nameOf(heading(column));
  }

  /** Returns the columns that have a heading, or a number near the top. */
  List<Integer> columns() {
    return IntStream.range(0, sheet.columns())
        .filter(
            column ->
                (column < headings.size() && !headings.get(column).isEmpty())
                    || holdsNumbers(column))
        .boxed()
        .toList();
  }

  boolean holdsNumbers(int column) {
    return balance(column) > 0;
  }

  boolean holdsText(int column) {
    return balance(column) < 0;
  }

  /** Weighs the numbers at the top of a column against its text, of which units are a little. */
  private int balance(int column) {
    int balance = 0;
    for (int next = row + 1; next < Math.min(sheet.rows(), row + SEARCHED_ROWS); next++) {
      Cell cell = sheet.cell(next, column);
      balance += isNumber(cell) ? DEPTH : ColumnReader.isMissing(cell) ? 0 : -1;
    }
    return balance;
  }
}
