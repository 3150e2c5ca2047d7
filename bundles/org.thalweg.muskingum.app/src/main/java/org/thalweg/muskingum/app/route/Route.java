package org.thalweg.muskingum.app.route;

import java.util.ArrayList;
import java.util.List;
import org.thalweg.engine.core.BadInputException;
import org.thalweg.engine.core.Extensions;
import org.thalweg.engine.core.Warning;
import org.thalweg.muskingum.Figures;
import org.thalweg.muskingum.Flood;
import org.thalweg.muskingum.Reach;
import org.thalweg.muskingum.Routing;
import org.thalweg.muskingum.app.model.Floods;
import org.thalweg.muskingum.app.model.RoutedFlood;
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
  public static RouteOutcome run(RouteRequest request, Extensions extensions) {
    Reach reach = request.parameters().reach(extensions);
    Flood flood = Floods.routable(request.flood());
    boolean nonlinear =
        Math.abs(reach.near(1).travelHours() / reach.near(2).travelHours() - 1) > 1e-12;
    if (nonlinear) {
      requireSameUnit(request.parameters().unit(), request.flood().unit());
    }
    Routing routing = reach.route(flood);
    List<Warning> checks = RoutingWarnings.of(reach, flood, routing);
    if (!routing.isComplete()) {
      throw new BadInputException(checks.get(0).message());
    }
    List<Warning> warnings = new ArrayList<>(request.flood().warnings());
    warnings.addAll(FlowWarnings.aboutGaps(flood));
    warnings.addAll(checks);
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
    return new RouteOutcome(request, routed, flood.stepHours(), List.copyOf(warnings));
  }

  private static void requireSameUnit(String fitted, String given) {
    if (!fitted.isEmpty() && !given.isEmpty() && !fitted.equals(given)) {
      throw new BadInputException(
          "These parameters hold only for flows in %s, but the inflow is in %s. Convert it with --unit."
              .formatted(fitted, given));
    }
  }
}
