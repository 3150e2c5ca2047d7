package org.thalweg.unconstrained.app.minimize;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.thalweg.engine.MinimumCheck;
import org.thalweg.engine.core.Warning;
import org.thalweg.reports.Text;

/** What the reader of a minimisation must know, beyond its status. */
public final class DescentWarnings {
  /** A point that is nearer than this to its minimum serves most purposes. */
  private static final double TWO_DIGITS = 1e-2;

  private DescentWarnings() {}

  /** Returns the warnings about every run, each under its method's name if there are several. */
  public static List<Warning> about(MinimizeOutcome outcome) {
    List<Warning> warnings = new ArrayList<>(outcome.startWarnings());
    for (Descent descent : outcome.descents()) {
      String label = outcome.descents().size() > 1 ? descent.method() + ": " : "";
      aboutTheEnd(outcome, descent)
          .ifPresent(one -> warnings.add(one.withMessage(label + one.message())));
    }
    return Warning.problemsFirst(warnings);
  }

  /** Returns the warnings about one run. */
  static List<Warning> about(MinimizeOutcome outcome, Descent descent) {
    return Stream.concat(aboutTheEnd(outcome, descent).stream(), outcome.startWarnings().stream())
        .toList();
  }

  private static Optional<Warning> aboutTheEnd(MinimizeOutcome outcome, Descent descent) {
    MinimumCheck check = descent.result().check();
    String name = outcome.variable(check.variable());
    return switch (check.finding()) {
      case UNCHECKED, MINIMUM -> Optional.empty();
      case NOT_A_MINIMUM ->
          Optional.of(
              Warning.problem(
                  "not-a-minimum",
                  "This point is not a minimum: f falls away from it as %s changes. Try a start with another %s.",
                  name,
                  name));
      case PLATEAU ->
          Optional.of(
              Warning.problem(
                  "plateau",
                  "f stays level as %s changes by a tenth, alone or with other variables, so its value here means"
                      + " nothing. Either this is a plateau, and another start will find lower ground, or the minimum is not unique.",
                  name));
      case UNSETTLED -> Optional.of(unsettled(descent, name));
    };
  }

  private static Warning unsettled(Descent descent, String name) {
    double change = descent.result().check().change();
    Warning warning =
        Warning.problem(
            "unsettled",
            "The point has not settled: one more Newton step would change %s by %s%% of its size.%s",
            name,
            Text.number(100 * change, 2),
            descent.result().converged()
                ? " f is shallow here, so ask for a smaller tolerance. If the point still drifts, f may have no minimum this way."
                : "");
    return change > TWO_DIGITS ? warning : warning.asNote();
  }
}
