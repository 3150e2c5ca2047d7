package org.thalweg.unconstrained.app.minimize;

import java.util.List;
import org.thalweg.engine.core.Warning;

/**
 * How each method fared on one function.
 *
 * @param minimum the function's least value; NaN where that is not known
 * @param variables their names or, if they are many, the names of the first
 * @param startWarnings where the start was not quite what was typed
 */
public record MinimizeOutcome(
    FunctionChoice function,
    String title,
    int size,
    double minimum,
    List<String> variables,
    List<Descent> descents,
    List<Warning> startWarnings) {
  /** The most variables that a summary or JSON lists. */
  static final int MOST_LISTED = 100;

  /** Keeps its own copies of the lists. */
  public MinimizeOutcome {
    variables = List.copyOf(variables);
    descents = List.copyOf(descents);
    startWarnings = List.copyOf(startWarnings);
  }

  /** Makes an outcome as a study of format 1 holds it. */
  public MinimizeOutcome(
      FunctionChoice function,
      String title,
      int size,
      double minimum,
      List<String> variables,
      List<Descent> descents) {
    this(function, title, size, minimum, variables, descents, List.of());
  }

  /** Returns the name of the variable at a position counted from 0. */
  public String variable(int position) {
    return position < variables.size() ? variables.get(position) : "x[" + (position + 1) + "]";
  }

  /** Returns each method's trace. */
  public List<Trace> traces() {
    return descents.stream().map(Descent::trace).toList();
  }
}
