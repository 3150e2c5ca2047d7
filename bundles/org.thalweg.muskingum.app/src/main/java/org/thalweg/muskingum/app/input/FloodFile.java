package org.thalweg.muskingum.app.input;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.thalweg.engine.core.BadInputException;
import org.thalweg.engine.core.Warning;
import org.thalweg.gauges.GaugeFile;
import org.thalweg.gauges.InputOption;
import org.thalweg.gauges.InputOptions;
import org.thalweg.gauges.OptionCheck;
import org.thalweg.gauges.ParsedOptions;
import org.thalweg.gauges.series.GaugeRecord;
import org.thalweg.gauges.series.Label;
import org.thalweg.gauges.series.Names;
import org.thalweg.gauges.series.Origin;
import org.thalweg.gauges.time.OutsideWindow;
import org.thalweg.muskingum.app.formats.SeriesFormat;
import org.thalweg.reports.Text;
import org.thalweg.tables.write.Table;

/**
 * A file held in memory, so that it can be read under one set of options after another, as a
 * preview needs. For one thread at a time.
 */
public final class FloodFile {
  private final List<SeriesFormat> formats;
  private final GaugeFile file;
  private @Nullable GaugeFile outflowFile;

  /**
   * What a user may pick from, each entry as its option takes it.
   *
   * @param outflows those of the downstream gauge's file, if there is one
   */
  public record Choices(
      List<String> sheets, List<String> times, List<String> inflows, List<String> outflows) {}

  FloodFile(Path path, List<SeriesFormat> formats) {
    this.formats = formats;
    this.file = GaugeFile.open(path, formats);
  }

  public Path path() {
    return file.path();
  }

  /** Returns a sheet as it is written, or the first if there is none of that name. */
  public Table cells(String sheet) {
    return file.cells(sheet);
  }

  /** Says what kind of file it is, such as "Text in UTF-8, separated by semicolons". */
  public String format() {
    return file.format();
  }

  /**
   * Returns the floods: at least one.
   *
   * @throws BadInputException naming the place, the cause and the option that settles it
   */
  public List<ImportedFlood> floods(InputOptions options) {
    ParsedOptions parsed = ParsedOptions.of(options);
    List<ImportedFlood> floods =
        read(select(parsed), parsed).stream().map(ReadFlood::flood).toList();
    floods.forEach(FloodFile::requireRows);
    return floods;
  }

  private static void requireRows(ImportedFlood flood) {
    if (flood.hours().length < GaugeRecord.FEWEST_ROWS) {
      throw new BadInputException(
          "%s. That gives only %s, which is too few: a flood needs at least %s. Give a longer record."
              .formatted(
                  flood.source().describe(),
                  Text.count(flood.hours().length, "row"),
                  GaugeRecord.FEWEST_ROWS));
    }
  }

  /**
   * Returns every series as it was understood, even if the file does not show which make a flood.
   *
   * @throws BadInputException if a series that is needed cannot be read
   */
  public Inspection inspect(InputOptions options) {
    ParsedOptions parsed = ParsedOptions.of(options);
    Selection selection = select(parsed);
    var inspector = new Inspector(parsed);
    try {
      read(selection, parsed).forEach(inspector::add);
    } catch (Undecided e) {
      inspector.warn(new Warning("columns-undecided", e.getMessage()));
      OptionCheck.of(parsed, file.path().toString(), selection.records(), inspector::warn);
    }
    inspector.addUnused(selection.records());
    return inspector.result(file.path().toString(), file.format());
  }

  /** Returns what the options could be set to, as far as the present ones let that be seen. */
  public Choices choices(InputOptions options) {
    String sheet = options.get(InputOption.SHEET).orElse(null);
    List<String> inflows = file.seriesNames(sheet);
    List<String> outflows =
        options.has(InputOption.OUTFLOW_FILE) && outflowFile != null
            ? outflowFile.seriesNames(null)
            : inflows;
    List<String> times = file.columns(sheet).stream().map(Label::describe).distinct().toList();
    return new Choices(file.sheetNames(), times, inflows, outflows);
  }

  private Selection select(ParsedOptions parsed) {
    Path wanted = parsed.options().get(InputOption.OUTFLOW_FILE).map(FloodFile::path).orElse(null);
    if (outflowFile == null || !outflowFile.path().equals(wanted)) {
      outflowFile = null;
      outflowFile = wanted == null ? null : GaugeFile.open(wanted, formats);
    }
    return new Selection(file, outflowFile, parsed);
  }

  private static Path path(String text) {
    try {
      return Path.of(text);
    } catch (InvalidPathException e) {
      throw new BadInputException(
          "--outflow-file cannot be '" + text + "'. Give a file's path.", e);
    }
  }

  /** Reads every flood of which the user's period leaves enough, or if there is none, says so. */
  private List<ReadFlood> read(Selection selection, ParsedOptions parsed) {
    Map<String, Pair> pairs = selection.floods();
    List<Warning> remarks = new ArrayList<>();
    String files = file.path() + (outflowFile == null ? "" : " with " + outflowFile.path());
    OptionCheck.of(
        parsed, files, pairs.values().stream().flatMap(Pair::records).toList(), remarks::add);
    boolean mayOmit = pairs.size() > 1 && !parsed.window().isOpen();
    List<ReadFlood> floods = new ArrayList<>();
    List<String> outside = new ArrayList<>();
    for (Map.Entry<String, Pair> pair : pairs.entrySet()) {
      try {
        ReadFlood read = read(pair.getKey(), pair.getValue(), parsed);
        if (mayOmit
            && Arrays.stream(read.flood().inflow()).filter(Double::isFinite).count()
                < GaugeRecord.FEWEST_ROWS) {
          outside.add(pair.getKey());
        } else {
          floods.add(read);
        }
      } catch (OutsideWindow e) {
        if (!mayOmit) {
          throw e;
        }
        outside.add(pair.getKey());
      }
    }
    if (floods.isEmpty()) {
      throw new BadInputException(
          "%s: --from and --to leave nothing, or too little, of each of %s. Widen them."
              .formatted(file.path(), Names.list(outside)));
    }
    remarks.addAll(
        selection.remarks(floods.stream().map(read -> read.flood().name()).toList(), outside));
    floods.set(0, floods.get(0).after(remarks));
    return floods;
  }

  private ReadFlood read(String name, Pair pair, ParsedOptions parsed) {
    Origin origin = pair.inflow().origin();
    GaugeRecord outflow = pair.outflow();
    boolean apart = outflow != null && !outflow.origin().sheet().equals(origin.sheet());
    var source =
        new ImportedFlood.Source(
            file.path().toString(),
            origin.sheet(),
            origin.time(),
            pair.inflow().label().describe(),
            outflow == null ? "" : apart ? outflow.describe() : outflow.label().describe(),
            outflowFile == null ? "" : outflowFile.path().toString());
    return ReadFlood.of(name, source, pair, parsed);
  }
}
