package org.thalweg.gauges.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.thalweg.gauges.layout.Column.Use;
import org.thalweg.gauges.notation.Term;
import org.thalweg.gauges.series.GaugeRecord;
import org.thalweg.gauges.series.Heading;
import org.thalweg.gauges.series.Role;
import org.thalweg.tables.read.Cell;

/** Splits a long table, in which a column says whose value each row holds. */
final class Keys {
  private static final int MOST_SERIES = 10_000;

  private final Block block;
  private final int[] rows;

  private Keys(Block block, int[] rows) {
    this.block = block;
    this.rows = rows;
  }

  static List<Section> split(Block block, int[] rows, String title) {
    Keys keys = new Keys(block, rows);
    List<Column> columns = keys.columns();
    Map<List<String>, int[]> groups = keys.groups(columns);
    int[] varying =
        IntStream.range(0, columns.size())
            .filter(k -> groups.keySet().stream().map(key -> key.get(k)).distinct().count() > 1)
            .toArray();
    IntPredicate ofFlood = k -> keys.rowsHoldBothEnds() || columns.get(k).has(Term.EVENT);

    List<Section> sections = new ArrayList<>();
    groups.forEach(
        (key, group) -> {
          String flood = words(key, Arrays.stream(varying).filter(ofFlood));
          String name = words(key, Arrays.stream(varying).filter(ofFlood.negate()));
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

  /** Spells out the parameter codes of the Water Survey of Canada and of the USGS. */
  private static Heading meaning(Column column, String value) {
    boolean parameter = column.has(Term.PARAMETER) && !column.name().contains("stat");
    if (!parameter || !value.matches("\\d+")) {
      return Heading.of(value);
    }
    String quantity =
        value.matches("1|47|0*6[01]|30208") ? " flow" : value.matches("2|46|0*65") ? " level" : "";
    return Heading.of(value + quantity);
  }

  /** An empty cell repeats the key above it. */
  private Map<List<String>, int[]> groups(List<Column> columns) {
    if (columns.isEmpty()) {
      return Map.of(List.of(), rows);
    }
    Map<List<String>, IntStream.Builder> builders = new LinkedHashMap<>();
    List<String> key = new ArrayList<>(Collections.nCopies(columns.size(), ""));
    for (int i = 0; i < rows.length && builders.size() <= MOST_SERIES; i++) {
      for (int k = 0; k < columns.size(); k++) {
        Cell cell = block.grid().cell(rows[i], columns.get(k).index());
        key.set(k, cell.isEmpty() ? key.get(k) : cell.text());
      }
      builders.computeIfAbsent(List.copyOf(key), unused -> IntStream.builder()).add(rows[i]);
    }
    Map<List<String>, int[]> groups = new LinkedHashMap<>();
    builders.forEach((name, builder) -> groups.put(name, builder.build().toArray()));
    return groups;
  }

  /** False of a column that numbers the rows, or remarks on a few of them. */
  private boolean sortsRows(Column column) {
    Map<List<String>, int[]> groups = groups(List.of(column));
    boolean full = Arrays.stream(rows).allMatch(row -> block.grid().isFilled(row, column.index()));
    int smallest = groups.values().stream().mapToInt(group -> group.length).min().orElse(0);
    boolean few = groups.size() <= Math.min(MOST_SERIES, Math.max(1, rows.length / 2));
    return few && !groups.containsKey(List.of("")) && (full || smallest >= GaugeRecord.FEWEST_ROWS);
  }

  /** Finds a column that tells apart the rows which share the first time, whatever its heading. */
  private Optional<Column> unnamedKey() {
    List<Column> candidates = block.columns().stream().filter(this::mayBeKey).toList();

    if (candidates.isEmpty() || !block.isTimed()) {
      return Optional.empty();
    }
    List<String> firstTime = time(rows[0]);
    int[] sharing = Arrays.stream(rows).filter(row -> time(row).equals(firstTime)).toArray();
    return candidates.stream()
        .filter(
            c ->
                sharing.length > 1
                    && new Keys(block, sharing).groups(List.of(c)).size() == sharing.length)
        .filter(this::sortsRows)
        .findFirst();
  }

  private boolean mayBeKey(Column column) {
    return switch (column.use()) {
      case OTHER -> column.sample().filled() > 0 && !column.has(Term.FLAG);
      case SERIES ->
          block.series().size() > 1
              && !column.heading().namesFlow()
              && column.sample().isCategorical();
      default -> false;
    };
  }

  private List<String> time(int row) {
    return block.time().parts().stream()
        .map(c -> block.grid().cell(row, c.index()).text())
        .toList();
  }
}
