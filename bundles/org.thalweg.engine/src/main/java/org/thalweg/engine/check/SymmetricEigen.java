package org.thalweg.engine.check;

/**
 * The eigenvalues and eigenvectors of a small symmetric matrix, by Jacobi's rotations, which find
 * even the small ones of a badly scaled matrix accurately.
 */
final class SymmetricEigen {
  private static final int MAX_SWEEPS = 50;

  private final double[][] matrix;
  private final double[][] vectors;

  /** Diagonalises a matrix in place. */
  SymmetricEigen(double[][] matrix) {
    this.matrix = matrix;
    vectors = new double[matrix.length][matrix.length];
    for (int i = 0; i < matrix.length; i++) {
      vectors[i][i] = 1;
    }
    boolean rotated = true;
    for (int sweep = 0; rotated && sweep < MAX_SWEEPS; sweep++) {
      rotated = false;
      for (int i = 0; i < matrix.length; i++) {
        for (int j = 0; j < i; j++) {
          rotated |= annihilate(i, j);
        }
      }
    }
  }

  double value(int k) {
    return matrix[k][k];
  }

  double[] vector(int k) {
    return vectors[k];
  }

  private boolean annihilate(int i, int j) {
    double off = matrix[i][j];
    double first = matrix[i][i];
    double second = matrix[j][j];
    if (!(Math.abs(off) > 1e-16 * Math.sqrt(Math.abs(first)) * Math.sqrt(Math.abs(second)))) {
      return false;
    }
    double cot = (first - second) / (2 * off);
    double tan = Math.copySign(1, cot) / (Math.abs(cot) + StrictMath.hypot(1, cot));
    double cos = 1 / Math.sqrt(1 + tan * tan);
    rotate(vectors[i], vectors[j], cos, cos * tan);
    rotate(matrix[i], matrix[j], cos, cos * tan);
    matrix[i][i] = first + tan * off;
    matrix[j][j] = second - tan * off;
    matrix[i][j] = 0;
    matrix[j][i] = 0;
    for (int k = 0; k < matrix.length; k++) {
      matrix[k][i] = matrix[i][k];
      matrix[k][j] = matrix[j][k];
    }
    return true;
  }

  private static void rotate(double[] a, double[] b, double cos, double sin) {
    for (int k = 0; k < a.length; k++) {
      double turned = cos * a[k] + sin * b[k];
      b[k] = cos * b[k] - sin * a[k];
      a[k] = turned;
    }
  }
}
