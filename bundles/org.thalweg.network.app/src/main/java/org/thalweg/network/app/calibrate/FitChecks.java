package org.thalweg.network.app.calibrate;

import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.thalweg.engine.Status;
import org.thalweg.engine.core.Warning;
import org.thalweg.muskingum.Parameter;
import org.thalweg.network.app.input.River;
import org.thalweg.network.app.route.Findings;
import org.thalweg.network.app.route.GaugeResult;
import org.thalweg.network.app.route.ReachResult;
import org.thalweg.network.app.route.RoutedRiver;
import org.thalweg.network.fit.FittedParameter;
import org.thalweg.network.fit.FittedParameter.SetBy;
import org.thalweg.network.fit.NetworkCalibration;
import org.thalweg.reports.Text;

/** What the reader of a fitted network must know, beyond what holds for any routing. */
final class FitChecks {
  /**
   * A reach that multiplies its flow by more than this, or its inverse, beyond its area's share.
   */
  private static final double LARGE_GAIN = 2;

  private static final double LOST_NSE = 0.1;

  /** Errors are the model's and not the gauge's if each carries over more than this of the last. */
  private static final double PERSISTENT = 0.8;

  private static final double EXACT_NSE = 0.9999;

  private final RoutedRiver routed;
  private final River river;
  private final NetworkCalibration fit;
  private final List<ReachResult> reaches;
  private final List<GaugeResult> gauges;
  private final boolean validated;
  private final Findings found = new Findings();

  FitChecks(
      RoutedRiver routed,
      NetworkCalibration fit,
      List<ReachResult> reaches,
      List<GaugeResult> gauges,
      boolean validated) {
    this.routed = routed;
    this.fit = fit;
    this.reaches = reaches;
    this.gauges = gauges;
    this.validated = validated;
    river = routed.river();
  }

  List<Warning> all() {
    checkSearch();
    checkParameters();
    checkValidation();
    found.note(
        "persistent-errors",
        gauges.stream()
            .filter(gauge -> fit.status() == Status.CONVERGED && persists(gauge))
            .map(GaugeResult::name),
        "The errors at %s persist from step to step, so the model misses something there, such as"
            + " rain between the gauges. The intervals allow for persistence, but other floods"
            + " may give values outside them.");
    if (river.observesStoredResults()) {
      found.add(
          Warning.note(
              "no-gauge-attached",
              "No element has a gauge attached, so each was fitted to the series of its own name."
                  + " If those are HEC-HMS's results, the fit can only find that run's parameters"
                  + " again."));
    }
    return found.warnings();
  }

  private void checkSearch() {
    boolean cancelled = fit.status() == Status.CANCELLED;
    if (fit.status() != Status.CONVERGED) {
      found.add(
          Warning.problem(
              "not-converged",
              "%s These are the best values so far%s.",
              fit.status().explanation(),
              cancelled ? ", and reaches that it had not come to have only their starts" : ""));
    }
    if (!cancelled) {
      found.problem(
          "ungauged-reaches",
          reaches.stream()
              .filter(reach -> !isGauged(reach) && isFree(reach))
              .map(ReachResult::name),
          "No gauge lies below the reach from %s, so nothing was fitted there. It has the table's"
              + " values, or else those typical of the other reaches.");
    }
  }

  private boolean isGauged(ReachResult reach) {
    return fit.gauged().get(reach.row());
  }

  private boolean isFree(ReachResult reach) {
    return river.stated().get(reach.row()).hasFreeParameter();
  }

