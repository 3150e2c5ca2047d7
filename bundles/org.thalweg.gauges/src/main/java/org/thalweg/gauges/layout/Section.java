package org.thalweg.gauges.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.thalweg.gauges.notation.Term;
import org.thalweg.gauges.series.FlowEvidence;
import org.thalweg.gauges.series.GaugeRecord;
import org.thalweg.gauges.series.Heading;
import org.thalweg.gauges.series.Quantity;

/**
 * The rows of a block that make one record.
 *
 * @param title that of its flood, where the block has several
 * @param keys what the key columns say in its rows: its gauge, its parameter, its unit
 * @param name tells it from the other gauges of its flood; empty if there are none
 */
record Section(int[] rows, String title, List<Key> keys, String name) {
  record Key(Column column, Heading value) {}

  boolean isOneOfSeveralGauges() {
    return !name.isEmpty();
  }

  /** A gauge's name may hold any word, as Head Weir does, so it says nothing of the quantity. */
  List<Heading> quantityKeys() {
    return keys.stream()
        .filter(
            key ->
                key.column().has(Term.PARAMETER, Term.UNIT)
                    || !key.column().has(Term.GAUGE, Term.EVENT))
        .map(Key::value)
        .toList();
  }

  /** Returns what a column of units says. */
  Optional<Heading> unit() {
    return keys.stream().filter(key -> key.column().has(Term.UNIT)).map(Key::value).findFirst();
  }

  /** Returns what the keys say that the rows hold, if it is no flow. */
  Optional<Quantity> otherQuantity(boolean calledFlow) {
    List<Heading> said = quantityKeys();
    // A unit that is no amount in a time cannot be one of flow, whether it is known or not.
    boolean otherUnit =
        !calledFlow
            && said.stream().noneMatch(Heading::namesFlow)
            && unit()
                .filter(unit -> !unit.text().matches("(?i).*(/ ?(s|sec|min|h|hr|d|day)|-1)|\\W*"))
                .isPresent();
    boolean ruledOut =
        unit().filter(Heading::hasFlowUnit).isEmpty()
            && (otherUnit || FlowEvidence.of(said) == FlowEvidence.NO_FLOW);

    return ruledOut ? Optional.of(Quantity.of(said)) : Optional.empty();
  }

  boolean isKeyedBy(Column column) {
    return keys.stream().anyMatch(key -> key.column().index() == column.index());
  }

  /** Splits rows into floods that stand one under another, and a long table into its gauges. */
  static List<Section> all(Block block, int[] rows) {
    List<Section> sections = new ArrayList<>();
    int start = 0;
    String title = block.title(block.body().header());
    boolean unbroken = rows.length > 0 && rows[rows.length - 1] - rows[0] + 1 == rows.length;
    for (int i = unbroken ? rows.length : 1; i <= rows.length; i++) {
      if (i == rows.length || (rows[i] > rows[i - 1] + 1 && startsAnew(block, rows, start, i))) {
        sections.addAll(Keys.split(block, Arrays.copyOfRange(rows, start, i), title));
        start = i;
        title =
            i < rows.length
                ? block.title(Header.above(block.body().band(), rows[i], rows[i - 1]))
                : "";
      }
    }
    return sections;
  }

  /** After a break in the rows, time starts again; or, where there is no time, the header does. */
  private static boolean startsAnew(Block block, int[] rows, int start, int next) {
    if (!block.isTimed()) {
      return Header.above(block.body().band(), rows[next], rows[next - 1])
          .repeats(block.body().header());
    }
    if (next - start < GaugeRecord.FEWEST_ROWS) {
      return false;
    }
    List<Cells> parts =
        block.time().parts().stream().map(c -> new Cells(block.grid(), c.index(), rows)).toList();
    if (Content.of(parts.get(0).get(next)) == Content.CLOCK) {
      return false; // A time of day comes round again.
    }
    if (parts.stream().allMatch(cells -> cells.get(next).text().equals(cells.get(start).text()))) {
      return true;
    }

    IntToDoubleFunction time = i -> Content.roughNumber(parts.get(0).get(i));
    double before = time.applyAsDouble(next - 1) - time.applyAsDouble(start);
    return parts.size() == 1
        && before * (time.applyAsDouble(next) - time.applyAsDouble(next - 1)) < 0;
  }
}
