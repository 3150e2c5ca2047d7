package org.thalweg.unconstrained.app.curve.fit;

import java.util.List;
import org.thalweg.engine.Status;
import org.thalweg.engine.core.Warning;

/**
 * The result of fitting a curve. The bands and the residuals follow from it and the data.
 *
 * @param status the id of a {@link Status}
 * @param correlations a row for each of the {@link #fitted} parameters
 * @param ssq the weighted sum of squared residuals
 * @param scatter the standard deviation of an observation of weight 1
 * @param rSquared the share of the observations' spread that the curve explains
 * @param points the rows that were used
 * @param freedom those rows, less the number of things that they had to settle
 */
public record CurveOutcome(
    String status,
    List<Estimate> estimates,
    List<double[]> correlations,
    double ssq,
    double scatter,
    double rSquared,
    int points,
    int leftOut,
    int freedom,
    int evaluations,
    double seconds,
    List<Warning> warnings) {
  /** Keeps its own copies of the lists. */
  public CurveOutcome {
    estimates = List.copyOf(estimates);
    correlations = List.copyOf(correlations);
    warnings = List.copyOf(warnings);
  }

  public boolean converged() {
    return status.equals(Status.CONVERGED.id());
  }

  /** Returns the parameters that were not fixed. */
  public List<Estimate> fitted() {
    return estimates.stream().filter(estimate -> !estimate.fixed()).toList();
  }
}