  private void checkParameters() {
    found.problem(
        "large-lateral-share",
        reaches.stream()
            .filter(reach -> isGauged(reach) && hasLargeGain(reach))
            .map(reach -> "%s (%s)".formatted(reach.name(), Text.number(alpha(reach).value(), 2))),
        "By its alpha, the reach from %s more than doubles or halves its flow, and no area explains"
            + " that. It is standing in for ungauged water, or for a wrong unit or link, and may"
            + " not hold for other floods.");
    found.problem(
        "not-identifiable",
        parameters((reach, one) -> one.setBy() == SetBy.UNDETERMINED && !isTooQuick(reach)),
        "The flows barely determine %s, and with no prior nothing else does. Quite different values"
            + " would fit as well.");
    found.note(
        "set-by-prior",
        parameters((reach, one) -> one.setBy() == SetBy.PRIOR),
        "The prior did much to set these, which the flows leave open: %s.");
    found.note(
        "parameter-on-bound",
        parameters((reach, one) -> one.onBound() && !isTooQuick(reach)),
        "The fit stopped at a bound for %s. For x, that is usual.");
    found.note(
        "travel-time-below-step",
        reaches.stream()
            .filter(reach -> isGauged(reach) && isTooQuick(reach))
            .map(ReachResult::name),
        "The travel time from %s is under a quarter of the step, which these flows cannot show well."
            + " Only finer records can.");
    if (fit.status() != Status.CANCELLED) {
      found.note(
          "no-intervals",
          reaches.stream()
              .filter(reach -> isGauged(reach) && isFree(reach))
              .filter(reach -> reach.parameters().stream().noneMatch(FittedParameter::hasInterval))
              .map(ReachResult::name),
          "Too many reaches share one gauge for intervals to be found for %s.");
    }
  }

  private static FittedParameter alpha(ReachResult reach) {
    return reach.parameter(Parameter.ALPHA.name()).orElseThrow();
  }

  private boolean hasLargeGain(ReachResult reach) {
    double expected = river.stated().get(reach.row()).expectedAlpha();
    double gain = 1 + alpha(reach).value();
    return alpha(reach).setBy() != SetBy.FIXED
        && (gain > LARGE_GAIN * (Double.isNaN(expected) ? 1 : 1 + expected)
            || gain < 1 / LARGE_GAIN);
  }

  private boolean isTooQuick(ReachResult reach) {
    return reach.parameters().get(0).setBy() != SetBy.FIXED
        && reach
            .linear()
            .filter(one -> one.travelHours() < river.basin().shortestHoursShown())
            .isPresent();
  }

  /** Names the fitted parameters that pass a test, reach by reach, as in "goose (K, x)". */
  private Stream<String> parameters(BiPredicate<ReachResult, FittedParameter> test) {
    return reaches.stream()
        .filter(this::isGauged)
        .flatMap(
            reach ->
                Stream.of(
                        reach.parameters().stream()
                            .filter(one -> test.test(reach, one))
                            .map(FittedParameter::name)
                            .collect(Collectors.joining(", ")))
                    .filter(Predicate.not(String::isEmpty))
                    .map(names -> "%s (%s)".formatted(reach.name(), names)));
  }

  private void checkValidation() {
    found.problem(
        "validation-worse",
        gauges.stream()
            .filter(gauge -> gauge.validationNse() < gauge.nse() - LOST_NSE)
            .map(
                gauge ->
                    "%s (NSE %s against %s)"
                        .formatted(
                            gauge.name(),
                            Text.number(gauge.validationNse(), 2),
                            Text.number(gauge.nse(), 2))),
        "The fit does much worse on the validation flows at %s. Do not rely on it beyond the flows"
            + " that it was fitted to.");
    if (validated && gauges.stream().allMatch(gauge -> gauge.validation() == null)) {
      found.add(
          Warning.problem(
              "not-validated",
              "The validation flows have no gauge below a reach, so they test nothing."));
    }
  }

  private boolean persists(GaugeResult gauge) {
    double[] observed = river.observed(gauge.row()).orElse(new double[0]);
    double[] flow = routed.flow(gauge.row());
    double squares = 0;
    double neighbours = 0;
    double before = 0;
    for (int t = 0; t < observed.length; t++) {
      double error = flow[t] - observed[t];
      if (Double.isFinite(error)) {
        squares += error * error;
        neighbours += error * before;
        before = error;
      }
    }
    return gauge.nse() < EXACT_NSE && neighbours > PERSISTENT * squares;
  }
}
