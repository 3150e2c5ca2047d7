package org.thalweg.gauges;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import org.thalweg.engine.core.BadInputException;
import org.thalweg.engine.core.Extensions;
import org.thalweg.engine.core.Warning;
import org.thalweg.gauges.join.Gauge;
import org.thalweg.gauges.join.Join;
import org.thalweg.gauges.series.GaugeRecord;
import org.thalweg.gauges.series.Hydrograph;
import org.thalweg.gauges.series.Names;
import org.thalweg.muskingum.app.formats.SeriesFormat;

/**
 * The records of any number of files, to be found by name and joined on one clock. A record's
 * values are read only when it is joined. For one thread at a time.
 */
public final class Gauges {
  private final ParsedOptions options;
  private final List<GaugeRecord> records = new ArrayList<>();
  private final Map<GaugeRecord, Path> files = new HashMap<>();
  private final RecordIndex index;

  private Gauges(List<GaugeFile> opened, ParsedOptions options) {
    this.options = options;
    Map<GaugeRecord, String> soleFlows = new HashMap<>();
    boolean anyWorkbook = opened.stream().anyMatch(file -> !file.sheetNames().isEmpty());
    for (GaugeFile file : opened) {
      // Among workbooks and other files, a sheet is meant for the workbooks.
      String sheet =
          anyWorkbook && file.sheetNames().isEmpty()
              ? null
              : options.options().get(InputOption.SHEET).orElse(null);
      List<GaugeRecord> found = file.records(sheet, options.hints());
      found.forEach(record -> files.put(record, file.path()));
      records.addAll(found);
      List<GaugeRecord> likeliest = RecordIndex.likeliest(found);
      if (likeliest.size() == 1) {
        soleFlows.put(likeliest.get(0), file.stem());
      }
    }
    index = new RecordIndex(records, soleFlows);
  }

  /**
   * Opens files of any format.
   *
   * @throws BadInputException if one cannot be read or has no series, or an option makes no sense
   */
  public static Gauges open(List<Path> paths, InputOptions options, Extensions extensions) {
    return open(paths, options, extensions, (file, sheet) -> false);
  }

  /** Opens files, but for the sheets that hold something else, such as the table of a network. */
  public static Gauges open(
      List<Path> paths,
      InputOptions options,
      Extensions extensions,
      BiPredicate<Path, String> skipsSheet) {
    ParsedOptions parsed = ParsedOptions.of(options);
    List<SeriesFormat> formats = extensions.all(SeriesFormat.class);
    return new Gauges(
        paths.stream()
            .map(
                path ->
                    GaugeFile.open(path, formats).without(sheet -> skipsSheet.test(path, sheet)))
            .toList(),
        parsed);
  }

  /** Returns every record, with those that are no flows. */
  public List<GaugeRecord> records() {
    return Collections.unmodifiableList(records);
  }

  /** Returns the file that holds a record. */
  public Path fileOf(GaugeRecord record) {
    return Objects.requireNonNull(files.get(record));
  }

  /**
   * Returns the flows that a name means: a heading, a gauge's id, a sheet, a part of a pathname, or
   * a file that holds one flow. Case, punctuation and leading zeros do not matter. A column's
   * letter is no name here, and nor is part of a name: "Goose" is not "Goose Creek".
   *
   * @return none, one, or several that fit equally well
   */
  public List<GaugeRecord> named(String name) {
    return index.named(name);
  }

  /**
   * Returns the one flow that a name means, if there is any.
   *
   * @throws BadInputException if several fit equally well
   */
  public Optional<GaugeRecord> find(String name) {
    List<GaugeRecord> found = named(name);
    if (found.size() > 1) {
      throw new BadInputException(
          "Several series are called '%s': %s. Use one of these names, or leave the others out."
              .formatted(
                  name,
                  Names.list(found.stream().map(r -> r.describe() + " in " + fileOf(r)).toList())));
    }
    return found.stream().findFirst();
  }

  /**
   * Reads records within the options' period, and brings them to one unit and the same times.
   *
   * @param wanted at least one, by the names that the result and its warnings are to use
   * @param partial those of the names whose records may cover only part of the period, as an
   *     observation may. The period is the one that all others share
   * @throws BadInputException naming the place, the cause and the option that settles it
   */
  public JoinedFlows join(Map<String, GaugeRecord> wanted, Set<String> partial) {
    return join(wanted, partial, false);
  }

  /** Joins records at an even step: that of the options, or else their usual one. */
  public JoinedFlows joinEvenly(Map<String, GaugeRecord> wanted, Set<String> partial) {
    return join(wanted, partial, true);
  }

  private JoinedFlows join(Map<String, GaugeRecord> wanted, Set<String> partial, boolean evenly) {
    Set<Warning> warnings = new LinkedHashSet<>();
    List<GaugeRecord> used = List.copyOf(wanted.values());
    OptionCheck.of(
        options,
        Names.list(used.stream().map(r -> fileOf(r).toString()).distinct().toList()),
        used,
        warnings::add);
    used.forEach(record -> record.doubt().ifPresent(warnings::add));
    List<Gauge> gauges = new ArrayList<>();
    wanted.forEach(
        (name, record) ->
            gauges.add(
                new Gauge(
                    name, record.read(options.window(), warnings::add), !partial.contains(name))));
    List<Hydrograph> joined =
        Join.of(gauges, options.unit(), options.hints().stepSeconds(), warnings::add);
    if (evenly) {
      joined = Join.evenly(joined, warnings::add);
    }
    return JoinedFlows.of(List.copyOf(wanted.keySet()), joined, List.copyOf(warnings));
  }
}
