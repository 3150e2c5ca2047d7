package org.thalweg.engine.direction;

import org.thalweg.engine.vector.SplitLoop;

/**
 * The one pass over a trial's gradient g, which gives the search its slope and the rule its
 * products. It forms y = g − p first, as gg − gp would cancel near a solution.
 */
final class ProductPass {
  private final double[] d;
  private final SplitLoop split;
  private final Sums first = new Sums();
  private final Sums second = new Sums();
  private double[] g;
  private double[] p;

  ProductPass(double[] d) {
    this.d = d;
    g = d;
    p = d;
    split = new SplitLoop(d.length, this::sum);
  }

  /** Takes the products and returns gᵀd. */
  double measure(double[] gradient, double[] previous) {
    g = gradient;
    p = previous;
    split.run();
    return first.gd + second.gd;
  }

  /** Hands over the products of the latest pass. */
  void copyTo(Products products) {
    products.measured(
        first.gg + second.gg, first.gy + second.gy, first.yy + second.yy, first.dy + second.dy);
  }

  private void sum(int from, int to) {
    double gd = 0;
    double gg = 0;
    double gy = 0;
    double yy = 0;
    double dy = 0;
    for (int i = from; i < to; i++) {
      double y = g[i] - p[i];
      gd += g[i] * d[i];
      gg += g[i] * g[i];
      gy += g[i] * y;
      yy += y * y;
      dy += d[i] * y;
    }
    Sums sums = from == 0 ? first : second;
    sums.gd = gd;
    sums.gg = gg;
    sums.gy = gy;
    sums.yy = yy;
    sums.dy = dy;
  }

  private static final class Sums {
    double gd;
    double gg;
    double gy;
    double yy;
    double dy;
  }
}
