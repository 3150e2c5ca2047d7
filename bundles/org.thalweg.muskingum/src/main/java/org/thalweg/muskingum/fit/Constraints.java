package org.thalweg.muskingum.fit;

import java.util.Collections;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.thalweg.engine.core.BadInputException;
import org.thalweg.muskingum.Bounds;
import org.thalweg.muskingum.Parameter;

/**
 * What the user says about parameters, by name. Names that a model lacks do not concern it.
 *
 * @param bounds in place of the default ones; an end that is NaN keeps its default
 * @param fixed values that are not fitted
 * @param start values to try as a start, beside the search's own
 */
public record Constraints(
    Map<String, Bounds> bounds, Map<String, Double> fixed, Map<String, Double> start) {
  /** Leaves everything to the search. */
  public static final Constraints NONE = new Constraints(Map.of(), Map.of(), Map.of());

  /** Copies the maps. */
  public Constraints {
    bounds = Collections.unmodifiableMap(new TreeMap<>(bounds));
    fixed = Collections.unmodifiableMap(new TreeMap<>(fixed));
    start = Collections.unmodifiableMap(new TreeMap<>(start));
  }

  /** Returns every name that is mentioned. */
  public Set<String> names() {
    Set<String> names = new TreeSet<>(bounds.keySet());
    names.addAll(fixed.keySet());
    names.addAll(start.keySet());
    return names;
  }

  /**
   * Returns the range in which a parameter may lie: a single value if it is fixed.
   *
   * @throws BadInputException if that range is empty or meaningless
   */
  public Bounds range(Parameter parameter) {
    Bounds given = bounds.get(parameter.name());
    Bounds range = given == null ? parameter.bounds() : completed(given, parameter);
    Double value = fixed.get(parameter.name());
    if (value == null) {
      return range;
    }
    if (given != null && !range.contains(value)) {
      throw new BadInputException(
          "%s is fixed at %s, outside the bounds given for it. Drop one of the two."
              .formatted(parameter.name(), value));
    }
    return new Bounds(parameter.check(value), value);
  }

  private static Bounds completed(Bounds given, Parameter parameter) {
    double low = Double.isNaN(given.low()) ? parameter.bounds().low() : given.low();
    double high = Double.isNaN(given.high()) ? parameter.bounds().high() : given.high();
    if (low > high) {
      throw new BadInputException(
          "The bounds of %s run from %s down to %s. Give the lower one first."
              .formatted(parameter.name(), low, high));
    }
    if (!Double.isNaN(given.high())) {
      parameter.check(high);
    }
    if (low == 0 && parameter.isPositive()) {
      return new Bounds(Math.min(parameter.bounds().low(), high) / 100, high); // As good as zero.
    }
    return new Bounds(Double.isNaN(given.low()) ? low : parameter.check(low), high);
  }
}
