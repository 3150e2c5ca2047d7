package org.thalweg.network.app.input;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.thalweg.engine.core.Warning;
import org.thalweg.gauges.Gauges;
import org.thalweg.gauges.JoinedFlows;
import org.thalweg.gauges.series.GaugeRecord;

/**
 * Joins a basin's series so that a gauge which is read less often than its sources does not coarsen
 * the routing. Such a gauge keeps its values at the nearest steps, and is blank between them. A
 * daily one holds means, so there the other series are averaged as usual.
 */
final class CoarseGauges {
  private static final String STEPS_DIFFER = "steps-differ";
  private static final double DAY_HOURS = 24;

  private CoarseGauges() {}

  /** Joins series at an even step, over the period of the sources among them. */
  static JoinedFlows join(Gauges gauges, Map<String, GaugeRecord> wanted, Set<String> sources) {
    Set<String> observed = new LinkedHashSet<>(wanted.keySet());
    observed.removeAll(sources);
    JoinedFlows all = gauges.joinEvenly(wanted, observed);
    boolean differ = all.warnings().stream().anyMatch(one -> one.code().equals(STEPS_DIFFER));
    if (!differ || sources.isEmpty() || !(stepOf(all) < DAY_HOURS)) {
      return all;
    }
    Map<String, GaugeRecord> ofSources = new LinkedHashMap<>(wanted);
    ofSources.keySet().retainAll(sources);
    JoinedFlows fine = gauges.joinEvenly(ofSources, Set.of());
    if (!(stepOf(fine) < 0.99 * stepOf(all)) || !fine.unit().equals(all.unit())) {
      return all;
    }
    Map<String, double[]> flows = new LinkedHashMap<>(fine.flows());
    List<Warning> warnings = new ArrayList<>(fine.warnings());
    for (String name : observed) {
      Map<String, GaugeRecord> withOne = new LinkedHashMap<>(ofSources);
      withOne.put(name, wanted.get(name));
      JoinedFlows own = gauges.join(withOne, Set.of(name));
      flows.put(name, onStepsOf(fine, own, Objects.requireNonNull(own.flows().get(name))));
      own.warnings().stream()
          .filter(one -> !one.code().equals(STEPS_DIFFER))
          .forEach(warnings::add);
    }
    return new JoinedFlows(fine.start(), fine.hours(), flows, fine.unit(), warnings);
  }

  /** Returns the step of even times; NaN if there is only one. */
  static double stepOf(JoinedFlows joined) {
    double[] hours = joined.hours();
    return (hours[hours.length - 1] - hours[0]) / (hours.length - 1);
  }

  private static double[] onStepsOf(JoinedFlows fine, JoinedFlows own, double[] values) {
    double[] placed = new double[fine.hours().length];
    Arrays.fill(placed, Double.NaN);
    double later = hoursBetween(fine.start(), own.start()) - fine.hours()[0];
    for (int i = 0; i < values.length; i++) {
      long step = Math.round((later + own.hours()[i]) / stepOf(fine));
      if (step >= 0 && step < placed.length) {
        placed[(int) step] = values[i];
      }
    }
    return placed;
  }

  /** Both are on the clock of the first source. */
  private static double hoursBetween(@Nullable String from, @Nullable String to) {
    return from == null || to == null
        ? 0
        : Duration.between(FlowRecord.timeOf(from), FlowRecord.timeOf(to)).toSeconds() / 3600.0;
  }
}
