package org.thalweg.muskingum.app.input;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.thalweg.engine.core.Warning;
import org.thalweg.gauges.series.Channel;
import org.thalweg.gauges.series.Heading;
import org.thalweg.gauges.series.Names;
import org.thalweg.gauges.series.Role;
import org.thalweg.gauges.series.Standing;

/**
 * What the series of one table amount to.
 *
 * @param channels those that are concerned
 * @param pairs the floods that they make; none if that is in doubt
 */
record Verdict(Kind kind, List<Channel> channels, List<Pair> pairs) {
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

  static Verdict on(List<Channel> table) {
    List<Channel> others = likeliest(table, Role.UNKNOWN, Standing.FLOW);
    List<Channel> inflows = likeliest(table, Role.INFLOW, Standing.OBSERVED);
    List<Channel> outflows = likeliest(table, Role.OUTFLOW, Standing.OBSERVED);
    if (inflows.isEmpty() && outflows.isEmpty()) {
      return byPosition(others);
    }
    if (inflows.size() > 1 && correspond(inflows, outflows)) {
      return new Verdict(Kind.NAMED_PAIR, table, zip(inflows, outflows));
    }
    List<Warning> warnings = new ArrayList<>();
    inflows = settle(Role.INFLOW, inflows, others, warnings);
    outflows = settle(Role.OUTFLOW, outflows, others, warnings);
    if (inflows.size() > 1 || outflows.size() > 1) {
      return new Verdict(Kind.RIVALS, inflows.size() > 1 ? inflows : outflows, List.of());
    }
    if (inflows.isEmpty()) {
      return new Verdict(Kind.OUTFLOW_ALONE, outflows, List.of());
    }
    Pair pair = new Pair(inflows.get(0), outflows.isEmpty() ? null : outflows.get(0), warnings);
    Kind kind = outflows.isEmpty() ? Kind.INFLOW_ALONE : Kind.NAMED_PAIR;
    return new Verdict(kind, pair.channels().toList(), List.of(pair));
  }

  static List<Pair> zip(List<Channel> inflows, List<Channel> outflows) {
    return IntStream.range(0, inflows.size())
        .mapToObj(i -> new Pair(inflows.get(i), outflows.get(i), List.of()))
        .toList();
  }

  /** Returns the flows of a role that stand highest, where all from one standing up are equal. */
  static List<Channel> likeliest(List<Channel> table, Role role, Standing enough) {
    List<Channel> flows =
        table.stream().filter(c -> c.role() == role && c.standing() != Standing.NO_FLOW).toList();
    Standing best =
        flows.stream().map(Channel::standing).min(Comparator.naturalOrder()).orElse(enough);
    Standing bar = best.isAbove(enough) ? enough : best;
    return flows.stream().filter(channel -> !bar.isAbove(channel.standing())).toList();
  }

  private static Verdict byPosition(List<Channel> flows) {
    if (flows.size() == 1) {
      return new Verdict(Kind.ONE_FLOW, flows, List.of(new Pair(flows.get(0), null, List.of())));
    }
    if (flows.size() != 2 || !flows.get(0).origin().ordered() || differInUnitAlone(flows)) {
      return new Verdict(flows.isEmpty() ? Kind.NOTHING : Kind.NAMELESS, flows, List.of());
    }
    Warning warning =
        Warning.problem(
            "columns-assumed",
            "No heading says which flow is which, so %s was taken as the inflow and %s as the"
                + " outflow. If that is wrong, use --inflow and --outflow.",
            flows.get(0).label().describe(),
            flows.get(1).label().describe());
    var pair = new Pair(flows.get(0), flows.get(1), List.of(warning));
    return new Verdict(Kind.ASSUMED_PAIR, flows, List.of(pair));
  }

  /** True of "Q (cfs)" beside "Q (m³/s)", which are one gauge. */
  private static boolean differInUnitAlone(List<Channel> two) {
    Heading first = heading(two.get(0));
    Heading second = heading(two.get(1));
    return !Objects.equals(first.unit(), second.unit())
        && first.terms().equals(second.terms())
        && first.strangeWords().equals(second.strangeWords());
  }

  /** True of "Inflow 1, Outflow 1, Inflow 2, Outflow 2", which are two floods. */
  private static boolean correspond(List<Channel> inflows, List<Channel> outflows) {
    Function<List<Channel>, List<List<String>>> marks =
        channels -> channels.stream().map(channel -> heading(channel).strangeWords()).toList();
    return marks.apply(inflows).equals(marks.apply(outflows))
        && inflows.stream().map(channel -> channel.label().unit()).distinct().count() == 1;
  }

  /** Narrows the candidates for a role, or finds one among the flows that name no role. */
  private static List<Channel> settle(
      Role role, List<Channel> named, List<Channel> others, List<Warning> warnings) {
    boolean wanting = named.isEmpty() || named.get(0).standing() == Standing.DERIVED;
    if (wanting && others.size() == 1) {
      Channel other = others.get(0);
      if (other.standing().isAbove(Standing.UNKNOWN)) {
        return others;
      }
      if (named.isEmpty() && other.standing() == Standing.UNKNOWN) {
        warnings.add(assumed(other, role, "it is the only other column"));
        return others;
      }
    }
    List<Channel> plain = named.stream().filter(channel -> heading(channel).isPlain()).toList();
    if (named.size() > 1 && plain.size() == 1) {
      warnings.add(assumed(plain.get(0), role, "it is the plainest of " + Names.listOf(named)));
      return plain;
    }
    return named;
  }

  private static Warning assumed(Channel channel, Role role, String reason) {
    return Warning.problem(
        "columns-assumed",
        "%s was taken as the %s, since %s. If that is wrong, use --%2$s.",
        channel.label().describe(),
        role.word(),
        reason);
  }

  private static Heading heading(Channel channel) {
    return Heading.of(channel.label().name());
  }
}
