package org.thalweg.muskingum.app.calibrate;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import org.thalweg.tables.write.Table;

/** Puts tables one below another. A column that one of them lacks is blank there. */
final class Stacked {
  private Stacked() {}

  /** Returns the tables' rows, after a first column that says which table each came from. */
  static Table of(String header, List<String> names, List<Table> tables) {
    NavigableMap<Integer, Integer> firstRows = new TreeMap<>();
    int rows = 0;
    for (int i = 0; i < tables.size(); i++) {
      firstRows.put(rows, i);
      rows += tables.get(i).rowCount();
    }
    Table stacked =
        Table.ofRows(rows).with(header, row -> names.get(part(firstRows, row).getValue()));
    for (String name :
        tables.stream().flatMap(table -> table.headers().stream()).distinct().toList()) {
      int[] columns = tables.stream().mapToInt(table -> table.headers().indexOf(name)).toArray();
      stacked =
          stacked.with(
              name,
              row -> {
                Map.Entry<Integer, Integer> part = part(firstRows, row);
                int column = columns[part.getValue()];
                return column < 0
                    ? null
                    : tables.get(part.getValue()).cell(row - part.getKey(), column);
              });
    }
    return stacked;
  }

  private static Map.Entry<Integer, Integer> part(
      NavigableMap<Integer, Integer> firstRows, int row) {
    return Objects.requireNonNull(firstRows.floorEntry(row));
  }
}
