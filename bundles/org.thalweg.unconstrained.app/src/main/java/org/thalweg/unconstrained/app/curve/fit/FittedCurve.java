package org.thalweg.unconstrained.app.curve.fit;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.hipparchus.distribution.continuous.TDistribution;
import org.thalweg.engine.core.BadInputException;
import org.thalweg.engine.leastsquares.LinearModel;
import org.thalweg.engine.leastsquares.ParameterCovariance;
import org.thalweg.engine.leastsquares.Solution;
import org.thalweg.formula.RowFunction;

/**
 * A curve at its fitted parameters, with their uncertainty to first order. Errors are taken to be
 * independent, with variances in proportion to 1/weight. A parameter on a bound counts as fixed.
 */
public final class FittedCurve {
  /** A standard error so many times a parameter's size means that it has next to no effect. */
  private static final double NO_EFFECT = 1e4;

  /**
   * The curve on some rows.
   *
   * @param errors the standard error of each value
   */
  public record Values(double[] values, double[] errors) {}

  private final CurveProblem problem;
  private final double[] point;
  private final boolean[] held;
  private final ParameterCovariance covariance;
  private final double ssq;

  FittedCurve(CurveProblem problem, Solution end) {
    this(problem, end.point(), end.ssq(), end.model());
  }

  private FittedCurve(CurveProblem problem, double[] point, double ssq, LinearModel model) {
    this.problem = problem;
    this.point = point;
    this.ssq = ssq;
    held = new boolean[point.length];
    LinearModel free = model;
    IntStream.range(0, point.length).forEach(j -> held[j] = problem.isOnBound(point, j));
    if (Double.isNaN(model.ssq()) || IntStream.range(0, point.length).anyMatch(j -> held[j])) {
      free = new LinearModel(point.length);
      new Residuals(problem, problem.observations()).holding(held).linearise(point, free);
    }
    covariance = new ParameterCovariance(free);
  }

  /**
   * Restores the curve of a saved outcome.
   *
   * @throws BadInputException if it is the outcome of another formula
   */
  public static FittedCurve of(CurveProblem problem, CurveOutcome outcome) {
    List<Estimate> fitted = outcome.fitted();
    if (!fitted.stream().map(Estimate::name).toList().equals(problem.free())) {
      throw new BadInputException("The saved result is not that of this formula. Fit it again.");
    }
    double[] point = fitted.stream().mapToDouble(Estimate::value).toArray();
    return new FittedCurve(problem, point, outcome.ssq(), new LinearModel(point.length));
  }

  static FittedCurve of(CurveProblem problem, Solution end, double ssq) {
    return new FittedCurve(problem, end.point(), ssq, end.model());
  }

  public CurveProblem problem() {
    return problem;
  }

  double ssq() {
    return ssq;
  }

  int freedom() {
    return problem.observations().size() - covariance.rank();
  }

  /** Returns the standard deviation of an observation of weight 1; NaN with no rows to spare. */
  public double scatter() {
    return freedom() > 0 ? Math.sqrt(ssq / freedom()) : Double.NaN;
  }

  /** Returns the number of standard errors that covers 95%. */
  public double quantile() {
    return freedom() > 0
        ? new TDistribution(freedom()).inverseCumulativeProbability(0.975)
        : Double.NaN;
  }

  private double standardError(int parameter) {
    return held[parameter] || !covariance.isIdentifiable(parameter)
        ? Double.NaN
        : scatter() * Math.sqrt(covariance.entry(parameter, parameter));
  }

  /** Returns the parameters that the data say nothing of. */
  List<String> unsettled() {
    return IntStream.range(0, point.length)
        .filter(j -> !held[j] && (!covariance.isIdentifiable(j) || hasNoEffect(j)))
        .mapToObj(problem.free()::get)
        .toList();
  }

  private boolean hasNoEffect(int j) {
    return !problem.isLinear(j) && standardError(j) > NO_EFFECT * Math.max(1, Math.abs(point[j]));
  }

  /** Returns every parameter, with the fixed ones. */
  List<Estimate> estimates() {
    double quantile = quantile();
    return problem.roles().parameters().stream().map(name -> estimate(name, quantile)).toList();
  }

  private Estimate estimate(String name, double quantile) {
    int j = problem.free().indexOf(name);
    if (j < 0) {
      double value = problem.constants().getOrDefault(name, Double.NaN);
      return new Estimate(name, value, Double.NaN, Double.NaN, Double.NaN, true, false);
    }
    double error = standardError(j);
    return new Estimate(
        name,
        point[j],
        error,
        problem.range(j).clamp(point[j] - quantile * error),
        problem.range(j).clamp(point[j] + quantile * error),
        false,
        held[j]);
  }

  List<double[]> correlations() {
    return IntStream.range(0, point.length)
        .mapToObj(
            i ->
                IntStream.range(0, point.length)
                    .mapToDouble(j -> covariance.correlation(i, j))
                    .toArray())
        .toList();
  }

  /** Returns the right side of the formula on any rows. */
  public double[] values(Map<String, double[]> columns, int rows) {
    return problem.curveOn(columns).allValues(point, rows);
  }

  /** Returns it with its standard errors. */
  public Values withErrors(Map<String, double[]> columns, int rows) {
    RowFunction curve = problem.curveOn(columns);
    var result = new Values(new double[rows], new double[rows]);
    double[] ones = new double[RowFunction.BLOCK];
    Arrays.fill(ones, 1);
    double[][] slopes = new double[point.length][RowFunction.BLOCK];
    double[] row = new double[point.length];
    double scatter = scatter();
    for (int first = 0; first < rows; first += RowFunction.BLOCK) {
      int count = Math.min(RowFunction.BLOCK, rows - first);
      System.arraycopy(curve.values(point, first, count), 0, result.values, first, count);
      curve.slopes(ones, count, slopes);
      Residuals.clear(slopes, held);
      for (int k = 0; k < count; k++) {
        for (int j = 0; j < row.length; j++) {
          row[j] = slopes[j][k];
        }
        result.errors[first + k] = scatter * Math.sqrt(covariance.variance(row));
      }
    }
    return result;
  }
}
