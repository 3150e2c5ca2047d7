package org.thalweg.muskingum.app.input;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.thalweg.engine.core.Warning;
import org.thalweg.gauges.JoinedFlows;
import org.thalweg.gauges.ParsedOptions;
import org.thalweg.gauges.join.Gauge;
import org.thalweg.gauges.join.Join;
import org.thalweg.gauges.series.Hydrograph;

/**
 * A flood, with the hydrographs from which it was made.
 *
 * @param joined the inflow, then the outflow if there is one
 */
record ReadFlood(ImportedFlood flood, List<Hydrograph> joined, List<Warning> warnings) {
  /** Reads both series of a pair, and brings them to one unit and the same times. */
  static ReadFlood of(String name, ImportedFlood.Source source, Pair pair, ParsedOptions asked) {
    Set<Warning> warnings = new LinkedHashSet<>(pair.warnings());
    List<Gauge> gauges = new ArrayList<>();
    gauges.add(new Gauge("the inflow", pair.inflow().read(asked.window(), warnings::add), true));
    if (pair.outflow() != null) {
      gauges.add(
          new Gauge("the outflow", pair.outflow().read(asked.window(), warnings::add), true));
    }
    List<Hydrograph> joined =
        Join.of(gauges, asked.unit(), asked.hints().stepSeconds(), warnings::add);
    var flows = JoinedFlows.of(List.of(), joined, List.copyOf(warnings));
    double[] outflow = joined.size() > 1 ? joined.get(1).flows() : missing(flows.hours().length);
    var flood =
        new ImportedFlood(
            name,
            source,
            flows.start(),
            flows.hours(),
            joined.get(0).flows(),
            outflow,
            flows.unit(),
            List.copyOf(warnings));
    return new ReadFlood(flood, joined, flows.warnings());
  }

  private static double[] missing(int rows) {
    double[] flows = new double[rows];
    Arrays.fill(flows, Double.NaN);
    return flows;
  }
}
