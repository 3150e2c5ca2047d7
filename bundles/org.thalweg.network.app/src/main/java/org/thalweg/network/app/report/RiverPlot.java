package org.thalweg.network.app.report;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.thalweg.charts.Axis;
import org.thalweg.charts.Colour;
import org.thalweg.charts.Plot;
import org.thalweg.charts.Series;
import org.thalweg.charts.Span;
import org.thalweg.network.Network;
import org.thalweg.network.app.drawing.FitGrade;
import org.thalweg.network.app.drawing.LabelSpots;
import org.thalweg.network.app.drawing.RiverMap;
import org.thalweg.network.app.route.GaugeResult;
import org.thalweg.network.app.route.NetworkResult;
import org.thalweg.network.app.table.Links;

/** The drawing of a river in a report, with its gauges coloured by their fit. */
final class RiverPlot {
  /** About the pixels that the drawing gets in a figure, and that its names take. */
  private static final double WIDTH = 930;

  private static final double HEIGHT = 440;
  private static final double LETTER_WIDTH = 6.6;
  private static final double LETTER_HEIGHT = 13;

  /** A larger network has only its worst gauges named, and its gauges drawn as dots. */
  private static final int SMALL = 80;

  private static final int WORST = 10;

  /** A line of more reaches would be thinned like a hydrograph, and lose its breaks. */
  private static final int UNTHINNED = 5000;

  private final NetworkResult result;
  private final Network network;
  private final RiverMap map;
  private final Span across;
  private final Span up;

  private RiverPlot(NetworkResult result) {
    this.result = result;
    network = new Links(result.table()).network();
    map = RiverMap.of(result.table(), network);
    double width = RiverMap.extent(map.east());
    double height = RiverMap.extent(map.north());
    double wide = map.toScale() ? Math.max(width, height * WIDTH / HEIGHT) : Math.max(1, width);
    across = about(map.east(), wide);
    up = about(map.north(), map.toScale() ? wide * HEIGHT / WIDTH : Math.max(1, height));
  }

  static Plot of(NetworkResult result) {
    return new RiverPlot(result).plot();
  }

  /** Leaves a margin for the names. */
  private static Span about(double[] coordinates, double extent) {
    double middle = RiverMap.middle(coordinates);
    return new Span(middle - 0.58 * extent, middle + 0.58 * extent);
  }

  private Plot plot() {
    int[] all = IntStream.range(0, network.size()).toArray();
    int[] headwaters = Arrays.stream(all).filter(p -> network.upstream(p).length == 0).toArray();
    Plot plot =
        Plot.of("The network", Axis.blank(), Axis.blank())
            .withSubtitle(map.toScale() ? "" : "Not to scale. The river flows from left to right.")
            .withView(across, up);
    for (int from = 0; from < all.length; from += UNTHINNED) {
      plot = plot.with(reaches(from, Math.min(all.length, from + UNTHINNED)).in(Colour.SKY));
    }
    plot =
        plot.with(marks("", all, false).in(Colour.GREY))
            .with(marks("Headwater", headwaters, false).in(Colour.BLUE));
    for (FitGrade grade : FitGrade.values()) {
      int[] rows =
          result.gauges().stream()
              .filter(gauge -> FitGrade.of(gauge.nse()) == grade)
              .mapToInt(GaugeResult::row)
              .toArray();
      if (rows.length > 0) {
        plot = plot.with(marks(grade.label(), rows, all.length <= SMALL).in(grade.colour()));
      }
    }
    return named(plot);
  }

  private Series marks(String name, int[] rows, boolean rings) {
    double[] east = Arrays.stream(rows).mapToDouble(row -> map.east()[row]).toArray();
    double[] north = Arrays.stream(rows).mapToDouble(row -> map.north()[row]).toArray();
    return rings ? Series.highlights(name, east, north) : Series.points(name, east, north);
  }

  /** One line, broken after each reach. */
  private Series reaches(int from, int to) {
    double[] east = new double[4 * (to - from)];
    double[] north = new double[east.length];
    Arrays.fill(east, Double.NaN);
    Arrays.fill(north, Double.NaN);
    for (int point = from, i = 0; point < to; point++, i += 4) {
      if (!network.isOutlet(point)) {
        east[i] = map.east()[point];
        north[i] = map.north()[point];
        east[i + 1] = map.bendEast(point);
        north[i + 1] = map.north()[point];
        east[i + 2] = map.east()[network.downstream(point)];
        north[i + 2] = map.north()[network.downstream(point)];
      }
    }
    return Series.line("", east, north);
  }

  private Plot named(Plot unnamed) {
    IntStream gauges =
        result.gauges().stream()
            .sorted(Comparator.comparingDouble(GaugeResult::nse))
            .mapToInt(GaugeResult::row);
    IntStream rows =
        network.size() <= SMALL
            ? IntStream.concat(gauges, IntStream.range(0, network.size())).distinct()
            : gauges.limit(WORST);
    double perEast = WIDTH / (across.high() - across.low());
    double perNorth = -HEIGHT / (up.high() - up.low());
    IntToDoubleFunction x = row -> (map.east()[row] - across.low()) * perEast;
    IntToDoubleFunction y = row -> (map.north()[row] - up.high()) * perNorth;
    int[] named = rows.toArray();
    var spots = new LabelSpots();
    Arrays.stream(named).forEach(row -> spots.avoid(x.applyAsDouble(row), y.applyAsDouble(row)));
    Plot plot = unnamed;
    for (int row : named) {
      String name = result.table().row(row).name();
      LabelSpots.Spot spot =
          spots
              .place(
                  x.applyAsDouble(row),
                  y.applyAsDouble(row),
                  LETTER_WIDTH * name.length(),
                  LETTER_HEIGHT)
              .orElse(null);
      if (spot != null) {
        plot =
            plot.withLabel(
                name,
                across.low() + (spot.left() + spot.width() / 2) / perEast,
                up.high() + (spot.top() + spot.height() + LabelSpots.GAP) / perNorth);
      }
    }
    return plot;
  }
}
