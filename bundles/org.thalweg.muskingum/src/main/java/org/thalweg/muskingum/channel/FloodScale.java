package org.thalweg.muskingum.channel;

import java.util.List;
import org.thalweg.muskingum.Flood;

/**
 * The size and the speed of some inflows, in their own unit: what a grid and a reference flow are
 * chosen for.
 *
 * @param riseHours how long a rise from base to peak would take at the fastest rate of change that
 *     the inflows show; infinite if they never change
 * @param stepHours the record's usual step
 */
public record FloodScale(double base, double peak, double riseHours, double stepHours) {
  /** Measures the inflows of some floods together. */
  public static FloodScale of(List<Flood> floods) {
    double base = Double.POSITIVE_INFINITY;
    double peak = 0;
    double fastest = 0;
    for (Flood flood : floods) {
      double[] inflow = flood.inflow();
      double[] hours = flood.hours();
      for (int row = 0; row < inflow.length; row++) {
        base = inflow[row] < base ? Math.max(0, inflow[row]) : base;
        peak = inflow[row] > peak ? inflow[row] : peak;
        double rate =
            row == 0 ? 0 : Math.abs(inflow[row] - inflow[row - 1]) / (hours[row] - hours[row - 1]);
        fastest = rate > fastest ? rate : fastest;
      }
    }
    return new FloodScale(
        base,
        peak,
        peak > base ? (peak - base) / fastest : Double.POSITIVE_INFINITY,
        floods.stream().mapToDouble(Flood::stepHours).max().orElseThrow());
  }

  /** Returns the flow midway from base to peak; 1 if there is no flow at all, when any will do. */
  public double referenceFlow() {
    return peak > 0 ? (base + peak) / 2 : 1;
  }
}
