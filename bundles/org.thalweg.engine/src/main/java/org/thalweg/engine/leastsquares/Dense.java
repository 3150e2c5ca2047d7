package org.thalweg.engine.leastsquares;

/** The few operations on small dense matrices that a fit needs. Triangles are upper, by rows. */
final class Dense {
  private Dense() {}

  /** Four sums at once, since one would wait on each addition. */
  static double dot(double[] a, double[] b, int length) {
    double s0 = 0;
    double s1 = 0;
    double s2 = 0;
    double s3 = 0;
    int i = 0;
    for (; i < length - 3; i += 4) {
      s0 += a[i] * b[i];
      s1 += a[i + 1] * b[i + 1];
      s2 += a[i + 2] * b[i + 2];
      s3 += a[i + 3] * b[i + 3];
    }
    for (; i < length; i++) {
      s0 += a[i] * b[i];
    }
    return (s0 + s1) + (s2 + s3);
  }

  /**
   * Factors a symmetric matrix, with its diagonal raised by a share, as UᵀU. A parameter that moves
   * nothing gets a row of zeros. Returns false if the rest is not positive definite.
   */
  static boolean cholesky(double[][] lower, double ridge, double[][] upper) {
    for (int i = 0; i < upper.length; i++) {
      for (int j = 0; j <= i; j++) {
        double sum = i == j ? lower[i][i] * (1 + ridge) : lower[i][j];
        for (int k = 0; k < j; k++) {
          sum -= upper[k][i] * upper[k][j];
        }
        upper[j][i] = i == j ? Math.sqrt(sum) : upper[j][j] == 0 ? 0 : sum / upper[j][j];
      }
      if (!(upper[i][i] > 0) && lower[i][i] != 0) {
        return false;
      }
    }
    return true;
  }

  /** Solves U·x = b on the leading rows, with 0 where U has no pivot. x may be b. */
  static void solve(double[][] upper, double[] b, double[] x, int size) {
    for (int i = size - 1; i >= 0; i--) {
      double sum = b[i];
      for (int k = i + 1; k < size; k++) {
        sum -= upper[i][k] * x[k];
      }
      x[i] = upper[i][i] == 0 ? 0 : sum / upper[i][i];
    }
  }

  /** Solves Uᵀ·x = b likewise. */
  static void solveTransposed(double[][] upper, double[] b, double[] x, int size) {
    for (int i = 0; i < size; i++) {
      double sum = b[i];
      for (int k = 0; k < i; k++) {
        sum -= upper[k][i] * x[k];
      }
      x[i] = upper[i][i] == 0 ? 0 : sum / upper[i][i];
    }
  }

  /** Turns two vectors by a plane rotation, from one index up to another. */
  static void rotate(double[] a, double[] b, double cos, double sin, int from, int to) {
    for (int k = from; k < to; k++) {
      double first = cos * a[k] + sin * b[k];
      b[k] = cos * b[k] - sin * a[k];
      a[k] = first;
    }
  }
}
