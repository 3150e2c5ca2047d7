package org.thalweg.muskingum.checks;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.thalweg.engine.Status;
import org.thalweg.engine.core.Warning;
import org.thalweg.muskingum.Bounds;
import org.thalweg.muskingum.Figures;
import org.thalweg.muskingum.Parameter;
import org.thalweg.muskingum.channel.ChannelLaw;
import org.thalweg.muskingum.channel.ChannelWarnings;
import org.thalweg.muskingum.fit.Calibration;
import org.thalweg.muskingum.fit.Estimate;
import org.thalweg.muskingum.fit.FitStatistics;
import org.thalweg.muskingum.fit.Uncertainty;

/** What is doubtful in a fit's parameters. */
public final class FitWarnings {
  private static final int POINTS_PER_PARAMETER = 5;
  private static final double POOR_NSE = 0.5;
  private static final double TWIN_CORRELATION = 0.995;

  /** From this step on, it is the step that hides the travel time of most reaches. */
  private static final double DAILY = 12;

  private FitWarnings() {}

  /** Returns the warnings about a fit to floods whose shortest usual step is given. */
  public static List<Warning> of(
      Calibration calibration, Uncertainty uncertainty, FitStatistics fit, double stepHours) {
    List<Estimate> free = free(uncertainty);
    List<Warning> warnings = new ArrayList<>();
    if (calibration.status() != Status.CONVERGED) {
      warnings.add(
          Warning.problem(
              "not-converged",
              "The search stopped short of an optimum (%s); this is its best point.",
              calibration.status().id()));
    }
    if (fit.nse() < POOR_NSE) {
      warnings.add(
          Warning.problem(
              "poor-fit",
              "The model explains little of the outflow (NSE %s). Check that the gauges belong together, and that no large tributary or dam lies between them.",
              Figures.of(fit.nse())));
    }
    boolean lateral =
        calibration.reach().model().lateral() || calibration.reach().model().steadyLateral();
    if (lateral && Math.abs(fit.volumeErrorPercent()) > 100 * FlowWarnings.VOLUME_TOLERANCE) {
      warnings.add(
          Warning.problem(
              "volume-error",
              "Even with its lateral flow, the model routes %.1f%% %s water than was observed.",
              Math.abs(fit.volumeErrorPercent()),
              fit.volumeErrorPercent() > 0 ? "more" : "less"));
    }
    if (fit.points() < POINTS_PER_PARAMETER * free.size()) {
      warnings.add(
          Warning.problem(
              "few-points",
              "%s are few for %s; have at least %d. Add a flood, fix a parameter, or choose a simpler model.",
              Figures.count(fit.points(), "point"),
              Figures.count(free.size(), "parameter"),
              POINTS_PER_PARAMETER * free.size()));
    }
    free.stream().filter(Estimate::isOnBound).map(FitWarnings::onBound).forEach(warnings::add);
    Estimate travel = uncertainty.travelHours();
    if (uncertainty.isBelowStep()) {
      warnings.add(
          Warning.problem(
              "travel-time-below-step",
              "Flows %s h apart cannot show this reach's travel time: a flood passes between two"
                  + " readings. The fit's %s h means only \"well under a step\", and the storage law"
                  + " cannot be told at all. Use flows at a shorter step.%s",
              Figures.of(stepHours),
              Figures.of(travel.value()),
              stepHours < DAILY
                  ? " If the reach is too long for that to be so, water that joins between the gauges arrives first and hides the delay: fit it with its tributaries, as a network."
                  : ""));
    } else {
      wideIntervals(free, travel, uncertainty.meanFlow()).ifPresent(warnings::add);
      twins(free, uncertainty.correlations()).ifPresent(warnings::add);
    }
    return warnings;
  }

  /** Returns whether the flows, and no bound but x's, have set every parameter. */
  public static boolean isSettled(Uncertainty uncertainty) {
    List<Estimate> free = free(uncertainty);
    return !uncertainty.isBelowStep()
        && free.stream().noneMatch(FitWarnings::isUnusualRoughness)
        && free.stream().filter(Estimate::isOnBound).noneMatch(one -> onBound(one).isProblem())
        && wideIntervals(free, uncertainty.travelHours(), uncertainty.meanFlow()).isEmpty()
        && twins(free, uncertainty.correlations()).isEmpty();
  }

  private static boolean isUnusualRoughness(Estimate estimate) {
    return estimate.name().equals(ChannelLaw.ROUGHNESS)
        && ChannelWarnings.unusualRoughness(estimate.value()).isPresent();
  }

  private static List<Estimate> free(Uncertainty uncertainty) {
    return uncertainty.estimates().stream().filter(estimate -> !estimate.isFixed()).toList();
  }

  /**
   * A weight of 0 or ½ is a kind of reach. Any other bound is only where the search had to stop.
   */
  private static Warning onBound(Estimate estimate) {
    boolean lower = estimate.value() == estimate.bounds().low();
    String kind =
        !estimate.name().equals("x")
            ? ""
            : estimate.value() == 0
                ? " The storage then follows the outflow alone, as in a reservoir."
                : estimate.value() == 0.5 ? " A flood then passes without flattening." : "";
    Warning warning =
        Warning.problem(
            "parameter-on-bound",
            "%s is on its %s bound of %s, so the bound set it and not the flows.%s",
            estimate.name(),
            lower ? "lower" : "upper",
            Figures.of(estimate.value()),
            kind);
    return kind.isEmpty() ? warning : warning.asNote();
  }

  /** K is judged by the travel time, since with an exponent its own interval is always wide. */
  private static Optional<Warning> wideIntervals(
      List<Estimate> free, Estimate travel, double meanFlow) {
    List<String> wide = new ArrayList<>();
    if (travel.interval().high() > 4 * travel.interval().low()) {
      wide.add("the travel time from " + span(travel.interval()) + " h");
    }
    for (Estimate estimate : free) {
      double width = estimate.interval().high() - estimate.interval().low();
      double unit = estimate.name().equals(Parameter.STEADY_FLOW.name()) ? meanFlow : 1;
      double tolerated =
          estimate.name().equals("x") ? 0.4 : Math.max(unit, Math.abs(estimate.value()));
      if (!estimate.name().equals("K") && width > tolerated) {
        wide.add(estimate.name() + " from " + span(estimate.interval()));
      }
    }
    return wide.isEmpty()
        ? Optional.empty()
        : Optional.of(
            Warning.problem(
                "not-identifiable",
                "These flows leave wide 95%% intervals: %s. Add a flood of another size, fix a parameter, or choose a simpler model.",
                String.join(", ", wide)));
  }

  /** K is left out: it always trades against an exponent, by an amount that the flow unit sets. */
  private static Optional<Warning> twins(List<Estimate> free, double[][] correlations) {
    for (int i = 0; i < free.size(); i++) {
      for (int j = i + 1; j < free.size(); j++) {
        if (!free.get(i).name().equals("K") && Math.abs(correlations[i][j]) > TWIN_CORRELATION) {
          return Optional.of(
              Warning.problem(
                  "correlated-parameters",
                  "%s and %s have a correlation of %.4f, so the flows identify only their combination. Use them"
                      + " together, or fix one.",
                  free.get(i).name(),
                  free.get(j).name(),
                  correlations[i][j]));
        }
      }
    }
    return Optional.empty();
  }

  private static String span(Bounds interval) {
    return Figures.of(interval.low()) + " to " + Figures.of(interval.high());
  }
}
