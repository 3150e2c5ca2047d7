package org.thalweg.gauges.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.IntSupplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.thalweg.gauges.layout.Column.Use;
import org.thalweg.gauges.notation.Term;
import org.thalweg.gauges.series.GaugeRecord;
import org.thalweg.gauges.series.Heading;
import org.thalweg.gauges.series.Role;
import org.thalweg.gauges.series.UsgsCodes;
import org.thalweg.tables.read.Cell;

/** Splits a long table, in which a column says whose value each row holds. */
final class Keys {
  private static final int MOST_SERIES = 10_000;
  private static final char NO_BREAK_SPACE = 0xA0;

  /** A column that is not headed as a key is one only if it has so few values, as a grade has. */
  private static final int FEW = 5;

  private static final Pattern ID = Pattern.compile("(?i).*(station|estacao|codigo|site).*");

  private final Block block;
  private final int[] rows;
  private final Map<String, Map<List<String>, int[]>> grouped = new HashMap<>();

  private Keys(Block block, int[] rows) {
    this.block = block;
    this.rows = rows;
  }

  static List<Section> split(Block block, int[] rows, String title) {
    Keys keys = new Keys(block, rows);
    return keys.sections(keys.columns(), title, false);
  }

  /**
   * Splits rows that each hold a period, by as many columns as it takes to give each period once.
   */
  static List<Section> splitPeriods(Block block, int[] rows, List<Column> time) {
    Keys keys = new Keys(block, rows);
    List<Column> columns = new ArrayList<>();
    IntSupplier distinct =
        () -> keys.distinctRows(Stream.concat(time.stream(), columns.stream()).toList());
    for (Column column : block.columns()) {
      int before = distinct.getAsInt();
      boolean named = column.use() == Use.KEY || ID.matcher(column.name()).matches();
      if (!time.contains(column)
          && !column.has(Term.DERIVED, Term.SUMMARY)
          && (named || before < rows.length)) {
        columns.add(column);
        int groups = keys.groups(List.of(column)).size();
        if (!(named && groups == 1)
            && (distinct.getAsInt() == before || (!named && groups > FEW))) {
          columns.remove(column);
        }
      }
    }
    return keys.sections(columns, "", true);
  }

  private int distinctRows(List<Column> columns) {
    return (int)
        Arrays.stream(rows)
            .mapToObj(
                row -> columns.stream().map(c -> block.grid().cell(row, c.index()).text()).toList())
            .distinct()
            .count();
  }

  /** Returns the keys that make up a name: those that vary, but a machine's id only if need be. */
  private static int[] naming(Set<List<String>> keys, int count) {
    int[] varying =
        IntStream.range(0, count)
            .filter(k -> keys.stream().map(key -> key.get(k)).distinct().count() > 1)
            .toArray();
    int[] legible =
        Arrays.stream(varying)
            .filter(k -> !keys.stream().allMatch(key -> key.get(k).matches("[-\\p{XDigit}]{32,}")))
            .toArray();
    return keys.stream().map(key -> words(key, Arrays.stream(legible))).distinct().count()
            == keys.size()
        ? legible
        : varying;
  }

  /**
   * With {@code spelledOut}, a name repeats the heading of a column that was not headed as a key.
   */
  private List<Section> sections(List<Column> columns, String title, boolean spelledOut) {
    Map<List<String>, int[]> groups = groups(columns);
    int[] varying = naming(groups.keySet(), columns.size());
    boolean bothEnds = varying.length > 0 && rowsHoldBothEnds();
    IntPredicate ofFlood = k -> bothEnds || columns.get(k).has(Term.EVENT);

    List<Section> sections = new ArrayList<>();
    groups.forEach(
        (key, group) -> {
          String flood = words(key, Arrays.stream(varying).filter(ofFlood));
          String name =
              Arrays.stream(varying)
                  .filter(ofFlood.negate())
                  .mapToObj(
                      k ->
                          (columns.get(k).use() == Use.KEY || !spelledOut
                                  ? ""
                                  : columns.get(k).name() + " ")
                              + key.get(k))
                  .collect(Collectors.joining(" "));
          List<Section.Key> meanings =
              IntStream.range(0, key.size())
                  .mapToObj(
                      k -> new Section.Key(columns.get(k), meaning(columns.get(k), key.get(k))))
                  .toList();
          sections.add(new Section(group, flood.isEmpty() ? title : flood, meanings, name));
        });
    return sections;
  }

  private List<Column> columns() {
    List<Column> named =
        block.columns().stream().filter(c -> c.use() == Use.KEY && sortsRows(c)).toList();
    return groups(named).size() > 1
        ? named
        : Stream.concat(named.stream(), unnamedKey().stream()).toList();
  }

