package org.thalweg.gauges.join;

import java.util.Arrays;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.thalweg.engine.core.BadInputException;
import org.thalweg.engine.core.Warning;
import org.thalweg.gauges.series.Hydrograph;
import org.thalweg.gauges.series.Role;
import org.thalweg.gauges.time.Clock;
import org.thalweg.gauges.time.Steps;
import org.thalweg.gauges.units.TimeUnit;

/** Brings two gauges to the same times: those of the coarser, so that no detail is made up. */
final class Join {
  private Join() {}

  static Reach of(Hydrograph inflow, Hydrograph other, Consumer<Warning> warn) {
    Hydrograph outflow = onClockOf(inflow, other, warn);
    if (Arrays.equals(inflow.seconds(), outflow.seconds())) {
      return new Reach(inflow, outflow);
    }
    double from = Math.max(inflow.start(), outflow.start()) - Steps.TOLERANCE_SECONDS;
    double to = Math.min(inflow.end(), outflow.end()) + Steps.TOLERANCE_SECONDS;
    double step = inflow.stepSeconds();
    boolean alike =
        Steps.same(step, outflow.stepSeconds()) && inPhase(outflow.seconds(), inflow.start(), step);
    Hydrograph coarser = step > outflow.stepSeconds() ? inflow : outflow;
    double[] times =
        Arrays.stream(alike ? union(inflow.seconds(), outflow.seconds()) : coarser.seconds())
            .filter(time -> time >= from && time <= to)
            .toArray();
    if (times.length == 0) {
      throw new BadInputException(
          ("The gauges have no common period: the inflow runs from %s, and the outflow from %s."
                  + " Give records that overlap.")
              .formatted(inflow.period(), outflow.period()));
    }
    Reach reach =
        alike
            ? new Reach(inflow.recordedAt(times), outflow.recordedAt(times))
            : atCoarserStep(inflow, outflow, coarser.isDaily(), times, warn);
    if (!Steps.same(inflow.start(), outflow.start()) || !Steps.same(inflow.end(), outflow.end())) {
      warn.accept(
          Warning.problem(
              "common-period",
              "Only the gauges' common period is used, %s. The inflow runs from %s, and the outflow"
                  + " from %s.",
              reach.inflow().period(),
              inflow.period(),
              outflow.period()));
    }
    return reach;
  }

  /** Returns whether all times lie a whole number of steps from a start. */
  static boolean inPhase(double[] times, double start, double step) {
    return Arrays.stream(times).allMatch(t -> Steps.same(Math.IEEEremainder(t - start, step), 0));
  }

  private static Reach atCoarserStep(
      Hydrograph inflow,
      Hydrograph outflow,
      boolean daily,
      double[] times,
      Consumer<Warning> warn) {
    warn.accept(
        Warning.problem(
            "steps-differ",
            "The inflow has a step of %s and the outflow one of %s, at other times. %s",
            TimeUnit.describe(inflow.stepSeconds()),
            TimeUnit.describe(outflow.stepSeconds()),
            daily
                ? "Daily values are taken as means, so the finer gauge was averaged over each day."
                : "The finer gauge was read at the times of the coarser."));
    UnaryOperator<Hydrograph> sample =
        gauge ->
            daily && gauge.stepSeconds() < TimeUnit.DAY.seconds()
                ? gauge.dailyMeansAt(times)
                : gauge.interpolatedAt(times);
    return new Reach(sample.apply(inflow), sample.apply(outflow));
  }

  /** Where a zone is not stated, the two clocks are taken to agree as the common period starts. */
  private static Hydrograph onClockOf(
      Hydrograph inflow, Hydrograph outflow, Consumer<Warning> warn) {
    Clock own = inflow.clock();
    Clock other = outflow.clock();
    if (own.isDated() != other.isDated()) {
      throw new BadInputException(
          "One gauge has dates and the other only elapsed times, so they cannot be joined. Give"
              + " both the same kind of time.");
    }
    if (own.kind() == Clock.Kind.ZONED && other.kind() == Clock.Kind.ZONED) {
      return outflow.on(own, 0);
    }
    if (own.kind() != other.kind()) {
      warn.accept(
          Warning.problem(
              "zone-assumed",
              "Only the %s states its time zone, so the other gauge was taken to keep the same"
                  + " clock. If it does not, add its offset to its times or its heading, as in"
                  + " 'Time (UTC+1)'.",
              (own.kind() == Clock.Kind.ZONED ? Role.INFLOW : Role.OUTFLOW).word()));
    }
    double start = Math.max(inflow.start(), outflow.start());
    return outflow.on(own, other.offsetAt(start) - own.offsetAt(start));
  }

  private static double[] union(double[] times, double[] others) {
    double[] all =
        DoubleStream.concat(Arrays.stream(times), Arrays.stream(others)).sorted().toArray();
    return IntStream.range(0, all.length)
        .filter(i -> i == 0 || !Steps.same(all[i], all[i - 1]))
        .mapToDouble(i -> all[i])
        .toArray();
  }
}
