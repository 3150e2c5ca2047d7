package org.thalweg.muskingum.channel;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.thalweg.muskingum.Flood;
import org.thalweg.muskingum.Reach;

/**
 * The size and the speed of some inflows, in their own unit: what a grid and a reference flow are
 * chosen for.
 *
 * @param riseHours how long a rise from base to peak would take at about the fastest rate of change
 *     that the inflows show; infinite if they never change
 * @param stepHours the record's usual step
 */
public record FloodScale(double base, double peak, double riseHours, double stepHours) {
  /** The steepest steps, which make up this share of all change, may be faulty readings. */
  private static final double DISREGARDED = 0.05;

  /** Measures the inflows of some floods together. */
  public static FloodScale of(List<Flood> floods) {
    DoubleSummaryStatistics flows =
        floods.stream()
            .flatMapToDouble(flood -> Arrays.stream(flood.inflow()))
            .filter(Double::isFinite)
            .map(flow -> Math.max(0, flow))
            .summaryStatistics();
    double height = flows.getMax() - flows.getMin();
    return new FloodScale(
        flows.getMin(),
        flows.getMax(),
        height > 0 ? height / fastRate(floods) : Double.POSITIVE_INFINITY,
        floods.stream().mapToDouble(Flood::stepHours).max().orElseThrow());
  }

  private static double fastRate(List<Flood> floods) {
    double[] rates =
        floods.stream()
            .flatMapToDouble(FloodScale::rates)
            .filter(rate -> rate > 0)
            .sorted()
            .toArray();
    double left = DISREGARDED * Arrays.stream(rates).sum();
    int step = rates.length - 1;
    for (; step > 0 && rates[step] < left; step--) {
      left -= rates[step];
    }
    return step < 0 ? 0 : rates[step];
  }

  private static DoubleStream rates(Flood flood) {
    double[] inflow = flood.inflow();
    double[] hours = flood.hours();
    return IntStream.range(1, inflow.length)
        .mapToDouble(
            row -> Math.abs(inflow[row] - inflow[row - 1]) / (hours[row] - hours[row - 1]));
  }

  /** Returns the flow midway from base to peak; 1 if there is no flow at all, when any will do. */
  public double referenceFlow() {
    return peak > 0 ? (base + peak) / 2 : 1;
  }

  /** Returns the scale of what enters a reach, with its lateral flow. */
  public FloodScale entering(Reach reach) {
    return new FloodScale(
        Math.max(0, reach.gain() * base + reach.steadyFlow()),
        Math.max(0, reach.gain() * peak + reach.steadyFlow()),
        riseHours,
        stepHours);
  }
}
