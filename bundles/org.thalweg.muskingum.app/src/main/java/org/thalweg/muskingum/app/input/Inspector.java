package org.thalweg.muskingum.app.input;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.thalweg.engine.core.BadInputException;
import org.thalweg.engine.core.Warning;
import org.thalweg.gauges.ParsedOptions;
import org.thalweg.gauges.join.Gauge;
import org.thalweg.gauges.join.Join;
import org.thalweg.gauges.series.GaugeRecord;
import org.thalweg.gauges.series.Hydrograph;
import org.thalweg.gauges.series.Label;
import org.thalweg.gauges.series.Role;
import org.thalweg.gauges.time.Clock;
import org.thalweg.gauges.time.Steps;
import org.thalweg.gauges.units.TimeUnit;
import org.thalweg.reports.Text;

/** Gathers an {@link Inspection}. */
final class Inspector {
  private static final int MOST_VALUES_READ = 3_000_000;

  private final ParsedOptions options;
  private final List<Inspection.SeriesFacts> series = new ArrayList<>();
  private final List<ImportedFlood> floods = new ArrayList<>();
  private final Set<Warning> warnings = new LinkedHashSet<>();
  private final Set<GaugeRecord.Reader> used = Collections.newSetFromMap(new IdentityHashMap<>());
  private @Nullable BadInputException firstFault;

  Inspector(ParsedOptions options) {
    this.options = options;
  }

  void warn(Warning warning) {
    warnings.add(warning);
  }

  void add(ReadFlood read) {
    Pair pair = read.pair();
    floods.add(read.flood());
    warnings.addAll(read.flood().warnings());
    pair.records().map(GaugeRecord::reader).forEach(used::add);
    describe(pair.inflow(), Role.INFLOW.word(), read.joined().get(0));
    if (pair.outflow() != null) {
      describe(pair.outflow(), Role.OUTFLOW.word(), read.joined().get(1));
    }
    checkSteps(read.flood().name(), read.joined().get(0));
  }

  /** Adds the records that no flood uses. Those of a large catalogue are only listed. */
  void addUnused(List<GaugeRecord> records) {
    List<GaugeRecord> unused = records.stream().filter(r -> !used.contains(r.reader())).toList();
    long values =
        unused.stream()
            .filter(r -> r.reader().catalogued().isPresent())
            .mapToLong(GaugeRecord::rows)
            .sum();
    boolean large = values > MOST_VALUES_READ;
    for (GaugeRecord record : unused) {
      if ((large && record.reader().catalogued().isPresent()) || !read(record)) {
        record.reader().catalogued().ifPresent(dates -> list(record, dates));
      }
    }
    if (large) {
      warn(
          Warning.note(
              "values-not-read",
              "The file is large, so its series are listed from its catalogue, with the dates on"
                  + " which their first and last blocks start. Name one with --inflow to see its values."));
    }
  }

  /** What is assumed about an unused series matters only while any of them may yet be chosen. */
  private boolean read(GaugeRecord record) {
    try {
      Consumer<Warning> warn = floods.isEmpty() ? this::warn : warning -> {};
      Hydrograph flows = record.read(options.window(), warn);
      if (floods.isEmpty()
          && record.label().quantity() == null
          && (flows.unit() == null || flows.unit().isKnown())) {
        var gauge = new Gauge(record.describe(), flows, true);
        flows = Join.of(List.of(gauge), options.unit(), options.hints().stepSeconds(), warn).get(0);
      }
      describe(record, "unused", flows);
      return true;
    } catch (BadInputException e) {
      firstFault = firstFault == null ? e : firstFault;
      return false;
    }
  }

  private void list(GaugeRecord record, List<LocalDate> dates) {
    Label label = record.label();
    String unit = label.unit() == null ? "" : label.unit().symbol();
    series.add(
        new Inspection.SeriesFacts(
            label.name(),
            "unused",
            "",
            "",
            unit,
            null,
            null,
            dates.get(0).toString(),
            dates.get(1).toString(),
            Double.NaN,
            Double.NaN,
            Double.NaN));
  }

  Inspection result(String file, String format) {
    if (firstFault != null && series.isEmpty()) {
      throw firstFault;
    }
    if (firstFault != null && floods.isEmpty()) {
      warn(new Warning("series-unreadable", firstFault.getMessage()));
    }
    return new Inspection(file, format, series, floods, List.copyOf(warnings));
  }

  private void checkSteps(String flood, Hydrograph flows) {
    long uneven = Steps.irregular(flows.seconds(), flows.stepSeconds());
    if (uneven > 0) {
      warn(
          Warning.problem(
              "uneven-steps",
              "In %s, %,d of %s differ from the usual %s. Check for absent rows, or set an even step"
                  + " with --step.",
              flood,
              uneven,
              Text.count(flows.seconds().length - 1, "step"),
              TimeUnit.describe(flows.stepSeconds())));
    }
  }

  private void describe(GaugeRecord record, String role, Hydrograph flows) {
    Label label = record.label();
    DoubleSummaryStatistics values =
        Arrays.stream(flows.flows()).filter(Double::isFinite).summaryStatistics();
    boolean any = values.getCount() > 0;
    series.add(
        new Inspection.SeriesFacts(
            label.name().isEmpty() ? label.describe() : label.name(),
            role,
            label.letter(),
            record.origin().describe(),
            flows.unit() == null ? "" : flows.unit().symbol(),
            flows.flows().length,
            flows.flows().length - (int) values.getCount(),
            time(flows.clock(), flows.start()),
            time(flows.clock(), flows.end()),
            flows.stepSeconds() / TimeUnit.HOUR.seconds(),
            any ? values.getMin() : Double.NaN,
            any ? values.getMax() : Double.NaN));
  }

  private static Object time(Clock clock, double instant) {
    return clock.isDated() ? clock.iso(instant) : Double.valueOf(instant / TimeUnit.HOUR.seconds());
  }
}
