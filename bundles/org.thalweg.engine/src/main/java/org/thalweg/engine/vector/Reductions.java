package org.thalweg.engine.vector;

/**
 * Sums that the JIT can vectorise. It may not reorder a sum, but it does vectorise the running
 * total t[i + 64] = t[i] + term(i), whose 64 lanes are independent. While the vectors are in cache,
 * that is twice as fast as {@link Vectors#dot}, and the order is still the same on every machine.
 */
public final class Reductions {
  private static final int WIDTH = 64;

  /**
   * Its first lanes stay zero. It is empty for long vectors, where it would be one more to fetch.
   */
  private final double[] totals;

  public Reductions(int size) {
    totals = new double[size < Vectors.BEYOND_CACHE ? size + WIDTH : 0];
  }

  /** Returns aᵀb. */
  public double dot(double[] a, double[] b) {
    if (totals.length == 0) {
      return Vectors.dot(a, b);
    }
    double[] t = totals;
    for (int i = 0; i < a.length; i++) {
      t[i + WIDTH] = t[i] + a[i] * b[i];
    }
    return total();
  }

  /** Sets result = u·a + v·b and returns resultᵀc, in one pass. Any may be the same array. */
  public double combineThenDot(
      double[] result, double u, double[] a, double v, double[] b, double[] c) {
    if (totals.length == 0) {
      double sum = 0;
      for (int i = 0; i < result.length; i++) {
        result[i] = u * a[i] + v * b[i];
        sum += result[i] * c[i];
      }
      return sum;
    }
    double[] t = totals;
    for (int i = 0; i < result.length; i++) {
      double element = u * a[i] + v * b[i];
      result[i] = element;
      t[i + WIDTH] = t[i] + element * c[i];
    }
    return total();
  }

  private double total() {
    double sum = 0;
    for (int i = Math.max(WIDTH, totals.length - WIDTH); i < totals.length; i++) {
      sum += totals[i];
    }
    return sum;
  }
}
