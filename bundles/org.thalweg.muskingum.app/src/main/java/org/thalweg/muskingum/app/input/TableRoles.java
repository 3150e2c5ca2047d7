package org.thalweg.muskingum.app.input;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.thalweg.engine.core.Warning;
import org.thalweg.gauges.series.FlowEvidence;
import org.thalweg.gauges.series.GaugeRecord;
import org.thalweg.gauges.series.Heading;
import org.thalweg.gauges.series.Names;
import org.thalweg.gauges.series.Role;

/**
 * What the series of one table amount to.
 *
 * @param records those that are concerned
 * @param pairs the floods that they make; none if that is in doubt
 */
record TableRoles(Kind kind, List<GaugeRecord> records, List<Pair> pairs) {
  /** From the most telling to the least. A file is read by its most telling tables. */
  enum Kind {
    NAMED_PAIR,
    RIVALS,
    INFLOW_ALONE,
    ASSUMED_PAIR,
    NAMELESS,
    ONE_FLOW,
    OUTFLOW_ALONE,
    NOTHING
  }

  static TableRoles on(List<GaugeRecord> table) {
    List<GaugeRecord> others = likeliest(table, Role.UNKNOWN, FlowEvidence.FLOW);
    List<GaugeRecord> inflows = likeliest(table, Role.INFLOW, FlowEvidence.OBSERVED);
    List<GaugeRecord> outflows = likeliest(table, Role.OUTFLOW, FlowEvidence.OBSERVED);
    if (inflows.isEmpty() && outflows.isEmpty()) {
      return byPosition(others);
    }
    if (inflows.size() > 1 && correspond(inflows, outflows)) {
      return new TableRoles(Kind.NAMED_PAIR, table, zip(inflows, outflows));
    }
    List<GaugeRecord> named = Stream.concat(inflows.stream(), outflows.stream()).toList();
    others = others.stream().filter(other -> named.stream().noneMatch(other::isAtGaugeOf)).toList();
    List<Warning> warnings = new ArrayList<>();
    inflows = settle(Role.INFLOW, inflows, others, warnings);
    outflows = settle(Role.OUTFLOW, outflows, others, warnings);
    if (inflows.size() > 1 || outflows.size() > 1) {
      return new TableRoles(Kind.RIVALS, inflows.size() > 1 ? inflows : outflows, List.of());
    }
    if (inflows.isEmpty()) {
      return new TableRoles(Kind.OUTFLOW_ALONE, outflows, List.of());
    }
    Pair pair = new Pair(inflows.get(0), outflows.isEmpty() ? null : outflows.get(0), warnings);
    Kind kind = outflows.isEmpty() ? Kind.INFLOW_ALONE : Kind.NAMED_PAIR;
    return new TableRoles(kind, pair.records().toList(), List.of(pair));
  }

  static List<Pair> zip(List<GaugeRecord> inflows, List<GaugeRecord> outflows) {
    return IntStream.range(0, inflows.size())
        .mapToObj(i -> new Pair(inflows.get(i), outflows.get(i), List.of()))
        .toList();
  }

  /** Returns the flows of a role that stand highest, where all from one rank up are equal. */
  static List<GaugeRecord> likeliest(List<GaugeRecord> table, Role role, FlowEvidence enough) {
    List<GaugeRecord> flows =
        table.stream()
            .filter(c -> c.role() == role && c.evidence() != FlowEvidence.NO_FLOW)
            .toList();
    FlowEvidence best =
        flows.stream().map(GaugeRecord::evidence).min(Comparator.naturalOrder()).orElse(enough);
    FlowEvidence bar = best.isAbove(enough) ? enough : best;
    return flows.stream().filter(record -> !bar.isAbove(record.evidence())).toList();
  }

  private static TableRoles byPosition(List<GaugeRecord> flows) {
    if (flows.size() == 1) {
      return new TableRoles(Kind.ONE_FLOW, flows, List.of(new Pair(flows.get(0), null, List.of())));
    }
    if (flows.size() != 2 || !flows.get(0).origin().ordered() || differInUnitAlone(flows)) {
      return new TableRoles(flows.isEmpty() ? Kind.NOTHING : Kind.NAMELESS, flows, List.of());
    }
    Warning warning =
        Warning.problem(
            "columns-assumed",
            "No heading says which flow is which, so %s was taken as the inflow and %s as the"
                + " outflow. If that is wrong, use --inflow and --outflow.",
            flows.get(0).label().describe(),
            flows.get(1).label().describe());
    var pair = new Pair(flows.get(0), flows.get(1), List.of(warning));
    return new TableRoles(Kind.ASSUMED_PAIR, flows, List.of(pair));
  }

  /** True of "Q (cfs)" beside "Q (m³/s)", which are one gauge. */
  private static boolean differInUnitAlone(List<GaugeRecord> two) {
    Heading first = heading(two.get(0));
    Heading second = heading(two.get(1));
    return !Objects.equals(first.unit(), second.unit())
        && first.terms().equals(second.terms())
        && first.strangeWords().equals(second.strangeWords());
  }

  /** True of "Inflow 1, Outflow 1, Inflow 2, Outflow 2", which are two floods. */
  private static boolean correspond(List<GaugeRecord> inflows, List<GaugeRecord> outflows) {
    Function<List<GaugeRecord>, List<List<String>>> marks =
        records -> records.stream().map(record -> heading(record).strangeWords()).toList();
    return marks.apply(inflows).equals(marks.apply(outflows))
        && inflows.stream().map(record -> record.label().unit()).distinct().count() == 1;
  }

  /** Narrows the candidates for a role, or finds one among the flows that name no role. */
  private static List<GaugeRecord> settle(
      Role role, List<GaugeRecord> named, List<GaugeRecord> others, List<Warning> warnings) {
    boolean wanting = named.isEmpty() || named.get(0).evidence() == FlowEvidence.DERIVED;
    if (wanting && others.size() == 1) {
      GaugeRecord other = others.get(0);
      if (other.evidence().isAbove(FlowEvidence.UNKNOWN)) {
        return others;
      }
      if (named.isEmpty() && other.evidence() == FlowEvidence.UNKNOWN) {
        warnings.add(assumed(other, role, "it is the only other column"));
        return others;
      }
    }
    List<GaugeRecord> plain = named.stream().filter(record -> heading(record).isPlain()).toList();
    if (named.size() > 1 && plain.size() == 1) {
      warnings.add(assumed(plain.get(0), role, "it is the plainest of " + Names.listOf(named)));
      return plain;
    }
    return named;
  }

  private static Warning assumed(GaugeRecord record, Role role, String reason) {
    return Warning.problem(
        "columns-assumed",
        "%s was taken as the %s, since %s. If that is wrong, use --%2$s.",
        record.label().describe(),
        role.word(),
        reason);
  }

  private static Heading heading(GaugeRecord record) {
    return Heading.of(record.label().name());
  }
}
