package org.thalweg.network.app.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.thalweg.engine.core.BadInputException;

/** The changes that an editor makes to a table. */
public final class TableEdits {
  /** The rest of an HEC-HMS basin could not be handed back, so it is changed there. */
  private static final List<String> OF_A_BASIN =
      Stream.of(Column.K, Column.X, Column.SUBREACHES, Column.FIXED, Column.GAUGE, Column.WEIGHT)
          .map(Column::key)
          .toList();

  private TableEdits() {}

  /**
   * Writes a block of cells, which may reach past the last row. A point that is renamed alone keeps
   * its tributaries and its series.
   *
   * @param keys of the block's columns
   * @param series the names of the series that there are
   * @throws BadInputException if it would change what must stay as HEC-HMS has it
   */
  public static NetworkTable write(
      NetworkTable table,
      int top,
      List<String> keys,
      List<List<String>> block,
      Set<String> series) {
    List<PointRow> rows = new ArrayList<>(table.rows());
    for (int i = 0; i < block.size(); i++) {
      while (rows.size() <= top + i) {
        rows.add(new PointRow(0, Map.of()));
      }
      for (int j = 0; j < Math.min(keys.size(), block.get(i).size()); j++) {
        PointRow changed = rows.get(top + i).with(keys.get(j), block.get(i).get(j));
        boolean allowed = top + i < table.size() && OF_A_BASIN.contains(keys.get(j));
        if (table.isBasin() && !allowed && !changed.equals(rows.get(top + i))) {
          throw belongsToHecHms();
        }
        rows.set(top + i, changed);
      }
    }
    if (block.size() == 1 && top < table.size()) {
      followRenaming(rows, top, table.row(top).name(), series);
    }
    while (!rows.isEmpty() && rows.get(rows.size() - 1).cells().isEmpty()) {
      rows.remove(rows.size() - 1);
    }
    return table.edited(rows);
  }

  private static void followRenaming(
      List<PointRow> rows, int index, String old, Set<String> series) {
    PointRow row = rows.get(index);
    if (old.isEmpty()
        || row.name().isEmpty()
        || rows.stream().anyMatch(r -> r.name().equals(old))) {
      return;
    }
    if (series.contains(old) && !series.contains(row.name()) && !row.has(Column.GAUGE)) {
      rows.set(index, row.with(Column.GAUGE, old));
    }
    rows.replaceAll(
        one ->
            one.get(Column.DOWNSTREAM).equals(old) ? one.with(Column.DOWNSTREAM, row.name()) : one);
  }

  /** Adds a point that drains to another, in the row below it. */
  public static NetworkTable addTributary(NetworkTable table, int index) {
    return inserted(table, index, newPoint(table, table.row(index).name()));
  }

  /** Adds a point partway along the reach that leaves another, or below an outlet. */
  public static NetworkTable addDownstream(NetworkTable table, int index) {
    PointRow above = table.row(index);
    PointRow added = newPoint(table, above.get(Column.DOWNSTREAM));
    return inserted(table.with(index, above.with(Column.DOWNSTREAM, added.name())), index, added);
  }

  /** Deletes rows. What drained to one drains to the next point that is left. */
  public static NetworkTable delete(NetworkTable table, int first, int last) {
    requireOwnTable(table);
    List<PointRow> rows = new ArrayList<>(table.rows());
    Map<String, String> bypass = new HashMap<>();
    List<PointRow> gone = rows.subList(first, last + 1);
    gone.forEach(row -> bypass.put(row.name(), row.get(Column.DOWNSTREAM)));
    gone.clear();
    rows.forEach(row -> bypass.remove(row.name()));
    bypass.remove("");
    rows.replaceAll(
        row -> {
          String next = row.get(Column.DOWNSTREAM);
          // The count ends a loop among the deleted rows.
          for (int hop = 0; hop <= bypass.size() && bypass.containsKey(next); hop++) {
            next = bypass.getOrDefault(next, "");
          }
          return row.with(Column.DOWNSTREAM, bypass.containsKey(next) ? "" : next);
        });
    return table.edited(rows);
  }

  private static PointRow newPoint(NetworkTable table, String downstream) {
    Set<String> names = table.rows().stream().map(PointRow::name).collect(Collectors.toSet());
    int number = 1;
    while (names.contains("Point " + number)) {
      number++;
    }
    return new PointRow(0, Map.of(Column.NAME.key(), "Point " + number))
        .with(Column.DOWNSTREAM, downstream);
  }

  private static NetworkTable inserted(NetworkTable table, int after, PointRow row) {
    requireOwnTable(table);
    List<PointRow> rows = new ArrayList<>(table.rows());
    rows.add(after + 1, row);
    return table.edited(rows);
  }

  private static void requireOwnTable(NetworkTable table) {
    if (table.isBasin()) {
      throw belongsToHecHms();
    }
  }

  private static BadInputException belongsToHecHms() {
    return new BadInputException(
        "In an HEC-HMS basin, only these columns can be changed here: %s. Change the rest in HEC-HMS."
            .formatted(String.join(", ", OF_A_BASIN)));
  }
}
