package org.thalweg.gauges.formats.dss;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.thalweg.engine.core.BadInputException;
import org.thalweg.engine.core.Warning;
import org.thalweg.gauges.series.GaugeRecord;
import org.thalweg.gauges.series.Pathname;
import org.thalweg.gauges.series.RecordFormat;
import org.thalweg.reports.Text;
import org.thalweg.tables.read.TableFile;

/** The time series of a HEC-DSS file, in which HEC-HMS keeps its gauges and its results. */
public final class Dss implements RecordFormat {
  private static final byte[] SIGNATURE = "ZDSS".getBytes(ISO_8859_1);

  /** Work on an open file. */
  interface Reading<T> {
    T from(Layout layout) throws IOException;
  }

  @Override
  public String id() {
    return "dss";
  }

  @Override
  public String name() {
    return "HEC-DSS";
  }

  @Override
  public String description() {
    return "Regular and irregular time series of versions 6 and 7";
  }

  @Override
  public boolean recognises(TableFile file) {
    try (InputStream in = Files.newInputStream(file.path())) {
      return Arrays.equals(in.readNBytes(SIGNATURE.length), SIGNATURE);
    } catch (IOException e) {
      return false; // Whatever reads it next says why it cannot.
    }
  }

  @Override
  public List<GaugeRecord> records(TableFile file) {
    Path path = file.path();
    return reading(path, path.toString(), layout -> records(path, layout));
  }

  private static List<GaugeRecord> records(Path path, Layout layout) throws IOException {
    List<Layout.Entry> entries = layout.catalogue();
    List<Warning> doubts = doubts(path, entries.size(), layout.declaredRecords());
    Map<String, List<StoredSeries.Block>> series = new TreeMap<>();
    for (Layout.Entry entry : entries) {
      if (entry.isTimeSeries()) {
        Pathname name = pathname(entry);
        BlockTimes.of(name)
            .map(times -> new StoredSeries.Block(entry, times))
            .ifPresent(
                block ->
                    series
                        .computeIfAbsent(String.join("\0", name.key()), key -> new ArrayList<>())
                        .add(block));
      }
    }
    if (series.isEmpty()) {
      throw new Unreadable(
          "is a HEC-DSS file with no time series among its %s. Choose the file that holds the flows."
              .formatted(Text.count(entries.size(), "record")));
    }
    List<GaugeRecord> records = new ArrayList<>();
    for (List<StoredSeries.Block> blocks : series.values()) {
      blocks.sort(Comparator.comparing(block -> block.times().start()));
      Layout.Entry first = blocks.get(0).entry();
      records.add(
          new StoredSeries(path, pathname(first).series(), blocks, layout.describe(first), doubts)
              .offer());
    }
    return records;
  }

  private static Pathname pathname(Layout.Entry entry) throws Unreadable {
    return Pathname.of(entry.pathname())
        .orElseThrow(() -> Unreadable.damaged("a pathname lacks some of its six parts"));
  }

  private static List<Warning> doubts(Path path, int found, long declared) throws Unreadable {
    if (found == 0 && declared != 0) {
      throw Unreadable.damaged("its catalogue is lost");
    }
    return found >= declared
        ? List.of()
        : List.of(
            Warning.problem(
                "records-lost",
                "%s should hold %,d records, but its catalogue lists %,d. If a series or a period is"
                    + " absent, let HEC-DSSVue repair the file with Tools > Squeeze.",
                path,
                declared,
                found));
  }

  /**
   * Opens a file for one piece of work, so that HEC-HMS can write to it in between.
   *
   * @param subject names the file or the series in a refusal
   */
  static <T> T reading(Path file, String subject, Reading<T> reading) {
    try (var bytes = new FileBytes(file)) {
      return reading.from(Layout.of(bytes));
    } catch (Unreadable e) {
      throw new BadInputException(subject + " " + e.getMessage(), e);
    } catch (IndexOutOfBoundsException | ArithmeticException e) {
      // Every field is read from a buffer of just the length that the file claims for its area.
      throw new BadInputException(
          subject + " " + Unreadable.damaged("a record is shorter than its contents").getMessage(),
          e);
    } catch (IOException e) {
      throw new BadInputException(
          "%s cannot be read (%s). Close any program that holds it and try again."
              .formatted(file, e.getMessage()),
          e);
    }
  }
}
