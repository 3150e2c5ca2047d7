package org.thalweg.benchmarks.curves;

import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleSupplier;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.hipparchus.optim.nonlinear.vector.leastsquares.LeastSquaresBuilder;
import org.hipparchus.optim.nonlinear.vector.leastsquares.LevenbergMarquardtOptimizer;
import org.hipparchus.util.Pair;
import org.thalweg.engine.core.Progress;
import org.thalweg.engine.leastsquares.LevenbergMarquardt;
import org.thalweg.engine.leastsquares.LinearModel;
import org.thalweg.unconstrained.app.curve.data.Column;
import org.thalweg.unconstrained.app.curve.data.CurveData;
import org.thalweg.unconstrained.app.curve.fit.CurveProblem;
import org.thalweg.unconstrained.app.curve.fit.CurveSettings;
import org.thalweg.unconstrained.app.curve.fit.Descent;
import org.thalweg.unconstrained.app.curve.fit.FitCurve;

/** Times curve fits beside Hipparchus's Levenberg–Marquardt, from one start, in one JVM. */
public final class CurveSpeed {
  private static final int BLOCK = 128;
  private static final double SECONDS_OF_REPEATS = 0.4;

  private final Curve curve;
  private final double[] x;
  private final double[] y;
  private final CurveProblem problem;

  private CurveSpeed(Curve curve, int rows) {
    this.curve = curve;
    var random = new Random(rows);
    double[] unused = new double[curve.truth().length];
    x = random.doubles(rows, 1, 10).toArray();
    y =
        Arrays.stream(x)
            .map(
                at ->
                    curve.coded().at(at, curve.truth(), unused)
                        * (1 + 0.02 * random.nextGaussian()))
            .toArray();
    Map<String, Double> start = new HashMap<>();
    for (int j = 0; j < unused.length; j++) {
      start.put(String.valueOf((char) ('a' + j)), curve.start()[j]);
    }
    problem =
        new CurveProblem(
            CurveData.of(curve.name(), List.of(new Column("x", "x", x), new Column("y", "y", y))),
            CurveSettings.of(curve.formula()).withStart(start));
  }

  /**
   * Prints the processor time of Hipparchus and of our core on the same coded curve, of the descent
   * on the typed formula, and of the whole fit with its search for other minima and its checks.
   */
  public static void main(String[] arguments) {
    Curve.ALL.forEach(curve -> new CurveSpeed(curve, 200).measure());
    System.out.printf(
        "%-10s %8s %14s %10s %10s %10s%n",
        "curve", "rows", "Hipparchus ms", "coded", "typed", "whole fit");
    for (int rows : new int[] {30, 1000, 1_000_000}) {
      Curve.ALL.forEach(curve -> System.out.println(new CurveSpeed(curve, rows).measure()));
    }
  }

  private String measure() {
    double least = hipparchus();
    return String.format(
        Locale.ROOT,
        "%-10s %8d %14.3f %10.3f %10.3f %10.3f",
        curve.name(),
        x.length,
        milliseconds(this::hipparchus, least),
        milliseconds(
            () -> LevenbergMarquardt.DEFAULT.minimise(this::linearise, curve.start()).ssq(), least),
        milliseconds(() -> Descent.run(problem, curve.start()).ssq(), least),
        milliseconds(() -> FitCurve.run(problem, Progress.NONE).ssq(), least));
  }

  /** Returns the least time of several fits, or NaN if they end above Hipparchus's sum. */
  private static double milliseconds(DoubleSupplier fit, double least) {
    var clock = ManagementFactory.getThreadMXBean();
    double best = Double.POSITIVE_INFINITY;
    for (double spent = 0; spent < SECONDS_OF_REPEATS; ) {
      long began = clock.getCurrentThreadCpuTime();
      if (!(fit.getAsDouble() <= least * (1 + 1e-10))) {
        return Double.NaN;
      }
      double seconds = (double) (clock.getCurrentThreadCpuTime() - began) / 1e9;
      best = Math.min(best, seconds);
      spent += seconds;
    }
    return 1e3 * best;
  }

  private void linearise(double[] point, LinearModel model) {
    double[] row = new double[point.length];
    double[] residuals = new double[Math.min(BLOCK, x.length)];
    double[][] slopes = new double[point.length][residuals.length];
    for (int first = 0; first < x.length; first += BLOCK) {
      int count = Math.min(BLOCK, x.length - first);
      for (int k = 0; k < count; k++) {
        residuals[k] = curve.coded().at(x[first + k], point, row) - y[first + k];
        for (int j = 0; j < row.length; j++) {
          slopes[j][k] = row[j];
        }
      }
      model.addRows(slopes, residuals, count);
    }
  }

  private double hipparchus() {
    double cost =
        new LevenbergMarquardtOptimizer()
            .optimize(
                new LeastSquaresBuilder()
                    .model(this::valuesAndJacobian)
                    .target(y)
                    .start(curve.start())
                    .maxEvaluations(10_000)
                    .maxIterations(10_000)
                    .build())
            .getCost();
    return cost * cost;
  }

  private Pair<RealVector, RealMatrix> valuesAndJacobian(RealVector at) {
    double[] point = at.toArray();
    double[] values = new double[x.length];
    double[][] jacobian = new double[x.length][point.length];
    Arrays.setAll(values, i -> curve.coded().at(x[i], point, jacobian[i]));
    return new Pair<>(
        new ArrayRealVector(values, false), new Array2DRowRealMatrix(jacobian, false));
  }
}
