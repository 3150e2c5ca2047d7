package org.thalweg.reports;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.thalweg.charts.Plot;
import org.thalweg.tables.write.Sheet;
import org.thalweg.tables.write.Table;

/** A result, ready to show or save. Each form is built only when it is asked for. */
public interface Report {
  /** Returns a short text for a person at a terminal. {@link Text} helps to lay it out. */
  String summary();

  /**
   * Returns the result for programs: a record or a map, holding records, maps, lists, arrays, text
   * and numbers. A record's component names are its JSON keys; NaN and infinity become null.
   */
  Object json();

  /** Returns false if the work ran but fell short of its tolerance; a command then exits with 1. */
  default boolean converged() {
    return true;
  }

  /** Returns the sheets of the workbook. */
  default List<Sheet> sheets() {
    return table().map(table -> List.of(new Sheet("Results").table(table))).orElse(List.of());
  }

  /** Returns the one table that goes into a CSV file. */
  default Optional<Table> table() {
    return Optional.empty();
  }

  /** Returns the plots, the main one first. A picture file holds them all. */
  default List<Plot> plots() {
    return List.of();
  }

  /** Returns the further kinds of file that this result can be saved as. */
  default List<ExtraFormat> extraFormats() {
    return List.of();
  }

  /** Returns the files that the result was made from, which no export may overwrite. */
  default List<Path> sources() {
    return List.of();
  }
}
