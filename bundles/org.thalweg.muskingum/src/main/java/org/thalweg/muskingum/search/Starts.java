package org.thalweg.muskingum.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.thalweg.engine.core.Progress;
import org.thalweg.muskingum.Flood;
import org.thalweg.muskingum.Parameter;
import org.thalweg.muskingum.Reach;
import org.thalweg.muskingum.fit.SearchSpace;
import org.thalweg.muskingum.hydrograph.Lags;
import org.thalweg.muskingum.hydrograph.Volumes;

/**
 * Screens starts by their value alone: first a ladder of travel times for the typical law, and then
 * Halton's points for the other parameters, near the best rung. Nothing is random.
 */
final class Starts {
  private static final int[] PRIMES = {2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37};

  private final SearchSpace space;
  private final CountedCost cost;
  private final List<Flood> floods;
  private final Progress progress;
  private final double[] typical;
  private final List<Start> feasible = new ArrayList<>();
  private int drawn;

  private record Start(double[] point, double value, double travelHours) {}

  Starts(SearchSpace space, CountedCost cost, List<Flood> floods, Progress progress) {
    this.space = space;
    this.cost = cost;
    this.floods = floods;
    this.progress = progress;
    double[] values = space.model().parameters().stream().mapToDouble(this::typical).toArray();
    typical = space.point(new Reach(space.model(), values));
  }

  private double typical(Parameter parameter) {
    if (!parameter.equals(Parameter.ALPHA)) {
      return parameter.typical();
    }
    double gain =
        floods.stream().mapToDouble(flood -> Volumes.of(flood).gain()).average().orElse(1);
    return Double.isFinite(gain) ? gain - 1 : 0;
  }

  /** Returns the feasible starts, the most promising first. */
  List<double[]> screen() {
    double step = floods.stream().mapToDouble(Flood::stepHours).min().orElseThrow();
    double duration = floods.stream().mapToDouble(Flood::durationHours).max().orElseThrow();
    if (space.setsTravelTime()) {
      // Subreaches sharpen the response, and with it the valley around the right travel time.
      double rung = 1 + 1.5 / Math.sqrt(space.model().subreaches());
      for (double hours = step / 2; hours < duration; hours *= rung) {
        offer(typical.clone(), hours);
      }
    }
    double centre =
        feasible.stream()
            .min(Comparator.comparingDouble(Start::value))
            .map(Start::travelHours)
            .orElse(Math.sqrt(step * duration));
    int wanted = Math.max(space.size() * space.size(), space.setsTravelTime() ? 0 : 24);
    scatter(wanted, centre, 2, 0.6);
    if (feasible.size() < wanted) {
      scatter(8 * wanted, centre, 10, 1);
    }
    return ranked();
  }

  /** Returns a start at each lag, whose valley may be too narrow for the ladder to find. */
  List<double[]> at(Lags lags) {
    List<double[]> starts = new ArrayList<>();
    for (double hours : lags.hours()) {
      double[] point = typical.clone();
      space.setTravelTime(point, hours);
      starts.add(point);
    }
    return starts;
  }

  /** Returns further starts, from the whole box. */
  List<double[]> more(int count, double travelHours) {
    feasible.clear();
    scatter(count / 2, travelHours, 3, 0.5);
    scatter(count / 2, travelHours, 6, 1);
    return ranked();
  }

  private List<double[]> ranked() {
    feasible.sort(Comparator.comparingDouble(Start::value));
    return feasible.stream().map(Start::point).toList();
  }

  /**
   * Tries points around the typical one.
   *
   * @param factor by which the travel time may differ from the centre's
   * @param reach the share of the way to each bound that the other parameters may go
   */
  private void scatter(int count, double centreHours, double factor, double reach) {
    List<Parameter> free = space.free();
    for (int i = 0; i < count; i++) {
      drawn++;
      double[] point = typical.clone();
      for (int side = 0; side < point.length; side++) {
        Parameter parameter = free.get(side);
        boolean lateral =
            parameter.equals(Parameter.ALPHA) || parameter.equals(Parameter.STEADY_FLOW);
        double spread = parameter.isWeight() ? 1 : lateral ? 0 : reach;
        point[side] += spread * (halton(side) - point[side]);
      }
      offer(point, centreHours * Math.pow(factor, 2 * halton(0) - 1));
    }
  }

  private void offer(double[] point, double travelHours) {
    if (progress.cancelled() && !feasible.isEmpty()) {
      return;
    }
    space.setTravelTime(point, travelHours);
    double value = cost.value(point);
    if (Double.isFinite(value)) {
      feasible.add(new Start(point, value, travelHours));
    }
  }

  private double halton(int side) {
    int base = PRIMES[side % PRIMES.length];
    double sum = 0;
    double place = 1;
    for (int rest = drawn; rest > 0; rest /= base) {
      place /= base;
      sum += place * (rest % base);
    }
    return sum;
  }
}
