package org.thalweg.muskingum.app.study;

import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.thalweg.engine.core.Warning;
import org.thalweg.muskingum.app.input.ImportedFlood;

/** A flood's three columns, to be cut and spliced together. None is ever changed in place. */
record FloodRows(double[] hours, double[] inflow, double[] outflow) {
  static FloodRows of(ImportedFlood flood) {
    return new FloodRows(flood.hours(), flood.inflow(), flood.outflow());
  }

  ImportedFlood into(ImportedFlood flood, List<Warning> warnings) {
    return new ImportedFlood(
        flood.name(),
        flood.source(),
        flood.start(),
        hours,
        inflow,
        outflow,
        flood.unit(),
        warnings);
  }

  int size() {
    return hours.length;
  }

  boolean holdsSameNumbers(FloodRows other) {
    return Arrays.equals(hours, other.hours)
        && Arrays.equals(inflow, other.inflow)
        && Arrays.equals(outflow, other.outflow);
  }

  FloodRows slice(int from, int to) {
    return map(column -> Arrays.copyOfRange(column, from, to));
  }

  /** Returns these rows with some taken out, and empty ones put in their place. */
  FloodRows splice(int from, int removed, int added) {
    return map(
        column -> {
          double[] spliced = Arrays.copyOf(column, column.length - removed + added);
          Arrays.fill(spliced, from, from + added, Double.NaN);
          System.arraycopy(
              column, from + removed, spliced, from + added, column.length - from - removed);
          return spliced;
        });
  }

  /** Returns at least so many rows: new ones have no flows, and carry the last step on. */
  FloodRows extendTo(int rows) {
    int old = size();
    if (rows <= old) {
      return this;
    }
    FloodRows longer = splice(old, 0, rows - old);
    double step = old > 1 ? hours[old - 1] - hours[old - 2] : 1;
    for (int row = old; row < rows; row++) {
      longer.hours[row] = hours[old - 1] + (row - old + 1) * step;
    }
    return longer;
  }

  /** Returns these rows with values written down one column: 0, 1 or 2. */
  FloodRows write(int row, int column, double[] values) {
    double[][] columns = {hours, inflow, outflow};
    columns[column] = columns[column].clone();
    System.arraycopy(values, 0, columns[column], row, values.length);
    return new FloodRows(columns[0], columns[1], columns[2]);
  }

  private FloodRows map(UnaryOperator<double[]> change) {
    return new FloodRows(change.apply(hours), change.apply(inflow), change.apply(outflow));
  }
}
