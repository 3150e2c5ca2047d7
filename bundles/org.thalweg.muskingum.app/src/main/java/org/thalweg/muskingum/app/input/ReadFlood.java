package org.thalweg.muskingum.app.input;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.thalweg.engine.core.Warning;
import org.thalweg.gauges.JoinedFlows;
import org.thalweg.gauges.ParsedOptions;
import org.thalweg.gauges.join.Gauge;
import org.thalweg.gauges.join.Join;
import org.thalweg.gauges.series.FlowEvidence;
import org.thalweg.gauges.series.GaugeRecord;
import org.thalweg.gauges.series.Hydrograph;

/**
 * A flood, with the hydrographs from which it was made.
 *
 * @param joined the inflow, then the outflow if there is one
 */
record ReadFlood(ImportedFlood flood, Pair pair, List<Hydrograph> joined) {
  /** Reads both series of a pair, and brings them to one unit and the same times. */
  static ReadFlood of(String name, ImportedFlood.Source source, Pair pair, ParsedOptions asked) {
    Set<Warning> warnings = new LinkedHashSet<>(pair.warnings());
    pair.records().forEach(record -> doubt(record, pair, asked).ifPresent(warnings::add));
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
    return new ReadFlood(flood, pair, joined);
  }

  /** Returns this flood with some remarks on its file before its own warnings. */
  ReadFlood after(List<Warning> remarks) {
    List<Warning> all = Stream.concat(remarks.stream(), flood.warnings().stream()).toList();
    return new ReadFlood(
        new ImportedFlood(
            flood.name(),
            flood.source(),
            flood.start(),
            flood.hours(),
            flood.inflow(),
            flood.outflow(),
            flood.unit(),
            all),
        pair,
        joined);
  }

  /** A lone column is taken for want of any other, though nothing may show that it is a flow. */
  private static Optional<Warning> doubt(GaugeRecord record, Pair pair, ParsedOptions asked) {
    boolean assumed =
        record.evidence() == FlowEvidence.UNKNOWN
            && record.label().unit() == null
            && asked.unit() == null
            && pair.warnings().isEmpty();
    return assumed
        ? Optional.of(
            Warning.note(
                "flow-assumed",
                "No heading or unit shows what is in %s. It was taken for a flow, as the only series there is. Confirm that by giving its unit with --unit.",
                record.describe()))
        : record.doubt();
  }

  private static double[] missing(int rows) {
    double[] flows = new double[rows];
    Arrays.fill(flows, Double.NaN);
    return flows;
  }
}
