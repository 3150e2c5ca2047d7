package org.thalweg.network.app.table;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/**
 * One point, and the reach that leaves it, as text. Text can hold a mistake, so a table that is
 * being edited can be saved, and it is judged by the same code as one in a file.
 *
 * @param line its row or line in the file, from 1
 * @param cells those that are not empty, by {@link Column#key} or by the name of an exponent. A
 *     number may be followed by its unit
 */
public record PointRow(int line, Map<String, String> cells) {
  /** The model of an HEC-HMS reach that we cannot compute. */
  public static final String STORED = "stored";

  /** Keeps the cells from changing. */
  public PointRow {
    cells = Collections.unmodifiableMap(cells);
  }

  /** Returns a cell, which may be empty. */
  public String get(String key) {
    return cells.getOrDefault(key, "");
  }

  /** Returns a cell, which may be empty. */
  public String get(Column column) {
    return get(column.key());
  }

  /** Returns whether a cell is filled. */
  public boolean has(Column column) {
    return !get(column).isEmpty();
  }

  /** Returns this row with one cell changed. */
  public PointRow with(String key, String text) {
    Map<String, String> changed = new LinkedHashMap<>(cells);
    changed.compute(key, (any, old) -> text.isBlank() ? null : text.strip());
    return new PointRow(line, changed);
  }

  /** Returns this row with one cell changed. */
  public PointRow with(Column column, String text) {
    return with(column.key(), text);
  }

  /** Returns the point's name. */
  public String name() {
    return get(Column.NAME);
  }

  /** Returns what the point is in HEC-HMS, if it came from there. */
  public Optional<Element> element() {
    return has(Column.ELEMENT) ? Element.of(get(Column.ELEMENT)) : Optional.empty();
  }

  /** Returns whether this is an HEC-HMS reach, whose flow is taken at its lower end. */
  public boolean isReachElement() {
    return element().filter(Element.REACH::equals).isPresent();
  }

  /** Returns whether this is an HEC-HMS element that takes its stored series. */
  public boolean isStored() {
    return element()
        .filter(kind -> !kind.isRouted() || get(Column.MODEL).equals(STORED))
        .isPresent();
  }
}
