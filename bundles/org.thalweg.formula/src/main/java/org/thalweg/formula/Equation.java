package org.thalweg.formula;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;

/**
 * A typed curve, such as {@code log(Q) = log(a) + b*log(h - h0)}: what was observed on the left,
 * and its model on the right. Immutable.
 */
public final class Equation {
  private final List<Token> tokens;
  private final Formula left;
  private final Formula right;

  Equation(List<Token> tokens, Formula left, Formula right) {
    this.tokens = tokens;
    this.left = left;
    this.right = right;
  }

  /**
   * Reads an equation.
   *
   * @throws FormulaException at the first fault in its text
   */
  public static Equation parse(String text) {
    return Formula.parser(text).equation();
  }

  /** Returns what stands before the equals sign. */
  public Formula left() {
    return left;
  }

  /** Returns what stands after it. */
  public Formula right() {
    return right;
  }

  /** Returns a refusal that points at the first mention of a name. */
  public FormulaException faultAt(String name, String reason) {
    return tokens.stream()
        .filter(token -> token.is(name))
        .findFirst()
        .orElse(tokens.get(0))
        .fault(reason);
  }

  /** Returns those of these names that the right side is linear in, all of them at once. */
  public Set<String> linearAmong(List<String> parameters) {
    Set<String> linear = new HashSet<>();
    for (String name : parameters) {
      linear.add(name);
      if (Degree.of(right.root(), linear) > 1) {
        linear.remove(name);
      }
    }
    return linear;
  }

  /** Returns what undoes the left side, if that is a name, or a logarithm or a root of one. */
  public Optional<DoubleUnaryOperator> inverseOfLeft() {
    if (left.root() instanceof Expression.Named) {
      return Optional.of(DoubleUnaryOperator.identity());
    }
    if (left.root() instanceof Expression.Call call
        && call.argument() instanceof Expression.Named) {
      return switch (call.function()) {
        case LOG, LN -> Optional.of(Math::exp);
        case LOG2 -> Optional.of(value -> Math.pow(2, value));
        case LOG10 -> Optional.of(value -> Math.pow(10, value));
        case SQRT -> Optional.of(value -> Math.pow(Math.max(0, value), 2));
        default -> Optional.empty();
      };
    }
    return Optional.empty();
  }

  /**
   * Returns right − left, worked out to 32 digits from the decimals that these values were written
   * as. It is slow, and NaN for an equation with a sum.
   */
  public double preciseDifference(ToDoubleFunction<String> values) {
    var precise = new PreciseValue(values);
    return precise.of(right.root()).subtract(precise.of(left.root())).toDouble();
  }
}
