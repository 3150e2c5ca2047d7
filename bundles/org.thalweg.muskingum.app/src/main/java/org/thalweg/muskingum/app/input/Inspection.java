package org.thalweg.muskingum.app.input;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.thalweg.engine.core.Warning;

/**
 * What the reader sees in a file.
 *
 * @param format says what kind of file it is
 * @param series those of the floods as they would be used, then all others
 * @param floods none if the file does not show which series make one
 */
public record Inspection(
    String file,
    String format,
    List<SeriesFacts> series,
    List<ImportedFlood> floods,
    List<Warning> warnings) {

  /**
   * One series in brief.
   *
   * @param role "inflow", "outflow" or "unused"
   * @param column its letter; empty if it has no column of its own
   * @param table the sheet and the title of its table, as far as it has them
   * @param unit empty if nobody stated it
   * @param points how many times it has, with those whose value is missing; null if it was only
   *     listed
   * @param start an ISO date and time, or a number of hours if the file has no dates
   * @param stepHours the usual step
   */
  public record SeriesFacts(
      String name,
      String role,
      String column,
      String table,
      String unit,
      @Nullable Integer points,
      @Nullable Integer missing,
      Object start,
      Object end,
      double stepHours,
      double min,
      double max) {}
}
