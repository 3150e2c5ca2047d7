package org.thalweg.unconstrained.app.curve.fit;

import java.util.stream.IntStream;
import org.thalweg.cli.typed.Range;
import org.thalweg.engine.leastsquares.LevenbergMarquardt;
import org.thalweg.engine.leastsquares.LinearModel;
import org.thalweg.engine.leastsquares.Solution;
import org.thalweg.engine.leastsquares.SumOfSquares;

/**
 * The sum of squares as a function of the nonlinear parameters alone, with the linear ones always
 * at their best (Golub and Pereyra, with Kaufman's Jacobian). An evaluation takes two passes, but
 * the long curved valleys of curves such as a·exp(b/(x + c)) are gone. A linear parameter that has
 * bounds is stepped with the nonlinear ones.
 */
final class VariableProjection implements SumOfSquares {
  private final CurveProblem problem;
  private final Residuals residuals;
  private final int[] solved;
  private final int[] stepped;
  private final int[] solvedFirst;

  VariableProjection(CurveProblem problem, Residuals residuals) {
    this.problem = problem;
    this.residuals = residuals;
    int size = problem.free().size();
    solved = IntStream.range(0, size).filter(this::isSolved).toArray();
    stepped = IntStream.range(0, size).filter(j -> !isSolved(j)).toArray();
    solvedFirst = IntStream.concat(IntStream.of(solved), IntStream.of(stepped)).toArray();
  }

  private boolean isSolved(int parameter) {
    return problem.isLinear(parameter) && problem.range(parameter).equals(Range.ALL);
  }

  /** Descends from a start, and returns the whole point at the end. */
  double[] descend(LevenbergMarquardt method, double[] start) {
    Solution end =
        method.minimise(
            this,
            IntStream.of(stepped).mapToDouble(j -> start[j]).toArray(),
            IntStream.of(stepped).mapToDouble(j -> problem.range(j).low()).toArray(),
            IntStream.of(stepped).mapToDouble(j -> problem.range(j).high()).toArray());
    return Double.isNaN(end.ssq()) ? start : whole(end.point());
  }

  /**
   * Returns a point with its like terms in the order that a start has them in. Two rates in
   * a·exp(−b·x) + c·exp(−d·x) may pass each other here, and the terms would then change names.
   */
  double[] orderedAs(double[] start, double[] point) {
    double[] rates = IntStream.of(stepped).mapToDouble(j -> point[j]).toArray();
    double ssq = ssq(rates);
    for (int i = 0; i < rates.length && solved.length > 1; i++) {
      for (int k = i + 1; k < rates.length; k++) {
        double[] swapped = rates.clone();
        swapped[i] = rates[k];
        swapped[k] = rates[i];
        if ((rates[i] - rates[k]) * (start[stepped[i]] - start[stepped[k]]) < 0
            && problem.range(stepped[i]).equals(problem.range(stepped[k]))
            && ssq(swapped) <= ssq * (1 + 1e-6) + 1e-26 * scale()) {
          rates = swapped;
        }
      }
    }
    return whole(rates);
  }

  private double ssq(double[] point) {
    return residuals.modelIn(new int[0], whole(point)).ssq();
  }

  @Override
  public void linearise(double[] point, LinearModel model) {
    model.setToLastOf(residuals.modelIn(solvedFirst, whole(point)));
  }

  private double[] whole(double[] point) {
    double[] whole = new double[solvedFirst.length];
    for (int k = 0; k < stepped.length; k++) {
      whole[stepped[k]] = point[k];
    }
    double[] best = solved.length == 0 ? whole : residuals.modelIn(solved, whole).gaussNewtonStep();
    for (int k = 0; k < solved.length; k++) {
      whole[solved[k]] = best[k];
    }
    return whole;
  }

  @Override
  public double scale() {
    return residuals.scale();
  }
}
