package org.thalweg.gauges.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.thalweg.gauges.notation.MissingValues;
import org.thalweg.gauges.notation.Term;
import org.thalweg.gauges.series.FlowEvidence;
import org.thalweg.gauges.series.GaugeRecord;
import org.thalweg.gauges.series.Heading;
import org.thalweg.gauges.series.Label;
import org.thalweg.gauges.series.Quantity;
import org.thalweg.gauges.series.Role;
import org.thalweg.gauges.units.FlowUnit;

/** Labels the series of a section: by their headings, then its keys, then the notes above it. */
final class Labels {
  /** A column with values in fewer of its rows is more likely a list of parameters. */
  private static final double SPARSE = 0.3;

  private static final int PLENTY = 300;
  private static final int SMALLEST_ID = 1000;

  private final Grid grid;
  private final Section section;
  private final Preamble preamble;
  private final List<Column> series;

  /** Whether the title, the sheet's name and the notes can only mean one series. */
  private final boolean oneFlow;

  Labels(Block block, Section section, Preamble preamble) {
    this.grid = block.grid();
    this.section = section;
    this.preamble = preamble;
    this.series =
        block.series().stream()
            .filter(column -> !section.isKeyedBy(column) && !isPosition(column))
            .toList();
    long flows =
        series.stream().filter(c -> evidence(c).isAbove(FlowEvidence.DERIVED)).limit(2).count();
    this.oneFlow = flows <= 1 && !section.isOneOfSeveralGauges();
  }

  List<Column> series() {
    return series;
  }

  Label of(Column column) {
    Label own = column.label();
    List<Heading> context =
        new ArrayList<>(section.keys().stream().map(Section.Key::value).toList());
    if (oneFlow) {
      context.addAll(List.of(Heading.of(section.title()), Heading.of(grid.sheet().name())));
    }
    Role role = own.role() == Role.UNKNOWN ? Role.firstOf(context) : own.role();
    Optional<Quantity> other = otherQuantity(column);
    FlowUnit unit =
        own.unit() != null
            ? own.unit()
            : other.isEmpty()
                ? sharedUnit(role)
                : section.unit().map(u -> FlowUnit.unknown(u.text())).orElse(null);
    List<String> aliases = new ArrayList<>(own.aliases());
    context.forEach(heading -> aliases.add(heading.text()));
    aliases.addAll(oneFlow ? preamble.lines() : List.of());
    Label label =
        section.isOneOfSeveralGauges()
            ? new Label(
                section.name() + (series.size() > 1 ? " " + own.name() : ""),
                "",
                aliases,
                role,
                evidence(column),
                unit)
            : new Label(own.name(), own.letter(), aliases, role, evidence(column), unit);
    return other.map(label::holding).orElse(label);
  }

  private @Nullable FlowUnit sharedUnit(Role role) {
    return section.keys().stream()
        .map(key -> key.value().unit())
        .filter(Objects::nonNull)
        .findFirst()
        .or(() -> preamble.unit(role))
        .orElse(null);
  }

  /** Returns what rules a column out as a flow, if anything does. */
  private Optional<Quantity> otherQuantity(Column column) {
    FlowEvidence own = FlowEvidence.of(column.headings());
    boolean calledFlow = column.headings().stream().anyMatch(Heading::namesFlow);
    if (own == FlowEvidence.NO_FLOW) {
      return Optional.of(Quantity.of(column.headings()));
    }
    if (measured(column, 1) == 0) {
      return Optional.of(Quantity.NOTHING);
    }
    if (own == FlowEvidence.UNKNOWN && numbersTheRows(column)) {
      return Optional.of(Quantity.COUNTER);
    }
    if (own == FlowEvidence.UNKNOWN && isId(column)) {
      return Optional.of(Quantity.IDENTIFIER);
    }
    return section
        .otherQuantity(calledFlow)
        .or(() -> preamble.otherQuantity().filter(noted -> !calledFlow));
  }

  private FlowEvidence evidence(Column column) {
    if (otherQuantity(column).isPresent()) {
      return FlowEvidence.NO_FLOW;
    }
    long enough = Math.min(PLENTY, (long) Math.ceil(SPARSE * section.rows().length));
    boolean sparse =
        column.headings().stream().noneMatch(Heading::namesFlow)
            && measured(column, enough) < enough;
    return sparse || FlowEvidence.of(section.quantityKeys()) == FlowEvidence.DERIVED
        ? FlowEvidence.DERIVED
        : FlowEvidence.of(column.headings());
  }

  private boolean numbersTheRows(Column column) {
    int[] rows = section.rows();
    return rows.length > GaugeRecord.FEWEST_ROWS
        && IntStream.range(1, rows.length)
            .allMatch(i -> number(rows[i], column) - number(rows[i - 1], column) == 1);
  }

  private boolean isId(Column column) {
    boolean likely =
        column.headings().isEmpty()
            ? number(section.rows()[0], column) >= SMALLEST_ID
            : column.has(Term.ORDINAL);
    return likely && column.sample().isWhole() && isConstant(column);
  }

  /** True of the x and y that a map's export repeats in every row of a gauge. */
  private boolean isPosition(Column column) {
    return column.name().matches("(?i)[xy]") && !section.keys().isEmpty() && isConstant(column);
  }

  private boolean isConstant(Column column) {
    double first = number(section.rows()[0], column);
    return section.rows().length > 1
        && Arrays.stream(section.rows()).allMatch(row -> number(row, column) == first);
  }

  private double number(int row, Column column) {
    return grid.roughNumber(row, column.index());
  }

  /** Counts the rows that have a value, up to a number that is enough. */
  private long measured(Column column, long enough) {
    int[] rows = section.rows();
    long count = 0;
    for (int i = 0; i < rows.length && count < enough; i++) {
      count += isMeasured(rows[i], column) ? 1 : 0;
    }
    return count;
  }

  private boolean isMeasured(int row, Column column) {
    int index = column.index();
    return grid.holdsEntry(row, index) && !MissingValues.isCode(grid.roughNumber(row, index));
  }
}
