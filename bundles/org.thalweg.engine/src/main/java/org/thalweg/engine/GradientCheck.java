package org.thalweg.engine;

import org.thalweg.engine.evaluation.FiniteDifferences;

/**
 * The component in which a function's gradient agrees least with central differences.
 *
 * @param index the component, from 0
 * @param analytic what the function gave for it
 * @param estimate what differences gave for it
 * @param worstError their relative difference, beyond what the estimate's own truncation and
 *     rounding explain; infinite if either is not finite
 */
public record GradientCheck(int index, double analytic, double estimate, double worstError) {
  private static final double TOLERANCE = 1e-5;

  /** Checks every component at a point, at the cost of 4n evaluations. */
  public static GradientCheck of(GradientFunction function, double... point) {
    double[] x = point.clone();
    double[] gradient = new double[x.length];
    double[] unused = new double[x.length];
    double value = function.valueAndGradient(x, gradient);
    FiniteDifferences differences =
        new FiniteDifferences(
            at ->
                function instanceof SmoothFunction smooth
                    ? smooth.value(at)
                    : function.valueAndGradient(at, unused),
            null);
    GradientCheck worst = new GradientCheck(0, 0, 0, 0);
    for (int i = 0; i < x.length; i++) {
      double step = FiniteDifferences.step(x[i]);
      double estimate = differences.slope(x, i, step);
      double truncation = Math.abs(differences.slope(x, i, 2 * step) - estimate);
      double rounding = 8 * Math.sqrt(x.length) * Math.ulp(value) / step;
      double error = error(gradient[i], estimate, truncation + rounding);
      if (i == 0 || error > worst.worstError) {
        worst = new GradientCheck(i, gradient[i], estimate, error);
      }
    }
    return worst;
  }

  /** Returns whether every component agrees to five digits, or as far as differences can tell. */
  public boolean passed() {
    return worstError <= TOLERANCE;
  }

  private static double error(double analytic, double estimate, double doubt) {
    double excess = Math.abs(analytic - estimate) - doubt;
    if (!Double.isFinite(excess)) {
      return Double.POSITIVE_INFINITY;
    }
    return excess <= 0 ? 0 : excess / Math.max(Math.abs(analytic), Math.abs(estimate));
  }
}
