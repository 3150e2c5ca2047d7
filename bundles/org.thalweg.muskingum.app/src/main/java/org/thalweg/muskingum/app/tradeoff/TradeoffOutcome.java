package org.thalweg.muskingum.app.tradeoff;

import java.util.List;
import org.thalweg.engine.core.Warning;
import org.thalweg.muskingum.app.model.ParameterSet;
import org.thalweg.muskingum.fit.FitStatistics;
import org.thalweg.pareto.SearchResult.Status;

/**
 * A trade-off curve.
 *
 * @param labels of the two criteria
 * @param points from the best fit by the first criterion to the best by the second; never empty
 * @param knee the place among them of the best compromise
 */
public record TradeoffOutcome(
    TradeoffRequest request,
    List<String> labels,
    List<Compromise> points,
    int knee,
    double hypervolume,
    double[] referencePoint,
    Work work,
    List<Warning> warnings) {

  /**
   * One point of the curve.
   *
   * @param f the two criteria
   * @param criticality on the search's own scale of the parameters
   * @param fit over all the floods
   */
  public record Compromise(
      double[] f, ParameterSet parameters, double criticality, FitStatistics fit) {}

  /** How the search ended and what it cost, after the two fits from which it began. */
  public record Work(
      Status status, double meanIterations, long functionEvaluations, long gradientEvaluations) {}

  /** Refuses a file whose parts do not fit together. */
  public TradeoffOutcome {
    if (labels.size() != 2
        || knee < 0
        || knee >= points.size()
        || points.stream().anyMatch(point -> point.f().length != 2)) {
      throw new IllegalArgumentException("The curve does not match its criteria and its knee");
    }
  }
}
