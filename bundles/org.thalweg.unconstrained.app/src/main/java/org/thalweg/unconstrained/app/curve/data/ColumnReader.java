package org.thalweg.unconstrained.app.curve.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.thalweg.engine.core.Warning;
import org.thalweg.gauges.notation.DecimalMark;
import org.thalweg.gauges.notation.MissingValues;
import org.thalweg.gauges.notation.Numeral;
import org.thalweg.gauges.notation.Term;
import org.thalweg.gauges.notation.Vocabulary;
import org.thalweg.reports.Text;
import org.thalweg.tables.read.Cell;
import org.thalweg.tables.read.Sheet;

/** Reads some columns of a sheet as numbers, with the decimal mark that they show. */
final class ColumnReader {
  private final Sheet sheet;
  private final List<Integer> columns;
  private final int[] rows;
  private final @Nullable DecimalMark given;
  private final Consumer<String> onFault;
  private final List<Warning> warnings = new ArrayList<>();
  private @Nullable DecimalMark inferred;

  /**
   * Finds the rows under a header. Blank rows and comments are passed over, and so are units above
   * the numbers and totals and notes below them.
   *
   * @param onFault hears of the first cell of a column that is no number; such cells become missing
   */
  ColumnReader(
      Header header, List<Integer> columns, @Nullable DecimalMark given, Consumer<String> onFault) {
    sheet = header.sheet();
    this.columns = columns;
    this.given = given;
    this.onFault = onFault;
    int first = header.row() + 1;
    int end = sheet.rows();
    while (first < end && !holdsNumber(first)) {
      first++;
    }
    for (; first < end && (!holdsNumber(end - 1) || (isTotal(end - 1) && !isTotal(first))); end--) {
      if (holdsNumber(end - 1)) {
        warnings.add(
            Warning.note(
                "total-row", "Row %d was taken for a total or a mean, and left out.", end));
      }
    }
    rows = IntStream.range(first, end).filter(this::isData).toArray();
  }

  private boolean holdsNumber(int row) {
    return columns.stream().anyMatch(column -> Header.isNumber(sheet.cell(row, column)));
  }

  private boolean isTotal(int row) {
    return IntStream.range(0, sheet.width(row))
        .mapToObj(column -> sheet.cell(row, column))
        .filter(cell -> !cell.isEmpty())
        .limit(1)
        .flatMap(cell -> Vocabulary.words(cell.text()).stream())
        .anyMatch(word -> Vocabulary.termsOf(word).contains(Term.SUMMARY));
  }

  private boolean isData(int row) {
    for (int column = 0; column < sheet.width(row); column++) {
      Cell cell = sheet.cell(row, column);
      if (!cell.isEmpty()) {
        return cell.kind() != Cell.Kind.TEXT || !cell.text().startsWith("#") || isMissing(cell);
      }
    }
    return false;
  }

  static boolean isMissing(Cell cell) {
    return cell.isEmpty()
        || cell.kind() == Cell.Kind.ERROR
        || (cell.kind() == Cell.Kind.TEXT && MissingValues.isWord(cell.text()));
  }

  /** Returns the number of each row, counted from 1. */
  double[] rowNumbers() {
    return Arrays.stream(rows).mapToDouble(row -> row + 1).toArray();
  }

  List<Warning> warnings() {
    return warnings;
  }

  double[] read(int column) {
    double[] values = new double[rows.length];
    boolean faulty = false;
    for (int i = 0; i < rows.length; i++) {
      Cell cell = sheet.cell(rows[i], column);
      values[i] = cell.kind() == Cell.Kind.NUMBER ? cell.number() : number(cell, rows[i], column);
      if (!Double.isFinite(values[i])) {
        values[i] = Double.NaN;
        if (!faulty && !isMissing(cell)) {
          faulty = true;
          onFault.accept(
              "'%s' (%s) is not a number%s."
                  .formatted(
                      cell.text(),
                      sheet.place(rows[i], column),
                      given == null ? "" : " with the mark of --decimal"));
        }
      }
    }
    dropCodes(values, column);
    return values;
  }

  private double number(Cell cell, int row, int column) {
    if (cell.kind() != Cell.Kind.TEXT) {
      return Double.NaN;
    }
    Numeral numeral = Numeral.of(cell.text());
    if (given != null) {
      return numeral.with(given);
    }
    if (numeral.isAmbiguous() && inferred == null) {
      inferred = infer(cell.text(), sheet.place(row, column));
    }
    return numeral.isAmbiguous() && inferred != null ? numeral.with(inferred) : numeral.value();
  }

  /** Goes by the first number that can be read in only one way, such as 22,5. */
  private DecimalMark infer(String doubtful, String place) {
    for (int row : rows) {
      for (int column : columns) {
        Cell cell = sheet.cell(row, column);
        Numeral numeral = Numeral.of(cell.kind() == Cell.Kind.TEXT ? cell.text() : "");
        if (Double.isNaN(numeral.withPoint()) != Double.isNaN(numeral.withComma())) {
          return Double.isNaN(numeral.withComma()) ? DecimalMark.POINT : DecimalMark.COMMA;
        }
      }
    }
    char separator = sheet.separator().orElse(' ');
    boolean pointed = doubtful.contains(".");
    DecimalMark mark = pointed || separator == ',' ? DecimalMark.POINT : DecimalMark.COMMA;
    if (!pointed || separator == ';') {
      warnings.add(
          Warning.problem(
              "decimal-assumed",
              "'%s' (%s) was read as %s, and others like it in the same way. If that is wrong, use"
                  + " --decimal %s.",
              doubtful,
              place,
              Text.number(Numeral.of(doubtful).with(mark), 9),
              mark == DecimalMark.POINT ? "comma" : "point"));
    }
    return mark;
  }

  /** A column may hold any number, so −999 stands for a gap only if nothing else comes near it. */
  private void dropCodes(double[] values, int column) {
    double code = Arrays.stream(values).filter(value -> value <= -999).min().orElse(0);
    if (MissingValues.isNines(-code)
        && Arrays.stream(values).noneMatch(value -> value > code && value < code / 4)) {
      Arrays.setAll(values, i -> values[i] == code ? Double.NaN : values[i]);
      warnings.add(
          Warning.note(
              "gap-code",
              "%s in column %s was taken to mark a missing value.",
              Text.number(code, 9),
              Sheet.letter(column)));
    }
  }
}
