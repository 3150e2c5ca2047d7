package org.thalweg.network.app.route;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.thalweg.engine.core.Warning;
import org.thalweg.muskingum.LinearReach;
import org.thalweg.muskingum.channel.ChannelLaw;
import org.thalweg.network.Coverage;
import org.thalweg.network.Network;
import org.thalweg.network.app.input.River;
import org.thalweg.network.app.table.Column;
import org.thalweg.network.app.table.PointRow;
import org.thalweg.reports.Text;

/** What the reader of any routed network must know. */
public final class RoutingChecks {
  private static final double POOR_NSE = 0.5;
  private static final double MASS_PERCENT = 0.5;

  /** A dip of less than this share of the peak is no reason to doubt a result. */
  private static final double SLIGHT_DIP = 0.01;

  /** Stored results have seven digits at least. */
  private static final double SAME_AS_STORED = 1e-6;

  private final RoutedRiver routed;
  private final River river;
  private final List<ReachResult> reaches;
  private final List<GaugeResult> gauges;

  /** Prepares to check a routing, with the reaches and scores that it gave. */
  public RoutingChecks(RoutedRiver routed, List<ReachResult> reaches, List<GaugeResult> gauges) {
    this.routed = routed;
    this.reaches = reaches;
    this.gauges = gauges;
    river = routed.river();
  }

  /** Returns one warning of each kind that applies. */
  public List<Warning> all() {
    var found = new Findings();
    checkFlows(found);
    checkGauges(found);
    checkSteps(found);
    checkGaps(found);
    routed.channelWarnings().forEach(found::add);
    found.note(
        "cunge-not-hec-hms",
        reaches.stream()
            .filter(
                reach -> river.table().isBasin() && ChannelLaw.Form.of(reach.model()).isPresent())
            .map(ReachResult::name),
        "Todini's form of Muskingum-Cunge (mct) routed %s. It conserves mass, but it is not HEC-HMS's own"
            + " scheme, so the flows there and below will differ somewhat from HEC-HMS's.");
    found.note(
        "stored-series",
        river.table().rows().stream().filter(PointRow::isStored).map(PointRow::name),
        "Thalweg computes only routing, so the flows of %s were taken as they are stored.");
    return found.warnings();
  }

  private void checkFlows(Findings found) {
    int failed = routed.routing().failedReach();
    if (failed != Network.NOWHERE) {
      found.problem(
          "routing-failed",
          Stream.of(river.name(failed)),
          "The reach from %s has no solution at some step, so the flows below it end there. Check"
              + " its parameters against the unit of flow.");
      return;
    }
    double[] dips = river.rows().mapToDouble(this::dip).toArray();
    String negative = "The computed flow falls below zero at %s. It was not clipped.";
    Stream<String> places =
        river
            .rows()
            .filter(row -> dips[row] > 1e-9)
            .boxed()
            .sorted(Comparator.comparingDouble(row -> -dips[row]))
            .map(
                row ->
                    "%s (by %s%% of its peak)"
                        .formatted(river.name(row), Text.number(100 * dips[row], 2)));
    if (Arrays.stream(dips).anyMatch(dip -> dip > SLIGHT_DIP)) {
      found.problem("negative-outflow", places, negative + " Look at the reaches above.");
    } else {
      found.note("negative-outflow", places, negative);
    }
    double error = routed.routing().balance().errorPercent();
    if (Math.abs(error) > MASS_PERCENT) {
      found.add(
          Warning.problem(
              "mass-error",
              "The routing %s %s%% of the basin's water, as happens where a nonlinear reach runs"
                  + " dry.",
              error > 0 ? "lost" : "made up",
              Text.number(Math.abs(error), 2)));
    }
  }

  /** Returns how far a computed flow falls below zero, as a share of its largest size. */
  private double dip(int row) {
    double least = 0;
    double largest = 0;
    if (river.basin().at(river.measuredAt(row)).given() == null) {
      for (double flow : routed.flow(row)) {
        least = flow < least ? flow : least;
        largest = Math.abs(flow) > largest ? Math.abs(flow) : largest;
      }
    }
    return least < 0 ? -least / largest : 0;
  }

