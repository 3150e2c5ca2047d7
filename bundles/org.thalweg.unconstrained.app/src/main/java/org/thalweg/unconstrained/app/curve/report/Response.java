package org.thalweg.unconstrained.app.curve.report;

import java.util.function.DoubleUnaryOperator;
import org.thalweg.formula.Equation;
import org.thalweg.unconstrained.app.curve.data.Column;
import org.thalweg.unconstrained.app.curve.fit.CurveProblem;

/**
 * What a curve is drawn as. A fit of log(Q) is drawn as Q, since that is what will be read off it;
 * a left side that cannot be undone is drawn as it is.
 *
 * @param label with its unit
 * @param observed on the rows that were used
 * @param fromLeft turns a value of the left side into one of this
 */
record Response(String name, String label, double[] observed, DoubleUnaryOperator fromLeft) {
  static Response of(CurveProblem problem) {
    Equation equation = problem.roles().equation();
    String left = equation.left().text();
    String name = equation.left().names().get(0);
    return equation
        .inverseOfLeft()
        .map(
            back ->
                new Response(name, label(problem, name), problem.observations().column(name), back))
        .orElse(new Response(left, left, problem.observations().observed(), value -> value));
  }

  /** Returns the heading of the column with this name, or the text itself. */
  static String label(CurveProblem problem, String text) {
    return problem.data().column(text).map(Column::heading).orElse(text);
  }
}
