package org.thalweg.formula;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.thalweg.formula.Expression.BinaryCall;
import org.thalweg.formula.Expression.Call;
import org.thalweg.formula.Expression.Chain;
import org.thalweg.formula.Expression.Constant;
import org.thalweg.formula.Expression.Link;
import org.thalweg.formula.Expression.Operator;
import org.thalweg.formula.Token.Kind;

/**
 * Reads a formula by recursive descent.
 *
 * <pre>
 * terms   = factors {("+" | "-") factors}
 * factors = signed {("*" | "/") signed}
 * signed  = ("+" | "-") signed | atom ["^" signed]
 * atom    = number | name | "x[" terms "]" | "(" terms ")" | name "(" terms ["," terms] ")"
 *         | "sum(" name "=" terms ".." terms "," terms ")"
 * </pre>
 */
final class Parser {
  private static final Map<String, Operator> ADDITIVE =
      Map.of("+", Operator.ADD, "-", Operator.SUBTRACT);
  private static final Map<String, Operator> MULTIPLICATIVE =
      Map.of("*", Operator.MULTIPLY, "/", Operator.DIVIDE);

  private final List<Token> tokens;
  private final boolean indexed;
  private final List<String> counters = new ArrayList<>();
  private final List<String> names = new ArrayList<>();
  private int position;
  private int nesting;
  private boolean insideIndex;
  private int highestIndex;
  private boolean needsSize;

  Parser(String text) {
    tokens = Token.split(text);
    indexed = text.contains("[");
  }

  Formula formula() {
    Expression root = terms();
    requireEnd();
    return new Formula(peek().formula(), root, names, highestIndex, needsSize);
  }

  Equation equation() {
    String text = peek().formula();
    if (indexed) {
      throw new FormulaException(
          text,
          text.indexOf('['),
          "Square brackets have no meaning here. Use round ones, and the names of columns.");
    }
    Expression observed = terms();
    int sign = peek().offset();
    if (!accept("=")) {
      requireEnd();
      throw tokens.get(0).fault("Put the column to be fitted first, as in y = a*x + b.");
    }
    var left = new Formula(text.substring(0, sign).strip(), observed, names, 0, false);
    names.clear();
    Expression model = terms();
    requireEnd();
    var right = new Formula(text.substring(sign + 1).strip(), model, names, 0, false);
    return new Equation(tokens, left, right);
  }

  private void requireEnd() {
    if (peek().is(")") || peek().is("]")) {
      throw peek().fault(peek() + " closes nothing. Remove it, or add the opening bracket.");
    }
    if (peek().kind() != Kind.END) {
      throw unexpected("an operator");
    }
  }

  private Expression terms() {
    return chain(ADDITIVE, () -> chain(MULTIPLICATIVE, this::signed));
  }

  private Expression chain(Map<String, Operator> operators, Supplier<Expression> operand) {
    Expression first = operand.get();
    List<Link> links = new ArrayList<>();
    for (Operator operator; (operator = operators.get(peek().text())) != null; ) {
      next();
      links.add(new Link(operator, operand.get()));
    }
    return links.isEmpty() ? first : new Chain(first, List.copyOf(links));
  }

  /** Every cycle of the grammar passes through here, so this is where nesting is counted. */
  private Expression signed() {
    if (nesting++ > Formula.MAX_NESTING) {
      throw peek()
          .fault(
              "Brackets, signs and powers may be nested at most "
                  + Formula.MAX_NESTING
                  + " deep. Simplify the formula.");
    }
    Expression result = accept("-") ? negated(signed()) : accept("+") ? signed() : power();
    nesting--;
    return result;
  }

  private static Expression negated(Expression operand) {
    return new Chain(new Constant(0), List.of(new Link(Operator.SUBTRACT, operand)));
  }

  private Expression power() {
    Expression base = atom();
    if (!accept("^")) {
      return base;
    }
    Expression exponent = signed();
    if (base instanceof Expression.Named named
        && named.name().is("e")
        && !(exponent instanceof Constant)) {
      throw named.name().fault("Here e would be a variable. For the exponential, write exp(...).");
    }
    return new BinaryCall(BinaryFunction.POW, base, exponent);
  }

  private Expression atom() {
    if (accept("(")) {
      return closedBy(")", terms());
    }
    return switch (peek().kind()) {
      case NUMBER -> number(next());
      case NAME -> afterName(next());
      case SYMBOL, END -> throw peek().fault(expected("a number, a name or '('"));
    };
  }

  private static Expression number(Token token) {
    double value = Double.parseDouble(token.text());
    if (Double.isInfinite(value)) {
      throw token.fault("The number " + token + " is too large. The limit is 1.79e308.");
    }
    return new Constant(value);
  }

