package org.thalweg.unconstrained.app.curve.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.thalweg.engine.core.BadInputException;
import org.thalweg.engine.core.Warning;
import org.thalweg.gauges.notation.Numeral;

/**
 * The table that a curve is fitted to.
 *
 * @param title the name of its file
 * @param rows the number of each row in that file, counted from 1
 * @param unread the names of its other columns, for messages
 * @param warnings what had to be assumed in reading it
 */
public record CurveData(
    String title,
    double[] rows,
    List<Column> columns,
    List<String> unread,
    List<Warning> warnings) {
  private static final int MOST_NAMED = 20;

  /** Refuses columns of another length. */
  public CurveData {
    columns = List.copyOf(columns);
    unread = List.copyOf(unread);
    warnings = List.copyOf(warnings);
    for (Column column : columns) {
      if (column.values().length != rows.length) {
        throw new IllegalArgumentException("The column " + column.name() + " has another length.");
      }
    }
  }

  /** Returns a table that comes from no file, whose rows count from 1. */
  public static CurveData of(String title, List<Column> columns) {
    double[] rows = new double[columns.get(0).values().length];
    Arrays.setAll(rows, row -> row + 1);
    return new CurveData(title, rows, columns, List.of(), List.of());
  }

  public int size() {
    return rows.length;
  }

  public Optional<Column> column(String name) {
    return columns.stream().filter(column -> column.name().equals(name)).findFirst();
  }

  /** Returns the names that a formula may use. */
  public List<String> names() {
    List<String> names = new ArrayList<>(columns.stream().map(Column::name).toList());
    names.addAll(unread);
    return names;
  }

  /** Returns those names for a message. */
  public String listNames() {
    return names().stream()
        .limit(MOST_NAMED)
        .collect(Collectors.joining(", ", "", names().size() > MOST_NAMED ? " and more" : ""));
  }

  /**
   * Returns the table with a block of typed cells written over it, and longer if need be.
   *
   * @throws BadInputException if a cell is neither empty nor a number
   */
  public CurveData withCells(int row, int column, List<List<String>> block) {
    if (block.stream()
        .flatMap(cells -> cells.stream().skip(Math.max(0, columns.size() - column)))
        .anyMatch(cell -> !cell.isBlank())) {
      throw new BadInputException(
          "Only the columns " + listNames() + " can be changed. For others, use Paste Table.");
    }
    int length = Math.max(size(), row + block.size());
    double[] numbers = Arrays.copyOf(rows, length);
    for (int i = size(); i < length; i++) {
      numbers[i] = i == 0 ? 1 : numbers[i - 1] + 1;
    }
    List<Column> edited = new ArrayList<>();
    for (Column old : columns) {
      double[] values = Arrays.copyOf(old.values(), length);
      Arrays.fill(values, size(), length, Double.NaN);
      int across = edited.size() - column;
      for (int i = 0; i < block.size(); i++) {
        if (across >= 0 && across < block.get(i).size()) {
          values[row + i] = typed(block.get(i).get(across).strip());
        }
      }
      edited.add(
          Arrays.equals(values, old.values())
              ? old
              : new Column(old.name(), old.heading(), values));
    }
    return new CurveData(title, numbers, edited, unread, warnings);
  }

  private static double typed(String text) {
    Numeral numeral = Numeral.of(text);
    if (!text.isEmpty() && !Double.isFinite(numeral.value())) {
      throw new BadInputException("'" + text + "' is not a number. Type one, or clear the cell.");
    }
    if (numeral.isAmbiguous() && text.contains(",")) {
      throw new BadInputException(
          "'"
              + text
              + "' may have a decimal comma or a thousands separator. Write it with a point.");
    }
    return numeral.value();
  }
}
