package org.thalweg.engine.leastsquares;

import java.util.Arrays;

/**
 * Residuals r and their Jacobian J at one point, reduced to a triangle R and a vector z with RᵀR =
 * JᵀJ and Rᵀz = Jᵀr. Its size does not depend on the number of rows.
 */
public final class LinearModel {
  /** The share by which the diagonal of normal equations is raised, to outweigh their rounding. */
  private static final double RIDGE = 1e-14;

  /** R, by rows. */
  final double[][] triangle;

  /** z. */
  final double[] projection;

  private double ssq;
  private boolean empty = true;
  private boolean squared;

  /** Makes an empty model of this many parameters. */
  public LinearModel(int size) {
    triangle = new double[size][size];
    projection = new double[size];
  }

  /**
   * Takes in a block of rows by Householder reflections, which lose half as many digits as normal
   * equations do. Blocks of about a hundred rows stay in the cache.
   *
   * @param slopes ∂r/∂x, one array for each parameter; overwritten
   * @param residuals overwritten
   * @param rows how many entries of each array count
   */
  public void addRows(double[][] slopes, double[] residuals, int rows) {
    empty = false;
    ssq += Dense.dot(residuals, residuals, rows);
    for (int j = 0; j < size(); j++) {
      double[] column = slopes[j];
      double below = Dense.dot(column, column, rows);
      if (below < Double.MIN_NORMAL) {
        continue;
      }
      double[] row = triangle[j];
      double pivot = -Math.copySign(Math.sqrt(row[j] * row[j] + below), row[j]);
      double head = row[j] - pivot;
      row[j] = pivot;
      for (int k = j + 1; k < size(); k++) {
        row[k] = reflect(column, head, pivot, row[k], slopes[k], rows);
      }
      projection[j] = reflect(column, head, pivot, projection[j], residuals, rows);
    }
  }

  /** Reflects (top, rest) in the plane normal to (head, tail), and returns the new top. */
  private static double reflect(
      double[] tail, double head, double pivot, double top, double[] rest, int rows) {
    double share = (top + Dense.dot(tail, rest, rows) / head) / pivot;
    for (int i = 0; i < rows; i++) {
      rest[i] += share * tail[i];
    }
    return top + share * head;
  }

  /**
   * Sets the model from sums that the caller has made. For a function f that is no sum of squares,
   * give f, half its Gauss–Newton matrix and half its gradient.
   *
   * @param ssq rᵀr
   * @param jtj JᵀJ, of which the lower triangle {@code [i][j ≤ i]} is read
   * @param jtr Jᵀr
   */
  public void setNormalEquations(double ssq, double[][] jtj, double[] jtr) {
    empty = false;
    squared = true;
    this.ssq = Double.NaN;
    for (double ridge = RIDGE; ridge < 1e3 && Double.isFinite(ssq); ridge *= 100) {
      if (Dense.cholesky(jtj, ridge, triangle)) {
        Dense.solveTransposed(triangle, jtr, projection, size());
        this.ssq = ssq;
        return;
      }
    }
  }

  /**
   * Sets the model to that of the last parameters of a wider one, as they act when its first ones
   * are always at their best.
   */
  public void setToLastOf(LinearModel wider) {
    int first = wider.size() - size();
    empty = false;
    squared = wider.squared;
    ssq = wider.ssq();
    System.arraycopy(wider.projection, first, projection, 0, size());
    for (int i = 0; i < size(); i++) {
      System.arraycopy(wider.triangle[first + i], first, triangle[i], 0, size());
    }
  }

  /**
   * Returns the step to the model's minimum, with 0 for a parameter that the others stand in for.
   */
  public double[] gaussNewtonStep() {
    double[] scales = new double[size()];
    Arrays.setAll(scales, j -> influence(j) > 0 ? influence(j) : 1);
    double[] step = new double[size()];
    var system = new DampedSystem(scales);
    system.factor(this, new boolean[size()], step);
    system.step(0, step);
    return step;
  }

  /** Returns the number of parameters. */
  public int size() {
    return projection.length;
  }

  /** Returns the sum of squares; NaN if the point is infeasible. */
  public double ssq() {
    double all = ssq + Dense.dot(projection, projection, size());
    for (double[] row : triangle) {
      all += Dense.dot(row, row, size());
    }
    return !empty && Double.isFinite(all) ? ssq : Double.NaN;
  }

  /** Returns the least that ‖r + J·step‖² can be made. */
  public double leastSsq() {
    return Math.max(0, ssq - Dense.dot(projection, projection, size()));
  }

  /** Returns ln det JᵀJ, over the parameters that move anything. */
  public double logDeterminant() {
    double sum = 0;
    for (int i = 0; i < size(); i++) {
      sum += triangle[i][i] == 0 ? 0 : 2 * Math.log(Math.abs(triangle[i][i]));
    }
    return sum;
  }

  /** Returns an entry of Jᵀr, which is half the gradient. */
  public double slope(int parameter) {
    double sum = 0;
    for (int i = 0; i <= parameter; i++) {
      sum += triangle[i][parameter] * projection[i];
    }
    return sum;
  }

  /** Returns the length of a column of J: how far a unit of this parameter moves the residuals. */
  public double influence(int parameter) {
    double sum = 0;
    for (int i = 0; i <= parameter; i++) {
      sum += triangle[i][parameter] * triangle[i][parameter];
    }
    return Math.sqrt(sum);
  }

  /** Returns the least singular value, with columns of unit length, that is not just rounding. */
  double resolution() {
    return squared ? 10 * Math.sqrt(RIDGE) : 1e-12;
  }

  /** Returns ‖r‖² − ‖r + J·step‖², without forming either. */
  double decrease(double[] step) {
    double sum = 0;
    for (int i = 0; i < size(); i++) {
      double moved = Dense.dot(triangle[i], step, size());
      sum -= moved * (2 * projection[i] + moved);
    }
    return sum;
  }

  void clear() {
    for (double[] row : triangle) {
      Arrays.fill(row, 0);
    }
    Arrays.fill(projection, 0);
    ssq = 0;
    empty = true;
    squared = false;
  }
}
