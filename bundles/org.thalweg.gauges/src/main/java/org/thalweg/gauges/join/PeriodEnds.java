package org.thalweg.gauges.join;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.thalweg.engine.core.Warning;
import org.thalweg.gauges.series.Hydrograph;
import org.thalweg.gauges.time.Sampling;
import org.thalweg.gauges.units.TimeUnit;

/** Lines up the gauges that stamp a mean at the end of its step with those that do not. */
final class PeriodEnds {
  private PeriodEnds() {}

  /**
   * Dates each daily mean by its own day, as other daily records do, unless all are stamped alike.
   */
  static List<Gauge> of(List<Gauge> gauges, Consumer<Warning> warn) {
    boolean stated =
        gauges.stream()
            .allMatch(g -> g.flows().sampling() != Sampling.UNSTATED && g.flows().isDaily());
    List<Gauge> dated = new ArrayList<>();
    for (Gauge gauge : gauges) {
      boolean atEnd =
          gauge.flows().sampling() == Sampling.MEANS_TO_STAMP && gauge.flows().isDaily();
      if (atEnd) {
        warn.accept(
            Warning.note(
                "period-end",
                stated
                    ? "Daily means are stamped at the end of their day (2400), so each is shown at the"
                        + " midnight that follows it."
                    : "Daily means stamped at the end of their day (2400) were dated by that day, to"
                        + " line up with the other flows."));
      }
      dated.add(atEnd && !stated ? gauge.with(gauge.flows().datedByDay()) : gauge);
    }
    doubt(dated, warn);
    return dated;
  }

  private static void doubt(List<Gauge> gauges, Consumer<Warning> warn) {
    for (Gauge instants : first(gauges, flows -> flows.sampling() == Sampling.INSTANTS)) {
      double step = instants.flows().stepSeconds();
      for (Gauge means :
          first(
              gauges,
              flows ->
                  flows.sampling() == Sampling.MEANS_TO_STAMP && flows.stepSeconds() >= step)) {
        warn.accept(
            Warning.problem(
                "means-and-instants",
                "%s holds means over the %s before each time, and %s instantaneous values, so the"
                    + " means seem half a step late. Use series of one type if that matters.",
                means.subject(),
                TimeUnit.describe(means.flows().stepSeconds()),
                instants.name()));
      }
      for (Gauge days :
          first(
              gauges,
              flows ->
                  flows.sampling() == Sampling.UNSTATED
                      && instants.flows().isDaily()
                      && flows.isDaily())) {
        warn.accept(
            Warning.problem(
                "means-and-instants",
                "%s holds instantaneous values at midnight, where 2400 is the start of the next day,"
                    + " and %s one value to a date. If both are daily means, the first is a day late:"
                    + " change its type to PER-AVER.",
                instants.subject(),
                days.name()));
      }
    }
  }

  private static List<Gauge> first(List<Gauge> gauges, Predicate<Hydrograph> test) {
    return gauges.stream().filter(gauge -> test.test(gauge.flows())).limit(1).toList();
  }
}
