package org.thalweg.gauges.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.thalweg.gauges.notation.Term;
import org.thalweg.gauges.series.Heading;

/**
 * The rows above a table.
 *
 * @param layers the rows that say something of each column (names, units, groups), nearest first
 * @param captions the titles and notes among and above them, nearest first
 */
record Header(Band band, List<Integer> layers, List<Integer> captions) {
  /** HEC-DSS writes seven rows of headings. */
  private static final int MOST_LAYERS = 8;

  private static final int MOST_CAPTIONS = 100;

  /** Takes one row for the headings, and all above it for notes. */
  static Header of(Band band, int headings) {
    return new Header(
        band,
        List.of(headings),
        IntStream.iterate(headings - 1, row -> row >= 0, row -> row - 1)
            .filter(row -> !band.isBlank(row))
            .boxed()
            .toList());
  }

  /** Reads upward from the first row of a table, as far as the row after {@code limit}. */
  static Header above(Band band, int firstRow, int limit) {
    Header header = new Header(band, new ArrayList<>(), new ArrayList<>());
    boolean open = true;
    for (int row = firstRow - 1; row > limit && header.captions.size() < MOST_CAPTIONS; row--) {
      if (band.isBlank(row)) {
        open &= !header.namesColumns();
      } else if (!band.isDecoration(row)) {
        open &= header.layers.size() + header.captions.size() < MOST_LAYERS;
        open &= !header.isDatedNote(row) && !(header.layers.isEmpty() && header.isMarker(row));
        (open && header.continuesWith(row) ? header.layers : header.captions).add(row);
      }
    }
    return header;
  }

  /** True of a lone "Values:" under the last key of a preamble, after which no headings follow. */
  private boolean isMarker(int row) {
    return row > 0
        && band.startsWithKey(row)
        && band.texts(row).size() == 1
        && IntStream.range(Math.max(0, row - MOST_LAYERS), row).filter(band::startsWithKey).count()
            > 1;
  }

  boolean followsMarker() {
    return layers.isEmpty()
        && !captions.isEmpty()
        && isMarker(captions.get(0))
        && band.grid().heading(captions.get(0), band.lead()).has(Term.VALUE, Term.DATE);
  }

  /** Returns whether the nearest row above the table is the "key:" of a preamble. */
  boolean followsKey() {
    return Stream.concat(layers.stream(), captions.stream())
        .max(Comparator.naturalOrder())
        .filter(band::startsWithKey)
        .isPresent();
  }

  /** True of "last,2014-09-30", with which a preamble may run straight into the values. */
  private boolean isDatedNote(int row) {
    return band.columns().anyMatch(c -> Content.of(band.grid().cell(row, c)) == Content.DATE)
        && headings(row).noneMatch(Heading::namesFlow);
  }

  private boolean continuesWith(int row) {
    int filled = band.texts(row).size();
    if (band.main().length == 1 && filled == 1) {
      return band.grid().isFilled(row, band.lead()) && !namesColumns();
    }
    // A title starts at the left, and merged cells over the flows do not.
    boolean indented =
        IntStream.rangeClosed(band.from(), band.lead())
            .noneMatch(c -> band.grid().isFilled(row, c));
    return indented || (namesTime() ? groupsColumns(row) : filled > 1 || isUnitsRow(row));
  }

  /** True of a row of merged cells, as against a title that its commas have split. */
  private boolean groupsColumns(int row) {
    int[] filled = band.columns().filter(column -> band.grid().isFilled(row, column)).toArray();
    boolean spreadOut = filled[filled.length - 1] - filled[0] >= filled.length;
    Heading first = band.grid().heading(row, filled[0]);
    boolean besideTime = filled.length > 1 && first.isPlain() && first.namesTime();
    return (spreadOut || besideTime)
        && Arrays.stream(filled).noneMatch(c -> band.grid().isValue(row, c));
  }

  boolean namesTime() {
    return layers.stream()
        .anyMatch(row -> !isUnitsRow(row) && headings(row).anyMatch(Heading::namesTime));
  }

  private boolean isUnitsRow(int row) {
    return headings(row).allMatch(Heading::isUnitOnly);
  }

  /** Returns whether there is more than a row of units. */
  boolean namesColumns() {
    return layers.stream().anyMatch(row -> !isUnitsRow(row));
  }

  /** Returns whether the headings speak of times and flows, as a stray note would not. */
  boolean isRecognised() {
    int needed = Math.min(2, band.main().length);
    return layers.stream()
        .anyMatch(
            row ->
                headings(row).filter(h -> h.namesTime() || h.namesFlow()).count() >= needed
                    || headings(row).anyMatch(h -> h.isPlain() && h.namesTime()));
  }

  /** Returns whether this header says again what another said, as at the top of a new page. */
  boolean repeats(Header other) {
    return !layers.isEmpty() && other.isRepeatedIn(layers.get(0));
  }

  boolean isRepeatedIn(int row) {
    return layers.stream().anyMatch(layer -> band.texts(layer).equals(band.texts(row)));
  }

  /**
   * Returns the headings of a column, nearest first, with those of merged cells over it. They end
   * at a name such as "Hour", which would otherwise pass for the unit of whatever stands above it.
   */
  List<Heading> of(int column) {
    List<Heading> headings = new ArrayList<>();
    for (int layer = 0; layer < layers.size(); layer++) {
      Heading heading = band.grid().heading(layers.get(layer), startOfSpan(layer, column));
      if (!heading.isEmpty()) {
        headings.add(heading);
      }
      if (heading.namesTime() && namesFlow(layers.get(layer))) {
        break;
      }
    }
    return headings;
  }

  private boolean namesFlow(int row) {
    return headings(row).anyMatch(heading -> heading.namesFlow() && !heading.isUnitOnly());
  }

  /** A merged cell keeps its text in its first column, and has a name under each of its columns. */
  private int startOfSpan(int layer, int column) {
    Grid grid = band.grid();
    int row = layers.get(layer);
    IntPredicate namedBelow = c -> layers.stream().limit(layer).anyMatch(r -> grid.isFilled(r, c));
    int start = column;
    while (start > band.from() && !grid.isFilled(row, start) && namedBelow.test(start)) {
      start--;
    }
    return namedBelow.test(start) && !grid.heading(row, start).namesTime() ? start : column;
  }

  /** Returns the title nearest above some columns: the only text there in its row. */
  String title(int from, int to) {
    return Stream.concat(layers.stream().skip(1), captions.stream().limit(1))
        .map(row -> band.texts(row, from, to))
        .filter(texts -> texts.size() == 1 && !texts.get(0).startsWith("#"))
        .map(texts -> Heading.of(texts.get(0)).text())
        .findFirst()
        .orElse("");
  }

  private Stream<Heading> headings(int row) {
    return band.columns().mapToObj(c -> band.grid().heading(row, c)).filter(h -> !h.isEmpty());
  }
}
