package org.thalweg.muskingum.app.tradeoff;

import java.util.List;
import org.thalweg.charts.Axis;
import org.thalweg.charts.Colour;
import org.thalweg.charts.Plot;
import org.thalweg.charts.Series;
import org.thalweg.engine.core.Extensions;
import org.thalweg.muskingum.app.input.ImportedFlood;
import org.thalweg.muskingum.app.route.Route;
import org.thalweg.muskingum.app.route.RouteOutcome;
import org.thalweg.muskingum.app.route.RouteReport;
import org.thalweg.muskingum.app.route.RouteRequest;
import org.thalweg.muskingum.app.tradeoff.TradeoffOutcome.Compromise;

/** The plots of a trade-off. Points are given by their places on the curve. */
public record TradeoffPlots(TradeoffOutcome outcome, Extensions extensions) {
  /** The name of the series whose indices are those of the points. */
  public static final String CURVE = "Compromises";

  /** Returns the curve, with its knee ringed. */
  public Plot curve() {
    List<Compromise> all = outcome.points();
    return Plot.of(
            "Trade-off", Axis.linear(outcome.labels().get(0)), Axis.linear(outcome.labels().get(1)))
        .withSubtitle(all.get(0).parameters().caption())
        .with(Series.points(CURVE, values(all, 0), values(all, 1)).in(Colour.BLUE))
        .with(ring("Knee", outcome.knee()).in(Colour.VERMILION));
  }

  /** Returns the curve, with one more point ringed. */
  public Plot curve(int selected) {
    return curve().with(ring("Selected", selected).in(Colour.BLACK));
  }

  private Series ring(String name, int point) {
    List<Compromise> one = List.of(outcome.points().get(point));
    return Series.highlights(name, values(one, 0), values(one, 1));
  }

  private static double[] values(List<Compromise> points, int criterion) {
    return points.stream().mapToDouble(point -> point.f()[criterion]).toArray();
  }

  /** Returns the hydrograph of one of the request's floods, as one point routes it. */
  public Plot hydrograph(int flood, int point) {
    return new RouteReport(route(flood, point)).floodPlots().hydrograph();
  }

  /** Returns the knee's hydrograph of a flood, with the outflows of the two ends beside it. */
  Plot spread(int flood) {
    return hydrograph(flood, outcome.knee())
        .with(outflow("Least F1", flood, 0).in(Colour.GREEN))
        .with(outflow("Least F2", flood, outcome.points().size() - 1).in(Colour.PURPLE))
        .withSubtitle("Routed at the knee, and at the two ends of the curve");
  }

  private Series outflow(String name, int flood, int point) {
    RouteOutcome routing = route(flood, point);
    return Series.dashes(name, routing.request().flood().hours(), routing.routed().outflow());
  }

  /** Routes one of the request's floods with one point's parameters. */
  RouteOutcome route(int flood, int point) {
    ImportedFlood imported = outcome.request().floods().get(flood);
    return Route.run(
        RouteRequest.of(imported, outcome.points().get(point).parameters()), extensions);
  }
}
