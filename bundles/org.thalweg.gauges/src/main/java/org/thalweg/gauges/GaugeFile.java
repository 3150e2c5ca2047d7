package org.thalweg.gauges;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.thalweg.engine.core.BadInputException;
import org.thalweg.gauges.layout.Hints;
import org.thalweg.gauges.layout.Tables;
import org.thalweg.gauges.notation.Vocabulary;
import org.thalweg.gauges.series.GaugeRecord;
import org.thalweg.gauges.series.Label;
import org.thalweg.gauges.series.Names;
import org.thalweg.muskingum.app.formats.SeriesFormat;
import org.thalweg.tables.read.Sheet;
import org.thalweg.tables.read.TableFile;
import org.thalweg.tables.write.Table;

/** A file that has been read into memory, and offers its series under whatever the user says. */
public final class GaugeFile {
  private static final int MOST_COLUMNS_SHOWN = 200;

  private final TableFile file;
  private final String format;
  private final List<Tables> sheets;
  private final List<GaugeRecord> parsed;

  private GaugeFile(TableFile file, String format, List<Tables> sheets, List<GaugeRecord> parsed) {
    this.file = file;
    this.format = format;
    this.sheets = sheets;
    this.parsed = parsed;
  }

  /** Reads a file by the first format that recognises it, or else as tables. */
  public static GaugeFile open(Path path, List<SeriesFormat> formats) {
    TableFile file = TableFile.open(path, Vocabulary::familiarity);
    for (SeriesFormat format : formats) {
      if (format.recognises(file)) {
        return new GaugeFile(file, format.name(), List.of(), FormatRecords.read(format, file));
      }
    }
    List<Tables> sheets = file.sheets().stream().map(s -> Tables.in(path.toString(), s)).toList();
    return new GaugeFile(file, file.description(), sheets, List.of());
  }

  GaugeFile without(Predicate<String> sheet) {
    return new GaugeFile(
        file, format, sheets.stream().filter(t -> !sheet.test(t.sheet().name())).toList(), parsed);
  }

  public Path path() {
    return file.path();
  }

  /** Returns the file's name without its extension. */
  public String stem() {
    return String.valueOf(path().getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "");
  }

  /** Says what kind of file it is. */
  public String format() {
    return format;
  }

  /** Returns the names of a workbook's sheets, and none for any other file. */
  public List<String> sheetNames() {
    return sheets.stream().map(t -> t.sheet().name()).filter(name -> !name.isEmpty()).toList();
  }

  /**
   * Returns a sheet with its letters and row numbers, or another format's first lines or catalogue.
   */
  public Table cells(String name) {
    if (sheets.isEmpty() && (file.head().isEmpty() || file.head().stripLeading().startsWith("{"))) {
      List<Label> labels = parsed.stream().map(GaugeRecord::label).toList();
      return Table.ofRows(labels.size())
          .with("Series", labels, Label::name)
          .with("Unit", labels, label -> label.unit() == null ? "" : label.unit().symbol())
          .with(
              "Holds",
              labels,
              label -> label.quantity() == null ? "flows" : label.quantity().words());
    }
    if (sheets.isEmpty()) {
      List<String> lines = file.head().lines().map(line -> line.replace("\t", "   ")).toList();
      return Table.ofRows(lines.size()).with("First lines", lines::get);
    }
    Sheet sheet = sheets.get(Math.max(0, sheetNames().indexOf(name))).sheet();
    Table table = Table.ofRows(sheet.rows()).with("Row", row -> row + 1);
    for (int column = 0; column < Math.min(sheet.columns(), MOST_COLUMNS_SHOWN); column++) {
      int index = column;
      table = table.with(Sheet.letter(column), row -> sheet.cell(row, index).text());
    }
    return table;
  }

  /** Returns the columns of a sheet, or of all if none is named. */
  public List<Label> columns(@Nullable String sheet) {
    return sheets(sheet).stream().flatMap(tables -> tables.columns().stream()).toList();
  }

  /**
   * Returns the series of a sheet, or of all if none is named: at least one.
   *
   * @throws BadInputException if there is no such sheet, or no series
   */
  public List<GaugeRecord> records(@Nullable String sheet, Hints hints) {
    List<GaugeRecord> records = offered(sheet, hints);
    if (records.isEmpty()) {
      throw new BadInputException(
          path()
              + (sheet == null || sheetNames().isEmpty() ? "" : ", sheet '" + sheet + "',")
              + " has no rows of flow data. It needs a column of times and columns of numbers"
              + " beside it, best headed Time (h), Inflow and Outflow.");
    }
    return records;
  }

  /** Returns false if the hints name a time column that the file lacks. */
  public boolean hasTimeColumn(@Nullable String sheet, Hints hints) {
    String name = hints.time();
    return name == null
        || hints.ignoresTime()
        || !Names.matchingAll(name, columns(sheet), label -> label).isEmpty();
  }

  /** Names each series as an option would, flows first, with its sheet where several have any. */
  public List<String> seriesNames(@Nullable String sheet) {
    List<GaugeRecord> records = offered(sheet, Hints.NONE);
    boolean spread = records.stream().map(c -> c.origin().sheet()).distinct().count() > 1;
    return records.stream()
        .sorted(Comparator.comparing(record -> record.label().quantity() != null))
        .map(c -> spread ? c.describe() : c.label().describe())
        .distinct()
        .toList();
  }

  private List<GaugeRecord> offered(@Nullable String sheet, Hints hints) {
    return Stream.concat(
            parsed.stream(), sheets(sheet).stream().flatMap(t -> toldApart(t.records(hints))))
        .toList();
  }

  /** Puts its structure or its title before each name that several tables of a sheet share. */
  private static Stream<GaugeRecord> toldApart(List<GaugeRecord> records) {
    Map<String, Long> counts =
        records.stream()
            .collect(Collectors.groupingBy(r -> r.label().describe(), Collectors.counting()));
    return records.stream()
        .map(
            r ->
                counts.getOrDefault(r.label().describe(), 0L) > 1
                    ? r.with(r.label().ownedBy(r.origin().title()))
                    : r);
  }

  /** Hidden sheets count only if they are named, or if the others have no table. */
  private List<Tables> sheets(@Nullable String wanted) {
    if (wanted != null && sheetNames().isEmpty() && !wanted.equals("1")) {
      throw new BadInputException(
          "%s is no workbook, so it has no sheet '%s'. Leave out --sheet."
              .formatted(path(), wanted));
    }
    if (wanted == null || sheetNames().isEmpty()) {
      List<Tables> shown =
          sheets.stream().filter(t -> !t.sheet().hidden() && !t.isEmpty()).toList();
      return shown.isEmpty() ? sheets : shown;
    }
    int index = Names.indexOf(wanted, sheetNames());
    if (index < 0) {
      throw new BadInputException(
          "%s has no sheet '%s'. Give --sheet one of: %s."
              .formatted(path(), wanted, Names.list(sheetNames())));
    }
    return List.of(sheets.get(index));
  }
}
