package org.thalweg.network.app.input;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.thalweg.engine.core.BadInputException;
import org.thalweg.engine.core.Extensions;
import org.thalweg.engine.core.Warning;
import org.thalweg.gauges.Gauges;
import org.thalweg.gauges.InputOptions;
import org.thalweg.gauges.JoinedFlows;
import org.thalweg.gauges.series.FlowEvidence;
import org.thalweg.gauges.series.GaugeRecord;
import org.thalweg.gauges.series.Names;
import org.thalweg.gauges.series.Pathname;
import org.thalweg.network.Network;
import org.thalweg.network.app.table.Column;
import org.thalweg.network.app.table.Element;
import org.thalweg.network.app.table.Links;
import org.thalweg.network.app.table.NetworkTable;
import org.thalweg.network.app.table.PointRow;

/** Finds the series that a table needs in any number of files, and joins them on one clock. */
public final class FlowReader {
  private final NetworkTable table;
  private final List<Path> files;
  private final Gauges gauges;
  private final @Nullable NetworkFile network;
  private final Map<String, GaugeRecord> wanted = new LinkedHashMap<>();
  private final Set<GaugeRecord> taken = Collections.newSetFromMap(new IdentityHashMap<>());

  /** The series that set the period: those that bring water. */
  private final Set<String> needed = new HashSet<>();

  private @Nullable PointRow lacking;

  /**
   * Opens files, and looks for a table's series in them.
   *
   * @param network the file that held the table, if it is one of these. Its own series give way to
   *     those of the others
   * @throws BadInputException if one cannot be read, or a name fits several series
   */
  public FlowReader(
      NetworkTable table,
      List<Path> files,
      @Nullable NetworkFile network,
      InputOptions options,
      Extensions extensions) {
    this.table = table;
    this.files = files;
    this.network = network;
    Network links = table.rows().isEmpty() ? new Network() : new Links(table).network();
    gauges =
        Gauges.open(
            files,
            options,
            extensions,
            (file, sheet) ->
                network != null && file.equals(network.path()) && sheet.equals(network.sheet()));
    for (PointRow row : table.rows()) {
      if (row.has(Column.LOCAL)) {
        want(row.get(Column.LOCAL), find(row, row.get(Column.LOCAL), any -> true), true);
      }
    }
    for (int i = 0; i < table.size(); i++) {
      PointRow row = table.row(i);
      boolean isSource = row.element().isEmpty() ? links.upstream(i).length == 0 : row.isStored();
      if (row.element().isPresent()) {
        wantElement(row, isSource);
      } else {
        String name = SeriesNames.own(row);
        // A series that is called much like a point may be named as a local inflow.
        want(
            name,
            find(row, name, record -> !taken.contains(record) || isCalled(record, name)),
            isSource);
      }
      if (isSource && !row.has(Column.LOCAL) && !wanted.containsKey(SeriesNames.own(row))) {
        lacking = lacking == null ? row : lacking;
      }
    }
  }

  /**
   * Opens the flows that go with a network's file, and that file too if it may hold any.
   *
   * @throws BadInputException if there are none
   */
  public static FlowReader of(
      NetworkFile network,
      NetworkTable table,
      List<Path> flows,
      InputOptions options,
      Extensions extensions) {
    new Links(table); // A fault in the table is the one to mend first.
    if (!flows.isEmpty()) {
      var alone = new FlowReader(table, flows, network, options, extensions);
      if (!network.hasOtherSheets() || flows.contains(network.path()) || alone.hasEverySource()) {
        return alone;
      }
    } else if (!network.hasOtherSheets()) {
      throw new BadInputException(
          "%s holds the network, but no flows. Name %s after it."
              .formatted(
                  network.path(),
                  table.isBasin() ? "the run's .dss file" : "the files that hold them"));
    }
    List<Path> all = new ArrayList<>(flows);
    all.add(network.path());
    return new FlowReader(table, all, network, options, extensions);
  }

  private static boolean isCalled(GaugeRecord record, String name) {
    return Names.key(record.label().name()).equals(Names.key(name));
  }

  /** An element's own series is a run's result, and any other of its name is a gauge. */
  private void wantElement(PointRow row, boolean isSource) {
    String name = row.name();
    Optional<GaugeRecord> result = find(row, pathname(name, "FLOW"), FlowReader::isResult);
    Optional<GaugeRecord> other = find(row, name, record -> !isResult(record));
    Optional<GaugeRecord> source =
        other.or(() -> result).or(() -> find(row, row.get(Column.FLOW_GAUGE), any -> true));
    want(name, isSource ? source : result.or(() -> other), isSource);
    want(
        SeriesNames.attached(row),
        find(row, row.get(Column.GAUGE), record -> !isResult(record))
            .or(() -> result.isPresent() && !isSource ? other : Optional.empty())
            .or(() -> find(row, pathname(name, "FLOW-OBSERVED"), any -> true)),
        false);
    if (row.element().filter(Element.DIVERSION::equals).isPresent()) {
      want(
          SeriesNames.diverted(row),
          find(row, pathname(name, "FLOW-DIVERSION"), any -> true),
          true);
    }
  }

