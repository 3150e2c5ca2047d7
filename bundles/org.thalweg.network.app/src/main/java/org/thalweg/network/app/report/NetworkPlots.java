package org.thalweg.network.app.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.thalweg.charts.Axis;
import org.thalweg.charts.Colour;
import org.thalweg.charts.Plot;
import org.thalweg.charts.Series;
import org.thalweg.network.app.input.FlowRecord;
import org.thalweg.network.app.input.River;
import org.thalweg.network.app.route.GaugeResult;
import org.thalweg.network.app.route.NetworkResult;
import org.thalweg.network.app.route.RoutedRiver;
import org.thalweg.reports.Text;

/** The drawing of a network, and the hydrographs of its points. */
public final class NetworkPlots {
  /** A picture file has room for this many hydrographs. */
  private static final int MOST_HYDROGRAPHS = 24;

  private static final int MOST_DOTS = 150;

  private NetworkPlots() {}

  /** Returns the drawing, then the gauges from the worst fit on, or else the outlets. */
  static List<Plot> all(NetworkResult result, RoutedRiver routed, List<RoutedRiver> validation) {
    List<Plot> plots = new ArrayList<>();
    List<GaugeResult> gauges = new ArrayList<>(result.gauges());
    if (gauges.size() > MOST_HYDROGRAPHS) {
      gauges.sort(Comparator.comparingDouble(GaugeResult::nse));
    }
    for (GaugeResult gauge : gauges.subList(0, Math.min(MOST_HYDROGRAPHS, gauges.size()))) {
      plots.add(hydrograph(routed, gauge.row(), ""));
      validation.forEach(other -> plots.add(hydrograph(other, gauge.row(), ", validation")));
    }
    River river = routed.river();
    river
        .rows()
        .filter(row -> river.downstreamOf(row).isEmpty() && river.observed(row).isEmpty())
        .limit(MOST_HYDROGRAPHS)
        .forEach(row -> plots.add(hydrograph(routed, row, "")));
    plots.add(0, RiverPlot.of(result));
    return plots.subList(0, Math.min(plots.size(), 1 + MOST_HYDROGRAPHS));
  }

  /** Returns the flow at a row's point, with what was observed there. */
  public static Plot hydrograph(RoutedRiver routed, int row, String afterName) {
    River river = routed.river();
    int point = river.measuredAt(row);
    double[] hours = river.record().hours();
    Plot plot = empty(river.name(row) + afterName, river.record());
    double[] observed = river.observed(row).orElse(null);
    if (observed != null) {
      plot =
          plot.with(observed(hours, observed))
              .withSubtitle(
                  routed
                      .routing()
                      .fit(point)
                      .map(fit -> "NSE " + Text.number(fit.nse(), 4))
                      .orElse(""));
    }
    return river.basin().at(point).given() != null
        ? plot.with(Series.line("Given", hours, routed.flow(row)).in(Colour.BLUE))
        : plot.with(Series.line("Routed", hours, routed.flow(row)).in(Colour.VERMILION));
  }

  /** Returns what enters the reach of a row, and what leaves it. */
  public static Plot reach(RoutedRiver routed, int row) {
    River river = routed.river();
    double[] hours = river.record().hours();
    String title = river.table().row(row).isReachElement() ? "%s" : "%s to %s";
    return empty(title.formatted(river.name(row), river.downstreamOf(row)), river.record())
        .with(Series.line("Inflow", hours, routed.routing().intoReach(row)).in(Colour.BLUE))
        .with(Series.line("Outflow", hours, routed.routing().outOfReach(row)).in(Colour.VERMILION));
  }

  /** Returns the series of a row's point, before any routing. */
  public static Plot unrouted(River river, int row) {
    double[] hours = river.record().hours();
    double[] source = river.basin().at(row).source();
    Plot plot = empty(river.name(row), river.record());
    Plot given =
        source == null ? plot : plot.with(Series.line("Given", hours, source).in(Colour.BLUE));
    return river.observed(row).map(flows -> given.with(observed(hours, flows))).orElse(given);
  }

  /** Returns axes of flow against a record's time. */
  private static Plot empty(String title, FlowRecord record) {
    return Plot.of(
        title, Axis.hours(record.origin().orElse(null)), Axis.linear(record.label("Flow")));
  }

  /** Returns observations as dots, or as a line if they are many. */
  private static Series observed(double[] hours, double[] flows) {
    return (hours.length <= MOST_DOTS
            ? Series.points("Observed", hours, flows)
            : Series.line("Observed", hours, flows))
        .in(Colour.BLACK);
  }
}
