package org.thalweg.muskingum.checks;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.thalweg.engine.core.Warning;
import org.thalweg.muskingum.Figures;
import org.thalweg.muskingum.Flood;
import org.thalweg.muskingum.LinearReach;
import org.thalweg.muskingum.Reach;
import org.thalweg.muskingum.Routing;
import org.thalweg.muskingum.Scheme;
import org.thalweg.muskingum.channel.ChannelLaw;
import org.thalweg.muskingum.channel.ChannelWarnings;
import org.thalweg.muskingum.channel.FloodScale;

/** What is doubtful in one routing of one flood. */
public final class RoutingWarnings {
  private static final double MASS_TOLERANCE = 0.005;

  /** A dip is worth a warning from this share of the outflow's range. */
  private static final double DIP_TOLERANCE = 0.005;

  /** The step may lie this factor outside its limits, as it does by rounding at x = 0.5. */
  private static final double SLACK = 1.001;

  /** An outflow this many times any given flow has run away. */
  private static final double RUNAWAY = 3;

  private final Reach reach;
  private final Flood flood;
  private final Routing routing;
  private final double[] outflow;

  private RoutingWarnings(Reach reach, Flood flood, Routing routing) {
    this.reach = reach;
    this.flood = flood;
    this.routing = routing;
    this.outflow = routing.outflow();
  }

  /** Returns the warnings about a reach's routing of a flood. */
  public static List<Warning> of(Reach reach, Flood flood, Routing routing) {
    var checks = new RoutingWarnings(reach, flood, routing);
    if (!routing.isComplete()) {
      return List.of(checks.failure());
    }
    if (reach.model().law() instanceof ChannelLaw law) {
      FloodScale scale = FloodScale.of(List.of(flood)).entering(reach);
      return Stream.concat(
              ChannelWarnings.of(law, law.channelAt(reach.values()), scale).stream(),
              Stream.of(
                      checks.negative(),
                      checks.dip(),
                      ChannelWarnings.ripples(flood.inflow(), routing.outflow(), scale))
                  .flatMap(Optional::stream))
          .toList();
    }
    Optional<Warning> unstable = checks.unstable();
    if (unstable.isPresent()) {
      return Stream.concat(unstable.stream(), checks.step().stream()).toList();
    }
    return Stream.of(checks.negative(), checks.dry(), checks.dip(), checks.step(), checks.mass())
        .flatMap(Optional::stream)
        .toList();
  }

  private Warning failure() {
    return Warning.problem(
        "routing-failed",
        "Routing broke down at %s: no outflow satisfies the %s law there with these parameters. Check"
            + " them, or take a shorter step.",
        flood.timeOf(routing.failedRow()),
        reach.model().law().id());
  }

  private Optional<Warning> unstable() {
    double given =
        Math.max(
            reach.gain() * largest(flood.inflow()) + reach.steadyFlow(), largest(flood.outflow()));
    if (reach.model().scheme() == Scheme.TRAPEZOID || largest(outflow) <= RUNAWAY * given) {
      return Optional.empty();
    }
    return Optional.of(
        Warning.problem(
            "unstable",
            "The %s scheme is unstable here: the outflow swings to %s, from flows of at most %s. Do not use it.",
            reach.model().scheme().id(),
            Figures.of(largest(outflow)),
            Figures.of(given)));
  }

  private static double largest(double[] flows) {
    return Arrays.stream(flows).filter(Double::isFinite).map(Math::abs).max().orElse(0);
  }

  private Optional<Warning> negative() {
    double noise = 1e-9 * flood.meanFlow();
    int[] rows = IntStream.range(0, outflow.length).filter(row -> outflow[row] < -noise).toArray();
    if (rows.length == 0) {
      return Optional.empty();
    }
    int lowest = IntStream.of(rows).reduce((a, b) -> outflow[b] < outflow[a] ? b : a).orElseThrow();
    return Optional.of(
        Warning.problem(
            "negative-outflow",
            "The routed outflow is negative at %s, down to %s at %s. It has not been clipped.",
            Figures.count(rows.length, "step"),
            Figures.of(outflow[lowest]),
            flood.timeOf(lowest)));
  }

  private Optional<Warning> dry() {
    return Optional.of(routing.drySteps())
        .filter(steps -> steps > 0)
        .map(
            steps ->
                Warning.note(
                    "ran-dry",
                    "At %s the reach held too little water for the %s law to have an answer, so the flow was"
                        + " held at zero. That is natural only if the river runs dry.",
                    Figures.count(steps, "step"),
                    reach.model().law().id()));
  }

  /** Looks for an outflow that falls below both its own start and all the inflow so far. */
  private Optional<Warning> dip() {
    Flood.Stretch first = flood.stretches(reach.model().initial()).get(0);
    double floor = outflow[first.from()];
    double highest =
        IntStream.range(first.from(), first.to())
            .mapToDouble(row -> outflow[row])
            .max()
            .orElseThrow();
    double tolerance = DIP_TOLERANCE * (highest - floor);
    double deepest = 0;
    int at = -1;
    for (int row = first.from();
        row < first.to() && outflow[row] <= outflow[first.from()] + 10 * tolerance;
        row++) {
      floor = Math.min(floor, reach.gain() * flood.inflow()[row] + reach.steadyFlow());
      if (floor - outflow[row] > deepest) {
        deepest = floor - outflow[row];
        at = row;
      }
    }
    if (tolerance <= 0 || deepest <= tolerance) {
      return Optional.empty();
    }
    return Optional.of(
        Warning.note(
            "initial-dip",
            "The routed outflow dips from %s to %s at %s, as the inflow rises. That comes from the method, not the river.",
            Figures.of(outflow[first.from()]),
            Figures.of(outflow[at]),
            flood.timeOf(at)));
  }

  private Optional<Warning> step() {
    LinearReach local = reach.near(flood.meanFlow());
    double step = flood.stepHours();
    boolean tooShort = step * SLACK < local.shortestStepHours();
    if (!tooShort && !(step > local.longestStepHours() * SLACK)) {
      return Optional.empty();
    }
    double limit = tooShort ? local.shortestStepHours() : local.longestStepHours();

    return Optional.of(
        Warning.note(
            tooShort ? "step-too-short" : "step-too-long",
            "The step of %s h is %s = %s h for a subreach (travel time %s h at a flow of %s), so the outflow may %s.%s",
            Figures.of(step),
            tooShort ? "below 2Kx" : "above 2K(1 - x)",
            Figures.of(limit),
            Figures.of(local.travelHours() / local.subreaches()),
            Figures.of(flood.meanFlow()),
            tooShort ? "dip when the inflow rises" : "oscillate",
            local.weight() > 0.5
                ? " No step suits a weight above 0.5, which amplifies a flood."
                : ""));
  }

  private Optional<Warning> mass() {
    return Optional.of(routing.massError())
        .filter(error -> Math.abs(error) > MASS_TOLERANCE && Double.isFinite(error))
        .map(
            error ->
                Warning.problem(
                    "mass-error",
                    "The %s scheme %s %.1f%% of the inflow's volume.%s",
                    reach.model().scheme().id(),
                    error > 0 ? "lost" : "made up",
                    100 * Math.abs(error),
                    routing.drySteps() > 0 ? " It did so as the reach ran dry." : ""));
  }
}
