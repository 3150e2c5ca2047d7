package org.thalweg.gauges.layout;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.thalweg.engine.core.Warning;
import org.thalweg.gauges.notation.Term;
import org.thalweg.reports.Text;

/**
 * The rows of a block that hold its record, without its totals and notes.
 *
 * @param strays rows with flows but no time, which cannot be placed
 */
record Rows(Block block, int[] kept, int[] strays) {
  static Rows of(Block block) {
    if (!block.isTimed()) {
      return new Rows(block, withoutTime(block), new int[0]);
    }
    BitSet strays = new BitSet();
    int[] all = block.body().rows();
    if (all[all.length - 1] - all[0] + 1 == all.length) {
      strays.set(all[0], all[0] + all.length);
    } else {
      Arrays.stream(all).forEach(strays::set);
    }
    BitSet timed = block.grid().valueRows(block.time().parts());
    timed.and(strays);
    strays.andNot(timed);
    strays.and(block.grid().valueRows(block.series()));
    return new Rows(
        block,
        withoutBareEnd(block, timed.cardinality() == all.length ? all : listed(timed)),
        listed(strays));
  }

  /** Lists a set of rows, which mostly come in long runs. */
  static int[] listed(BitSet set) {
    int[] rows = new int[set.cardinality()];
    int count = 0;
    for (int row = set.nextSetBit(0); row >= 0; row = set.nextSetBit(row)) {
      for (int end = set.nextClearBit(row); row < end; row++) {
        rows[count++] = row;
      }
    }
    return rows;
  }

  private static boolean hasValue(Block block, int row, List<Column> columns) {
    for (Column column : columns) {
      if (block.grid().isValue(row, column.index())) {
        return true;
      }
    }
    return false;
  }

  /** A time column is often filled further down than the record goes, or has a note below it. */
  private static int[] withoutBareEnd(Block block, int[] rows) {
    int firstSeries = block.series().get(0).index();
    BitSet telling =
        block
            .grid()
            .filledRows(
                block.columns().stream()
                    .filter(c -> !c.use().isTime())
                    .mapToInt(Column::index)
                    .filter(index -> index >= firstSeries));
    int end = rows.length;
    while (end > 0 && (!telling.get(rows[end - 1]) || isFootnote(block, rows[end - 1]))) {
      end--;
    }
    return Arrays.copyOf(rows, end);
  }

  /** True of "Printed,2024-05-01" where the date happens to fall in the time column. */
  private static boolean isFootnote(Block block, int row) {
    return block.band().isLabelled(row) && !hasValue(block, row, block.series());
  }

  /**
   * With no time to tell by, every row from the first number to the last is a step. That includes a
   * word among the numbers, so that it is refused and does not shift the rest.
   */
  private static int[] withoutTime(Block block) {
    Band band = block.band();
    BitSet filled = block.grid().filledRows(block.series().stream().mapToInt(Column::index));
    int[] valued =
        Arrays.stream(block.body().rows())
            .filter(row -> filled.get(row) && !isTotal(block, row))
            .toArray();
    int last = valued.length - 1;
    while (last > 0 && band.isLabelled(valued[last]) && valued[last] > valued[last - 1] + 1) {
      last--;
    }
    return last < 0
        ? valued
        : IntStream.rangeClosed(valued[0], valued[last])
            .filter(
                row ->
                    Arrays.binarySearch(valued, row) >= 0
                        || (filled.get(row) && !isAside(block, row)))
            .toArray();
  }

  private static boolean isAside(Block block, int row) {
    Band band = block.band();
    return band.isBlank(row - 1)
        || band.isDecoration(row)
        || band.isComment(row)
        || isTotal(block, row)
        || block.body().header().isRepeatedIn(row);
  }

  /** A total has its label before its numbers. After them, "peak" is a remark on a real row. */
  private static boolean isTotal(Block block, int row) {
    Grid grid = block.grid();
    return IntStream.rangeClosed(block.band().from(), block.series().get(0).index())
        .anyMatch(
            column -> grid.isText(row, column) && grid.heading(row, column).has(Term.SUMMARY));
  }

  /** Refuses a row of the record whose time is lost, and warns of any that is only passed over. */
  void check(Consumer<Warning> warn) {
    refuseOverlongRows();
    int[] doubtful = Arrays.stream(strays).filter(this::mayBelong).toArray();
    if (doubtful.length == 0) {
      return;
    }
    Cells times = new Cells(block.grid(), block.time().parts().get(0).index(), doubtful);
    for (int i = 0; i < doubtful.length; i++) {
      if (doubtful[i] < last() && !isTotal(block, doubtful[i]) && !isNoteAtBreak(doubtful[i])) {
        throw times.fault(
            i, "is not a time, but its row has flows. Correct it, or delete the row.");
      }
    }
    warn.accept(
        Warning.problem(
            "rows-skipped",
            "Left out %s with numbers but no time, the first at %s. Give such a row a time if it"
                + " belongs to the record.",
            Text.count(doubtful.length, "row"),
            times.place(0)));
  }

  /** False of comments, of a preamble, and of the labelled rows that follow a table. */
  private boolean mayBelong(int row) {
    if (block.band().isComment(row)) {
      return false;
    }
    if (row < kept[0]) {
      return block.body().header().isRecognised() && !isTotal(block, row);
    }
    return row < last() || (row == last() + 1 && !startsWithWord(row));
  }

  /** True of a note with a number in it, such as "Page,2", where the rows break off anyway. */
  private boolean isNoteAtBreak(int row) {
    boolean atBreak = block.band().isBlank(row - 1) || !block.band().hasValues(row + 1);
    return row > kept[0] && atBreak && startsWithWord(row);
  }

  private boolean startsWithWord(int row) {
    return block.band().texts(row).get(0).matches("(?s)\\p{L}.*") && block.band().isLabelled(row);
  }

  private int last() {
    return kept[kept.length - 1];
  }

  /** In 6,22,5,21 under three headings, a comma within a number has been taken for a separator. */
  private void refuseOverlongRows() {
    Grid grid = block.grid();
    Header header = block.body().header();
    int width = header.layers().stream().mapToInt(grid.sheet()::width).max().orElse(0);
    if (!grid.isSeparatedBy(',')
        || width >= grid.columns()
        || !header.isRecognised()
        || block.body().hasRowNames()) {
      return;
    }
    Cells beyond = new Cells(grid, width, kept);
    for (int i = 0; i < kept.length; i++) {
      if (grid.isValue(kept[i], width - 1) && Content.of(beyond.get(i)) == Content.NUMBER) {
        throw beyond.fault(
            i,
            "stands beyond the last heading, so a comma within a number may have split it. Put such"
                + " numbers in quotes, part the columns with semicolons, or add the heading.");
      }
    }
  }
}
