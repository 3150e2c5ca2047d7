package org.thalweg.muskingum.app.model;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.thalweg.muskingum.Flood;
import org.thalweg.muskingum.Routing;
import org.thalweg.muskingum.fit.FitStatistics;
import org.thalweg.muskingum.fit.Uncertainty.Band;

/**
 * One flood after routing, row for row.
 *
 * @param inflow as routed, with short gaps filled
 * @param outflow NaN where it could not be routed
 * @param band null unless the parameters come from a fit that has intervals
 * @param fit null if too little outflow was observed to compare
 * @param massErrorPercent the share of the inflow that the scheme lost
 */
public record RoutedFlood(
    double[] inflow,
    double[] outflow,
    @Nullable Band band,
    @Nullable FitStatistics fit,
    double massErrorPercent) {
  public static RoutedFlood of(Flood flood, Routing routing, @Nullable Band band) {
    FitStatistics fit =
        flood.observedRows().length < 2
            ? null
            : FitStatistics.of(List.of(flood), List.of(routing.outflow()));
    return new RoutedFlood(flood.inflow(), routing.outflow(), band, fit, 100 * routing.massError());
  }

  public double peakInflow() {
    return Arrays.stream(inflow).filter(Double::isFinite).max().orElse(Double.NaN);
  }
}
