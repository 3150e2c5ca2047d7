package org.thalweg.muskingum.hydrograph;

import org.thalweg.muskingum.Flood;
import org.thalweg.muskingum.Flood.Stretch;
import org.thalweg.muskingum.Initial;

/** The water that entered and left a reach while both were observed, in flow units × hours. */
public record Volumes(double in, double out) {
  public static Volumes of(Flood flood) {
    return new Volumes(sum(flood, flood.inflow()), sum(flood, flood.outflow()));
  }

  /**
   * Returns the volume of some flow over the observed rows. Each row stands for the step about it.
   */
  public static double sum(Flood flood, double[] flow) {
    double[] hours = flood.hours();
    double sum = 0;
    for (Stretch stretch : flood.stretches(Initial.INFLOW)) {
      for (int row = stretch.from(); row < stretch.to(); row++) {
        int before = Math.max(stretch.from(), row - 1);
        int after = Math.min(stretch.to() - 1, row + 1);
        if (after > before && Double.isFinite(flood.outflow()[row])) {
          sum += flow[row] * (hours[after] - hours[before]) / (after - before);
        }
      }
    }
    return sum;
  }

  public double gain() {
    return out / in;
  }
}
