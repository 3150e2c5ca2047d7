package org.thalweg.gauges.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.thalweg.gauges.notation.MissingValues;
import org.thalweg.gauges.notation.Term;
import org.thalweg.gauges.series.Heading;

/**
 * Neighbouring columns of a sheet, which may hold tables one under the other.
 *
 * @param to the column after the last
 * @param main the columns that hold most of the values, from left to right
 */
record Band(Grid grid, int from, int to, int[] main) {
  /** The row that follows the header of a USGS file: 5s 15s 20d 14n. */
  private static final Pattern FIELD_WIDTH = Pattern.compile("\\d+[sdn]");

  private static final Pattern RULE = Pattern.compile("[-=_+|: ]{3,}");

  /** Counts the values that have another beside them, as those of a preamble do not. */
  static Band of(Grid grid, int from, int to) {
    BitSet any = new BitSet();
    BitSet several = new BitSet();
    for (int column = from; column < to; column++) {
      BitSet again = grid.valueRows(column);
      again.and(any);
      several.or(again);
      any.or(grid.valueRows(column));
    }
    BitSet counted = several.cardinality() >= 2 ? several : any;
    int[] counts = new int[to - from];
    for (int column = from; column < to; column++) {
      BitSet rows = grid.valueRows(column);
      rows.and(counted);
      counts[column - from] = rows.cardinality();
    }
    int most = Arrays.stream(counts).max().orElse(0);
    int[] main =
        IntStream.range(from, to).filter(c -> most > 0 && 2 * counts[c - from] >= most).toArray();
    return new Band(grid, from, to, main);
  }

  /** Splits a sheet at its empty columns. */
  static List<Band> all(Grid grid) {
    List<Band> bands = new ArrayList<>();
    int from = 0;
    for (int column = 0; column <= grid.columns(); column++) {
      if (column == grid.columns() || grid.isEmpty(column)) {
        if (column > from) {
          bands.add(of(grid, from, column));
        }
        from = column + 1;
      }
    }
    return bands;
  }

  IntStream columns() {
    return IntStream.range(from, to);
  }

  /** Returns the first main column, where times stand, and the labels of notes and totals. */
  int lead() {
    return main[0];
  }

  /** Returns whether a row has text in place of the lead column's value. */
  boolean isLabelled(int row) {
    return grid.isText(row, lead());
  }

  /** Returns whether a row has a value in a main column, and is no row of headings. */
  boolean hasValues(int row) {
    if (grid.isValue(row, lead())
        && (grid.isValue(row, main[main.length - 1])
            || grid.content(row, lead()) == Content.DATE)) {
      return true;
    }
    boolean any = Arrays.stream(main).anyMatch(column -> grid.isValue(row, column));
    return any && !(isLabelled(row) && startsHeader(row)) && !isDecoration(row);
  }

  /** Headings may be numbers, such as the ids of gauges, after a first that names its column. */
  private boolean startsHeader(int row) {
    Heading first = grid.heading(row, lead());
    return first.isPlain() && !first.has(Term.SUMMARY) && (first.namesTime() || first.namesFlow());
  }

  /** Returns whether a row has only words for missing values in the main columns. */
  boolean isAllMissing(int row) {
    return Arrays.stream(main).allMatch(c -> grid.isFilled(row, c) && !grid.isText(row, c))
        && !isDecoration(row);
  }

  /** Returns whether a row is a ruled line, or the field widths of a USGS file. */
  boolean isDecoration(int row) {
    List<String> texts = texts(row);
    return texts.stream().allMatch(RULE.asMatchPredicate())
        || (texts.stream().allMatch(FIELD_WIDTH.asMatchPredicate())
            && texts.stream().anyMatch(text -> text.endsWith("n")));
  }

  /** Returns whether a filled row starts with #, and not as #N/A or a too narrow cell's #### do. */
  boolean isComment(int row) {
    String first = texts(row).get(0);
    return first.startsWith("#") && !first.matches("#{3,}") && !MissingValues.isWord(first);
  }

  /** Returns whether a row's first text ends in a colon, as the keys of a preamble do. */
  boolean startsWithKey(int row) {
    List<String> texts = texts(row);
    return !texts.isEmpty() && texts.get(0).endsWith(":");
  }

  boolean isBlank(int row) {
    return columns().noneMatch(column -> grid.isFilled(row, column));
  }

  /** Returns the filled cells of a row as text. */
  List<String> texts(int row) {
    return texts(row, from, to);
  }

  List<String> texts(int row, int fromColumn, int toColumn) {
    return IntStream.range(fromColumn, toColumn)
        .filter(column -> grid.isFilled(row, column))
        .mapToObj(column -> grid.cell(row, column).text())
        .toList();
  }
}
