package org.thalweg.gauges.join;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.thalweg.engine.core.BadInputException;
import org.thalweg.engine.core.Warning;
import org.thalweg.gauges.series.Hydrograph;
import org.thalweg.gauges.time.Sampling;
import org.thalweg.gauges.time.Steps;
import org.thalweg.gauges.units.TimeUnit;

/** Brings gauges to the same times: those of the coarsest, so that no detail is made up. */
final class CommonTimes {
  private final List<Gauge> gauges;

  /** The gauges that start last and end first, of those that are needed throughout. */
  private final Gauge latest;

  private final Gauge earliest;

  private CommonTimes(List<Gauge> gauges) {
    this.gauges = gauges;
    latest = Collections.max(needed(), Comparator.comparingDouble(g -> g.flows().start()));
    earliest = Collections.min(needed(), Comparator.comparingDouble(g -> g.flows().end()));
  }

  static List<Hydrograph> of(List<Gauge> gauges, Consumer<Warning> warn) {
    List<Hydrograph> flows = gauges.stream().map(Gauge::flows).toList();
    return flows.stream().allMatch(f -> Arrays.equals(f.seconds(), flows.get(0).seconds()))
        ? flows
        : new CommonTimes(gauges).join(flows, warn);
  }

  private List<Gauge> needed() {
    List<Gauge> needed = gauges.stream().filter(Gauge::needed).toList();
    return needed.isEmpty() ? gauges : needed;
  }

  private List<Hydrograph> join(List<Hydrograph> flows, Consumer<Warning> warn) {
    double[] own = common(latest.flows().seconds());
    List<Hydrograph> joined =
        flows.stream().allMatch(gauge -> gauge.hasJust(own)) && own.length > 2
            ? flows.stream().map(gauge -> gauge.cutTo(own)).toList()
            : atOtherTimes(flows, warn);
    reportPeriod(joined.get(0), warn);
    return joined;
  }

  private List<Hydrograph> atOtherTimes(List<Hydrograph> flows, Consumer<Warning> warn) {
    double[] steps = flows.stream().mapToDouble(Hydrograph::stepSeconds).toArray();
    double start = flows.get(0).start();
    OptionalInt unlike =
        IntStream.range(1, steps.length)
            .filter(
                i ->
                    !Steps.same(steps[i], steps[0])
                        || !Steps.inPhase(flows.get(i).seconds(), start, steps[0]))
            .findFirst();
    List<Hydrograph> joined;
    if (unlike.isEmpty()) {
      double[] times =
          common(flows.stream().map(Hydrograph::seconds).reduce(CommonTimes::union).orElseThrow());
      joined = flows.stream().map(gauge -> gauge.recordedAt(times)).toList();
    } else {
      int coarsest = 0;
      for (int i = 1; i < steps.length; i++) {
        coarsest = steps[coarsest] > steps[i] ? coarsest : i;
      }
      joined = atTimesOf(flows.get(coarsest), gauges.get(unlike.getAsInt()), warn);
    }

    return joined;
  }

  private double[] common(double[] times) {
    double from = latest.flows().start() - Steps.TOLERANCE_SECONDS;
    double to = earliest.flows().end() + Steps.TOLERANCE_SECONDS;
    int first = Steps.firstFrom(times, from);
    double[] common = Arrays.copyOfRange(times, first, Math.max(first, Steps.firstFrom(times, to)));
    if (common.length == 0) {
      throw new BadInputException(
          "The gauges have no common period. %s Give records that overlap.".formatted(periods()));
    }
    return common;
  }

  private List<Hydrograph> atTimesOf(Hydrograph coarsest, Gauge unlike, Consumer<Warning> warn) {
    double[] times = common(coarsest.seconds());
    boolean daily = coarsest.isDaily() && coarsest.sampling() == Sampling.UNSTATED;
    warn.accept(
        Warning.note(
            "steps-differ",
            "%s has a step of %s and %s one of %s, at other times. %s",
            gauges.get(0).subject(),
            TimeUnit.describe(gauges.get(0).flows().stepSeconds()),
            unlike.name(),
            TimeUnit.describe(unlike.flows().stepSeconds()),
            daily
                ? "Daily values are taken as means, so the finer gauge was averaged over each day."
                : "The finer gauge was read at the times of the coarser."));
    return gauges.stream()
        .map(Gauge::flows)
        .map(
            f ->
                daily && f.stepSeconds() < TimeUnit.DAY.seconds()
                    ? f.dailyMeansAt(times)
                    : f.interpolatedAt(times))
        .toList();
  }

  private void reportPeriod(Hydrograph joined, Consumer<Warning> warn) {
    if (needed().stream().anyMatch(gauge -> !spanAlike(gauge, latest))) {
      warn.accept(
          Warning.note(
              "common-period",
              "Only the gauges' common period is used, %s. %s",
              joined.period(),
              periods()));
    }
  }

  private static boolean spanAlike(Gauge one, Gauge other) {
    return Steps.same(one.flows().start(), other.flows().start())
        && Steps.same(one.flows().end(), other.flows().end());
  }

  /** Names the gauges that bound the period, or if one does so alone, another that it cuts. */
  private String periods() {
    Gauge other =
        !spanAlike(earliest, latest)
            ? earliest
            : gauges.stream().filter(g -> !spanAlike(g, latest)).findFirst().orElse(latest);
    List<String> names = gauges.stream().map(Gauge::name).toList();
    boolean inOrder = names.indexOf(latest.name()) < names.indexOf(other.name());
    Gauge first = inOrder ? latest : other;
    Gauge second = inOrder ? other : latest;
    return "%s runs from %s, and %s from %s."
        .formatted(first.subject(), first.flows().period(), second.name(), second.flows().period());
  }

  private static double[] union(double[] times, double[] others) {
    double[] all = new double[times.length + others.length];
    int count = 0;
    int i = 0;
    int j = 0;
    while (i < times.length || j < others.length) {
      boolean own = j == others.length || (i < times.length && times[i] <= others[j]);
      double next = own ? times[i++] : others[j++];
      if (count == 0 || !Steps.same(next, all[count - 1])) {
        all[count++] = next;
      }
    }
    return Arrays.copyOf(all, count);
  }
}
