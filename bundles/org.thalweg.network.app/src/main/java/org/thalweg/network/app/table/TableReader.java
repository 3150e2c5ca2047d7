package org.thalweg.network.app.table;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.thalweg.gauges.notation.DecimalMark;
import org.thalweg.gauges.notation.Numeral;
import org.thalweg.gauges.notation.Vocabulary;
import org.thalweg.gauges.series.Names;
import org.thalweg.gauges.units.TimeUnit;
import org.thalweg.tables.read.Cell;
import org.thalweg.tables.read.Sheet;

/**
 * Reads a network's table from a sheet: the rows under the first that has the two needed headings.
 */
public final class TableReader {
  /** A title and some notes may stand above the headings. */
  private static final int ROWS_SEARCHED = 30;

  private static final Pattern BRACKETED = Pattern.compile("(.*?)\\h*[(\\[](.*)[)\\]]");
  private static final Pattern SUFFIXED =
      Pattern.compile("(.+?)[\\h_,]+(?:in\\h+)?((?:sq[ _.]*)?[^\\h_]+)");
  private static final Pattern GROUPING = Pattern.compile("(?<=\\d)[\\h']+(?=\\d{3})");
  private static final Set<String> BLANKS = Set.of("-", "–", "na", "n/a", "nan", "null");

  /**
   * A column's heading.
   *
   * @param words what it calls the column, folded
   * @param unit empty if it states none
   */
  private record Heading(int column, String text, String words, String unit) {
    static Heading of(int column, String text) {
      Matcher parts = BRACKETED.matcher(Normalizer.normalize(text, Normalizer.Form.NFKC));
      if (!parts.matches()) {
        parts = SUFFIXED.matcher(text);
        if (!parts.matches() || isSpelling(text) || !Quantities.isUnit(parts.group(2))) {
          return new Heading(column, text, Names.key(text), "");
        }
      }
      return new Heading(column, text, Names.key(parts.group(1)), parts.group(2).strip());
    }

    private static boolean isSpelling(String text) {
      return Arrays.stream(Column.values()).anyMatch(c -> c.spellings().contains(Names.key(text)));
    }
  }

  private final Sheet sheet;
  private final int headingRow;
  private final Map<String, Heading> columns = new LinkedHashMap<>();
  private final List<Heading> unused = new ArrayList<>();

  private TableReader(Sheet sheet, int headingRow, Set<String> exponents) {
    this.sheet = sheet;
    this.headingRow = headingRow;
    for (int column = 0; column < sheet.width(headingRow); column++) {
      Cell cell = sheet.cell(headingRow, column);
      if (cell.kind() == Cell.Kind.TEXT) {
        unused.add(Heading.of(column, cell.text()));
      }
    }
    Arrays.stream(Column.values()).forEach(column -> claim(column.key(), column.spellings()));
    exponents.forEach(name -> claim(name, List.of(Names.key(name))));
    claim(Column.GAUGE.key(), List.of("id"));
    if (!columns.containsKey(Column.NAME.key()) && columns.containsKey(Column.GAUGE.key())) {
      columns.put(Column.NAME.key(), columns.remove(Column.GAUGE.key()));
    }
    columns.replaceAll(
        (key, one) ->
            one.unit().isEmpty()
                ? new Heading(one.column(), one.text(), one.words(), unitBelow(one.column()))
                : one);
  }

  /** Returns the unit in the row under a heading, if that row holds units and no point. */
  private String unitBelow(int column) {
    return hasRowOfUnits() ? unbracketed(sheet.cell(headingRow + 1, column)) : "";
  }

  private boolean hasRowOfUnits() {
    List<String> cells =
        IntStream.range(0, sheet.width(headingRow + 1))
            .mapToObj(column -> unbracketed(sheet.cell(headingRow + 1, column)))
            .filter(text -> !text.isEmpty() && !text.equals("-"))
            .toList();
    Heading name = columns.get(Column.NAME.key());
    return name != null
        && unbracketed(sheet.cell(headingRow + 1, name.column())).matches("-?")
        && !cells.isEmpty()
        && cells.stream().allMatch(Quantities::isUnit);
  }

  private static String unbracketed(Cell cell) {
    return cell.text().replaceAll("[()\\[\\]]", "");
  }

  private void claim(String key, List<String> spellings) {
    unused.stream()
        .filter(heading -> spellings.contains(heading.words()) && !columns.containsKey(key))
        .min(Comparator.comparingInt(heading -> spellings.indexOf(heading.words())))
        .ifPresent(
            heading -> {
              columns.put(key, heading);
              unused.remove(heading);
            });
  }

