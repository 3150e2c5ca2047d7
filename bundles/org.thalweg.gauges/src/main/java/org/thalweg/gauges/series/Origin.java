package org.thalweg.gauges.series;

import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The part of a file whose series belong together, such as one table of a sheet.
 *
 * @param key tells it from the others of its sheet
 * @param sheet empty in a text file
 * @param title empty if it has none
 * @param time names its time columns; empty if it has none
 * @param ordered whether the order of its series means something, as that of columns does
 * @param obeys those of the user's hints that bear on it
 */
public record Origin(
    String key, String sheet, String title, String time, boolean ordered, Set<Hint> obeys) {
  private static final String FORMAT = "format";

  /** Returns the origin of every series in a file that has a parser of its own. */
  public static Origin ofFormat() {
    return new Origin(FORMAT, "", "", "", false, Set.of());
  }

  // Spelled out, since making these at run time would cost a short command a fiftieth of a second.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Origin that
        && key.equals(that.key)
        && sheet.equals(that.sheet)
        && title.equals(that.title);
  }

  @Override
  public int hashCode() {
    return Objects.hash(key, sheet, title);
  }

  /** Returns whether the series were found in a table, and not by a parser of their format. */
  public boolean isTable() {
    return !key.equals(FORMAT);
  }

  /** Returns the sheet and the title, as far as there are any. */
  public String describe() {
    return sheet.isEmpty() || title.isEmpty() ? sheet + title : sheet + ": " + title;
  }
}
