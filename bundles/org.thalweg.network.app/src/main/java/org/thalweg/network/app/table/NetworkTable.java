package org.thalweg.network.app.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.thalweg.engine.core.BadInputException;

/**
 * A network as its user wrote it.
 *
 * @param file that it was read from; empty if it was typed
 * @param place where it is, for messages: a file, with its sheet if it has one
 * @param rows one for each point, in any order
 * @param basinFile the bytes of the HEC-HMS file that it came from, one to a character; else empty
 */
public record NetworkTable(String file, String place, List<PointRow> rows, String basinFile) {
  /** The most points that a network may have. */
  public static final int MOST_POINTS = 200_000;

  private static final String EDITED = "The table";

  /** A table with no rows. */
  public static final NetworkTable EMPTY = new NetworkTable("", EDITED, List.of(), "");

  /** Returns a row. */
  public PointRow row(int index) {
    return rows.get(index);
  }

  /** Returns the number of rows. */
  public int size() {
    return rows.size();
  }

  /** Returns whether this came from an HEC-HMS basin file. */
  public boolean isBasin() {
    return !basinFile.isEmpty();
  }

  /** Returns this table with other rows, numbered from 1 as an editor shows them. */
  public NetworkTable edited(List<PointRow> others) {
    return new NetworkTable(
        file,
        EDITED,
        IntStream.range(0, others.size())
            .mapToObj(i -> new PointRow(i + 1, others.get(i).cells()))
            .toList(),
        basinFile);
  }

  /** Returns this table with one row replaced. */
  public NetworkTable with(int index, PointRow row) {
    List<PointRow> changed = new ArrayList<>(rows);
    changed.set(index, row);
    return with(changed);
  }

  /** Returns this table with other cells in the same rows. */
  public NetworkTable with(List<PointRow> changed) {
    return new NetworkTable(file, place, changed, basinFile);
  }

  /** Returns the keys of the cells that any row fills, in the usual order of the columns. */
  public List<String> keys() {
    Set<String> used = new LinkedHashSet<>();
    rows.forEach(row -> used.addAll(row.cells().keySet()));
    Set<String> keys = new LinkedHashSet<>();
    Arrays.stream(Column.values()).map(Column::key).filter(used::contains).forEach(keys::add);
    keys.addAll(used);
    return List.copyOf(keys);
  }

  /** Names a row for a message, as in "row 4". */
  public String lineOf(PointRow row) {
    return (isBasin() && !place.equals(EDITED) ? "line " : "row ") + row.line();
  }

  /** Returns a refusal that names a row. */
  public BadInputException fault(PointRow row, String causeAndFix) {
    String name = row.name().isEmpty() ? "" : " (" + row.name() + ")";
    return new BadInputException("%s, %s%s: %s".formatted(place, lineOf(row), name, causeAndFix));
  }
}
