package org.thalweg.formula;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.thalweg.engine.SmoothFunction;

/**
 * A typed function, such as {@code (x - 1)^2 + y^2} or {@code sum(i=1..n, x[i]^2)}. Immutable.
 *
 * <pre>{@code
 * Formula formula = Formula.parse("sum(i=1..n-1, 100*(x[i+1] - x[i]^2)^2 + (1 - x[i])^2)");
 * SmoothFunction f = formula.function(Variables.of(List.of(formula), 100_000));
 * }</pre>
 */
public final class Formula {
  /** The most characters that a formula may have. */
  public static final int MAX_LENGTH = 100_000;

  /** The deepest that brackets, signs and powers may be nested. */
  public static final int MAX_NESTING = 100;

  /** The most arithmetic operations that one evaluation may take. */
  public static final long MAX_OPERATIONS = 1_000_000_000;

  private final String text;
  private final Expression root;
  private final List<String> names;
  private final int highestIndex;
  private final boolean needsSize;

  Formula(String text, Expression root, List<String> names, int highestIndex, boolean needsSize) {
    this.text = text;
    this.root = root;
    this.names = names.stream().distinct().toList();
    this.highestIndex = highestIndex;
    this.needsSize = needsSize;
  }

  /**
   * Reads a formula.
   *
   * @throws FormulaException at the first fault in its text
   */
  public static Formula parse(String text) {
    return parser(text).formula();
  }

  static Parser parser(String text) {
    if (text.length() > MAX_LENGTH) {
      throw new FormulaException(
          text,
          MAX_LENGTH,
          String.format(
              Locale.ROOT,
              "A formula may have at most %,d characters. Write like terms as a sum.",
              MAX_LENGTH));
    }
    return new Parser(text);
  }

  /** Returns the text as it was typed. */
  public String text() {
    return text;
  }

  /** Returns true if the text leaves the number of variables open, as with x[i] or n. */
  public boolean needsSize() {
    return needsSize;
  }

  /**
   * Returns the function of these variables, with its gradient by reverse-mode differentiation.
   * Several threads may evaluate it at once. Outside its domain it gives NaN.
   *
   * @throws FormulaException if an index is out of range, or the sums are too long
   */
  public SmoothFunction function(Variables variables) {
    return new TapedFunction(root, variables);
  }

  /**
   * Returns the formula as a function of parameters, on each row of a table.
   *
   * @param columns the values of some names, row by row
   * @param constants the values of some others
   * @param parameters the rest, in the order in which a point lists them
   * @throws FormulaException if a name is none of these, or the sums are too long
   */
  public RowFunction onRows(
      Map<String, double[]> columns, Map<String, Double> constants, List<String> parameters) {
    if (isIndexed()) {
      throw new FormulaException(
          text, text.indexOf('['), "A table has no x[...]. Use the names of its columns.");
    }
    return new RowFunction(root, columns, constants, parameters);
  }

  /** Returns the names that it mentions, each once, in the order in which they first appear. */
  public List<String> names() {
    return names;
  }

  Expression root() {
    return root;
  }

  /** Returns the highest index that is written as a plain number, or 0. */
  int highestIndex() {
    return highestIndex;
  }

  boolean isIndexed() {
    return needsSize || highestIndex > 0;
  }
}
