package org.thalweg.muskingum.objective;

import java.util.Arrays;
import org.thalweg.muskingum.fit.Objective;
import org.thalweg.muskingum.hydrograph.Flows;

/** The squared difference between the highest routed and the highest observed flow. */
public final class PeakError implements Objective {
  @Override
  public String id() {
    return "peak";
  }

  @Override
  public String name() {
    return "Squared peak error";
  }

  @Override
  public String description() {
    return "The highest flow alone, for trade-offs";
  }

  @Override
  public double value(double[] observed, double[] routed, double[] slope) {
    int peak = Flows.peak(routed);
    double error = routed[peak] - observed[Flows.peak(observed)];
    Arrays.fill(slope, 0);
    slope[peak] = 2 * error;
    return error * error;
  }

  @Override
  public void curvature(double[] observed, double[] routed, double[] change, double[] product) {
    int peak = Flows.peak(routed);
    Arrays.fill(product, 0);
    product[peak] = 2 * change[peak];
  }
}
