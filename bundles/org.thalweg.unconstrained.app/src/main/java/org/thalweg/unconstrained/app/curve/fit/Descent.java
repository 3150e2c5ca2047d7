package org.thalweg.unconstrained.app.curve.fit;

import org.thalweg.engine.Status;
import org.thalweg.engine.core.Progress;
import org.thalweg.engine.leastsquares.LevenbergMarquardt;
import org.thalweg.engine.leastsquares.Solution;

/**
 * The way from a start to its minimum. All the parameters are stepped at first, which respects the
 * start and is quickest on most curves. If that drags on, the linear ones are projected out.
 */
public final class Descent {
  /** Within 1e-8 standard errors of the minimum on a hundred rows, and 1e-6 on a million. */
  private static final double TOLERANCE = 1e-18;

  private static final int PLAIN_EVALUATIONS = 40;
  private static final int MOST_EVALUATIONS = 2000;

  /** The rows that each later stage may go through, which limits it on a long table. */
  private static final double ROW_BUDGET = 3e7;

  private Descent() {}

  /** Descends on all the rows of a problem, with no search for other minima. */
  public static Solution run(CurveProblem problem, double[] start) {
    return run(problem, new Residuals(problem, problem.observations()), start, Progress.NONE);
  }

  static Solution run(
      CurveProblem problem, Residuals residuals, double[] start, Progress progress) {
    var method = LevenbergMarquardt.DEFAULT.withTolerance(TOLERANCE).withProgress(progress);
    Solution plain =
        problem.descend(method.withMaxEvaluations(PLAIN_EVALUATIONS), residuals, start);
    if (plain.status() != Status.MAX_EVALUATIONS) {
      return plain;
    }
    var patient =
        method.withMaxEvaluations(
            (int) Math.min(MOST_EVALUATIONS, ROW_BUDGET / residuals.rows().size()));
    var projection = new VariableProjection(problem, residuals);
    double[] projected = projection.orderedAs(start, projection.descend(patient, plain.point()));
    Solution end = problem.descend(patient, residuals, projected);
    return end.ssq() <= plain.ssq() * (1 + 1e-9)
        ? end
        : problem.descend(patient, residuals, plain.point());
  }
}
