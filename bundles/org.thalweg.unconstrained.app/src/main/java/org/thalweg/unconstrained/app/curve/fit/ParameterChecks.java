package org.thalweg.unconstrained.app.curve.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.thalweg.engine.Status;
import org.thalweg.engine.core.Warning;
import org.thalweg.reports.Text;

/** What may be wrong with the parameters of a fit. */
final class ParameterChecks {
  private static final double STRONG_CORRELATION = 0.999;

  private ParameterChecks() {}

  static List<Warning> of(FittedCurve curve, Status status) {
    List<Warning> warnings = new ArrayList<>();
    if (status != Status.CONVERGED) {
      warnings.add(Warning.problem("stopped-short", "%s", shortfall(status)));
    }
    if (!curve.unsettled().isEmpty()) {
      warnings.add(
          Warning.problem(
              "undetermined",
              "The data do not determine %s: other values fit just as well. Fix a parameter, or write"
                  + " the formula with fewer.",
              String.join(", ", curve.unsettled())));
    } else {
      strongestCorrelation(curve).ifPresent(warnings::add);
    }
    if (curve.freedom() == 0) {
      warnings.add(
          Warning.problem(
              "no-spare-rows",
              "There are only as many rows as parameters, so nothing shows how good the fit is. Add"
                  + " rows, or fix a parameter."));
    }
    for (Estimate estimate : curve.estimates()) {
      if (estimate.onBound()) {
        warnings.add(
            Warning.note(
                "held-by-bound",
                "%s rests on its bound, %s. It has no standard error, and those of the others take it"
                    + " as fixed.",
                estimate.name(),
                Text.number(estimate.value())));
      }
    }
    misspelt(curve.problem(), warnings);
    return warnings;
  }

  private static String shortfall(Status status) {
    return switch (status) {
      case CANCELLED -> "The fit was cancelled. These are the best values so far.";
      case STALLED ->
          "No step lowers the sum of squares, yet this is no smooth minimum: it lies at a kink, or at"
              + " the edge of the formula's domain, or a parameter is running off without limit. Set"
              + " bounds, or change the formula.";
      default ->
          "The sum of squares was still falling when the fit stopped, as it does when parameters run"
              + " off together without limit. Set bounds, fix a parameter, or take a simpler formula.";
    };
  }

  private static Optional<Warning> strongestCorrelation(FittedCurve curve) {
    List<String> names = curve.problem().free();
    List<double[]> correlations = curve.correlations();
    Optional<Warning> warning = Optional.empty();
    double strongest = STRONG_CORRELATION;
    for (int i = 0; i < names.size(); i++) {
      for (int j = i + 1; j < names.size(); j++) {
        if (Math.abs(correlations.get(i)[j]) > strongest) {
          strongest = Math.abs(correlations.get(i)[j]);
          warning =
              Optional.of(
                  Warning.note(
                      "correlated",
                      "%s and %s make up for each other (correlation %s). The curve is known better"
                          + " than either: quote them together, with all their digits.",
                      names.get(i),
                      names.get(j),
                      Text.number(correlations.get(i)[j])));
        }
      }
    }
    return warning;
  }

  private static void misspelt(CurveProblem problem, List<Warning> warnings) {
    for (String name : problem.free()) {
      Roles.inOtherCase(problem.data(), name)
          .filter(column -> !problem.settings().names().contains(column))
          .ifPresent(
              column ->
                  warnings.add(
                      Warning.note(
                          "like-a-column",
                          "%s was fitted as a parameter. If the column %s was meant, write that.",
                          name,
                          column)));
    }
  }
}
