package org.thalweg.muskingum.search;

/**
 * A cost on the unit box as an unconstrained function of angles: each coordinate is sin²θ. An
 * optimum on a bound is then an ordinary minimum, reached at the usual speed.
 */
final class SineTransform implements Surface {
  /** A start keeps this far from the bounds, where the gradient by the angle is always zero. */
  private static final double MARGIN = 1e-4;

  private final Surface cost;
  private final double scale;
  private final double[] point;
  private final double[] slope;
  private final double[] gradient;

  SineTransform(Surface cost, int size) {
    this.cost = cost;
    scale = cost.scale();
    point = new double[size];
    slope = new double[size];
    gradient = new double[size];
  }

  static double[] of(double[] point) {
    double[] angles = new double[point.length];
    for (int i = 0; i < angles.length; i++) {
      angles[i] = Math.asin(Math.sqrt(Math.max(MARGIN, Math.min(1 - MARGIN, point[i]))));
    }
    return angles;
  }

  static double[] point(double[] angles) {
    double[] point = new double[angles.length];
    for (int i = 0; i < angles.length; i++) {
      double sine = Math.sin(angles[i]);
      point[i] = sine * sine;
    }
    return point;
  }

  @Override
  public double valueAndGradient(double[] angles, double[] byAngle) {
    for (int i = 0; i < point.length; i++) {
      double sine = Math.sin(angles[i]);
      point[i] = sine * sine;
      slope[i] = 2 * sine * Math.cos(angles[i]);
    }
    double value = cost.valueAndGradient(point, gradient);
    for (int i = 0; i < point.length; i++) {
      byAngle[i] = gradient[i] * slope[i];
    }
    return value;
  }

  /** Adds the sine's own curvature where it is positive: near a bound that the fit presses on. */
  @Override
  public void curvature(double[][] matrix) {
    cost.curvature(matrix);
    for (int i = 0; i < point.length; i++) {
      for (int j = 0; j < point.length; j++) {
        matrix[i][j] *= slope[i] * slope[j];
      }
      matrix[i][i] += Math.max(0, gradient[i] * (2 - 4 * point[i]));
    }
  }

  @Override
  public double scale() {
    return scale;
  }
}
