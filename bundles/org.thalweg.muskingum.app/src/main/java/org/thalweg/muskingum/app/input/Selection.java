package org.thalweg.muskingum.app.input;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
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
import org.thalweg.reports.Text;

/**
 * The series of a file, and of the downstream gauge's file if there is one, that make its floods.
 */
final class Selection {
  private final GaugeFile file;
  private final @Nullable GaugeFile outflowFile;
  private final InputOptions options;
  private final List<GaugeRecord> records;
  private final List<GaugeRecord> outflowRecords;
  private List<GaugeRecord> leftOut = List.of();

  Selection(GaugeFile file, @Nullable GaugeFile outflowFile, ParsedOptions parsed) {
    this.file = file;
    this.outflowFile = outflowFile;
    this.options = parsed.options();
    String sheet = options.get(InputOption.SHEET).orElse(null);
    Hints hints = parsed.hints();
    records = file.records(sheet, hints);
    outflowRecords = outflowFile == null ? List.of() : outflowFile.records(null, hints);
    boolean timed =
        file.hasTimeColumn(sheet, hints)
            || (outflowFile != null && outflowFile.hasTimeColumn(null, hints));
    if (!timed && !file.columns(sheet).isEmpty()) {
      throw new BadInputException(
          "%s has no column '%s'. Give --time one of: %s."
              .formatted(
                  file.path(),
                  hints.time(),
                  Names.list(file.columns(sheet).stream().map(Label::describe).toList())));
    }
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
    String inflow = options.get(InputOption.INFLOW).orElse(null);
    String outflow = options.get(InputOption.OUTFLOW).orElse(null);
    var upstream = new Pairing(file.path().toString(), records);
    if (outflowFile == null) {
      Pairing pairing = upstream.choose(inflow, outflow, false);
      List<Pair> pairs = pairing.floods();
      leftOut = options.has(InputOption.FLOOD) ? List.of() : pairing.leftOut(pairs);
      return wanted(pairs);
    }
    upstream = upstream.choose(inflow, null, true);
    GaugeRecord lower =
        new Pairing(outflowFile.path().toString(), outflowRecords)
            .choose(null, outflow, true)
            .gauge(Role.OUTFLOW);
    GaugeRecord upper =
        options.has(InputOption.FLOOD)
            ? wanted(upstream.floods()).values().iterator().next().inflow()
            : upstream.gauge(Role.INFLOW);
    return Map.of(file.stem(), new Pair(upper, lower, List.of()));
  }

  private Map<String, Pair> wanted(List<Pair> pairs) {
    List<String> names = pairs.size() == 1 ? List.of(file.stem()) : FloodNames.of(pairs);
    int wanted = options.get(InputOption.FLOOD).map(name -> indexOf(name, names)).orElse(-1);
    Map<String, Pair> floods = new LinkedHashMap<>();
    for (int i = 0; i < pairs.size(); i++) {
      if (wanted < 0 || i == wanted) {
        floods.put(names.get(i), pairs.get(i));
      }
    }
    return floods;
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

  /**
   * Says what was read beyond one flood, and what was not read at all.
   *
   * @param outside the floods that the user's period leaves too little of
   */
  List<Warning> remarks(List<String> read, List<String> outside) {
    List<Warning> remarks = new ArrayList<>();
    if (read.size() > 1) {
      remarks.add(
          Warning.note(
              "several-floods",
              "%s holds %d floods%s, and all were read: %s. To use one, name it with --flood.",
              file.path(),
              read.size(),
              outside.isEmpty() ? "" : " in the period",
              Names.list(read)));
    }
    if (!outside.isEmpty()) {
      remarks.add(
          Warning.note(
              "floods-left-out",
              "Left out %s, with no flows or too few between --from and --to: %s.",
              Text.count(outside.size(), "flood"),
              Names.list(outside)));
    }

    if (!leftOut.isEmpty()) {
      remarks.add(
          Warning.note(
              "tables-left-out",
              "Other tables hold series that were not used: %s. To use them, head them Inflow and"
                  + " Outflow, or name them with --inflow and --outflow.",
              Names.list(leftOut.stream().map(GaugeRecord::describe).toList())));
    }
    return remarks;
  }
}
