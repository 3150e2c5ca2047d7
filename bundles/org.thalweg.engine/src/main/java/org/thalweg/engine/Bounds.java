package org.thalweg.engine;

import java.util.Arrays;
import org.thalweg.engine.core.BadInputException;

/**
 * A box, lowerᵢ ≤ xᵢ ≤ upperᵢ, for {@link Minimiser#withBounds}. An infinite bound is no bound, and
 * equal bounds fix a variable. It is immutable.
 */
public final class Bounds {
  private final double[] lower;
  private final double[] upper;

  private Bounds(double[] lower, double[] upper) {
    this.lower = lower;
    this.upper = upper;
    if (lower.length != upper.length) {
      throw new BadInputException(
          "There are %d lower bounds but %d upper ones. Give one of each for every variable."
              .formatted(lower.length, upper.length));
    }
    for (int i = 0; i < lower.length; i++) {
      if (!(lower[i] <= upper[i]) || (lower[i] == upper[i] && Double.isInfinite(lower[i]))) {
        throw new BadInputException(
            "No number lies between the bounds of variable %d, %s and %s. Put the lower one first."
                .formatted(i + 1, lower[i], upper[i]));
      }
    }
  }

  /**
   * Returns a box with a range for each variable. The arrays are copied.
   *
   * @throws BadInputException if their lengths differ, or a range holds no number
   */
  public static Bounds of(double[] lower, double[] upper) {
    return new Bounds(lower.clone(), upper.clone());
  }

  /** Returns a box in which so many variables share one range. */
  public static Bounds uniform(int size, double lower, double upper) {
    double[] lowers = new double[size];
    double[] uppers = new double[size];
    Arrays.fill(lowers, lower);
    Arrays.fill(uppers, upper);
    return new Bounds(lowers, uppers);
  }

  /** Returns the number of variables. */
  public int size() {
    return lower.length;
  }

  /** Returns the least value of a variable, counted from 0. */
  public double lower(int index) {
    return lower[index];
  }

  /** Returns the greatest value of a variable, counted from 0. */
  public double upper(int index) {
    return upper[index];
  }

  /** Returns the value in a variable's range that is nearest to this one. */
  public double clamp(int index, double value) {
    return value < lower[index] ? lower[index] : value > upper[index] ? upper[index] : value;
  }
}
