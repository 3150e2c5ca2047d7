package org.thalweg.engine.vector;

/**
 * Passes over vectors. The JIT vectorises the element-wise ones. It may not reorder a sum, so each
 * sum is split into independent chains by hand, in an order that is the same on every machine.
 */
public final class Vectors {
  /** From this length on, the vectors of an iteration overflow the cache. */
  public static final int BEYOND_CACHE = 500_000;

  private Vectors() {}

  /** result = t·a. */
  public static void scale(double[] result, double t, double[] a) {
    for (int i = 0; i < result.length; i++) {
      result[i] = t * a[i];
    }
  }

  /** result = a + t·b. The result may be either operand. */
  public static void add(double[] result, double[] a, double t, double[] b) {
    for (int i = 0; i < result.length; i++) {
      result[i] = a[i] + t * b[i];
    }
  }

  /** result = s·a + t·b. The result may be either operand. */
  public static void combine(double[] result, double s, double[] a, double t, double[] b) {
    for (int i = 0; i < result.length; i++) {
      result[i] = s * a[i] + t * b[i];
    }
  }

  public static double dot(double[] a, double[] b) {
    double sum0 = 0;
    double sum1 = 0;
    double sum2 = 0;
    double sum3 = 0;
    int i = 0;
    for (; i < a.length - 3; i += 4) {
      sum0 += a[i] * b[i];
      sum1 += a[i + 1] * b[i + 1];
      sum2 += a[i + 2] * b[i + 2];
      sum3 += a[i + 3] * b[i + 3];
    }
    for (; i < a.length; i++) {
      sum0 += a[i] * b[i];
    }
    return (sum0 + sum1) + (sum2 + sum3);
  }

  /** Returns ‖a − b‖². */
  public static double squaredDistance(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += (a[i] - b[i]) * (a[i] - b[i]);
    }
    return sum;
  }

  /** Returns ‖a‖∞, or NaN if any element is NaN. */
  public static double largest(double[] a) {
    double largest = 0;
    for (double element : a) {
      if (Double.isNaN(element)) {
        return element;
      }
      if (Math.abs(element) > largest) { // Math.max would chain each element to the last.
        largest = Math.abs(element);
      }
    }
    return largest;
  }

  /** Returns whether ‖a‖∞ ≤ limit. The answer is usually no, and then comes early. */
  public static boolean within(double[] a, double limit) {
    for (double element : a) {
      if (!(Math.abs(element) <= limit)) {
        return false;
      }
    }
    return true;
  }

  /** Returns ‖a‖₂ even where its square would overflow or underflow. */
  public static double length(double[] a) {
    double square = dot(a, a);
    if (square > 1e-280 && square < 1e280) {
      return Math.sqrt(square);
    }
    double largest = largest(a);
    if (largest == 0 || !Double.isFinite(largest)) {
      return largest;
    }
    double unit = Math.scalb(1.0, Math.getExponent(largest));
    double sum = 0;
    for (double element : a) {
      sum += (element / unit) * (element / unit);
    }
    return unit * Math.sqrt(sum);
  }

  /** Returns a·u + b·v as a new array. */
  public static double[] sum(double a, double[] u, double b, double[] v) {
    double[] sum = new double[u.length];
    combine(sum, a, u, b, v);
    return sum;
  }

  /** Returns a·v as a new array. */
  public static double[] times(double a, double[] v) {
    double[] product = new double[v.length];
    scale(product, a, v);
    return product;
  }

  /** Returns the product of two vectors, component by component, as a new array. */
  public static double[] times(double[] u, double[] v) {
    double[] product = new double[u.length];
    for (int j = 0; j < u.length; j++) {
      product[j] = u[j] * v[j];
    }
    return product;
  }

  public static boolean isFinite(double[] v) {
    return within(v, Double.MAX_VALUE);
  }
}
