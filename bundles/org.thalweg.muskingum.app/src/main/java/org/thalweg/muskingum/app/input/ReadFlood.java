package org.thalweg.muskingum.app.input;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.thalweg.engine.core.Warning;
import org.thalweg.gauges.ParsedOptions;
import org.thalweg.gauges.join.Reach;
import org.thalweg.gauges.series.Hydrograph;
import org.thalweg.gauges.units.TimeUnit;

/** A flood, with the hydrographs from which it was made. */
record ReadFlood(ImportedFlood flood, Reach reach, List<Warning> warnings) {
  /** Reads both series of a pair, and brings them to one unit and the same times. */
  static ReadFlood of(String name, ImportedFlood.Source source, Pair pair, ParsedOptions asked) {
    Set<Warning> warnings = new LinkedHashSet<>(pair.warnings());
    Hydrograph inflow = pair.inflow().read(asked.window(), warnings::add);
    Hydrograph outflow =
        pair.outflow() == null ? null : pair.outflow().read(asked.window(), warnings::add);
    Reach reach =
        new Reach(inflow, outflow).inOneUnit(asked.unit(), warnings::add).joined(warnings::add);
    if (asked.hints().hasStep()) {
      reach = reach.atStep(asked.hints().stepSeconds(), warnings::add);
    }
    return new ReadFlood(
        flood(name, source, reach, List.copyOf(warnings)), reach, List.copyOf(warnings));
  }

  private static ImportedFlood flood(
      String name, ImportedFlood.Source source, Reach reach, List<Warning> warnings) {
    Hydrograph inflow = reach.inflow();
    boolean dated = inflow.clock().isDated();
    double origin = dated ? inflow.start() : 0;
    double[] hours =
        Arrays.stream(inflow.seconds()).map(s -> (s - origin) / TimeUnit.HOUR.seconds()).toArray();
    return new ImportedFlood(
        name,
        source,
        dated ? inflow.clock().iso(origin) : null,
        hours,
        inflow.flows(),
        reach.outflow() == null
            ? Arrays.stream(hours).map(hour -> Double.NaN).toArray()
            : reach.outflow().flows(),
        inflow.unit() == null ? "" : inflow.unit().symbol(),
        warnings.stream()
            .map(w -> new org.thalweg.muskingum.Warning(w.code(), w.message()))
            .toList());
  }
}
