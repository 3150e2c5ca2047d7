package org.thalweg.gauges.series;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.thalweg.gauges.time.Clock;
import org.thalweg.gauges.time.Sampling;
import org.thalweg.gauges.time.Steps;
import org.thalweg.gauges.units.FlowUnit;
import org.thalweg.gauges.units.TimeUnit;

/**
 * One series of flows.
 *
 * @param seconds strictly increasing, and at least one
 * @param flows NaN where missing
 */
public record Hydrograph(
    double[] seconds, double[] flows, Clock clock, @Nullable FlowUnit unit, Sampling sampling) {
  /** A longer wait than so many steps is a gap in the record, which no line should bridge. */
  private static final double GAP_STEPS = 2.5;

  private static final int DAY = TimeUnit.DAY.seconds();

  public double start() {
    return seconds[0];
  }

  public double end() {
    return seconds[seconds.length - 1];
  }

  /** Returns the usual time between values, or NaN if there is only one. */
  public double stepSeconds() {
    return Steps.typical(seconds);
  }

  /** Returns the period for a message. */
  public String period() {
    return clock.describe(start()) + " to " + clock.describe(end());
  }

  /** Returns whether there is one value a day with no time of day, as in a record of means. */
  public boolean isDaily() {
    return clock.isDated()
        && Arrays.stream(seconds).allMatch(instant -> clock.wall(instant) % DAY == 0)
        && Steps.same(stepSeconds(), DAY);
  }

  /** Returns the flows in a unit that theirs can be converted to. Flows without one just get it. */
  public Hydrograph in(FlowUnit target) {
    double factor =
        unit == null || unit.equals(target)
            ? 1
            : unit.cubicMetresPerSecond() / target.cubicMetresPerSecond();
    double[] converted = factor == 1 ? flows : Arrays.stream(flows).map(q -> q * factor).toArray();
    return new Hydrograph(seconds, converted, clock, target, sampling);
  }

  /** Returns the same flows on another clock, which is so many seconds ahead. */
  public Hydrograph on(Clock other, double aheadSeconds) {
    return new Hydrograph(Steps.shifted(seconds, aheadSeconds), flows, other, unit, sampling);
  }

  /** Returns daily means that were stamped at the end of their day, stamped at its start. */
  public Hydrograph datedByDay() {
    return new Hydrograph(on(clock, -DAY).seconds, flows, clock, unit, Sampling.UNSTATED);
  }

  /** Returns the flows that were recorded at these times, and NaN where none was. */
  public Hydrograph recordedAt(double[] times) {
    return hasJust(times) ? cutTo(times) : at(times, instant -> interpolate(instant, 0));
  }

  /** Returns the flows at a run of its own times. */
  public Hydrograph cutTo(double[] times) {
    int first = firstFrom(times[0]);
    return new Hydrograph(
        times, Arrays.copyOfRange(flows, first, first + times.length), clock, unit, sampling);
  }

  /** Returns whether it has a value at each of these times, and at none between them. */
  public boolean hasJust(double[] times) {
    int first = firstFrom(times[0]);
    boolean alike = first + times.length <= seconds.length;
    for (int i = 0; alike && i < times.length; i++) {
      alike = seconds[first + i] == times[i];
    }
    return alike;
  }

  /** Returns the flows at other times, on straight lines between the values but not over gaps. */
  public Hydrograph interpolatedAt(double[] times) {
    double longest = GAP_STEPS * stepSeconds();
    return at(times, instant -> interpolate(instant, longest));
  }

  /** Returns the mean over the day from each time on, and NaN for a day that is not complete. */
  public Hydrograph dailyMeansAt(double[] midnights) {
    double fewest = 0.9 * DAY / stepSeconds();
    double late = sampling == Sampling.MEANS_TO_STAMP ? stepSeconds() : 0;
    return at(
        midnights,
        midnight -> {
          DoubleSummaryStatistics day =
              Arrays.stream(flows, firstFrom(midnight + late), firstFrom(midnight + late + DAY))
                  .filter(Double::isFinite)
                  .summaryStatistics();
          return day.getCount() >= fewest ? day.getAverage() : Double.NaN;
        });
  }

  private Hydrograph at(double[] times, DoubleUnaryOperator flow) {
    return new Hydrograph(times, Arrays.stream(times).map(flow).toArray(), clock, unit, sampling);
  }

  private double interpolate(double instant, double longestSeconds) {
    int next = firstFrom(instant);
    if (next < seconds.length && Steps.same(seconds[next], instant)) {
      return flows[next];
    }
    if (next == 0 || next == seconds.length || seconds[next] - seconds[next - 1] > longestSeconds) {
      return Double.NaN;
    }
    double share = (instant - seconds[next - 1]) / (seconds[next] - seconds[next - 1]);
    return flows[next - 1] + share * (flows[next] - flows[next - 1]);
  }

  private int firstFrom(double instant) {
    return Steps.firstFrom(seconds, instant - Steps.TOLERANCE_SECONDS);
  }
}