  private static String pathname(String place, String parameter) {
    return "//%s/%s////".formatted(place, parameter);
  }

  private static boolean isResult(GaugeRecord record) {
    return Pathname.of(record.label().name())
        .filter(name -> name.version().toUpperCase(Locale.ROOT).startsWith("RUN:"))
        .isPresent();
  }

  private void want(String name, Optional<GaugeRecord> found, boolean setsPeriod) {
    found.ifPresent(
        record -> {
          wanted.putIfAbsent(name, record);
          taken.add(record);
          if (setsPeriod) {
            needed.add(name);
          }
        });
  }

  private Optional<GaugeRecord> find(PointRow row, String name, Predicate<GaugeRecord> suits) {
    List<GaugeRecord> found = gauges.named(name).stream().filter(suits).toList();
    if (found.size() > 1 && !found.stream().allMatch(this::isInNetworkFile)) {
      found = found.stream().filter(record -> !isInNetworkFile(record)).toList();
    }
    if (found.size() > 1) {
      String fix =
          found.stream().allMatch(FlowReader::isResult)
              ? "Give the file of one run."
              : "Leave the others out, or write the one that is meant in the table's gauge column.";
      List<String> places =
          found.stream().map(record -> record.describe() + " in " + gauges.fileOf(record)).toList();
      throw table.fault(row, "several series fit: %s. %s".formatted(Names.list(places), fix));
    }
    return found.stream().findFirst();
  }

  private boolean isInNetworkFile(GaugeRecord record) {
    return network != null && gauges.fileOf(record).equals(network.path());
  }

  /** Returns whether every point that brings water has its series here. */
  public boolean hasEverySource() {
    return lacking == null;
  }

  /** Returns the flows that no point has claimed. */
  private List<GaugeRecord> spare() {
    return gauges.records().stream()
        .filter(record -> !taken.contains(record))
        .filter(record -> record.evidence() != FlowEvidence.NO_FLOW && !isResult(record))
        .toList();
  }

  /**
   * Reads the table's series.
   *
   * @throws BadInputException if a headwater has none, or they cannot be joined
   */
  public FlowRecord read() {
    List<String> spare = spare().stream().map(record -> record.label().name()).toList();
    if (lacking != null) {
      refuseOtherQuantity(lacking);
      throw Sources.noSeries(table, lacking, spare, files.stream().map(Path::toString).toList());
    }
    return join(
        spare.isEmpty()
            ? List.of()
            : List.of(
                Warning.note(
                    "series-unused",
                    "No point is named after these series, so they were not used: %s.",
                    Names.list(spare))));
  }

  /** A series may have the right name, and be a depth of runoff or a stage. */
  private void refuseOtherQuantity(PointRow row) {
    String name = Names.key(SeriesNames.own(row));
    for (GaugeRecord record : gauges.records()) {
      if (Names.key(record.label().name().replaceFirst("[(\\[].*", "")).equals(name)) {
        throw table.fault(
            row,
            "%s in %s is not in a unit of flow that Thalweg knows. Give all the flows in one unit, such as m3/s or cfs."
                .formatted(record.describe(), gauges.fileOf(record)));
      }
    }
  }

  /**
   * Reads whatever series the table has, and those that lie beside them, for a table that is still
   * being written.
   *
   * @throws BadInputException if they cannot be joined
   */
  public FlowRecord readAll() {
    Set<String> tables = new HashSet<>();
    taken.forEach(record -> tables.add(gauges.fileOf(record) + record.origin().key()));
    for (GaugeRecord record : spare()) {
      if (!hasEverySource()
          || tables.isEmpty()
          || tables.contains(gauges.fileOf(record) + record.origin().key())) {
        wanted.putIfAbsent(record.label().name(), record);
      }
    }
    return join(List.of());
  }

  private FlowRecord join(List<Warning> notes) {
    if (wanted.isEmpty()) {
      throw new BadInputException(
          "%s holds no flow for any point. Head each series with its point's name."
              .formatted(Names.list(files.stream().map(Path::toString).toList())));
    }
    JoinedFlows joined = CoarseGauges.join(gauges, wanted, needed);
    double[] hours = joined.hours();
    if (hours.length < 2) {
      throw new BadInputException(
          "The flows have fewer than 2 times in common. Give records that overlap for longer.");
    }
    List<Warning> warnings = new ArrayList<>(Gathered.byCode(joined.warnings()));
    warnings.addAll(notes);
    return new FlowRecord(
        files.stream().map(Path::toString).toList(),
        joined.start(),
        hours[0],
        CoarseGauges.stepOf(joined),
        joined.unit(),
        joined.flows(),
        warnings);
  }
}
