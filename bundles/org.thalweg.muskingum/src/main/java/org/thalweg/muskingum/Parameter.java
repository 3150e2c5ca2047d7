package org.thalweg.muskingum;

import org.thalweg.engine.core.BadInputException;

/**
 * A number that describes a reach.
 *
 * @param name its symbol, as users type it; {@code x} is always the weight of the inflow
 * @param meaning a few words for a table
 * @param bounds where a fit looks for it unless told otherwise. If the lower one is above zero, the
 *     parameter must always be positive, and it is searched on a logarithmic scale
 * @param typical where the search begins: best the value that makes the law linear
 */
public record Parameter(String name, String meaning, Bounds bounds, double typical) {
  /** The factor of every storage law. */
  public static final Parameter K =
      new Parameter("K", "storage coefficient", new Bounds(0, Double.POSITIVE_INFINITY), 1);

  /** The flow that joins along the reach, as a share of the inflow; negative for a loss. */
  public static final Parameter ALPHA =
      new Parameter("alpha", "lateral flow, as a share of the inflow", new Bounds(-0.9, 9), 0);

  /** The flow that joins along the reach whatever the inflow; negative for a loss. */
  public static final Parameter STEADY_FLOW =
      new Parameter(
          "qLat",
          "steady lateral flow",
          new Bounds(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY),
          0);

  static final String WEIGHT = "x";

  /** Returns {@code x}, the weight of the inflow, bounded by 0 and {@code high}. */
  public static Parameter weight(double high) {
    return new Parameter(WEIGHT, "weight of the inflow", new Bounds(0, high), 0.2);
  }

  /** Returns an exponent with positive bounds, whose typical value is 1. */
  public static Parameter exponent(String name, String meaning, double low, double high) {
    return new Parameter(name, meaning, new Bounds(low, high), 1);
  }

  /** Returns whether this is {@code x}. */
  public boolean isWeight() {
    return name.equals(WEIGHT);
  }

  /** Returns whether this parameter must be above zero. */
  public boolean isPositive() {
    return equals(K) || bounds.low() > 0;
  }

  /** Returns the widest range in which this parameter has a meaning. */
  public Bounds limits() {
    double low =
        isPositive() ? Double.MIN_NORMAL : equals(ALPHA) ? Math.nextUp(-1.0) : -Double.MAX_VALUE;
    return new Bounds(low, isWeight() ? 1 : Double.MAX_VALUE);
  }

  /**
   * Returns a value that a user gave for this parameter.
   *
   * @throws BadInputException if it is outside the {@link #limits}
   */
  public double check(double value) {
    if (!limits().contains(value)) {
      String rule =
          isPositive()
              ? "above 0"
              : isWeight() ? "at most 1" : equals(ALPHA) ? "above -1" : "finite";
      throw new BadInputException(
          "%s (%s) must be %s, but %s was given.".formatted(name, meaning, rule, value));
    }
    return value;
  }
}
