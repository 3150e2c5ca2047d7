package org.thalweg.muskingum.search;

import java.util.Arrays;
import java.util.function.BiPredicate;
import org.thalweg.engine.Minimiser;
import org.thalweg.engine.Status;
import org.thalweg.engine.core.Progress;
import org.thalweg.engine.leastsquares.LevenbergMarquardt;
import org.thalweg.engine.leastsquares.LinearModel;
import org.thalweg.engine.leastsquares.Solution;
import org.thalweg.engine.leastsquares.SumOfSquares;

/**
 * One run to the nearest minimum: by Levenberg and Marquardt's method, unless the user has named
 * one of the engine's.
 *
 * @param tolerance the share of the objective that is too little to go on for
 */
record Descent(Minimiser minimiser, boolean isLeastSquares, double tolerance, Progress progress) {
  /** For a result that is reported. */
  static final double FINE = 1e-11;

  /** The share that is accepted when rounding or a kink stops the run sooner. */
  static final double LOOSE = 1e-7;

  /** In the unit box. */
  static final double LONGEST_STEP = 0.3;

  /** The relative error of a routed flow. */
  private static final double ROUNDING = 1e-13;

  private static final int MAX_EVALUATIONS = 200;

  Descent(Minimiser minimiser, double tolerance, Progress progress) {
    this(minimiser, minimiser.method().id().equals("default"), tolerance, progress);
  }

  /** Returns the same descent by the engine's line searches. */
  Descent byEngine() {
    return new Descent(minimiser, false, tolerance, progress);
  }

  /**
   * Descends within the unit box. The end's value is NaN if the start is infeasible.
   *
   * @param futile says, of a point and its value, whether to give up there
   */
  Optimum inBox(Surface surface, double[] start, BiPredicate<double[], Double> futile) {
    if (isLeastSquares()) {
      double[] high = new double[start.length];
      Arrays.fill(high, 1);
      return end(
          surface,
          leastSquares()
              .withLongestStep(LONGEST_STEP)
              .withFutile(futile)
              .minimise(asSquares(surface, start.length), start, new double[high.length], high));
    }
    Optimum end =
        new PreconditionedDescent(
                this,
                new SineTransform(surface, start.length),
                SineTransform.of(start),
                (angles, value) -> futile.test(SineTransform.point(angles), value))
            .run();
    return new Optimum(SineTransform.point(end.point()), end.value(), end.status());
  }

  /** Descends with no bounds. */
  Optimum unbounded(Surface surface, double[] start) {
    return isLeastSquares()
        ? end(surface, leastSquares().minimise(asSquares(surface, start.length), start))
        : new PreconditionedDescent(this, surface, start, (point, value) -> false).run();
  }

  private LevenbergMarquardt leastSquares() {
    return LevenbergMarquardt.DEFAULT
        .withTolerance(tolerance)
        .withMaxEvaluations(tolerance > LOOSE ? MAX_EVALUATIONS / 8 : MAX_EVALUATIONS)
        .withProgress(progress);
  }

  private Optimum end(Surface surface, Solution solution) {
    boolean converged =
        solution.converged()
            || (!progress.cancelled()
                && isWithin(LOOSE, solution.promise(), solution.ssq(), surface));
    Status stop =
        solution.status() == Status.MAX_EVALUATIONS ? Status.MAX_ITERATIONS : solution.status();
    return new Optimum(solution.point(), solution.ssq(), converged ? Status.CONVERGED : stop);
  }

  /** Returns whether a Gauss–Newton step promises under a share of the value, or only rounding. */
  static boolean isWithin(double share, double promise, double value, Surface surface) {
    double rounding = Math.min(share, LOOSE) / FINE * ROUNDING;
    return promise <= share * value + rounding * Math.sqrt(value * surface.scale());
  }

  private static SumOfSquares asSquares(Surface surface, int size) {
    double[] gradient = new double[size];
    double[][] curvature = new double[size][size];
    return new SumOfSquares() {
      @Override
      public void linearise(double[] point, LinearModel model) {
        double value = surface.valueAndGradient(point, gradient);
        if (Double.isFinite(value)) {
          surface.curvature(curvature);
          for (int i = 0; i < size; i++) {
            gradient[i] /= 2;
            for (int j = 0; j <= i; j++) {
              curvature[i][j] /= 2;
            }
          }
          model.setNormalEquations(value, curvature, gradient);
        }
      }

      @Override
      public double scale() {
        return surface.scale() * Math.pow(ROUNDING / Math.ulp(1.0), 2);
      }
    };
  }
}
