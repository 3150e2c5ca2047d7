package org.thalweg.engine.direction;

import org.thalweg.engine.evaluation.ActiveSet;
import org.thalweg.engine.vector.Reductions;

/** A step s and the change y that it made in the gradient, with sᵀy and yᵀy. Reused in place. */
final class SecantPair {
  /** Two pairs come from one quadratic if s₁ᵀy₂ and s₂ᵀy₁ agree this closely. */
  private static final double SYMMETRY = 0.03;

  /** With less than this share of its curvature left, a pair would be mostly rounding. */
  private static final double LEAST_REMAINDER = 1e-6;

  final double[] s;
  final double[] y;
  double sy;
  double yy;

  /** The pair's coefficient between the two loops of the recursion. */
  double weight;

  SecantPair(int size) {
    s = new double[size];
    y = new double[size];
  }

  /** Zeroes the variables just held, and returns whether the rest still show a curvature. */
  boolean drop(ActiveSet active) {
    double before = sy;
    for (int k = 0; k < active.newlyHeldCount(); k++) {
      int i = active.newlyHeld(k);
      sy -= s[i] * y[i];
      s[i] = 0;
      y[i] = 0;
    }
    return sy > LEAST_REMAINDER * before;
  }

  /**
   * Takes out of this pair its part along an earlier one, if f looks quadratic across both (after
   * Vlček and Lukšan, 2015). BFGS then honours both pairs at once, as it would after an exact line
   * search, and so ends on a quadratic in n + 1 steps of one evaluation each.
   *
   * @return whether the pair changed
   */
  boolean makeConjugateTo(SecantPair earlier, Reductions sums) {
    return makeConjugateTo(earlier, sums.dot(s, earlier.y), sums.dot(y, earlier.s), sums);
  }

  /**
   * Does the same, given the products of this s with the earlier y, and this y with the earlier s.
   */
  boolean makeConjugateTo(SecantPair earlier, double withY, double withS, Reductions sums) {
    double alongS = withY / earlier.sy;
    double alongY = withS / earlier.sy;
    double remainder = sy - alongS * alongY * earlier.sy;
    boolean quadratic = Math.abs(alongS - alongY) < SYMMETRY * Math.sqrt(sy / earlier.sy);
    if (!(quadratic && remainder > LEAST_REMAINDER * sy)) {
      return false;
    }
    yy = sums.combineThenDot(y, 1, y, -alongY, earlier.y, y);
    // Taking the remainder for sᵀy would magnify its rounding from pair to pair.
    sy = sums.combineThenDot(s, 1, s, -alongS, earlier.s, y);
    return true;
  }
}
