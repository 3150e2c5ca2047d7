package org.thalweg.gauges.series;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.thalweg.engine.core.Warning;
import org.thalweg.gauges.time.TimeWindow;

/**
 * A series that a file offers. Its cells are read only when it is wanted, so a fault in one that is
 * not used does no harm.
 *
 * @param rows how many rows it has, as a measure of its weight among the file's tables
 */
public record GaugeRecord(Origin origin, Label label, int rows, Reader reader) {
  /** The fewest rows that make a record. */
  public static final int FEWEST_ROWS = 3;

  /** Reads the rows, and says what it had to assume. */
  public interface Reader {
    Readings read(Consumer<Warning> warn);

    /**
     * Returns the dates of the first and last blocks, if a catalogue gives them without the values.
     */
    default Optional<List<LocalDate>> catalogued() {
      return Optional.empty();
    }
  }

  /** Two records are the same only if they read the same cells, in the same role. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof GaugeRecord that && reader == that.reader && role() == that.role();
  }

  @Override
  public int hashCode() {
    return System.identityHashCode(reader);
  }

  /** Returns the flows within a window. */
  public Hydrograph read(TimeWindow window, Consumer<Warning> warn) {
    return reader.read(warn).tidy(label.describe(), label.unit(), window, warn);
  }

  /**
   * Returns whether a format gives two records the same gauge, which is always their first alias.
   */
  public boolean isAtGaugeOf(GaugeRecord other) {
    return !origin.isTable()
        && !other.origin.isTable()
        && !label.aliases().get(0).isEmpty()
        && label.aliases().get(0).equals(other.label.aliases().get(0));
  }

  /** Returns a doubt, if this record is used as a flow though its file says that it is none. */
  public Optional<Warning> doubt() {
    return Optional.ofNullable(label.quantity())
        .filter(quantity -> quantity != Quantity.NOTHING)
        .map(
            quantity ->
                Warning.problem(
                    "not-a-flow",
                    "%s was used as asked, but seems to hold %s. Choose a discharge, or if it is one, say so by a unit in its heading.",
                    describe(),
                    quantity.words()));
  }

  /** Returns this record under another label. */
  public GaugeRecord with(Label other) {
    return new GaugeRecord(origin, other, rows, reader);
  }

  /** Names the series, with its sheet if it has one. */
  public String describe() {
    return label.describe()
        + (origin.sheet().isEmpty() ? "" : " of sheet '" + origin.sheet() + "'");
  }

  public Role role() {
    return label.role();
  }

  public FlowEvidence evidence() {
    return label.evidence();
  }

  public GaugeRecord as(Role role, FlowEvidence evidence) {
    var relabelled =
        new Label(
            label.name(),
            label.letter(),
            label.aliases(),
            role,
            evidence,
            label.unit(),
            label.quantity(),
            label.owner());
    return new GaugeRecord(origin, relabelled, rows, reader);
  }
}
