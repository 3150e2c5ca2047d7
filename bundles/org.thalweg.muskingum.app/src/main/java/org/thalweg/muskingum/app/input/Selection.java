package org.thalweg.muskingum.app.input;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.thalweg.engine.core.BadInputException;
import org.thalweg.engine.core.Warning;
import org.thalweg.gauges.GaugeFile;
import org.thalweg.gauges.InputOption;
import org.thalweg.gauges.InputOptions;
import org.thalweg.gauges.ParsedOptions;
import org.thalweg.gauges.layout.Hints;
import org.thalweg.gauges.series.GaugeRecord;
import org.thalweg.gauges.series.Label;
import org.thalweg.gauges.series.Names;
import org.thalweg.gauges.series.Role;

/**
 * The series of a file, and of the downstream gauge's file if there is one, that make its floods.
 */
final class Selection {
  private final GaugeFile file;
  private final @Nullable GaugeFile outflowFile;
  private final InputOptions options;
  private final List<GaugeRecord> records;
  private final List<GaugeRecord> outflowRecords;

  Selection(GaugeFile file, @Nullable GaugeFile outflowFile, ParsedOptions parsed) {
    this.file = file;
    this.outflowFile = outflowFile;
    this.options = parsed.options();
    String sheet = options.get(InputOption.SHEET).orElse(null);
    Hints hints = parsed.hints();
    records = file.records(sheet, hints);
    if (!file.hasTimeColumn(sheet, hints)) {
      throw new BadInputException(
          "%s has no column '%s'. Give --time one of: %s."
              .formatted(
                  file.path(),
                  hints.time(),
                  Names.list(file.columns(sheet).stream().map(Label::describe).toList())));
    }
    outflowRecords = outflowFile == null ? List.of() : outflowFile.records(null, hints);
  }

  /** Returns every series that is on offer. */
  List<GaugeRecord> records() {
    return Stream.concat(records.stream(), outflowRecords.stream()).toList();
  }

  /**
   * Returns the floods by name: at least one.
   *
   * @throws Undecided if the files do not show them
   */
  Map<String, Pair> floods() {
    Pairing pairing = choose(new Pairing(file.path().toString(), records), Role.INFLOW);
    if (outflowFile != null) {
      var downstream = new Pairing(outflowFile.path().toString(), outflowRecords);
      GaugeRecord outflow = choose(downstream, Role.OUTFLOW).gauge(Role.OUTFLOW);
      return Map.of(file.stem(), new Pair(pairing.gauge(Role.INFLOW), outflow, List.of()));
    }
    pairing = choose(pairing, Role.OUTFLOW);
    List<Pair> pairs = pairing.floods();
    List<String> names = pairs.size() == 1 ? List.of(file.stem()) : FloodNames.of(pairs);
    Optional<String> wanted = options.get(InputOption.FLOOD);
    Map<String, Pair> floods = new LinkedHashMap<>();
    for (int i = 0; i < pairs.size(); i++) {
      if (wanted.isEmpty() || i == indexOf(wanted.get(), names)) {
        Pair pair = pairs.get(i);
        floods.put(
            names.get(i),
            wanted.isEmpty() && i == 0 ? pair.with(remarks(pairing, pairs, names)) : pair);
      }
    }
    return floods;
  }

  private Pairing choose(Pairing pairing, Role role) {
    InputOption option = role == Role.INFLOW ? InputOption.INFLOW : InputOption.OUTFLOW;
    return options.get(option).map(name -> pairing.choose(role, name)).orElse(pairing);
  }

  private int indexOf(String wanted, List<String> names) {
    int index = Names.indexOf(wanted, names);
    if (index < 0) {
      throw new BadInputException(
          "%s has no flood '%s'. Give --flood its number, or one of: %s."
              .formatted(file.path(), wanted, Names.list(names)));
    }
    return index;
  }

  /** Says what was read beyond one flood, and what was not read at all. */
  private List<Warning> remarks(Pairing pairing, List<Pair> pairs, List<String> names) {
    List<Warning> remarks = new ArrayList<>();
    if (pairs.size() > 1) {
      remarks.add(
          Warning.note(
              "several-floods",
              "%s holds %d floods, and all were read: %s. To use one, name it with --flood.",
              file.path(),
              pairs.size(),
              Names.list(names)));
    }
    List<String> leftOut = pairing.leftOut(pairs).stream().map(GaugeRecord::describe).toList();
    if (!leftOut.isEmpty()) {
      remarks.add(
          Warning.note(
              "tables-left-out",
              "Other tables hold series that were not used: %s. To use them, head them Inflow and"
                  + " Outflow, or name them with --inflow and --outflow.",
              Names.list(leftOut)));
    }
    return remarks;
  }
}