  private void checkGauges(Findings found) {
    found.problem(
        "poor-fit",
        gauges.stream()
            .filter(gauge -> gauge.nse() < POOR_NSE)
            .sorted(Comparator.comparingDouble(GaugeResult::nse))
            .map(gauge -> "%s (NSE %s)".formatted(gauge.name(), Text.number(gauge.nse(), 2))),
        "The routing explains less than half of the flow's variation at %s. Check the links, the"
            + " units and the clocks above, and look for water that no series brings.");
    Set<Integer> scored =
        gauges.stream()
            .filter(one -> one.fit() != null)
            .map(GaugeResult::row)
            .collect(Collectors.toSet());
    if (routed.routing().failedReach() == Network.NOWHERE) {
      found.problem(
          "gauge-unused",
          named(row -> river.observed(row).isPresent() && !scored.contains(row)),
          "The record at %s does not overlap those of the headwaters, so it was not compared.");
    }
    found.note(
        "gauge-missing",
        river
            .rows()
            .filter(river::lacksGauge)
            .mapToObj(
                row ->
                    "'%s' at %s"
                        .formatted(river.table().row(row).get(Column.GAUGE), river.name(row))),
        "The flows have no series for the gauge %s. Add its file to compare with it.");
  }

  private void checkSteps(Findings found) {
    double step = river.record().stepHours();
    found.note(
        "step-too-short",
        linear(reach -> step < reach.shortestStepHours() * (1 - 1e-9)),
        "The step is under 2Kx for a subreach of %s, whose outflow may dip as its inflow rises.");
    found.note(
        "step-too-long",
        linear(reach -> step > reach.longestStepHours() * (1 + 1e-9)),
        "The step is over 2K(1 - x) for a subreach of %s, whose outflow may oscillate.");
  }

  private Stream<String> linear(Predicate<LinearReach> test) {
    return reaches.stream()
        .filter(one -> one.linear().filter(test).isPresent())
        .map(ReachResult::name);
  }

  private void checkGaps(Findings found) {
    IntPredicate gappy =
        row -> {
          double[] source = river.basin().at(row).source();
          return source != null && Coverage.hasGaps(source);
        };
    IntPredicate hasLongGap = routed.routing()::hasLongGap;
    found.note(
        "gap-filled",
        named(gappy.and(hasLongGap.negate())),
        "Short gaps at %s were filled by straight lines. Check that no peak fell in one.");
    found.note(
        "long-gaps",
        named(gappy.and(hasLongGap)),
        "The inflow at %s has long gaps. Wherever it is over 2%% of the river, the flow in them is"
            + " left blank, and neither they nor a time after them are compared with a gauge.");
  }

  /** Says whether the elements that we compute come out as HEC-HMS stored them. */
  public List<Warning> againstStoredResults() {
    var found = new Findings();
    double[] differences = river.rows().mapToDouble(this::differenceFromStored).toArray();
    found.note(
        "stored-results-differ",
        river
            .rows()
            .filter(row -> differences[row] > SAME_AS_STORED)
            .mapToObj(
                row ->
                    "%s (by %s%% of its peak)"
                        .formatted(river.name(row), Text.number(100 * differences[row], 2))),
        "The routed flow differs from the stored one at %s. That is to be expected if the basin was"
            + " changed after the run.");
    return found.warnings();
  }

  private double differenceFromStored(int row) {
    double[] stored = river.storedResult(row).orElse(new double[0]);
    double[] flow = routed.flow(row);
    double largest = 0;
    double peak = 0;
    for (int t = 0; t < stored.length; t++) {
      if (Double.isFinite(stored[t] - flow[t])) {
        largest = Math.max(largest, Math.abs(stored[t] - flow[t]));
        peak = Math.max(peak, Math.abs(stored[t]));
      }
    }
    return largest == 0 ? 0 : largest / peak;
  }

  private Stream<String> named(IntPredicate test) {
    return river.rows().filter(test).mapToObj(river::name);
  }
}
