package org.thalweg.muskingum.ui;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.thalweg.charts.Axis;
import org.thalweg.charts.Colour;
import org.thalweg.charts.Plot;
import org.thalweg.charts.Series;
import org.thalweg.charts.Span;
import org.thalweg.muskingum.app.input.ImportedFlood;
import org.thalweg.muskingum.app.report.ChannelFacts;
import org.thalweg.muskingum.app.report.FloodPlots;
import org.thalweg.muskingum.app.study.StudyFlood;

/**
 * The plots of some findings, made off the UI thread since a record may be long.
 *
 * @param residuals null, like the storage loop, unless a routed outflow meets an observed one
 * @param comparison the routed outflows of the latest fits
 * @param channel null unless the flood was routed down one
 */
record Scene(
    Findings findings,
    Plot hydrograph,
    @Nullable Plot residuals,
    @Nullable Plot storageLoop,
    Plot comparison,
    @Nullable ChannelFacts channel) {

  private static final int MOST_DOTS = 200;
  private static final List<Colour> RIVALS =
      List.of(Colour.GREEN, Colour.PURPLE, Colour.ORANGE, Colour.SKY, Colour.BLUE);

  static Scene of(Findings findings) {
    StudyFlood flood = findings.subject().flood();
    Findings.Routing routing = findings.routing();
    FloodPlots compared = routing == null || routing.flows().fit() == null ? null : routing.plots();
    Plot hydrograph = routing == null ? unrouted(flood.used()) : routing.plots().hydrograph();
    return new Scene(
        findings,
        inContext(hydrograph, flood),
        compared == null ? null : compared.residuals(),
        compared == null ? null : compared.storageLoop(),
        comparison(findings.subject()),
        routing == null ? null : routing.plots().channel().orElse(null));
  }

  private static Plot frame(ImportedFlood flood) {
    return Plot.of(
        flood.name(),
        Axis.hours(flood.startTime().orElse(null)),
        Axis.linear(DataGrid.inUnit("Flow", flood)));
  }

  private static Plot unrouted(ImportedFlood flood) {
    Plot plot =
        frame(flood).with(Series.line("Inflow", flood.hours(), flood.inflow()).in(Colour.BLUE));

    return flood.hasOutflow() ? plot.with(observed(flood)) : plot;
  }

  private static Series observed(ImportedFlood flood) {
    return marks("Observed outflow", flood.hours(), flood.outflow()).in(Colour.BLACK);
  }

  private static Series marks(String name, double[] hours, double[] flows) {
    boolean few = Arrays.stream(flows).filter(Double::isFinite).count() <= MOST_DOTS;
    return few ? Series.points(name, hours, flows) : Series.line(name, hours, flows);
  }

  /** Shades the window, and shows in grey the rest of the record around it. */
  private static Plot inContext(Plot plot, StudyFlood flood) {
    Span window = flood.window();
    if (window == null) {
      return plot;
    }
    ImportedFlood data = flood.data();
    double[] inflow = without(data.inflow(), flood.firstRow() + 1, flood.endRow() - 1);
    double[] outflow = without(data.outflow(), flood.firstRow(), flood.endRow());
    return plot.withShade(window)
        .with(Series.line("", data.hours(), inflow).in(Colour.GREY))
        .with(marks("", data.hours(), outflow).in(Colour.GREY));
  }

  private static double[] without(double[] flows, int from, int to) {
    double[] rest = flows.clone();
    if (from < to) {
      Arrays.fill(rest, from, to, Double.NaN);
    }
    return rest;
  }

  private static Plot comparison(Subject subject) {
    ImportedFlood flood = subject.flood().used();
    Plot plot = frame(flood).with(observed(flood));
    List<Colour> spare = new ArrayList<>(RIVALS);
    for (Fit fit : Fit.allOf(subject.study())) {
      Optional<double[]> outflow =
          Optional.of(fit.placeOf(flood))
              .filter(place -> place >= 0)
              .map(place -> fit.model().floods().get(place).outflow());
      String name = "Run " + fit.number() + ", " + fit.model().parameters().model();
      if (outflow.isPresent() && fit.equals(subject.fit())) {
        plot = plot.with(Series.line(name, flood.hours(), outflow.get()).in(Colour.VERMILION));
      } else if (outflow.isPresent() && !spare.isEmpty()) {
        plot = plot.with(Series.dashes(name, flood.hours(), outflow.get()).in(spare.remove(0)));
      }
    }
    return plot;
  }
}
