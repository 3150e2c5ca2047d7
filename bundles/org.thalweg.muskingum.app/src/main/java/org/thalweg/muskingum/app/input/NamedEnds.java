package org.thalweg.muskingum.app.input;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.thalweg.engine.core.BadInputException;
import org.thalweg.gauges.series.FlowEvidence;
import org.thalweg.gauges.series.GaugeRecord;
import org.thalweg.gauges.series.Names;
import org.thalweg.gauges.series.Role;

/**
 * The series that the user's names for the two ends of a reach mean. One that is not named has
 * none.
 */
record NamedEnds(List<GaugeRecord> inflows, List<GaugeRecord> outflows) {
  /**
   * Looks the names up.
   *
   * @param reachBeyond whether the other end of the reach is in another file
   * @throws BadInputException if no series has one of them, or both mean the same
   */
  static NamedEnds of(
      String file,
      List<GaugeRecord> records,
      @Nullable String inflow,
      @Nullable String outflow,
      boolean reachBeyond) {
    List<GaugeRecord> upper = named(file, records, Role.INFLOW, inflow);
    List<GaugeRecord> lower = named(file, records, Role.OUTFLOW, outflow);
    // Between two structures, the reach takes in what leaves one and delivers what enters the
    // other.
    boolean between =
        reachBeyond || (!upper.isEmpty() && !lower.isEmpty() && Collections.disjoint(upper, lower));
    List<GaugeRecord> inflows = best(ofOneSide(upper, between ? Role.OUTFLOW : Role.INFLOW));
    List<GaugeRecord> named = best(ofOneSide(lower, between ? Role.INFLOW : Role.OUTFLOW));
    List<GaugeRecord> outflows =
        named.stream().filter(record -> !inflows.contains(record)).toList();
    if (outflows.isEmpty() && !named.isEmpty()) {
      throw new BadInputException(
          "%s: --inflow and --outflow both name %s. Choose two different series."
              .formatted(file, Names.listOf(named)));
    }
    return new NamedEnds(inflows, outflows);
  }

  private static List<GaugeRecord> named(
      String file, List<GaugeRecord> records, Role role, @Nullable String name) {
    if (name == null) {
      return List.of();
    }
    List<GaugeRecord> exact =
        records.stream().filter(record -> record.describe().equals(name)).toList();
    List<GaugeRecord> named =
        exact.isEmpty() ? Names.matching(name, records, GaugeRecord::label) : exact;
    if (named.isEmpty()) {
      throw new BadInputException(
          "%s has no column or gauge '%s'. Give --%s one of: %s."
              .formatted(file, name, role.word(), offer(records)));
    }
    return named;
  }

  /** Lists series by names that choose them, with the likeliest flows first. */
  private static String offer(List<GaugeRecord> records) {
    return Names.listOf(
        records.stream()
            .sorted(Comparator.comparing(r -> !r.evidence().isAbove(FlowEvidence.DERIVED)))
            .toList());
  }

  /** A structure's name covers the flows on both its sides. */
  private static List<GaugeRecord> ofOneSide(List<GaugeRecord> named, Role side) {
    boolean both =
        named.stream()
            .map(GaugeRecord::role)
            .toList()
            .containsAll(List.of(Role.INFLOW, Role.OUTFLOW));
    return both ? named.stream().filter(record -> record.role() == side).toList() : named;
  }

  private static List<GaugeRecord> best(List<GaugeRecord> named) {
    return named.stream().filter(record -> isBestOf(record, named)).toList();
  }

  /** A gauge's id names its stage as well as its flow. */
  private static boolean isBestOf(GaugeRecord record, List<GaugeRecord> named) {
    return named.stream()
        .noneMatch(
            c -> c.origin().equals(record.origin()) && c.evidence().isAbove(record.evidence()));
  }
}
