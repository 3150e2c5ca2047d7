package org.thalweg.engine.leastsquares;

import java.util.Arrays;
import java.util.function.BiPredicate;
import org.thalweg.engine.core.Progress;

/**
 * Minimises a sum of squares within bounds, by the trust-region form of Levenberg and Marquardt's
 * method (Moré, 1978). Immutable.
 *
 * <p>It has converged once a Gauss–Newton step promises next to nothing. Unlike the size of the
 * gradient, that promise depends on no unit and on no choice of coordinates.
 *
 * @param tolerance converged when promise ≤ tolerance · ssq. With m rows, the point is then within
 *     √(tolerance · m) standard errors of the minimum. At 0 it goes as far as rounding allows
 * @param maxEvaluations the most calls of {@link SumOfSquares#linearise}
 * @param longestStep if finite, the parameters share one scale, as in a unit box, and no step is
 *     much longer than this. Otherwise each is scaled by its influence on the residuals
 * @param futile says, of each point reached and its sum of squares, whether to give up there
 * @param progress asked before each evaluation whether to stop
 */
public record LevenbergMarquardt(
    double tolerance,
    int maxEvaluations,
    double longestStep,
    BiPredicate<double[], Double> futile,
    Progress progress) {
  /** A tolerance of 1e-12 and 1,000 evaluations. */
  public static final LevenbergMarquardt DEFAULT =
      new LevenbergMarquardt(
          1e-12, 1000, Double.POSITIVE_INFINITY, (point, ssq) -> false, Progress.NONE);

  public LevenbergMarquardt withTolerance(double share) {
    return new LevenbergMarquardt(share, maxEvaluations, longestStep, futile, progress);
  }

  public LevenbergMarquardt withMaxEvaluations(int limit) {
    return new LevenbergMarquardt(tolerance, limit, longestStep, futile, progress);
  }

  public LevenbergMarquardt withLongestStep(double length) {
    return new LevenbergMarquardt(tolerance, maxEvaluations, length, futile, progress);
  }

  public LevenbergMarquardt withFutile(BiPredicate<double[], Double> test) {
    return new LevenbergMarquardt(tolerance, maxEvaluations, longestStep, test, progress);
  }

  public LevenbergMarquardt withProgress(Progress listener) {
    return new LevenbergMarquardt(tolerance, maxEvaluations, longestStep, futile, listener);
  }

  /** Descends from a start, with no bounds. */
  public Solution minimise(SumOfSquares function, double[] start) {
    double[] low = new double[start.length];
    double[] high = new double[start.length];
    Arrays.fill(low, Double.NEGATIVE_INFINITY);
    Arrays.fill(high, Double.POSITIVE_INFINITY);
    return minimise(function, start, low, high);
  }

  /** Descends from a start, which is first moved into the box. Bounds may be infinite or equal. */
  public Solution minimise(SumOfSquares function, double[] start, double[] low, double[] high) {
    double[] point = new double[start.length];
    for (int j = 0; j < point.length; j++) {
      if (!(low[j] <= high[j])) {
        throw new IllegalArgumentException("The bounds of parameter " + j + " are not in order.");
      }
      point[j] = Math.max(low[j], Math.min(high[j], start[j]));
    }
    return new TrustRegion(this, function, point, low, high).run();
  }
}
