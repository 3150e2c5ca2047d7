package org.thalweg.gauges.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.thalweg.gauges.notation.Term;
import org.thalweg.gauges.series.FlowEvidence;
import org.thalweg.gauges.series.GaugeRecord;
import org.thalweg.gauges.series.Label;
import org.thalweg.tables.read.Sheet;

/** The tables of one sheet. They are found once, and can then be read under any hints. */
public final class Tables {
  /** No sheet with more rows than this has its series lying along them. */
  private static final int MOST_ROWS_ON_ITS_SIDE = 200;

  private final Sheet sheet;
  private final List<Body> bodies;

  private final @Nullable FoldedTable folded;

  private Tables(Grid grid, @Nullable FoldedTable folded) {
    this.sheet = grid.sheet();
    this.bodies = bodies(grid);
    this.folded = folded;
  }

  /** Finds the tables. The file is named in messages. */
  public static Tables in(String file, Sheet sheet) {
    var grid = new Grid(file, sheet, false);
    Tables upright = new Tables(grid, FoldedTable.in(grid).orElse(null));
    if (upright.folded != null
        || sheet.rows() > MOST_ROWS_ON_ITS_SIDE
        || sheet.columns() <= GaugeRecord.FEWEST_ROWS
        || upright.namesFlows()) {
      return upright;
    }
    Tables sideways = new Tables(new Grid(file, sheet, true), null);
    return sideways.namesFlows() ? sideways : upright;
  }

  private boolean namesFlows() {
    return bodies.stream()
        .filter(
            body -> body.rows().length >= GaugeRecord.FEWEST_ROWS && body.header().isRecognised())
        .flatMap(body -> Arrays.stream(body.band().main()).mapToObj(body::headings))
        .flatMap(List::stream)
        .anyMatch(heading -> heading.namesFlow() || heading.has(Term.VALUE));
  }

  /** An empty column parts two tables only if each has a time, or they start in different rows. */
  private static List<Body> bodies(Grid grid) {
    List<Body> bodies = new ArrayList<>();
    Band band = null;
    List<Body> pending = List.of();
    for (Band next : Band.all(grid)) {
      List<Body> found = Body.all(next);
      if (band != null && belongTogether(pending, found)) {
        band = Band.of(grid, band.from(), next.to());
        pending = Body.all(band);
      } else {
        bodies.addAll(pending);
        band = next;
        pending = found;
      }
    }
    bodies.addAll(pending);
    boolean anyLong =
        bodies.stream().anyMatch(body -> body.rows().length >= GaugeRecord.FEWEST_ROWS);
    return bodies.stream()
        .filter(
            body ->
                !anyLong
                    || body.rows().length >= GaugeRecord.FEWEST_ROWS
                    || body.header().isRecognised())
        .toList();
  }

  private static boolean belongTogether(List<Body> left, List<Body> right) {
    if (left.isEmpty() || right.isEmpty()) {
      return true;
    }
    return longest(left).isLevelWith(longest(right))
        && !(isComplete(longest(left)) && isComplete(longest(right)));
  }

  private static Body longest(List<Body> bodies) {
    return Collections.max(bodies, Comparator.comparingInt(body -> body.rows().length));
  }

  private static boolean isComplete(Body body) {
    return Block.all(body, Hints.NONE).stream()
        .filter(Block::isTimed)
        .flatMap(block -> block.series().stream())
        .anyMatch(column -> column.label().evidence().isAbove(FlowEvidence.DERIVED));
  }

  public Sheet sheet() {
    return sheet;
  }

  /** Returns whether the sheet has no table. */
  public boolean isEmpty() {
    return bodies.isEmpty() && folded == null;
  }

  /** Returns every series of the sheet. */
  public List<GaugeRecord> records(Hints hints) {
    if (folded != null && !folded.isOverruled(hints)) {
      return folded.records(hints);
    }
    return bodies.stream()
        .flatMap(body -> Block.all(body, hints).stream())
        .flatMap(block -> SectionRecords.of(block, hints).stream())
        .toList();
  }

  /** Returns every column that holds values, for a user to choose the time from. */
  public List<Label> columns() {
    return (folded != null
            ? folded.leadingColumns().stream()
            : bodies.stream().flatMap(body -> Columns.of(body, Hints.NONE).stream()))
        .filter(column -> column.sample().filled() > 0)
        .map(Column::label)
        .toList();
  }
}
