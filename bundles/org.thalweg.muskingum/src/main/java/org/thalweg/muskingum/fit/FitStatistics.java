package org.thalweg.muskingum.fit;

import java.util.List;
import java.util.stream.IntStream;
import org.thalweg.muskingum.Flood;
import org.thalweg.muskingum.hydrograph.FloodEvent;
import org.thalweg.muskingum.hydrograph.Flows;
import org.thalweg.muskingum.hydrograph.Volumes;

/**
 * How well routed flows match the observed ones. An error is routed minus observed. Several floods
 * are pooled, and their peak is the highest. What cannot be computed is NaN.
 *
 * @param points how many flows were compared
 * @param ssq the sum of squared errors
 * @param rmse the root of their mean
 * @param nse the Nash–Sutcliffe efficiency: 1 is perfect, 0 no better than the mean
 * @param kge the Kling–Gupta efficiency: 1 is perfect
 * @param peakErrorPercent of the highest observed flood
 * @param peakTimeErrorHours positive if the routed peak of the highest observed flood is late
 * @param volumeErrorPercent of the volume
 */
public record FitStatistics(
    int points,
    double ssq,
    double rmse,
    double nse,
    double kge,
    double peakErrorPercent,
    double peakTimeErrorHours,
    double volumeErrorPercent) {

  /** Compares each flood, which must have an observed outflow, with its routed outflow. */
  public static FitStatistics of(List<Flood> floods, List<double[]> outflows) {
    List<Pair> pairs =
        IntStream.range(0, floods.size())
            .mapToObj(i -> Pair.of(floods.get(i), outflows.get(i)))
            .toList();
    double[] observed = Flows.join(pairs.stream().map(Pair::observed).toList());
    double[] routed = Flows.join(pairs.stream().map(Pair::routed).toList());
    double[] slope = new double[observed.length];
    double ssq = Objectives.SSQ.value(observed, routed, slope);

    Pair highest =
        pairs.stream()
            .reduce((one, other) -> other.peak() > one.peak() ? other : one)
            .orElseThrow();
    Peak peak = highest.compare();

    double routedVolume = pairs.stream().mapToDouble(Pair::routedVolume).sum();
    double observedVolume = pairs.stream().mapToDouble(Pair::observedVolume).sum();
    boolean complete = Double.isFinite(ssq);
    return new FitStatistics(
        observed.length,
        ssq,
        Math.sqrt(ssq / observed.length),
        Flows.nse(floods, outflows),
        1 - Objectives.KGE.value(observed, routed, slope),
        complete ? peak.errorPercent() : Double.NaN,
        complete ? peak.lateHours() : Double.NaN,
        100 * (routedVolume / observedVolume - 1));
  }

  /**
   * Returns Akaike's criterion with the correction for small samples: lower is better. The error
   * variance counts as one more parameter. It is infinite if the points are too few.
   */
  public double aicc(int parameters) {
    int k = parameters + 1;
    return points > k + 1
        ? points * Math.log(Math.max(ssq, Double.MIN_NORMAL) / points)
            + 2.0 * k * points / (points - k - 1)
        : Double.POSITIVE_INFINITY;
  }

  private record Peak(double errorPercent, double lateHours) {}

  private record Pair(
      Flood flood,
      double[] outflow,
      double[] hours,
      double[] observed,
      double[] routed,
      double observedVolume,
      double routedVolume) {
    static Pair of(Flood flood, double[] outflow) {
      int[] rows = flood.observedRows();
      return new Pair(
          flood,
          outflow,
          Flows.select(flood.hours(), rows),
          Flows.select(flood.outflow(), rows),
          Flows.select(outflow, rows),
          Volumes.sum(flood, flood.outflow()),
          Volumes.sum(flood, outflow));
    }

    /** Where there are many floods, the highest routed flow may belong to another. */
    Peak compare() {
      List<FloodEvent> events = FloodEvent.allOf(flood);
      if (events.size() >= FloodEvent.MANY) {
        FloodEvent.Match match = events.get(0).match(flood, outflow);
        return new Peak(match.peakErrorPercent(), match.delayHours());
      }
      int peak = Flows.peak(observed);
      return new Peak(
          100 * (routed[Flows.peak(routed)] / observed[peak] - 1),
          hours[Flows.peak(routed, Flows.floodAbout(observed, peak))] - hours[peak]);
    }

    double peak() {
      return observed[Flows.peak(observed)];
    }
  }
}
