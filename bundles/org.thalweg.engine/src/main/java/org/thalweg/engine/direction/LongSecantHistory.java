package org.thalweg.engine.direction;

import org.jspecify.annotations.Nullable;
import org.thalweg.engine.Preconditioner;

/**
 * Three pairs of vectors too long for the cache, where an iteration costs what it takes to fetch
 * them. So the two-loop recursion runs on the products sᵢᵀyⱼ, as in the compact form of Byrd,
 * Nocedal and Schnabel (1994), and the whole iteration is three passes, each over many vectors at
 * once.
 */
final class LongSecantHistory extends SecantHistory {
  static final int PAIRS = 3;

  // Pair 0 is the newest, and r = D(g − Σ aᵢyᵢ) is what the first loop leaves.
  private double s0g;
  private double s1g;
  private double s2g;
  private double s0y1;
  private double s1y0;
  private double s2y0;
  private double s2y1;
  private double y0r;
  private double y1r;
  private double y2r;
  private double qr;
  private double y0Dy0;

  /** Whether the newest pair has changed since its products were taken. */
  private boolean stale;

  LongSecantHistory(int size) {
    super(PAIRS, size, 0);
  }

  @Override
  void form(SecantPair pair, double step, double[] d, double[] g, double[] p) {
    double[] s0 = pair.s;
    double[] y0 = pair.y;
    double[] s1 = pair(1).s;
    double[] y1 = pair(1).y;
    double[] s2 = pair(2).s;
    double g0 = 0;
    double g1 = 0;
    double g2 = 0;
    double y01 = 0;
    double y10 = 0;
    double y20 = 0;
    double y21 = 0;
    double yy = 0;
    for (int i = 0; i < g.length; i++) {
      double s = step * d[i];
      double y = g[i] - p[i];
      g0 += s * g[i];
      g1 += s1[i] * g[i];
      g2 += s2[i] * g[i];
      y01 += s * y1[i];
      y10 += s1[i] * y;
      y20 += s2[i] * y;
      y21 += s2[i] * y1[i];
      yy += y * y;
      s0[i] = s;
      y0[i] = y;
    }
    s0g = g0;
    s1g = g1;
    s2g = g2;
    s0y1 = y01;
    s1y0 = y10;
    s2y0 = y20;
    s2y1 = y21;
    pair.yy = yy;
    stale = false;
  }

  @Override
  void makeNewestConjugate(int depth) {
    if (depth > 0 && count() > 1) {
      stale = pair(0).makeConjugateTo(pair(1), s0y1, s1y0, sums);
    }
    if (depth > 1 && count() > 2) {
      stale |= pair(0).makeConjugateTo(pair(2), sums);
    }
  }

  /** The only preconditioner that this is made for is the learned one. */
  @Override
  double descend(double[] g, @Nullable Preconditioner preconditioner, double[] d) {
    SecantPair p0 = pair(0);
    SecantPair p1 = pair(1);
    SecantPair p2 = pair(2);
    double rho0 = 1 / p0.sy;
    double rho1 = count() > 1 ? 1 / p1.sy : 0;
    double rho2 = count() > 2 ? 1 / p2.sy : 0;
    if (stale) {
      remeasure(p0.s, p0.y, p1.s, p2.s, g);
    }
    double a0 = rho0 * s0g;
    double a1 = rho1 * (s1g - a0 * s1y0);
    double a2 = rho2 * (s2g - a0 * s2y0 - a1 * s2y1);

    reduce(
        g,
        a0,
        p0.y,
        a1,
        p1.y,
        a2,
        p2.y,
        preconditioner instanceof DiagonalScaling scaling ? scaling.diagonal : null,
        d);
    double gamma = p0.sy / y0Dy0;
    double b2 = a2 - rho2 * gamma * y2r;
    double b1 = a1 - rho1 * (gamma * y1r + b2 * s2y1);
    double b0 = a0 - rho0 * (gamma * y0r + b2 * s2y0 + b1 * s1y0);

    expand(d, gamma, b0, p0.s, b1, p1.s, b2, p2.s);
    return -(gamma * qr + a0 * a0 * p0.sy + a1 * a1 * p1.sy + a2 * a2 * p2.sy);
  }

  /** A pair that does not count yet is the newest again, and gets no weight. */
  private SecantPair pair(int age) {
    return pairs[age < count() ? age : 0];
  }

  private void remeasure(double[] s0, double[] y0, double[] s1, double[] s2, double[] g) {
    double g0 = 0;
    double y10 = 0;
    double y20 = 0;
    for (int i = 0; i < g.length; i++) {
      g0 += s0[i] * g[i];
      y10 += s1[i] * y0[i];
      y20 += s2[i] * y0[i];
    }
    s0g = g0;
    s1y0 = y10;
    s2y0 = y20;
  }

  /** Sets r = Dq, where q = g − Σ aᵢyᵢ, and takes its products. */
  private void reduce(
      double[] g,
      double a0,
      double[] y0,
      double a1,
      double[] y1,
      double a2,
      double[] y2,
      double @Nullable [] diagonal,
      double[] r) {
    double r0 = 0;
    double r1 = 0;
    double r2 = 0;
    double rq = 0;
    double yy = 0;
    for (int i = 0; i < g.length; i++) {
      double scale = diagonal == null ? 1 : diagonal[i];
      double q = g[i] - a0 * y0[i] - a1 * y1[i] - a2 * y2[i];
      double scaled = scale * q;
      r0 += y0[i] * scaled;
      r1 += y1[i] * scaled;
      r2 += y2[i] * scaled;
      rq += q * scaled;
      yy += scale * y0[i] * y0[i];
      r[i] = scaled;
    }
    y0r = r0;
    y1r = r1;
    y2r = r2;
    qr = rq;
    y0Dy0 = yy;
  }

  /** Turns r into d = −(γr + Σ bᵢsᵢ). */
  private static void expand(
      double[] r,
      double gamma,
      double b0,
      double[] s0,
      double b1,
      double[] s1,
      double b2,
      double[] s2) {
    for (int i = 0; i < r.length; i++) {
      r[i] = -gamma * r[i] - b0 * s0[i] - b1 * s1[i] - b2 * s2[i];
    }
  }
}
