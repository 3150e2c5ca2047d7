package org.thalweg.pareto.tracing;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.thalweg.pareto.Box;

/**
 * Where a descent may go, and how distances are measured there.
 *
 * @param box the box of the starts, which says what is near and what is far
 * @param limits the bounds that no step may cross
 * @param units for each variable, the change that counts as a step of length one
 */
record SearchSpace(Box box, Box limits, double[] units) {
  /** Changes below this share of a variable's magnitude are lost in rounding. */
  private static final double NEGLIGIBLE = 1e-10;

  /** A point this many widths of the box away is taken to be on its way to infinity. */
  private static final double HORIZON = 1e6;

  /** Returns the inside of a box, measured in its widths. */
  static SearchSpace within(Box box) {
    return new SearchSpace(
        box, box, IntStream.range(0, box.size()).mapToDouble(box::width).toArray());
  }

  /** Returns this space with its bounds moved out to the horizon. */
  SearchSpace opened() {
    double[] low = new double[size()];
    double[] high = new double[size()];
    Arrays.setAll(low, j -> Math.max(-1e300, box.low()[j] - HORIZON * box.width(j)));
    Arrays.setAll(high, j -> Math.min(1e300, box.high()[j] + HORIZON * box.width(j)));
    return new SearchSpace(box, new Box(low, high), units);
  }

  SearchSpace withUnits(double[] others) {
    return new SearchSpace(box, limits, others);
  }

  int size() {
    return units.length;
  }

  /** Returns the size against which a change of one variable is large or small. */
  double magnitude(double[] x, int j) {
    double size = Math.abs(x[j]);
    return Math.min(size, box.width(j)) + 1e-5 * (size + box.width(j));
  }

  /** Returns true if moving one variable that way, up or down, would cross a bound. */
  boolean blocks(double[] x, int j, double way) {
    double room = way > 0 ? limits.high()[j] - x[j] : x[j] - limits.low()[j];
    return way != 0 && room <= NEGLIGIBLE * magnitude(x, j);
  }

  boolean touchesBound(double[] x) {
    for (int j = 0; j < size(); j++) {
      if (box.width(j) > 0 && (blocks(x, j, 1) || blocks(x, j, -1))) {
        return true;
      }
    }
    return false;
  }

  /** Returns true if two points differ by no more than rounding. */
  boolean coincide(double[] x, double[] y) {
    return areWithin(NEGLIGIBLE, x, y);
  }

  /** Returns true if no variable differs between two points by more than a share of itself. */
  boolean areWithin(double share, double[] x, double[] y) {
    for (int j = 0; j < size(); j++) {
      if (Math.abs(x[j] - y[j]) > share * magnitude(x, j)) {
        return false;
      }
    }
    return true;
  }

  /** Returns x moved, in each variable, by a share of its magnitude towards the farther bound. */
  double[] inward(double[] x, double share) {
    double[] moved = new double[size()];
    for (int j = 0; j < size(); j++) {
      double way = limits.high()[j] - x[j] >= x[j] - limits.low()[j] ? 1 : -1;
      moved[j] = x[j] + way * share * magnitude(x, j);
    }
    return limits.nearest(moved);
  }

  double distance(double[] x, double[] y) {
    double square = 0;
    for (int j = 0; j < size(); j++) {
      double steps = units[j] > 0 ? (x[j] - y[j]) / units[j] : 0;
      square += steps * steps;
    }
    return Math.sqrt(square);
  }

  /** Returns a first step for a descent that knows nothing of where it is. */
  double longStep() {
    return 0.1 * distance(box.low(), box.high());
  }
}
