package org.thalweg.muskingum.selection;

import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.thalweg.muskingum.Model;
import org.thalweg.muskingum.fit.Calibration;
import org.thalweg.muskingum.search.SubreachSearch;

/**
 * One model that was considered, at its own best number of subreaches.
 *
 * @param fit to the record, or to excerpts of a long one
 * @param parameters how many were fitted
 * @param volumeError routed less observed, as a share
 * @param goesNegative whether it routes a negative flow
 * @param leftOut its scores on floods that it was not fitted to; null on a short record
 */
public record Candidate(
    Calibration fit,
    int parameters,
    double travelHours,
    double nse,
    double volumeError,
    boolean goesNegative,
    CrossValidation.@Nullable Scores leftOut) {
  public Model model() {
    return fit.reach().model();
  }

  public int lawParameters() {
    return model().law().parameters().size();
  }

  public int lateralParameters() {
    return (model().lateral() ? 1 : 0) + (model().steadyLateral() ? 1 : 0);
  }

  /** Returns the objective on floods left out if there were any, and otherwise on those fitted. */
  public double error() {
    return leftOut == null ? fit.value() : DoubleStream.of(leftOut.values()).sum();
  }

  double penalty() {
    return goesNegative ? SubreachSearch.NEGATIVE_FLOW_PENALTY : 1;
  }
}
