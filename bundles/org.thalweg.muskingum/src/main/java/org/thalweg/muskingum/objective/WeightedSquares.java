package org.thalweg.muskingum.objective;

import org.thalweg.muskingum.fit.Objective;
import org.thalweg.muskingum.hydrograph.Flows;

/**
 * Squared errors, each weighted by (1 − tilt) + tilt·Q / mean Q.
 *
 * @param tilt 0 for the plain sum of squares
 */
public record WeightedSquares(String id, String name, String description, double tilt)
    implements Objective {
  @Override
  public double value(double[] observed, double[] routed, double[] slope) {
    double perFlow = perFlow(observed);
    double sum = 0;
    for (int i = 0; i < observed.length; i++) {
      double error = routed[i] - observed[i];
      double weighted = (1 - tilt + perFlow * Math.abs(observed[i])) * error;
      slope[i] = 2 * weighted;
      sum += weighted * error;
    }
    return sum;
  }

  @Override
  public void curvature(double[] observed, double[] routed, double[] change, double[] product) {
    double perFlow = perFlow(observed);
    for (int i = 0; i < observed.length; i++) {
      product[i] = 2 * (1 - tilt + perFlow * Math.abs(observed[i])) * change[i];
    }
  }

  private double perFlow(double[] observed) {
    return tilt == 0 ? 0 : tilt / Math.abs(Flows.mean(observed));
  }
}