  private Expression afterName(Token name) {
    if (accept("(")) {
      return closedBy(")", name.is("sum") ? sum(name) : call(name));
    }
    if (accept("[")) {
      return closedBy("]", indexedVariable(name));
    }
    if (counters.contains(name.text())) {
      return new Expression.Counter(counters.indexOf(name.text()) + 1);
    }
    if (name.is("pi")) {
      return new Constant(Math.PI);
    }
    if (indexed && name.is("n")) {
      needsSize = true;
      return new Expression.Size();
    }
    return namedVariable(name);
  }

  private Expression namedVariable(Token name) {
    if (functionNames().anyMatch(name::is)) {
      throw name.fault(name + " is a function. Write " + name.text() + "(...).");
    }
    if (indexed) {
      throw name.fault(
          name + " is not defined. Beside x[...], use only n, pi and the counters of sums.");
    }
    refuseInsideIndex(name);
    names.add(name.text());
    return new Expression.Named(name);
  }

  private Expression indexedVariable(Token name) {
    if (!name.is("x")) {
      throw name.fault("Only x takes an index. Write x[...].");
    }
    refuseInsideIndex(name);
    Expression index = index();
    if (index instanceof Constant constant) {
      highestIndex = Math.max(highestIndex, Math.max(1, (int) constant.value()));
    } else {
      needsSize = true;
    }
    return new Expression.Indexed(name, index);
  }

  private Expression call(Token name) {
    Optional<UnaryFunction> unary = lookUp(UnaryFunction.values(), name);
    if (unary.isPresent()) {
      return new Call(unary.get(), terms());
    }
    BinaryFunction binary =
        lookUp(BinaryFunction.values(), name).orElseThrow(() -> unknownFunction(name));
    return new BinaryCall(binary, closedBy(",", terms()), terms());
  }

  private Expression sum(Token keyword) {
    refuseInsideIndex(keyword);
    Token counter = next();
    if (counter.kind() != Kind.NAME || !accept("=")) {
      throw counter.fault("A sum starts with its counter, as in sum(i=1..n, x[i]^2).");
    }
    if (counters.contains(counter.text()) || Stream.of("x", "n", "pi").anyMatch(counter::is)) {
      throw counter.fault(counter + " already has a meaning. Give the counter another name.");
    }
    Expression from = closedBy("..", index());
    Expression to = closedBy(",", index());
    counters.add(counter.text());
    Expression term = terms();
    counters.remove(counter.text());
    return new Expression.Sum(keyword, from, to, term);
  }

  /** Reads an index or an end of a range, which must be known before any variable is. */
  private Expression index() {
    insideIndex = true;
    Expression index = terms();
    insideIndex = false;
    return index;
  }

  private void refuseInsideIndex(Token name) {
    if (insideIndex) {
      throw name.fault(
          name
              + " cannot be part of an index or a range. Use numbers, the counters of enclosing"
              + " sums and, in a formula of x[1] to x[n], n.");
    }
  }

  private static <F extends Enum<F>> Optional<F> lookUp(F[] functions, Token name) {
    return Arrays.stream(functions).filter(function -> name.is(spelling(function))).findFirst();
  }

  private static Stream<String> functionNames() {
    return Stream.concat(Stream.of(UnaryFunction.values()), Stream.of(BinaryFunction.values()))
        .map(Parser::spelling);
  }

  static String spelling(Enum<?> function) {
    return function.name().toLowerCase(Locale.ROOT);
  }

  private static FormulaException unknownFunction(Token name) {
    return name.fault(
        "There is no function %s. Write * for a product, or choose one of: sum, %s."
            .formatted(name, functionNames().collect(joining(", "))));
  }

  private Expression closedBy(String symbol, Expression inside) {
    if (!accept(symbol)) {
      throw unexpected("'" + symbol + "'");
    }
    return inside;
  }

  /** Explains a token that cannot follow a complete operand. */
  private FormulaException unexpected(String wanted) {
    Token found = peek();
    if (found.is("**")) {
      return found.fault("Write ^ for a power.");
    }
    if (found.is("(") || found.kind() == Kind.NAME || found.kind() == Kind.NUMBER) {
      return found.fault("An operator is missing before " + found + ". Write * for a product.");
    }
    return found.fault(expected(wanted));
  }

  private String expected(String wanted) {
    return "Expected " + wanted + " but found " + peek() + ".";
  }

  private boolean accept(String symbol) {
    boolean present = peek().is(symbol);
    if (present) {
      position++;
    }
    return present;
  }

  private Token peek() {
    return tokens.get(position);
  }

  private Token next() {
    return tokens.get(position++);
  }
}
