package org.thalweg.gauges;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import org.thalweg.engine.core.BadInputException;
import org.thalweg.gauges.notation.Term;
import org.thalweg.gauges.series.FlowEvidence;
import org.thalweg.gauges.series.GaugeRecord;
import org.thalweg.gauges.series.Heading;
import org.thalweg.gauges.series.Label;
import org.thalweg.gauges.series.Origin;
import org.thalweg.gauges.series.Quantity;
import org.thalweg.gauges.series.Readings;
import org.thalweg.gauges.series.RecordFormat;
import org.thalweg.gauges.series.Role;
import org.thalweg.gauges.time.Timeline;
import org.thalweg.gauges.units.FlowUnit;
import org.thalweg.muskingum.app.formats.GaugeSeries;
import org.thalweg.muskingum.app.formats.SeriesFormat;
import org.thalweg.tables.read.TableFile;

/** Offers what a {@link SeriesFormat} has parsed in the same way as the columns of a table. */
final class FormatRecords {
  private FormatRecords() {}

  static List<GaugeRecord> read(SeriesFormat format, TableFile file) {
    try {
      if (format instanceof RecordFormat catalogued) {
        return catalogued.records(file);
      }
      var origin = Origin.ofFormat();
      return format.read(file).stream()
          .filter(series -> !series.readings().isEmpty())
          .map(series -> record(origin, series, file.path()))
          .toList();
    } catch (IOException e) {
      throw new BadInputException(
          "%s cannot be read as %s (%s). Export it again."
              .formatted(file.path(), format.name(), e.getMessage()),
          e);
    }
  }

  private static GaugeRecord record(Origin origin, GaugeSeries series, Path file) {
    List<GaugeSeries.Reading> readings = series.readings();
    GaugeRecord.Reader reader =
        warn -> {
          double[] wall = readings.stream().mapToDouble(r -> seconds(r.time())).toArray();
          return new Readings(
              Timeline.dated(wall, i -> readings.get(i).offset()),
              i -> readings.get(i).value(),
              i -> file.toString());
        };
    return new GaugeRecord(origin, label(series), readings.size(), reader);
  }

  private static double seconds(LocalDateTime time) {
    return time.toInstant(ZoneOffset.UTC).toEpochMilli() / 1e3;
  }

  /** Its name is no heading: "Upstream Weir" may be the lower gauge of a reach. */
  private static Label label(GaugeSeries series) {
    String name = (series.gauge() + " " + series.name()).strip();
    Optional<FlowUnit> known = FlowUnit.of(series.unit());
    FlowUnit unit = known.orElse(series.unit().isEmpty() ? null : FlowUnit.unknown(series.unit()));
    Heading heading = Heading.of(series.name());
    FlowEvidence evidence =
        known.isEmpty()
                && (unit != null || FlowEvidence.of(List.of(heading)) == FlowEvidence.NO_FLOW)
            ? FlowEvidence.NO_FLOW
            : heading.has(Term.DERIVED) ? FlowEvidence.DERIVED : FlowEvidence.FLOW;
    List<String> aliases = List.of(series.gauge(), series.name());
    var label =
        new Label(name.isEmpty() ? "Flow" : name, "", aliases, Role.UNKNOWN, evidence, unit);
    return evidence == FlowEvidence.NO_FLOW
        ? label.holding(Quantity.of(List.of(Heading.of(series.unit()), heading)))
        : label;
  }
}
