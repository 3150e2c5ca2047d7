package org.thalweg.unconstrained.app.curve.fit;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.thalweg.cli.typed.Range;
import org.thalweg.engine.core.BadInputException;
import org.thalweg.formula.Equation;
import org.thalweg.formula.Formula;
import org.thalweg.formula.FormulaException;

/**
 * What is to be fitted, as the user gave it.
 *
 * @param formula such as {@code Q = a*(h - h0)^b}
 * @param start for all the parameters, some or none
 * @param weights a formula of the columns, proportional to 1/variance; blank for equal weights
 */
public record CurveSettings(
    String formula,
    Map<String, Double> start,
    Map<String, Range> bounds,
    Map<String, Double> fixed,
    String weights) {
  /** Keeps its own copies of the maps, in their order. */
  public CurveSettings {
    Objects.requireNonNull(formula);
    Objects.requireNonNull(weights);
    start = Collections.unmodifiableMap(new LinkedHashMap<>(start));
    bounds = Collections.unmodifiableMap(new LinkedHashMap<>(bounds));
    fixed = Collections.unmodifiableMap(new LinkedHashMap<>(fixed));
  }

  /** Returns a formula with no start, bounds or weights. */
  public static CurveSettings of(String formula) {
    return new CurveSettings(formula, Map.of(), Map.of(), Map.of(), "");
  }

  public CurveSettings withFormula(String text) {
    return new CurveSettings(text, start, bounds, fixed, weights);
  }

  public CurveSettings withStart(Map<String, Double> values) {
    return new CurveSettings(formula, values, bounds, fixed, weights);
  }

  public CurveSettings withBounds(Map<String, Range> ranges) {
    return new CurveSettings(formula, start, ranges, fixed, weights);
  }

  public CurveSettings withFixed(Map<String, Double> values) {
    return new CurveSettings(formula, start, bounds, values, weights);
  }

  public CurveSettings withWeights(String text) {
    return new CurveSettings(formula, start, bounds, fixed, text);
  }

  /** Returns every name in the formula and the weights. Any of them may head a column. */
  public Set<String> names() {
    Equation equation = Equation.parse(formula);
    Set<String> names = new LinkedHashSet<>(equation.right().names());
    names.addAll(equation.left().names());
    parsedWeights().ifPresent(parsed -> names.addAll(parsed.names()));
    return names;
  }

  Optional<Formula> parsedWeights() {
    try {
      return weights.isBlank() ? Optional.empty() : Optional.of(Formula.parse(weights));
    } catch (FormulaException e) {
      throw new BadInputException("Column " + e.column() + " of the weights: " + e.reason(), e);
    }
  }
}
