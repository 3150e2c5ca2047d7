package org.thalweg.muskingum.objective;

import org.thalweg.muskingum.fit.Objective;
import org.thalweg.muskingum.hydrograph.Flows;

/**
 * Squared errors of the logarithms.
 *
 * <p>If a flood falls below 1% of its mean, both flows are raised until it does not, so that zero
 * has a logarithm. Far below the lowest observed flow the logarithm is continued by its tangent, so
 * that a negative routed flow is a large error and not a failure.
 */
public final class LogSquares implements Objective {
  private static final double LOWEST_SHARE = 0.01;
  private static final double TANGENT_SHARE = 0.1;

  @Override
  public String id() {
    return "log";
  }

  @Override
  public String name() {
    return "Sum of squared log errors";
  }

  @Override
  public String description() {
    return "Relative errors count alike, for low flows";
  }

  @Override
  public double value(double[] observed, double[] routed, double[] slope) {
    Floor floor = Floor.of(observed);
    double sum = 0;
    for (int i = 0; i < observed.length; i++) {
      double flow = routed[i] + floor.lift();
      double held = Math.max(flow, floor.tangent());
      double error = Math.log(held / (observed[i] + floor.lift())) + (flow - held) / held;
      slope[i] = 2 * error / held;
      sum += error * error;
    }
    return sum;
  }

  @Override
  public void curvature(double[] observed, double[] routed, double[] change, double[] product) {
    Floor floor = Floor.of(observed);
    for (int i = 0; i < observed.length; i++) {
      double held = Math.max(routed[i] + floor.lift(), floor.tangent());
      product[i] = 2 * change[i] / (held * held);
    }
  }

  private record Floor(double lift, double tangent) {
    static Floor of(double[] observed) {
      double lowest = Double.POSITIVE_INFINITY;
      for (double flow : observed) {
        lowest = Math.min(lowest, flow);
      }
      double lift = Math.max(0, LOWEST_SHARE * Math.abs(Flows.mean(observed)) - lowest);
      return new Floor(lift, TANGENT_SHARE * (lowest + lift));
    }
  }
}
