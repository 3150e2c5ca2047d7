package org.thalweg.network.app.input;

import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.thalweg.engine.core.BadInputException;
import org.thalweg.gauges.series.Names;
import org.thalweg.network.Coverage;
import org.thalweg.network.PointFlows;
import org.thalweg.network.app.table.Column;
import org.thalweg.network.app.table.Element;
import org.thalweg.network.app.table.NearestName;
import org.thalweg.network.app.table.NetworkTable;
import org.thalweg.network.app.table.PointRow;

/**
 * Says what each series of a record is to its point: a source, a local inflow or an observation.
 */
final class Sources {
  private final NetworkTable table;
  private final FlowRecord record;

  /** The series by looser forms of their names, for points that were typed after the reading. */
  private final Map<String, double[]> loose = new HashMap<>();

  private final Set<double[]> claimed = Collections.newSetFromMap(new IdentityHashMap<>());
  private final boolean hasAttachedGauges;

  Sources(NetworkTable table, FlowRecord record) {
    this.table = table;
    this.record = record;
    record.series().forEach((name, flows) -> loose.putIfAbsent(Names.key(name), flows));
    record.series().forEach((name, flows) -> loose.putIfAbsent(Names.placeKey(name), flows));
    for (PointRow row : table.rows()) {
      exactly(SeriesNames.own(row)).ifPresent(claimed::add);
      exactly(SeriesNames.attached(row)).ifPresent(claimed::add);
      exactly(row.get(Column.LOCAL)).ifPresent(claimed::add);
    }
    hasAttachedGauges = table.rows().stream().anyMatch(row -> attached(row).isPresent());
  }

  /** Returns the refusal of a point that brings water but has no series. */
  static BadInputException noSeries(
      NetworkTable table, PointRow row, Collection<String> spare, List<String> files) {
    String name = SeriesNames.own(row);
    String why =
        row.element()
            .map(Element::id)
            .map("Thalweg does not compute this %s, so it needs HEC-HMS's stored flow"::formatted)
            .orElse("this headwater needs a series of flows");
    String fix =
        table.isBasin()
            ? "Add the run's .dss file, or a table with a column of that name."
            : "Add its flows, correct the name, or make another point drain to it.";
    String within = files.isEmpty() ? "" : " in " + Names.list(files);
    return table.fault(
        row,
        "%s, but none%s is called '%s'.%s %s"
            .formatted(why, within, name, NearestName.question(spare, name), fix));
  }

  /** Returns the series of a row. An HEC-HMS reach's observation belongs to its lower end. */
  PointFlows of(PointRow row, boolean isHeadwater) {
    double[] local = row.has(Column.LOCAL) ? stated(row, Column.LOCAL) : null;
    double[] own = own(row).filter(flows -> flows != local).orElse(null);
    if (row.element().isEmpty() && row.has(Column.GAUGE) && own == null) {
      own = stated(row, Column.GAUGE);
    }
    double[] attached = attached(row).orElse(null);
    if (row.isStored() || (isHeadwater && row.element().isEmpty())) {
      if (own == null && (local == null || row.isStored())) {
        throw noSeries(table, row, spare(), record.files());
      }
      return new PointFlows(bringingWater(row, sum(own, local)), null, attached);
    }
    return new PointFlows(
        null,
        local == null ? null : bringingWater(row, local),
        row.element().isPresent() && hasAttachedGauges ? attached : own);
  }

  /**
   * Returns whether any HEC-HMS element has a gauge, so that stored results are not observations.
   */
  boolean hasAttachedGauges() {
    return hasAttachedGauges;
  }

  /** Returns the series of a row's own name. */
  Optional<double[]> own(PointRow row) {
    return named(SeriesNames.own(row));
  }

  /** Returns the gauge of an HEC-HMS element. */
  Optional<double[]> attached(PointRow row) {
    return row.element().flatMap(any -> named(SeriesNames.attached(row)));
  }

  /** Returns what a diversion takes out, if that was stored. */
  Optional<double[]> diverted(PointRow row) {
    return exactly(SeriesNames.diverted(row));
  }

  private Optional<double[]> exactly(String name) {
    return Optional.ofNullable(record.series().get(name));
  }

  private Optional<double[]> named(String name) {
    return exactly(name)
        .or(() -> Optional.ofNullable(loose.get(Names.key(name))).filter(this::isSpare));
  }

  private boolean isSpare(double[] flows) {
    return !claimed.contains(flows);
  }

  private List<String> spare() {
    return record.series().entrySet().stream()
        .filter(entry -> isSpare(entry.getValue()))
        .map(Map.Entry::getKey)
        .toList();
  }

  private double[] stated(PointRow row, Column column) {
    String name = row.get(column);
    return named(name)
        .orElseThrow(
            () ->
                table.fault(
                    row,
                    "its %s series is '%s', but the flows have none of that name.%s Add it, or correct the name."
                        .formatted(column.key(), name, NearestName.question(spare(), name))));
  }

  private double[] bringingWater(PointRow row, double[] flows) {
    if (!Coverage.hasTwoValues(flows)) {
      throw table.fault(
          row,
          "its series has no values in the period of the others. Give records that overlap, or"
              + " delete the point.");
    }
    return flows;
  }

  /** Returns the sum of two series, of which one may be absent. */
  static double[] sum(double @Nullable [] one, double @Nullable [] other) {
    if (one == null || other == null) {
      return Objects.requireNonNull(one == null ? other : one);
    }
    double[] sum = new double[one.length];
    Arrays.setAll(sum, t -> one[t] + other[t]);
    return sum;
  }
}
