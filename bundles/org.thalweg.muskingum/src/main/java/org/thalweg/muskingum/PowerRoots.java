package org.thalweg.muskingum;

import java.util.Arrays;

/**
 * Solves c·uᵖ + d·u = total for u, many times over and with no power taken.
 *
 * <p>Each doubling of the total is cut into 32 parts. On first use a part gets the Taylor series of
 * u and ln u about its middle, from u′·D = u and (ln u)′·D = 1, where D = p·total + (1 − p)·d·u.
 * The relative error is about 1e-14 at p = ½, and 1e-10 at p = 0.1.
 */
final class PowerRoots {
  /** A total must be above this, or its series would lose digits. */
  static final double SMALLEST = 1e-100;

  /** The bits of a double below its exponent and the five that name its part. */
  private static final int FINE_BITS = 52 - 5;

  private static final int SLOTS = 512;
  private static final int TERMS = 7;

  /** A node holds 1/total at its middle, and then the two series. */
  private static final int NODE = 16;

  private final double[] nodes = new double[SLOTS * NODE];
  private final int[] parts = new int[SLOTS];
  private final double[] divisor = new double[TERMS];
  private double c;
  private double p;
  private double d;

  /** Sets the equation. Its roots are NaN unless both factors are positive. */
  void reset(double powerFactor, double exponent, double linearFactor) {
    c = powerFactor;
    p = exponent;
    d = linearFactor;
    Arrays.fill(parts, -1);
  }

  int nodeNear(double total) {
    int part = (int) (Double.doubleToRawLongBits(total) >>> FINE_BITS);
    int slot = part & (SLOTS - 1);
    if (parts[slot] != part) {
      parts[slot] = part;
      expand(slot * NODE, Double.longBitsToDouble((2L * part + 1) << (FINE_BITS - 1)));
    }
    return slot * NODE;
  }

  double root(int node, double total) {
    return sum(node + 1, total * nodes[node] - 1);
  }

  double logRoot(int node, double total) {
    return sum(node + 1 + TERMS, total * nodes[node] - 1);
  }

  /** Estrin's scheme, whose products need not wait for one another as Horner's do. */
  private double sum(int at, double t) {
    double[] a = nodes;
    double square = t * t;
    return (a[at] + a[at + 1] * t + (a[at + 2] + a[at + 3] * t) * square)
        + (a[at + 4] + a[at + 5] * t + a[at + 6] * square) * (square * square);
  }

  /** Writes the series in t = total/middle − 1. */
  private void expand(int node, double middle) {
    int root = node + 1;
    int log = root + TERMS;
    nodes[node] = 1 / middle;
    nodes[log] = solveLog(middle);
    nodes[root] = Math.exp(nodes[log]);
    for (int n = 0; n < TERMS - 1; n++) {
      divisor[n] = (n < 2 ? p : 0) + (1 - p) * d * nodes[root + n] / middle;
      nodes[root + n + 1] = nextTerm(root, n, nodes[root + n]);
      nodes[log + n + 1] = nextTerm(log, n, n == 0 ? 1 : 0);
    }
  }

  /** Returns term n + 1 of a series whose derivative, times D, has this as its term n. */
  private double nextTerm(int series, int n, double product) {
    double rest = product;
    for (int j = 1; j <= n; j++) {
      rest -= j * nodes[series + j] * divisor[n + 1 - j];
    }
    return rest / ((n + 1) * divisor[0]);
  }

  /** The equation is convex in ln u, so Newton's method falls straight to the root from above. */
  private double solveLog(double total) {
    if (!(c > 0 && d > 0 && p > 0)) {
      return Double.NaN;
    }
    double log = Math.min(Math.log(total / d), Math.log(total / c) / p);
    double step;
    do {
      double power = c * Math.exp(p * log);
      double linear = d * Math.exp(log);
      step = (power + linear - total) / (p * power + linear);
      log -= step;
    } while (step > 1e-8);
    return log;
  }
}
