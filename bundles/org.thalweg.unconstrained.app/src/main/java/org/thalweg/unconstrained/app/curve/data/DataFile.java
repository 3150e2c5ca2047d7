package org.thalweg.unconstrained.app.curve.data;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.thalweg.engine.core.BadInputException;
import org.thalweg.engine.core.Warning;
import org.thalweg.gauges.notation.DecimalMark;
import org.thalweg.tables.read.Sheet;
import org.thalweg.tables.read.TableFile;

/** A workbook, a text file or pasted cells, from which columns of numbers are taken. */
public final class DataFile {
  private final String title;
  private final List<Sheet> sheets;

  private DataFile(String title, List<Sheet> sheets) {
    this.title = title;
    this.sheets = sheets;
  }

  /** Reads a file, or refuses it with a {@link BadInputException}, as all of these methods do. */
  public static DataFile open(Path file) {
    return new DataFile(String.valueOf(file.getFileName()), TableFile.open(file).sheets());
  }

  /** Reads text from the clipboard. */
  public static DataFile pasted(String text) {
    return new DataFile("Pasted cells", List.of(TableFile.pasted(text)));
  }

  /** Returns the names of the sheets that are not hidden and hold numbers. */
  public List<String> sheetNames() {
    return headers(List.of()).stream().map(header -> header.sheet().name()).toList();
  }

  /** Returns this file cut down to one sheet, which is given by its name or its number. */
  public DataFile sheet(String wanted) {
    Sheet sheet =
        sheets.stream()
            .filter(one -> one.name().equalsIgnoreCase(wanted))
            .findFirst()
            .or(
                () ->
                    IntStream.range(0, sheets.size())
                        .filter(i -> wanted.equals(String.valueOf(i + 1)))
                        .mapToObj(sheets::get)
                        .findFirst())
            .orElseThrow(() -> noSheet(wanted));
    return new DataFile(sheets.size() > 1 ? title + ", " + sheet.name() : title, List.of(sheet));
  }

  private BadInputException noSheet(String wanted) {
    String names = sheets.stream().map(Sheet::name).collect(Collectors.joining(", "));
    return new BadInputException(
        "%s has no sheet '%s'. %s."
            .formatted(
                title, wanted, names.isEmpty() ? "Leave --sheet out" : "Choose from " + names));
  }

  /**
   * Returns every column of numbers on the first sheet. Text among them is missing, and warned of.
   */
  public CurveData everyColumn() {
    Header header = headers(List.of()).get(0);
    Map<String, Integer> chosen = new LinkedHashMap<>();
    for (int column : header.columns()) {
      String name = header.name(column);
      if (header.holdsNumbers(column)) {
        chosen.put(chosen.containsKey(name) ? name + "_" + Sheet.letter(column) : name, column);
      }
    }
    List<Warning> warnings = new ArrayList<>();
    Consumer<String> warn =
        fault ->
            warnings.add(Warning.problem("not-a-number", "%s Such cells were left empty.", fault));
    return read(header, chosen, null, warn, warnings);
  }

  /**
   * Returns the columns that have these names, from the sheet that has most of them.
   *
   * @param aliases for some names, the heading or the letter of the column that is meant
   * @param mark the decimal mark, if the user gave it
   */
  public CurveData columns(
      Collection<String> names, Map<String, String> aliases, @Nullable DecimalMark mark) {
    List<String> wanted = names.stream().map(name -> aliases.getOrDefault(name, name)).toList();
    List<Header> headers = headers(wanted);
    Header header = headers.stream().max(Comparator.comparing(h -> h.count(wanted))).orElseThrow();
    List<Warning> warnings = new ArrayList<>();
    if (headers.stream().filter(other -> other.count(wanted) == header.count(wanted)).count() > 1) {
      warnings.add(
          Warning.note(
              "first-sheet",
              "Several sheets have these columns, and only '%s' was read. Choose another with --sheet.",
              header.sheet().name()));
    }
    Map<String, Integer> chosen = new LinkedHashMap<>();
    for (String name : names) {
      String alias = aliases.get(name);
      (alias == null ? named(header, name) : Optional.of(aliased(header, alias)))
          .ifPresent(column -> chosen.put(name, column));
    }
    Consumer<String> refuse =
        fault -> {
          throw new BadInputException(
              title + ": " + fault + " Correct it, or clear the cell if the value is missing.");
        };
    return read(header, chosen, mark, refuse, warnings);
  }

  private List<Header> headers(List<String> wanted) {
    List<Header> headers =
        sheets.stream()
            .filter(sheet -> !sheet.hidden() || sheets.size() == 1)
            .map(sheet -> Header.find(sheet, wanted))
            .filter(header -> header.columns().stream().anyMatch(header::holdsNumbers))
            .toList();
    if (headers.isEmpty()) {
      throw new BadInputException(
          title
              + " has no column of numbers. Give a table with a row of headings over its numbers.");
    }
    return headers;
  }

  private Optional<Integer> named(Header header, String name) {
    List<Integer> exact =
        header.columns().stream().filter(column -> header.heading(column).equals(name)).toList();
    List<Integer> found =
        exact.isEmpty()
            ? header.columns().stream().filter(column -> header.name(column).equals(name)).toList()
            : exact;
    if (found.size() > 1) {
      throw new BadInputException(
          "%s has several columns called %s: %s. Say which, as in --column %2$s=%s."
              .formatted(
                  title,
                  name,
                  found.stream().map(Sheet::letter).collect(Collectors.joining(", ")),
                  Sheet.letter(found.get(0))));
    }
    return found.stream().findFirst();
  }

  private int aliased(Header header, String alias) {
    return named(header, alias)
        .or(() -> header.columns().stream().filter(c -> Sheet.letter(c).equals(alias)).findFirst())
        .orElseThrow(
            () ->
                new BadInputException(
                    "%s has no column '%s'. Give its letter, or one of: %s."
                        .formatted(
                            title,
                            alias,
                            header.columns().stream()
                                .map(header::heading)
                                .collect(Collectors.joining(", ")))));
  }

  private CurveData read(
      Header header,
      Map<String, Integer> chosen,
      @Nullable DecimalMark mark,
      Consumer<String> onFault,
      List<Warning> warnings) {
    var reader = new ColumnReader(header, List.copyOf(chosen.values()), mark, onFault);
    List<Column> columns = new ArrayList<>();
    chosen.forEach(
        (name, column) -> {
          if (header.holdsText(column)) {
            throw new BadInputException(
                ("%s: the column '%s' holds dates or text, not numbers. Use another, such as the"
                        + " time since the start; or, if %s is a parameter, rename it.")
                    .formatted(title, header.heading(column), name));
          }
          boolean headed = !header.heading(column).equals("column " + Sheet.letter(column));
          columns.add(
              new Column(name, headed ? header.heading(column) : name, reader.read(column)));
        });
    warnings.addAll(reader.warnings());
    List<String> unread =
        header.columns().stream()
            .filter(column -> !chosen.containsValue(column) && header.holdsNumbers(column))
            .map(header::name)
            .toList();
    return new CurveData(title, reader.rowNumbers(), columns, unread, warnings);
  }
}
