package org.thalweg.engine.direction;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.thalweg.engine.Preconditioner;
import org.thalweg.engine.evaluation.ActiveSet;
import org.thalweg.engine.evaluation.SearchLine;
import org.thalweg.engine.vector.Reductions;
import org.thalweg.engine.vector.Vectors;

/** The latest secant pairs, and the inverse Hessian that BFGS builds from them. */
sealed class SecantHistory permits LongSecantHistory {
  private static final int USUAL_MEMORY = 6;

  /** This many numbers of s, and as many of y, take only microseconds to go through. */
  private static final int CHEAP_NUMBERS = 8000;

  final Reductions sums;

  /** Newest first. */
  final SecantPair[] pairs;

  private final double[] scratch;
  private int count;

  SecantHistory(int memory, int size, int scratchSize) {
    sums = new Reductions(size);
    pairs = new SecantPair[memory];
    Arrays.setAll(pairs, i -> new SecantPair(size));
    scratch = new double[scratchSize];
  }

  /**
   * Short vectors are cheap to keep, and enough of them make this full BFGS. Long ones are dear.
   * Beside a preconditioner, old pairs have nothing to add.
   */
  static int suitableMemory(int size, boolean preconditioned) {
    if (size >= Vectors.BEYOND_CACHE) {
      return LongSecantHistory.PAIRS;
    }
    int affordable = preconditioned ? 0 : (int) Math.min(3L * size, CHEAP_NUMBERS / size);
    return Math.max(USUAL_MEMORY, affordable);
  }

  static SecantHistory of(int memory, int size, boolean preconditioned) {
    return isFused(memory, size, preconditioned)
        ? new LongSecantHistory(size)
        : new SecantHistory(memory, size, size);
  }

  /** Counts the pairs, a vector for a preconditioner, and one for sums. */
  static long vectors(int memory, int size, boolean preconditioned) {
    return 2L * memory
        + (isFused(memory, size, preconditioned) ? 0 : 1)
        + (size < Vectors.BEYOND_CACHE ? 1 : 0);
  }

  private static boolean isFused(int memory, int size, boolean preconditioned) {
    return size >= Vectors.BEYOND_CACHE && memory == LongSecantHistory.PAIRS && !preconditioned;
  }

  int count() {
    return count;
  }

  void clear() {
    count = 0;
  }

  /** Adds the pair s = step·d, y = g − p, over which the slope along d rose by so much. */
  SecantPair add(double step, double[] d, double[] g, double[] p, double slopeGain) {
    count = Math.min(count + 1, pairs.length);
    SecantPair pair = pairs[count - 1];
    System.arraycopy(pairs, 0, pairs, 1, count - 1);
    pairs[0] = pair;
    form(pair, step, d, g, p);
    pair.sy = step * slopeGain;
    return pair;
  }

  /** Writes the newest pair's vectors, and takes yᵀy. */
  void form(SecantPair pair, double step, double[] d, double[] g, double[] p) {
    Vectors.scale(pair.s, step, d);
    pair.yy = sums.combineThenDot(pair.y, 1, g, -1, p, pair.y);
  }

  /** Takes the variables just held out of every pair, and drops a pair that they dominated. */
  void dropHeldVariables(ActiveSet active) {
    int kept = 0;
    for (int i = 0; i < count; i++) {
      SecantPair pair = pairs[i];
      if (pair.drop(active)) {
        pairs[i] = pairs[kept];
        pairs[kept++] = pair;
      }
    }
    count = kept;
  }

  /** Makes the newest pair conjugate to so many of those before it. */
  void makeNewestConjugate(int depth) {
    for (int i = 1; i <= depth && i < count; i++) {
      pairs[0].makeConjugateTo(pairs[i], sums);
    }
  }

  /** Opens the line along −Hg, which is made anew for fewer variables while bounds block it. */
  SearchDirection.Outcome open(
      SearchLine line, double[] g, @Nullable Preconditioner preconditioner) {
    double slope = descend(g, preconditioner, line.d);
    for (ActiveSet active = line.holdBlocked(); active != null; active = line.holdBlocked()) {
      dropHeldVariables(active);
      if (count == 0) {
        return SearchDirection.Outcome.LOST;
      }
      slope = descend(g, preconditioner, line.d);
    }
    return line.openToModelMinimum(slope)
        ? SearchDirection.Outcome.TAKEN
        : SearchDirection.Outcome.LOST;
  }

  /**
   * Sets d = −Hg and returns gᵀd, by the two loops of Nocedal and Wright (2006), algorithm 7.4.
   * Each pass also takes the product that the next one needs. H starts from γP, with γ = sᵀy/yᵀPy.
   */
  double descend(double[] g, @Nullable Preconditioner preconditioner, double[] d) {
    double gamma = pairs[0].sy / curvature(preconditioner);
    double[] q = preconditioner == null ? d : scratch;
    double product = -gamma * sums.dot(pairs[0].s, g);
    for (int i = 0; i < count; i++) {
      SecantPair pair = pairs[i];
      pair.weight = product / pair.sy;
      double[] next = i + 1 < count ? pairs[i + 1].s : pair.y;
      product =
          sums.combineThenDot(q, i == 0 ? -gamma : 1, i == 0 ? g : q, -pair.weight, pair.y, next);
    }
    if (preconditioner != null) {
      preconditioner.apply(q, d);
      product = sums.dot(pairs[count - 1].y, d);
    }
    for (int i = count - 1; i >= 0; i--) {
      SecantPair pair = pairs[i];
      double weight = pair.weight / gamma - product / pair.sy;
      product = sums.combineThenDot(d, 1, d, weight, pair.s, i > 0 ? pairs[i - 1].y : g);
    }
    return product;
  }

  private double curvature(@Nullable Preconditioner preconditioner) {
    if (preconditioner == null) {
      return pairs[0].yy;
    }
    preconditioner.apply(pairs[0].y, scratch);
    return sums.dot(pairs[0].y, scratch);
  }
}
