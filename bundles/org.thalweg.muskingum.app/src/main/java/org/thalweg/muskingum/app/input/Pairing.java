package org.thalweg.muskingum.app.input;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.thalweg.engine.core.BadInputException;
import org.thalweg.gauges.series.FlowEvidence;
import org.thalweg.gauges.series.GaugeRecord;
import org.thalweg.gauges.series.Names;
import org.thalweg.gauges.series.Origin;
import org.thalweg.gauges.series.Quantity;
import org.thalweg.gauges.series.Role;

/** Decides which series of a file are the inflow and the outflow of each of its floods. */
final class Pairing {

  private final String file;
  private final List<GaugeRecord> records;
  private final List<GaugeRecord> chosen;

  /** Starts from every series of a file, which is named in messages. */
  Pairing(String file, List<GaugeRecord> records) {
    this(file, records, List.of());
  }

  private Pairing(String file, List<GaugeRecord> records, List<GaugeRecord> chosen) {
    this.file = file;
    this.records = records;
    this.chosen = chosen;
  }

  /**
   * Gives each role to the series that the user named, and takes it from all others.
   *
   * @param reachBeyond whether the other end of the reach is in another file
   * @throws BadInputException if no series has one of the names
   */
  Pairing choose(@Nullable String inflow, @Nullable String outflow, boolean reachBeyond) {
    var named = NamedEnds.of(file, records, inflow, outflow, reachBeyond);
    List<GaugeRecord> inflows = named.inflows();
    List<GaugeRecord> outflows = named.outflows();
    List<GaugeRecord> all = new ArrayList<>();
    List<GaugeRecord> picked = new ArrayList<>();
    for (GaugeRecord record : records) {
      if (inflows.contains(record) || outflows.contains(record)) {
        picked.add(
            record.as(
                inflows.contains(record) ? Role.INFLOW : Role.OUTFLOW, FlowEvidence.OBSERVED));
        all.add(picked.get(picked.size() - 1));
      } else {
        boolean displaced =
            (record.role() == Role.INFLOW && inflow != null)
                || (record.role() == Role.OUTFLOW && outflow != null);
        all.add(displaced ? record.as(Role.UNKNOWN, FlowEvidence.NO_FLOW) : record);
      }
    }
    return new Pairing(file, all, picked);
  }

  /**
   * Returns the floods: at least one.
   *
   * @throws Undecided if the file does not show them
   */
  List<Pair> floods() {
    List<TableRoles> tables = tables();
    List<TableRoles> wanted = tables.stream().filter(this::holdsEveryChoice).toList();
    List<TableRoles> best = mostTelling(wanted);
    if (best.isEmpty() || best.get(0).kind() != TableRoles.Kind.NAMED_PAIR) {
      List<Pair> across = acrossTables(tables);
      if (!across.isEmpty()) {
        return across;
      }
    }
    if (best.isEmpty() || best.get(0).pairs().isEmpty()) {
      throw undecided(best);
    }
    return best.stream().flatMap(table -> table.pairs().stream()).toList();
  }

  /**
   * Returns the one series of a file that stands for one gauge.
   *
   * @throws Undecided if there is none, or more than one
   */
  GaugeRecord gauge(Role role) {
    List<GaugeRecord> weighty = weighty();
    List<GaugeRecord> found = TableRoles.likeliest(weighty, role, FlowEvidence.OBSERVED);
    if (found.isEmpty()) {
      found = TableRoles.likeliest(weighty, Role.UNKNOWN, FlowEvidence.FLOW);
    }
    if (found.size() == 1) {
      return found.get(0);
    }
    if (records.stream().allMatch(record -> record.label().quantity() != null)) {
      throw new Undecided(withoutFlows(role));
    }
    throw new Undecided(
        "%s does not show which series is the %s. Give --%2$s one of: %s."
            .formatted(file, role.word(), Names.listOf(found.isEmpty() ? records : found)));
  }

  /** Returns the flows of other tables that may well be floods too, but were not read as such. */
  List<GaugeRecord> leftOut(List<Pair> floods) {
    Set<Origin> used =
        floods.stream().flatMap(Pair::records).map(GaugeRecord::origin).collect(Collectors.toSet());
    return tables().stream()
        .filter(table -> chosen.isEmpty())
        .flatMap(table -> table.records().stream())
        .filter(record -> !used.contains(record.origin()) && !record.origin().time().isEmpty())
        .filter(record -> record.evidence().isAbove(FlowEvidence.DERIVED))
        .toList();
  }

  private List<TableRoles> tables() {
    return weighty().stream()
        .collect(
            Collectors.groupingBy(GaugeRecord::origin, LinkedHashMap::new, Collectors.toList()))
        .values()
        .stream()
        .map(TableRoles::on)
        .toList();
  }

