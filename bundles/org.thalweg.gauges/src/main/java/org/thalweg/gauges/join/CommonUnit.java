package org.thalweg.gauges.join;

import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.thalweg.engine.core.BadInputException;
import org.thalweg.engine.core.Warning;
import org.thalweg.gauges.series.Names;
import org.thalweg.gauges.units.FlowUnit;

/** Brings gauges to one unit of flow. */
final class CommonUnit {
  private CommonUnit() {}

  static List<Gauge> of(List<Gauge> gauges, @Nullable FlowUnit wanted, Consumer<Warning> warn) {
    FlowUnit target =
        wanted != null
            ? wanted
            : gauges.stream()
                .map(g -> g.flows().unit())
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
    if (target == null) {
      return gauges;
    }
    List<String> unstated =
        gauges.stream().filter(g -> g.flows().unit() == null).map(Gauge::subject).toList();
    if (wanted == null && !unstated.isEmpty()) {
      warn.accept(
          Warning.problem(
              "unit-assumed",
              unstated.size() == 1
                  ? "%s states no unit, so it was taken as %s like the other flow. If that is wrong,"
                      + " give its unit with --unit."
                  : "%s state no unit, so they were taken as %s like the other flows. If that is"
                      + " wrong, give their unit with --unit.",
              Names.list(unstated),
              target.symbol()));
    }
    return gauges.stream().map(gauge -> convert(gauge, target, warn)).toList();
  }

  private static Gauge convert(Gauge gauge, FlowUnit target, Consumer<Warning> warn) {
    FlowUnit unit = gauge.flows().unit();
    if (unit != null && !unit.equals(target)) {
      if (!unit.isKnown() || !target.isKnown()) {
        throw new BadInputException(
            "%s is in %s, which cannot be converted to %s. Give the flows in one unit."
                .formatted(gauge.subject(), unit.symbol(), target.symbol()));
      }
      warn.accept(
          Warning.note(
              "unit-converted",
              "%s was converted from %s to %s.",
              gauge.subject(),
              unit.symbol(),
              target.symbol()));
    }
    return gauge.with(gauge.flows().in(target));
  }
}
