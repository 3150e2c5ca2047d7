package org.thalweg.muskingum.fit;

import org.thalweg.muskingum.Flood;
import org.thalweg.muskingum.Reach;
import org.thalweg.muskingum.Router;
import org.thalweg.muskingum.hydrograph.Flows;

/** One flood's observed outflow against its routings, by one objective. For one thread. */
final class Comparison {
  private final Routings routings;
  private final Objective objective;
  private final int[] rows;
  private final double[] observed;
  private final double[] slope;
  private final double[][] sensitivities;
  private double[] routed = {};

  Comparison(Routings routings, Objective objective, int parameters) {
    this.routings = routings;
    this.objective = objective;
    Flood flood = routings.flood();
    rows = flood.observedRows();
    observed = Flows.select(flood.outflow(), rows);
    slope = new double[rows.length];
    sensitivities = new double[parameters][];
  }

  /** Returns the objective; NaN if the reach cannot route the flood. */
  double value(Reach reach) {
    Router plain = routings.through(reach, false);
    return plain != null
        ? objective.value(observed, Flows.select(plain.outflow(), rows), slope)
        : Double.NaN;
  }

  /** Returns the objective, and adds its derivative by each parameter to the gradient. */
  double value(Reach reach, double[] gradient) {
    Router sensitive = routings.through(reach, true);
    if (sensitive == null) {
      return Double.NaN;
    }
    routed = Flows.select(sensitive.outflow(), rows);
    double value = objective.value(observed, routed, slope);
    for (int i = 0; i < sensitivities.length; i++) {
      sensitivities[i] = Flows.select(sensitive.sensitivity(i), rows);
      gradient[i] += Flows.dot(slope, sensitivities[i]);
    }
    return value;
  }

  /** Adds the Gauss–Newton matrix at the reach whose gradient was taken last. */
  void addCurvature(double[][] matrix) {
    for (int i = 0; i < sensitivities.length; i++) {
      objective.curvature(observed, routed, sensitivities[i], slope);
      for (int j = 0; j <= i; j++) {
        matrix[i][j] += Flows.dot(slope, sensitivities[j]);
        matrix[j][i] = matrix[i][j];
      }
    }
  }

  /** Returns the objective of an outflow that is wrong by the whole observed flow, roughly. */
  double scale() {
    double[] wrong = new double[observed.length];
    for (int i = 0; i < wrong.length; i++) {
      wrong[i] = 2 * observed[i];
    }
    return objective.value(observed, wrong, slope);
  }
}
