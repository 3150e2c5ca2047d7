package org.thalweg.gauges.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.thalweg.gauges.notation.MissingValues;
import org.thalweg.gauges.notation.Term;
import org.thalweg.gauges.series.FlowEvidence;
import org.thalweg.gauges.series.Heading;
import org.thalweg.gauges.series.Label;
import org.thalweg.gauges.series.Role;
import org.thalweg.gauges.units.FlowUnit;

/** Labels the series of a section: by their headings, then its keys, then the notes above it. */
final class Labels {
  /** A column with values in fewer of its rows is more likely a list of parameters. */
  private static final double SPARSE = 0.3;

  private static final int PLENTY = 300;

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
    this.series = block.series().stream().filter(column -> !section.isKeyedBy(column)).toList();
    long flows = series.stream().filter(c -> evidence(c).isAbove(FlowEvidence.DERIVED)).count();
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
    FlowEvidence evidence = evidence(column);
    FlowUnit unit =
        own.unit() == null && evidence != FlowEvidence.NO_FLOW ? sharedUnit(role) : own.unit();

    List<String> aliases = new ArrayList<>(own.aliases());
    context.forEach(heading -> aliases.add(heading.text()));
    aliases.addAll(oneFlow ? preamble.lines() : List.of());
    if (!section.isOneOfSeveralGauges()) {
      return new Label(own.name(), own.letter(), aliases, role, evidence, unit);
    }
    String name = section.name() + (series.size() > 1 ? " " + own.name() : "");
    return new Label(name, "", aliases, role, evidence, unit);
  }

  private @Nullable FlowUnit sharedUnit(Role role) {
    return section.keys().stream()
        .map(key -> key.value().unit())
        .filter(Objects::nonNull)
        .findFirst()
        .or(() -> preamble.unit(role))
        .orElse(null);
  }

  private FlowEvidence evidence(Column column) {
    FlowEvidence own = FlowEvidence.of(column.headings());
    boolean calledFlow = column.headings().stream().anyMatch(Heading::namesFlow);
    long enough = Math.min(PLENTY, (long) Math.ceil(SPARSE * section.rows().length));
    long found =
        Arrays.stream(section.rows()).filter(row -> isMeasured(row, column)).limit(enough).count();
    if (found == 0 || own == FlowEvidence.NO_FLOW || (preamble.statesLength() && !calledFlow)) {
      return FlowEvidence.NO_FLOW;
    }
    // A gauge's name may hold any word, as Head Weir does, so it says nothing of the quantity.
    FlowEvidence keyed =
        FlowEvidence.of(
            section.keys().stream()
                .filter(key -> !key.column().has(Term.GAUGE, Term.EVENT))
                .map(Section.Key::value)
                .toList());
    if (!keyed.isAbove(FlowEvidence.DERIVED)) {
      return keyed;
    }
    return found < enough && !calledFlow ? FlowEvidence.DERIVED : own;
  }

  private boolean isMeasured(int row, Column column) {
    int index = column.index();
    return grid.holdsEntry(row, index)
        && !MissingValues.isCode(Content.roughNumber(grid.cell(row, index)));
  }
}
