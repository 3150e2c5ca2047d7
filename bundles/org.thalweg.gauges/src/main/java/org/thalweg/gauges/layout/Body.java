package org.thalweg.gauges.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.thalweg.gauges.series.Heading;
import org.thalweg.tables.read.Sheet;

/**
 * The rows of values under one header. Notes, empty rows and repeats of the header are not among
 * them; totals may still be.
 */
record Body(Header header, int[] rows) {
  private static final int LONGEST_PREAMBLE = 150;

  /** Returns the tables of a band from the top down. */
  static List<Body> all(Band band) {
    List<Body> bodies = new ArrayList<>();
    if (band.main().length == 0) {
      return bodies;
    }
    BitSet filled = band.grid().filledRows(Arrays.stream(band.main()));
    Header header = null;
    // Nearly every row has values at both ends, and whole runs of those are taken at once.
    BitSet regular = band.grid().valueRows(band.lead());
    regular.and(band.grid().valueRows(band.main()[band.main().length - 1]));
    BitSet rows = new BitSet();
    int previous = -1;
    int lastUnlabelled = -1;
    int limit = -1;
    for (int row = filled.nextSetBit(0); row >= 0; row = filled.nextSetBit(row + 1)) {
      boolean adjacent = header != null && row == previous + 1;
      if (adjacent && regular.get(row)) {
        previous = regular.nextClearBit(row) - 1;
        lastUnlabelled = previous;
        rows.set(row, previous + 1);
        row = previous;
        continue;
      }
      if (!band.hasValues(row) && !(adjacent && band.isAllMissing(row))) {
        continue;
      }
      boolean preamble = header != null && !adjacent && endsPreamble(header, previous, row);
      if (header == null || preamble || (!adjacent && startsTable(header, previous, row))) {
        if (!preamble) {
          add(header, rows, bodies);
          limit = lastUnlabelled;
        }
        header = Header.above(band, row, limit);
        rows = new BitSet();
      }
      rows.set(row);
      previous = row;
      lastUnlabelled = band.isLabelled(row) ? lastUnlabelled : row;
    }
    add(header, rows, bodies);
    return bodies;
  }

  /**
   * True where the rows so far were a list within a station's description, such as its datums by
   * date: they stand near the top, under one "key:" and above another.
   */
  private static boolean endsPreamble(Header current, int previous, int row) {
    Band band = current.band();
    return row < LONGEST_PREAMBLE
        && !current.isRecognised()
        && current.followsKey()
        && !current.followsMarker()
        && IntStream.range(previous + 1, row).anyMatch(band::startsWithKey);
  }

  /** Judges what stands between two rows of values: a new header, or only an interruption. */
  private static boolean startsTable(Header current, int previous, int row) {
    Band band = current.band();
    Header next = Header.above(band, row, previous);
    if (band.isLabelled(previous) && !current.isRecognised()) {
      return true;
    }
    if (next.layers().isEmpty() || next.repeats(current)) {
      return false;
    }
    boolean setApart = band.isBlank(previous + 1) && band.texts(next.layers().get(0)).size() > 1;
    return next.isRecognised() || setApart;
  }

  /** Leaves out a preamble of keys and values, in which every row is labelled. */
  private static void add(@Nullable Header header, BitSet found, List<Body> bodies) {
    int[] rows = Rows.listed(found);
    if (header != null && !Arrays.stream(rows).allMatch(header.band()::isLabelled)) {
      int first = numbersTheColumns(header.band(), rows) ? 1 : 0;
      bodies.add(new Body(header, Arrays.copyOfRange(rows, first, rows.length)));
    }
  }

  /** Printed tables number their columns under the headings: 1, 2, 3. */
  private static boolean numbersTheColumns(Band band, int[] rows) {
    List<String> first = band.texts(rows[0]);
    return rows.length > 1
        && first.size() >= 3
        && IntStream.range(0, first.size())
            .allMatch(i -> first.get(i).equals(String.valueOf(i + 1)))
        && !band.texts(rows[1]).get(0).equals("2");
  }

  Band band() {
    return header.band();
  }

  Grid grid() {
    return header.band().grid();
  }

  /** Returns the headings of a column, nearest first. */
  List<Heading> headings(int column) {
    return !hasRowNames() ? header.of(column) : column == 0 ? List.of() : header.of(column - 1);
  }

  /** R numbers the rows and gives that column no heading, so the others stand one to the left. */
  boolean hasRowNames() {
    Sheet sheet = grid().sheet();
    if (sheet.separator().isEmpty() || header.layers().size() != 1) {
      return false;
    }
    int width = sheet.width(header.layers().get(0));
    if (sheet.width(rows[0]) != width + 1
        || width >= grid().columns()
        || !grid().isValue(rows[0], width)) {
      return false;
    }
    Sample second = Sample.of(new Cells(grid(), 1, rows));
    return Sample.of(new Cells(grid(), 0, rows)).countsByOne()
        && (second.isEven() || second.content() == Content.DATE || !header.namesTime());
  }

  /** Returns whether two tables that stand side by side have their headings in the same row. */
  boolean isLevelWith(Body other) {
    if (header.layers().isEmpty() != other.header.layers().isEmpty()) {
      return rows[0] == other.rows[0];
    }
    if (header.layers().isEmpty()) {
      return rows[0] <= other.rows[other.rows.length - 1] && other.rows[0] <= rows[rows.length - 1];
    }
    return !Collections.disjoint(header.layers(), other.header.layers());
  }
}
