package org.thalweg.unconstrained.app.curve.fit;

import org.thalweg.engine.leastsquares.LevenbergMarquardt;
import org.thalweg.engine.leastsquares.Solution;
import org.thalweg.engine.leastsquares.SumOfSquares;

/**
 * The least sum of squares of a curve that fits to ten digits or more. In doubles its residuals are
 * partly rounding, which would spoil the standard errors, so they are worked out again in decimals.
 */
final class PreciseSquares {
  private static final int MOST_ROWS = 200;

  private PreciseSquares() {}

  static double at(CurveProblem problem, Solution end) {
    Observations rows = problem.observations();
    double share = Math.sqrt(end.ssq() / rows.squaresAbout(0));
    // Below this the data are themselves doubles, and their residuals nothing but rounding.
    if (!(share < 1e-10 && share > 1e-15) || rows.size() > MOST_ROWS || !end.converged()) {
      return end.ssq();
    }
    var residuals = new Residuals(problem, rows);
    SumOfSquares precise =
        (point, model) ->
            residuals.linearise(
                point,
                model,
                (first, count, values, slopes) -> {
                  for (int k = 0; k < count; k++) {
                    values[k] = residual(problem, point, first + k);
                  }
                });
    Solution again =
        problem.descend(LevenbergMarquardt.DEFAULT.withMaxEvaluations(1), precise, end.point());
    double least = again.ssq() - again.promise();
    return least >= 0 ? least : end.ssq();
  }

  private static double residual(CurveProblem problem, double[] point, int row) {
    Observations rows = problem.observations();
    return rows.factors()[row]
        * problem
            .roles()
            .equation()
            .preciseDifference(
                name ->
                    rows.columns().containsKey(name)
                        ? rows.column(name)[row]
                        : problem.free().contains(name)
                            ? point[problem.free().indexOf(name)]
                            : problem.constants().getOrDefault(name, Double.NaN));
  }
}