  /**
   * Returns the reader of the sheet that holds a network, if one does. Of several, the first whose
   * points drain into each other is taken, since flows too may have a column called "downstream".
   *
   * @param exponents the names of the installed storage laws' parameters
   */
  public static Optional<TableReader> find(List<Sheet> sheets, Set<String> exponents) {
    List<TableReader> found =
        sheets.stream()
            .flatMap(
                sheet ->
                    IntStream.range(0, Math.min(ROWS_SEARCHED, sheet.rows()))
                        .filter(row -> mayHoldHeadings(sheet, row))
                        .mapToObj(row -> new TableReader(sheet, row, exponents))
                        .filter(TableReader::hasBothColumns)
                        .limit(1))
            .toList();
    return found.stream()
        .filter(TableReader::isLinked)
        .findFirst()
        .or(() -> found.stream().findFirst());
  }

  private static boolean mayHoldHeadings(Sheet sheet, int row) {
    return sheet.width(row) <= 200;
  }

  private boolean hasBothColumns() {
    return columns.containsKey(Column.NAME.key()) && columns.containsKey(Column.DOWNSTREAM.key());
  }

  /** Returns whether the rows read as points: some drains to another, and few names repeat. */
  public boolean isLinked() {
    List<PointRow> rows = rows();
    Set<String> names = new HashSet<>();
    rows.forEach(row -> names.add(Names.key(row.name())));
    return 2 * names.size() > rows.size()
        && rows.stream()
            .anyMatch(
                row ->
                    row.has(Column.DOWNSTREAM)
                        && names.contains(Names.key(row.get(Column.DOWNSTREAM))));
  }

  /** Returns the name of the sheet, which is empty in a text file. */
  public String sheetName() {
    return sheet.name();
  }

  /** Returns the headings that mean nothing to us, but for those that our own reports add. */
  public List<String> ignoredHeadings() {
    return unused.stream()
        .map(Heading::text)
        .filter(text -> !text.matches("\\S+ (low|high|set by)"))
        .toList();
  }

  /** Returns the rows that have anything in a column that we know. */
  public List<PointRow> rows() {
    List<PointRow> rows = new ArrayList<>();
    Set<String> words = new HashSet<>();
    Arrays.stream(Column.values()).filter(c -> !c.isNumeric()).forEach(c -> words.add(c.key()));
    for (int row = headingRow + (hasRowOfUnits() ? 2 : 1); row < sheet.rows(); row++) {
      Map<String, String> cells = new LinkedHashMap<>();
      for (var column : columns.entrySet()) {
        Cell cell = sheet.cell(row, column.getValue().column());
        String text =
            words.contains(column.getKey()) ? text(cell) : amount(cell, column.getValue());
        if (!text.isEmpty()) {
          cells.put(column.getKey(), text);
        }
      }
      if (!cells.isEmpty() && !sheet.cell(row, 0).text().startsWith("# ")) {
        rows.add(new PointRow(row + 1, cells));
      }
    }
    return rows;
  }

  private static String text(Cell cell) {
    return cell.kind() == Cell.Kind.NUMBER ? Quantities.text(cell.number()) : cell.text();
  }

  /** Returns a number with a decimal point, followed by its own unit or its column's. */
  private String amount(Cell cell, Heading heading) {
    if (cell.kind() == Cell.Kind.DURATION) {
      return Quantities.text(cell.number() / TimeUnit.HOUR.seconds());
    }
    String text = GROUPING.matcher(text(cell)).replaceAll("");
    Matcher parts = Quantities.AMOUNT.matcher(text);
    if (!parts.matches() || !Numeral.of(parts.group(1)).isNumber()) {
      return BLANKS.contains(Vocabulary.fold(text)) ? "" : text;
    }
    Numeral numeral = Numeral.of(parts.group(1));
    boolean commas = sheet.separator().equals(Optional.of(';')) && text.contains(",");
    double value =
        numeral.isAmbiguous()
            ? numeral.with(commas ? DecimalMark.COMMA : DecimalMark.POINT)
            : numeral.value();
    String unit = parts.group(2) != null ? parts.group(2) : unitOf(heading);
    return Double.isFinite(value) ? (Quantities.text(value) + " " + unit).strip() : text;
  }

  /** Hours go without saying, and a remark in brackets, such as "(-)", is no unit. */
  private String unitOf(Heading heading) {
    boolean measured =
        List.of(Column.K, Column.LAG, Column.AREA, Column.LENGTH, Column.WIDTH, Column.SLOPE)
            .stream()
            .anyMatch(column -> heading.equals(columns.get(column.key())));
    boolean hours = TimeUnit.of(heading.unit()).filter(TimeUnit.HOUR::equals).isPresent();
    return measured && !hours && !heading.unit().equals("-") ? heading.unit() : "";
  }
}
