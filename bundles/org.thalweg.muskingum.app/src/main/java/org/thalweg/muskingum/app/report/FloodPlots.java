package org.thalweg.muskingum.app.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.thalweg.charts.Axis;
import org.thalweg.charts.Colour;
import org.thalweg.charts.Plot;
import org.thalweg.charts.Series;
import org.thalweg.charts.Span;
import org.thalweg.muskingum.Flood.Stretch;
import org.thalweg.muskingum.app.input.ImportedFlood;
import org.thalweg.muskingum.app.model.ParameterSet;
import org.thalweg.muskingum.app.model.RoutedFlood;
import org.thalweg.muskingum.fit.FitStatistics;
import org.thalweg.muskingum.fit.Uncertainty.Band;
import org.thalweg.reports.Text;

/** The plots of one routed flood. */
public final class FloodPlots {

  private final ImportedFlood flood;
  private final RoutedFlood routed;
  private final ParameterSet parameters;
  private final FloodSeries series;

  public FloodPlots(ImportedFlood flood, RoutedFlood routed, ParameterSet parameters) {
    this.flood = flood;
    this.routed = routed;
    this.parameters = parameters;
    series = new FloodSeries(flood, routed, parameters);
  }

  /**
   * Returns the hydrograph, the residuals and loop if an outflow was observed, and a close-up of a
   * long record.
   */
  public List<Plot> all() {
    List<Plot> plots = new ArrayList<>(List.of(hydrograph()));
    if (routed.fit() != null) {
      plots.addAll(List.of(residuals(), storageLoop()));
    }
    if (series.hasManyFloods()) {
      Stretch event = series.event();
      plots.add(
          hydrograph("The highest flood")
              .withView(new Span(flood.hours()[event.from()], flood.hours()[event.to() - 1])));
    }
    channel().map(ChannelFacts::section).ifPresent(plots::add);
    return plots;
  }

  /** Returns the channel under this flood, if it was routed down one. */
  public Optional<ChannelFacts> channel() {
    return ChannelFacts.of(parameters, List.of(flood));
  }

  /** Returns the inflow, and the observed and routed outflow with their bands. */
  public Plot hydrograph() {
    return hydrograph(flood.name());
  }

  private Plot hydrograph(String title) {
    FitStatistics fit = routed.fit();
    Plot plot =
        Plot.of(title, time(), Axis.linear(series.flowLabel("Flow")))
            .withSubtitle(
                parameters.caption() + (fit == null ? "" : "; NSE " + Text.number(fit.nse(), 4)));
    Band band = routed.band();
    if (band != null) {
      plot =
          plot.with(band("95% of observations", band.observation()).in(Colour.GREY))
              .with(band("95% for the routed flow", band.curve()).in(Colour.VERMILION));
    }
    plot = plot.with(Series.line("Inflow", flood.hours(), routed.inflow()).in(Colour.BLUE));
    if (flood.hasOutflow()) {
      plot = plot.with(observed("Observed outflow", flood.hours(), flood.outflow()));
    }
    return plot.with(
        Series.line("Routed outflow", flood.hours(), routed.outflow()).in(Colour.VERMILION));
  }

  /** Returns routed minus observed, through time. */
  public Plot residuals() {
    double[] hours = flood.hours();
    double[] ends = {hours[0], hours[hours.length - 1]};
    Series errors =
        series.observedAsDots()
            ? Series.path("", hours, series.residuals())
            : Series.line("", hours, series.residuals());
    return Plot.of("Residuals", time(), Axis.linear(series.flowLabel("Routed − observed")))
        .withSubtitle(parameters.caption())
        .with(Series.dashes("", ends, new double[2]).in(Colour.GREY))
        .with(errors.in(Colour.VERMILION));
  }

  /** Returns the storage against the outflow: the loop that the law must reproduce. */
  public Plot storageLoop() {
    Stretch event = series.event();
    double[] observed = within(event, series.storage(flood.outflow()));
    double[] outflow = within(event, flood.outflow());
    Series loop =
        outflow.length <= FloodSeries.MOST_DOTS
            ? Series.path("Observed", outflow, observed)
            : Series.line("Observed", outflow, observed);
    return Plot.of(
            series.loopTitle(),
            Axis.linear(series.flowLabel("Outflow")),
            Axis.linear(series.storageLabel("Storage gained")))
        .withSubtitle(parameters.caption())
        .with(loop.in(Colour.BLACK))
        .with(
            Series.line(
                    "Routed",
                    within(event, routed.outflow()),
                    within(event, series.storage(routed.outflow())))
                .in(Colour.VERMILION));
  }

  private Series observed(String name, double[] x, double[] y) {
    return (series.observedAsDots() ? Series.points(name, x, y) : Series.line(name, x, y))
        .in(Colour.BLACK);
  }

  private Series band(String name, double[] margin) {
    return Series.band(name, flood.hours(), series.offset(margin, -1), series.offset(margin, 1));
  }

  private Axis time() {
    return Axis.hours(flood.startTime().orElse(null));
  }

  private static double[] within(Stretch rows, double[] column) {
    return Arrays.copyOfRange(column, rows.from(), rows.to());
  }
}