  /** Leaves out the lists of parameters and totals that stand around the real tables. */
  private List<GaugeRecord> weighty() {
    List<GaugeRecord> timedOrNamed =
        tablesWith(c -> !c.origin().time().isEmpty() || c.role() != Role.UNKNOWN, records);
    return tablesWith(record -> record.rows() >= GaugeRecord.FEWEST_ROWS, timedOrNamed);
  }

  /** Keeps the tables in which a series is chosen or passes a test, or all if there are none. */
  private List<GaugeRecord> tablesWith(Predicate<GaugeRecord> test, List<GaugeRecord> all) {
    Set<Origin> passed =
        all.stream()
            .filter(test.or(chosen::contains))
            .map(GaugeRecord::origin)
            .collect(Collectors.toSet());
    return passed.isEmpty() ? all : all.stream().filter(c -> passed.contains(c.origin())).toList();
  }

  /** Rivals are only for one role, so their table may hold the series chosen for the other. */
  private boolean holdsEveryChoice(TableRoles table) {
    Predicate<GaugeRecord> held =
        table.kind() == TableRoles.Kind.RIVALS
            ? record -> record.origin().equals(table.records().get(0).origin())
            : table.records()::contains;
    return roles(chosen.stream().filter(held)).equals(roles(chosen.stream()));
  }

  private static Set<Role> roles(Stream<GaugeRecord> records) {
    return records.map(GaugeRecord::role).collect(Collectors.toSet());
  }

  private static List<TableRoles> mostTelling(List<TableRoles> tables) {
    Optional<TableRoles.Kind> kind =
        tables.stream().map(TableRoles::kind).min(Comparator.naturalOrder());
    return tables.stream().filter(table -> kind.orElseThrow() == table.kind()).toList();
  }

  /** Pairs gauges that each have a table or a sheet of their own. */
  private List<Pair> acrossTables(List<TableRoles> tables) {
    List<GaugeRecord> inflows = alone(tables, Role.INFLOW, TableRoles.Kind.INFLOW_ALONE);
    List<GaugeRecord> outflows = alone(tables, Role.OUTFLOW, TableRoles.Kind.OUTFLOW_ALONE);
    List<GaugeRecord> others = alone(tables, Role.UNKNOWN, TableRoles.Kind.ONE_FLOW);
    if (others.size() == 1 && others.get(0).evidence().isAbove(FlowEvidence.UNKNOWN)) {
      inflows = inflows.isEmpty() ? others : inflows;
      outflows = outflows.isEmpty() ? others : outflows;
    }
    // Several series of one table that answer to one name are rivals, and no floods to be paired
    // off.
    boolean match =
        inflows.size() == outflows.size()
            && !inflows.equals(outflows)
            && inflows.stream().map(GaugeRecord::origin).distinct().count() == inflows.size();
    return match ? TableRoles.zip(inflows, outflows) : List.of();
  }

  private List<GaugeRecord> alone(List<TableRoles> tables, Role role, TableRoles.Kind kind) {
    List<GaugeRecord> named = chosen.stream().filter(record -> record.role() == role).toList();
    return named.isEmpty()
        ? tables.stream().filter(v -> v.kind() == kind).map(v -> v.records().get(0)).toList()
        : named;
  }

  private Undecided undecided(List<TableRoles> best) {
    List<GaugeRecord> concerned = best.isEmpty() ? chosen : best.get(0).records();
    String names = Names.listOf(concerned);
    return new Undecided(
        switch (best.isEmpty() ? TableRoles.Kind.NAMELESS : best.get(0).kind()) {
          case RIVALS ->
              "%s has several series that may be the %s: %s. Choose one with --%2$s."
                  .formatted(file, concerned.get(0).role().word(), names);
          case OUTFLOW_ALONE ->
              "%s has an outflow, %s, but no inflow with values. Give --inflow one of: %s."
                  .formatted(file, names, Names.listOf(records));
          case NOTHING -> withoutFlows(Role.INFLOW);

          default ->
              ("%s does not show which series is the inflow and which the outflow. Name them with"
                      + " --inflow and --outflow, from: %s.")
                  .formatted(file, names);
        });
  }

  private String withoutFlows(Role role) {
    Map<Quantity, List<GaugeRecord>> held =
        records.stream()
            .collect(
                Collectors.groupingBy(
                    r -> Objects.requireNonNullElse(r.label().quantity(), Quantity.OTHER),
                    TreeMap::new,
                    Collectors.toList()));
    String contents =
        held.entrySet().stream()
            .map(e -> e.getKey().words() + " in " + Names.listOf(e.getValue()))
            .collect(Collectors.joining("; "));
    return "%s has no series of flows: it holds %s. %sIf one of them is a flow after all, name it with --%s."
        .formatted(
            file,
            contents,
            held.containsKey(Quantity.LEVEL)
                ? "Download the gauge's discharge, or convert the levels by its rating curve. "
                : "",
            role.word());
  }
}
