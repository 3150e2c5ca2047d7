package org.thalweg.unconstrained.app.curve.fit;

import java.util.Arrays;
import org.thalweg.engine.leastsquares.LinearModel;
import org.thalweg.engine.leastsquares.SumOfSquares;
import org.thalweg.formula.RowFunction;

/** A curve's weighted residuals on some rows, a block at a time. For one thread. */
final class Residuals implements SumOfSquares {
  private static final Adjustment NONE = (first, count, values, columns) -> {};

  private final Observations rows;
  private final RowFunction curve;
  private final double scale;
  private final double[][] slopes;
  private final double[] factors = new double[RowFunction.BLOCK];
  private final double[] residuals = new double[RowFunction.BLOCK];
  private int passes;

  Residuals(CurveProblem problem, Observations rows) {
    this.rows = rows;
    curve = problem.curveOn(rows.columns());
    scale = rows.squaresAbout(0);
    slopes = new double[problem.free().size()][RowFunction.BLOCK];
  }

  /** Changes a block's residuals or slopes before they are taken in. */
  interface Adjustment {
    void apply(int first, int count, double[] residuals, double[][] slopes);
  }

  @Override
  public void linearise(double[] point, LinearModel model) {
    linearise(point, model, NONE);
  }

  void linearise(double[] point, LinearModel model, Adjustment adjustment) {
    pass(point, model, slopes, adjustment);
  }

  /** Returns the model in some of the parameters, in this order. */
  LinearModel modelIn(int[] parameters, double[] point) {
    var model = new LinearModel(parameters.length);
    double[][] chosen = Arrays.stream(parameters).mapToObj(j -> slopes[j]).toArray(double[][]::new);
    pass(point, model, chosen, NONE);
    return model;
  }

  private void pass(double[] point, LinearModel model, double[][] chosen, Adjustment adjustment) {
    passes++;
    for (int first = 0; first < rows.size(); first += RowFunction.BLOCK) {
      int count = Math.min(RowFunction.BLOCK, rows.size() - first);
      double[] values = curve.values(point, first, count);
      System.arraycopy(rows.factors(), first, factors, 0, count);
      double[] observed = rows.observed();
      for (int k = 0; k < count; k++) {
        residuals[k] = factors[k] * (values[k] - observed[first + k]);
      }
      curve.slopes(factors, count, slopes);
      adjustment.apply(first, count, residuals, slopes);
      model.addRows(chosen, residuals, count);
    }
  }

  /** Returns the function in which the parameters that are held move nothing. */
  SumOfSquares holding(boolean[] held) {
    return (point, model) ->
        linearise(point, model, (first, count, values, columns) -> clear(columns, held));
  }

  static void clear(double[][] slopes, boolean[] held) {
    for (int j = 0; j < held.length; j++) {
      if (held[j]) {
        Arrays.fill(slopes[j], 0);
      }
    }
  }

  @Override
  public double scale() {
    return scale;
  }

  Observations rows() {
    return rows;
  }

  /** Returns how often the rows have been gone through. */
  int passes() {
    return passes;
  }
}
