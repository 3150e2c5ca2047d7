package org.thalweg.gauges.series;

/**
 * The part of a file whose series belong together, such as one table of a sheet.
 *
 * @param key tells it from the others of its sheet
 * @param sheet empty in a text file
 * @param title empty if it has none
 * @param time names its time columns; empty if it has none
 * @param ordered whether the order of its series means something, as that of columns does
 */
public record Origin(String key, String sheet, String title, String time, boolean ordered) {
  /** Returns the sheet and the title, as far as there are any. */
  public String describe() {
    return sheet.isEmpty() || title.isEmpty() ? sheet + title : sheet + ": " + title;
  }
}