  /** With an inflow and an outflow in each row, any key tells floods apart and not gauges. */
  private boolean rowsHoldBothEnds() {
    return block.series().stream()
        .map(c -> c.label().role())
        .toList()
        .containsAll(List.of(Role.INFLOW, Role.OUTFLOW));
  }

  private static String words(List<String> key, IntStream positions) {
    return positions.mapToObj(key::get).collect(Collectors.joining(" "));
  }

  /** Spells out the codes of the USGS, and the parameters of the Water Survey of Canada. */
  private static Heading meaning(Column column, String value) {
    if (!column.has(Term.PARAMETER) || !value.matches("\\d+")) {
      return Heading.of(value);
    }
    if (column.name().toLowerCase(Locale.ROOT).contains("stat")) {
      return Heading.of(value + UsgsCodes.extreme(value));
    }
    if (value.matches("0\\d{4}") || column.name().matches("(?i)par(m|ameter)_(cd|code)")) {
      Heading named = Heading.of(value + " " + UsgsCodes.name(value).orElse(""));
      return UsgsCodes.flowUnit(value).isPresent() ? named : named.with(Term.OTHER_QUANTITY);
    }
    String quantity =
        value.matches("1|47|6[01]|30208") ? " flow" : value.matches("2|46|65") ? " level" : "";
    return Heading.of(value + quantity);
  }

  /** An empty cell repeats the key above it. */
  private Map<List<String>, int[]> groups(List<Column> columns) {
    if (columns.isEmpty()) {
      return Map.of(List.of(), rows);
    }
    int[] indices = columns.stream().mapToInt(Column::index).toArray();
    return grouped.computeIfAbsent(Arrays.toString(indices), unused -> groups(indices));
  }

  private Map<List<String>, int[]> groups(int[] columns) {
    Map<List<String>, IntStream.Builder> members = new LinkedHashMap<>();
    String[] key = new String[columns.length];
    Arrays.fill(key, "");
    IntStream.Builder group = IntStream.builder();
    for (int i = 0; i < rows.length && members.size() <= MOST_SERIES; i++) {
      if (i == 0 || !areAlike(rows[i], rows[i - 1], columns)) {
        for (int k = 0; k < columns.length; k++) {
          Cell cell = block.grid().cell(rows[i], columns[k]);
          key[k] = cell.isEmpty() ? key[k] : cell.text().replace(NO_BREAK_SPACE, ' ');
        }
        group = members.computeIfAbsent(List.of(key), unused -> IntStream.builder());
      }
      group.add(rows[i]);
    }
    Map<List<String>, int[]> groups = new LinkedHashMap<>();
    members.forEach((name, builder) -> groups.put(name, builder.build().toArray()));
    return groups;
  }

  private boolean areAlike(int row, int other, int[] columns) {
    for (int column : columns) {
      if (!block.grid().areAlike(row, other, column)) {
        return false;
      }
    }
    return true;
  }

  /** False of a column that numbers the rows, or remarks on a few of them. */
  private boolean sortsRows(Column column) {
    Map<List<String>, int[]> groups = groups(List.of(column));

    int smallest = groups.values().stream().mapToInt(group -> group.length).min().orElse(0);
    boolean few = groups.size() <= Math.min(MOST_SERIES, Math.max(1, rows.length / 2));
    return few
        && !groups.containsKey(List.of(""))
        && (smallest >= GaugeRecord.FEWEST_ROWS
            || Arrays.stream(rows).allMatch(row -> block.grid().isFilled(row, column.index())));
  }

  /** Finds a column that tells apart the rows which share the first time, whatever its heading. */
  private Optional<Column> unnamedKey() {
    boolean several = block.series().size() > 1;
    List<Column> candidates = block.columns().stream().filter(c -> mayBeKey(c, several)).toList();

    if (candidates.isEmpty() || !block.isTimed()) {
      return Optional.empty();
    }
    int[] time = block.time().parts().stream().mapToInt(Column::index).toArray();
    int[] sharing = Arrays.stream(rows).filter(row -> areAlike(row, rows[0], time)).toArray();
    return candidates.stream()
        .filter(
            c ->
                sharing.length > 1
                    && new Keys(block, sharing).groups(List.of(c)).size() == sharing.length)
        .filter(this::sortsRows)
        .findFirst();
  }

  private boolean mayBeKey(Column column, boolean severalSeries) {
    return switch (column.use()) {
      case OTHER -> column.sample().filled() > 0 && !column.has(Term.FLAG);
      case SERIES ->
          severalSeries && !column.heading().namesFlow() && column.sample().isCategorical();
      default -> false;
    };
  }
}
