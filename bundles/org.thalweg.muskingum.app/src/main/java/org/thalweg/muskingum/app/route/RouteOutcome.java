package org.thalweg.muskingum.app.route;

import java.util.List;
import org.thalweg.engine.core.Warning;
import org.thalweg.muskingum.app.model.RoutedFlood;

/** What came of routing an inflow. */
public record RouteOutcome(
    RouteRequest request, RoutedFlood routed, double stepHours, List<Warning> warnings) {}
