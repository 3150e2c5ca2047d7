package org.thalweg.engine;

import java.util.Arrays;

/**
 * The bounds on which a point lies, as rising indices of variables, counted from 0. A variable that
 * is fixed by equal bounds is in both lists.
 *
 * @param lower the variables at their lower bounds
 * @param upper the variables at their upper bounds
 */
public record ActiveBounds(int[] lower, int[] upper) {
  /** No variable is on a bound. */
  public static final ActiveBounds NONE = new ActiveBounds(new int[0], new int[0]);

  /** Returns whether a variable is at its lower bound. */
  public boolean atLower(int index) {
    return Arrays.binarySearch(lower, index) >= 0;
  }

  /** Returns whether a variable is at its upper bound. */
  public boolean atUpper(int index) {
    return Arrays.binarySearch(upper, index) >= 0;
  }
}
