package org.thalweg.engine.leastsquares;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * (JᵀJ)⁻¹, which times the variance of one residual is the covariance of the parameters.
 *
 * <p>It comes from the singular values of J with columns of unit length, so it depends on no unit.
 * Along a direction whose singular value is lost in rounding the data say nothing: a parameter that
 * takes part in one is not identifiable, and the others keep their true variances.
 */
public final class ParameterCovariance {
  /** The share of a vector that may lie along such a direction by rounding alone. */
  private static final double STRAY = 1e-5;

  private final double[] lengths;

  /** The right singular vectors that the data settle, each over its singular value. */
  private final List<double[]> settled = new ArrayList<>();

  private final List<double[]> unsettled = new ArrayList<>();

  /** Inverts the model of a solution, or one filled in for the purpose. It must be feasible. */
  public ParameterCovariance(LinearModel model) {
    int size = model.size();
    lengths = new double[size];
    double[][] columns = new double[size][size];
    double[][] vectors = new double[size][size];
    for (int j = 0; j < size; j++) {
      lengths[j] = model.influence(j) > 0 ? model.influence(j) : 1;
      vectors[j][j] = 1;
      for (int i = 0; i <= j; i++) {
        columns[j][i] = model.triangle[i][j] / lengths[j];
      }
    }
    orthogonalise(columns, vectors);
    for (int j = 0; j < size; j++) {
      double singular = Math.sqrt(Dense.dot(columns[j], columns[j], size));
      if (singular > model.resolution()) {
        settled.add(Arrays.stream(vectors[j]).map(entry -> entry / singular).toArray());
      } else {
        unsettled.add(vectors[j]);
      }
    }
  }

  /** Hestenes's one-sided Jacobi method, which finds even the small singular values accurately. */
  private static void orthogonalise(double[][] columns, double[][] vectors) {
    int size = columns.length;
    boolean turned = true;
    for (int sweep = 0; turned && sweep < 60; sweep++) {
      turned = false;
      for (int i = 0; i < size; i++) {
        for (int j = i + 1; j < size; j++) {
          double first = Dense.dot(columns[i], columns[i], size);
          double second = Dense.dot(columns[j], columns[j], size);
          double both = Dense.dot(columns[i], columns[j], size);
          if (Math.abs(both) > 1e-15 * Math.sqrt(first * second) + Double.MIN_NORMAL) {
            double cot = (first - second) / (2 * both);
            double tan = Math.copySign(1, cot) / (Math.abs(cot) + Math.hypot(1, cot));
            double cos = 1 / Math.sqrt(1 + tan * tan);
            Dense.rotate(columns[i], columns[j], cos, cos * tan, 0, size);
            Dense.rotate(vectors[i], vectors[j], cos, cos * tan, 0, size);
            turned = true;
          }
        }
      }
    }
  }

  /** Returns how many combinations of the parameters the data settle. */
  public int rank() {
    return settled.size();
  }

  /** Returns false if the others can make up for a change in this parameter, or none need to. */
  public boolean isIdentifiable(int parameter) {
    return unsettled.stream().allMatch(vector -> Math.abs(vector[parameter]) <= STRAY);
  }

  /** Returns an entry: infinite on the diagonal, and NaN off it, for what is not identifiable. */
  public double entry(int i, int j) {
    if (!isIdentifiable(i) || !isIdentifiable(j)) {
      return i == j ? Double.POSITIVE_INFINITY : Double.NaN;
    }
    return pseudoInverse(i, j);
  }

  /** Returns the correlation of two parameters; NaN if either is not identifiable. */
  public double correlation(int i, int j) {
    double ratio = entry(i, j) / Math.sqrt(entry(i, i)) / Math.sqrt(entry(j, j));
    return i == j ? 1 : Math.max(-1, Math.min(1, ratio));
  }

  /**
   * Returns gᵀ(JᵀJ)⁻¹g for a quantity with these derivatives g. It may be finite though some
   * parameters are not identifiable, as it is for a fitted value.
   */
  public double variance(double[] slopes) {
    double size = 0;
    for (int j = 0; j < slopes.length; j++) {
      size += Math.abs(slopes[j] / lengths[j]);
    }
    for (double[] vector : unsettled) {
      if (Math.abs(along(vector, slopes)) > STRAY * size) {
        return Double.POSITIVE_INFINITY;
      }
    }
    double sum = 0;
    for (double[] vector : settled) {
      double part = along(vector, slopes);
      sum += part * part;
    }
    return sum;
  }

  private double along(double[] vector, double[] slopes) {
    double sum = 0;
    for (int j = 0; j < slopes.length; j++) {
      sum += vector[j] * slopes[j] / lengths[j];
    }
    return sum;
  }

  /**
   * Returns (JᵀJ)⁻¹·cov(Jᵀr)·(JᵀJ)⁻¹, the covariance under errors that are unequal or correlated.
   * It is finite throughout, and means nothing for a parameter that is not identifiable.
   */
  public double[][] sandwich(double[][] gradientCovariance) {
    int size = lengths.length;
    double[][] inverse = new double[size][size];
    double[][] half = new double[size][size];
    double[][] whole = new double[size][size];
    for (int i = 0; i < size; i++) {
      int row = i;
      Arrays.setAll(inverse[i], j -> pseudoInverse(row, j));
      Arrays.setAll(half[i], j -> Dense.dot(inverse[row], gradientCovariance[j], size));
    }
    for (int i = 0; i < size; i++) {
      int row = i;
      Arrays.setAll(whole[i], j -> Dense.dot(half[row], inverse[j], size));
    }
    return whole;
  }

  private double pseudoInverse(int i, int j) {
    double sum = 0;
    for (double[] vector : settled) {
      sum += vector[i] * vector[j];
    }
    return sum / lengths[i] / lengths[j];
  }
}
