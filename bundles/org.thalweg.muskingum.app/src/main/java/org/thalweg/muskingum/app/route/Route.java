package org.thalweg.muskingum.app.route;

import java.util.ArrayList;
import java.util.List;
import org.thalweg.engine.core.BadInputException;
import org.thalweg.engine.core.Extensions;
import org.thalweg.engine.core.Warning;
import org.thalweg.muskingum.Figures;
import org.thalweg.muskingum.Flood;
import org.thalweg.muskingum.LinearReach;
import org.thalweg.muskingum.Model;
import org.thalweg.muskingum.Reach;
import org.thalweg.muskingum.Routing;
import org.thalweg.muskingum.app.model.Causes;
import org.thalweg.muskingum.app.model.Floods;
import org.thalweg.muskingum.app.model.ModelOptions;
import org.thalweg.muskingum.app.model.Remedy;
import org.thalweg.muskingum.app.model.RoutedFlood;
import org.thalweg.muskingum.app.report.FloodSeries;
import org.thalweg.muskingum.checks.FlowWarnings;
import org.thalweg.muskingum.checks.RoutingWarnings;

/**
 * The use case of routing an inflow with known parameters. It is quick enough to follow a slider.
 */
public final class Route {
  /** A nonlinear law is not trusted beyond this multiple of the flows that it was fitted to. */
  private static final double SAFE_EXTRAPOLATION = 1.5;

  private Route() {}

  /**
   * Routes the flood.
   *
   * @throws BadInputException if the parameters are unsound, are for another unit, or cannot route
   *     it
   */
  public static RouteOutcome run(RouteRequest asked, Extensions extensions) {
    Flood flood = Floods.routable(asked.flood());
    var request =
        new RouteRequest(
            asked.flood(),
            ChannelRoute.settled(asked.parameters(), flood, asked.flood().unit()),
            asked.highestFittedInflow());
    Reach reach = request.parameters().reach(extensions);
    boolean channel = request.parameters().channel() != null;
    boolean nonlinear =
        Math.abs(reach.near(1).travelHours() / reach.near(2).travelHours() - 1) > 1e-12;
    if (nonlinear || channel || reach.model().steadyLateral()) {
      requireSameUnit(request.parameters().unit(), request.flood().unit());
    }
    Routing routing = reach.route(flood);
    List<Warning> checks = RoutingWarnings.of(reach, flood, routing);
    if (!routing.isComplete()) {
      throw new BadInputException(checks.get(0).message());
    }
    List<Warning> warnings = new ArrayList<>(request.flood().warnings());
    warnings.addAll(FlowWarnings.aboutGaps(flood));
    if (channel && asked.parameters().subreaches() != ModelOptions.AUTO) {
      ChannelRoute.checkGrid(reach, flood, routing).ifPresent(warnings::add);
    }
    if (channel) {
      ChannelRoute.checkRows(reach, flood).ifPresent(warnings::add);
    }
    warnings.addAll(channel ? checks : withRemedies(checks, reach, flood, routing));
    RoutedFlood routed = RoutedFlood.of(flood, routing, null);
    if (nonlinear && routed.peakInflow() > SAFE_EXTRAPOLATION * request.highestFittedInflow()) {
      warnings.add(
          Warning.problem(
              "extrapolation",
              "The inflow reaches %s, but the parameters were fitted to flows up to %s. A nonlinear law may be far"
                  + " out there; fit a larger flood, or compare with the linear model.",
              Figures.of(routed.peakInflow()),
              Figures.of(request.highestFittedInflow())));
    }
    return new RouteOutcome(request, routed, flood.stepHours(), Causes.sift(warnings));
  }

  /**
   * Tries the nearest count of subreaches that suits the step, and offers it if all is then well.
   */
  private static List<Warning> withRemedies(
      List<Warning> checks, Reach reach, Flood flood, Routing routing) {
    LinearReach local = reach.near(flood.meanFlow());
    double steps = local.travelHours() / flood.stepHours();
    int fewest = (int) Math.max(1, Math.ceil(2 * local.weight() * steps));
    int most = (int) Math.min(Model.MAX_SUBREACHES, 2 * (1 - local.weight()) * steps);
    int count = Math.max(fewest, Math.min(most, local.subreaches()));
    if (checks.isEmpty() || fewest > most || count == local.subreaches()) {
      return checks;
    }
    var other = new Reach(reach.model().withSubreaches(count), reach.values());
    Routing trial = other.route(flood);
    if (!RoutingWarnings.of(other, flood, trial).isEmpty()) {
      return checks;
    }
    Remedy remedy = Remedy.subreaches(count);
    String outcome =
        "With %s this is gone. But that is another reach, which flattens a flood %s: its peak is %s in place of %s."
            .formatted(
                remedy,
                count > local.subreaches() ? "less" : "more",
                Figures.of(highest(trial)),
                Figures.of(highest(routing)));
    List<Warning> advised = new ArrayList<>(checks);
    advised.set(0, checks.get(0).withRemedy(remedy.arguments(), outcome));
    return advised;
  }

  private static double highest(Routing routing) {
    return routing.outflow()[FloodSeries.peak(routing.outflow())];
  }

  private static void requireSameUnit(String fitted, String given) {
    if (!fitted.isEmpty() && !given.isEmpty() && !fitted.equals(given)) {
      throw new BadInputException(
          "These parameters hold only for flows in %s, but the inflow is in %s. Convert it with --unit."
              .formatted(fitted, given));
    }
  }
}
