package org.thalweg.gauges.join;

import java.util.List;
import java.util.function.Consumer;
import org.thalweg.engine.core.BadInputException;
import org.thalweg.engine.core.Warning;
import org.thalweg.gauges.series.Hydrograph;
import org.thalweg.gauges.time.Clock;

/** Puts gauges on the clock of the first. */
final class CommonClock {
  private CommonClock() {}

  static List<Gauge> of(List<Gauge> gauges, Consumer<Warning> warn) {
    return gauges.stream().map(gauge -> gauge.with(onClockOf(gauges.get(0), gauge, warn))).toList();
  }

  /** Where a zone is not stated, the two clocks are taken to agree as the common period starts. */
  private static Hydrograph onClockOf(Gauge first, Gauge gauge, Consumer<Warning> warn) {
    Clock own = first.flows().clock();
    Clock other = gauge.flows().clock();
    if (own.kind() == other.kind() && own.offsets().equals(other.offsets())) {
      return gauge.flows();
    }
    if (own.isDated() != other.isDated()) {
      throw new BadInputException(
          ("%s has dates and %s only elapsed times, so they cannot be joined. Give both the same"
                  + " kind of time.")
              .formatted(
                  (own.isDated() ? first : gauge).subject(),
                  (own.isDated() ? gauge : first).name()));
    }
    if (own.kind() == Clock.Kind.ZONED && other.kind() == Clock.Kind.ZONED) {
      return gauge.flows().on(own, 0);
    }
    if (own.kind() != other.kind()) {
      boolean firstStates = own.kind() == Clock.Kind.ZONED;
      warn.accept(
          Warning.problem(
              "zone-assumed",
              "Only %s states its time zone, so %s was taken to keep the same clock. If it does"
                  + " not, add its offset to its times or its heading, as in 'Time (UTC+1)'.",
              (firstStates ? first : gauge).name(),
              (firstStates ? gauge : first).name()));
    }
    double start = Math.max(first.flows().start(), gauge.flows().start());
    return gauge.flows().on(own, other.offsetAt(start) - own.offsetAt(start));
  }
}
