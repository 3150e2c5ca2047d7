package org.thalweg.formula;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/**
 * A formula on the rows of a table, with its exact derivatives by its parameters. It works a block
 * of rows at a time in arrays of its own, so give each thread its own.
 */
public final class RowFunction {
  /** The most rows in a block. */
  public static final int BLOCK = Tape.LANES;

  private record Column(Step step, double[] values) {}

  private record Parameter(Step step, int position) {}

  private final List<Column> columns = new ArrayList<>();
  private final List<Parameter> parameters = new ArrayList<>();
  private final Step last;

  RowFunction(
      Expression root,
      Map<String, double[]> table,
      Map<String, Double> constants,
      List<String> names) {
    last =
        new TapeWriter(0, BLOCK, (tape, name) -> step(tape, name, table, constants, names))
            .write(root);
    last.tape.operationsInSums(BLOCK);
  }

  private Step step(
      Tape tape,
      Token name,
      Map<String, double[]> table,
      Map<String, Double> constants,
      List<String> names) {
    double[] values = table.get(name.text());
    Double constant = constants.get(name.text());
    if (constant != null) {
      return new Step.Given(tape, constant);
    }
    var step = new Step.Mention(tape, values == null);
    if (values != null) {
      columns.add(new Column(step, values));
    } else if (names.contains(name.text())) {
      parameters.add(new Parameter(step, names.indexOf(name.text())));
    } else {
      throw name.fault(name + " is neither a column nor a parameter.");
    }
    return step;
  }

  /**
   * Returns the values on a block of rows: NaN outside the formula's domain. The array is
   * overwritten by the next call.
   *
   * @param first the first row, counted from 0
   * @param count at most {@link #BLOCK}
   */
  public double[] values(double[] point, int first, int count) {
    for (Column column : columns) {
      System.arraycopy(column.values, first, column.step.value, 0, count);
    }
    for (Parameter parameter : parameters) {
      Arrays.fill(parameter.step.value, 0, count, point[parameter.position]);
    }
    last.tape.forward(point, count);
    return last.value;
  }

  /**
   * Fills in the derivatives on the block whose values were taken last, each times its row's
   * factor.
   *
   * @param slopes an array for each parameter
   */
  public void slopes(double[] factors, int count, double[][] slopes) {
    System.arraycopy(factors, 0, last.adjoint, 0, count);
    last.tape.backward(Step.NO_POINT, Step.NO_POINT, count);
    for (double[] column : slopes) {
      Arrays.fill(column, 0, count, 0);
    }
    for (Parameter parameter : parameters) {
      double[] sum = slopes[parameter.position];
      double[] part = parameter.step.adjoint;
      for (int k = 0; k < count; k++) {
        sum[k] += part[k];
      }
    }
  }

  /** Returns the values on the first so many rows. */
  public double[] allValues(double[] point, int rows) {
    double[] all = new double[rows];
    for (int first = 0; first < rows; first += BLOCK) {
      int count = Math.min(BLOCK, rows - first);
      System.arraycopy(values(point, first, count), 0, all, first, count);
    }
    return all;
  }
}
