package org.thalweg.gauges.layout;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.thalweg.engine.core.Warning;
import org.thalweg.gauges.notation.DecimalMark;
import org.thalweg.gauges.notation.Numeral;
import org.thalweg.gauges.series.UsgsCodes;
import org.thalweg.reports.Text;
import org.thalweg.tables.read.Cell;

/** Reads the cells of one column as numbers, with the decimal mark that the table shows. */
final class Numbers {
  private static final double LATEST_TIME = 1e12;

  private final Cells cells;
  private final DecimalEvidence.OfTable table;
  private final @Nullable DecimalMark given;
  private final Consumer<Warning> warn;
  private @Nullable DecimalMark inferred;
  private boolean zeroReported;

  /**
   * Prepares to read a column.
   *
   * @param table the columns of numbers around it, which may show the mark where it does not
   * @param given the mark that the user gave
   */
  Numbers(
      Cells cells,
      DecimalEvidence.OfTable table,
      @Nullable DecimalMark given,
      Consumer<Warning> warn) {
    this.cells = cells;
    this.table = table;
    this.given = given;
    this.warn = warn;
  }

  /** Prepares to read columns that make one series, and so raise each kind of doubt only once. */
  static List<Numbers> alike(
      List<Cells> columns, @Nullable DecimalMark given, Consumer<Warning> warn) {
    Set<String> raised = new HashSet<>();
    Consumer<Warning> once =
        warning -> {
          if (raised.add(warning.code())) {
            warn.accept(warning);
          }
        };
    var table = new DecimalEvidence.OfTable(columns);
    return columns.stream().map(cells -> new Numbers(cells, table, given, once)).toList();
  }

  /**
   * Returns a cell's number, or NaN if it is missing.
   *
   * @throws BadInputException if it holds anything else
   */
  double get(int index) {
    Numeral numeral = cells.numeral(index);
    if (numeral.isNumber()) {
      return read(numeral, index);
    }
    Cell cell = cells.get(index);
    if (cell.text().equalsIgnoreCase("ZFl")) {
      if (!zeroReported) {
        warn.accept(UsgsCodes.zeroFlow(cells.place(index)));
      }
      zeroReported = true;
      return 0;
    }
    if (Content.isMissing(cell)) {
      return Double.NaN;
    }
    throw cells.fault(
        index,
        Content.of(cell) == Content.DATE
            ? "is a date, not a number. A spreadsheet may have converted it: type the number again."
            : "is not a number. Correct it, or clear the cell if the value is missing.");
  }

  /** Returns a cell's number as a time, which may not be missing. */
  double time(int index) {
    double number = cells.numeral(index).isNumber() ? get(index) : Double.NaN;
    if (Double.isNaN(number) || Math.abs(number) > LATEST_TIME) {
      throw cells.fault(index, "is not a time like the others of its column. Correct it.");
    }
    return number;
  }

  Cells cells() {
    return cells;
  }

  private double read(Numeral numeral, int index) {
    if (given == null) {
      return numeral.isAmbiguous() ? numeral.with(mark(index)) : numeral.value();
    }
    if (Double.isNaN(numeral.with(given))) {
      throw cells.fault(
          index, "is not a number with the decimal mark of --decimal. Correct one or the other.");
    }
    return numeral.with(given);
  }

  private DecimalMark mark(int index) {
    if (inferred == null) {
      inferred = infer(index);
    }
    return inferred;
  }

  private DecimalMark infer(int index) {
    DecimalEvidence own = DecimalEvidence.in(List.of(cells));
    if (own.proven().isPresent()) {
      return own.proven().get();
    }
    DecimalEvidence all = table.get();
    boolean pointed = cells.get(index).text().contains(".");
    if (all.proven().isPresent() || (pointed && cells.grid().isSeparatedBy(','))) {
      return all.proven().orElse(DecimalMark.POINT);
    }
    Optional<DecimalMark> likely = own.likely().or(all::likely);
    boolean european = cells.grid().isSeparatedBy(';');
    boolean undoubted = likely.map(DecimalMark.POINT::equals).orElse(!european);
    if (pointed && undoubted) {
      return DecimalMark.POINT;
    }

    if (likely.isEmpty() && !european) {
      throw cells.fault(
          index,
          "may have a decimal comma or a thousands separator, and no other number shows which. Use"
              + " --decimal comma or --decimal point.");
    }
    return assume(likely.orElse(pointed ? DecimalMark.POINT : DecimalMark.COMMA), index);
  }

  private DecimalMark assume(DecimalMark mark, int index) {
    String text = cells.get(index).text();
    warn.accept(
        Warning.problem(
            "decimal-assumed",
            "'%s' (%s) was read as %s, and others like it in the same way. If that is wrong, use"
                + " --decimal %s.",
            text,
            cells.place(index),
            Text.number(Numeral.of(text).with(mark), 9),
            mark == DecimalMark.POINT ? "comma" : "point"));
    return mark;
  }
}
