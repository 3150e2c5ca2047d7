package org.thalweg.unconstrained.app.minimize;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.thalweg.charts.Axis;
import org.thalweg.charts.Colour;
import org.thalweg.charts.Plot;
import org.thalweg.charts.Series;
import org.thalweg.charts.Span;
import org.thalweg.engine.Bounds;

/** The charts of runs that are finished or under way. A method has one colour in them all. */
public final class DescentPlots {
  private static final int MOST_MARKED = 100;

  private DescentPlots() {}

  /** Returns the gradient's norm at each iteration. */
  public static Plot gradient(List<Trace> traces) {
    Plot plot =
        Plot.of("Convergence", Axis.linear("Iteration"), Axis.logarithmic("Norm of the gradient"));
    return withEach(
        plot, traces, trace -> line(traces, trace, trace.iteration(), trace.gradientNorm()));
  }

  /**
   * Returns how far f is above its minimum, against the work done.
   *
   * @param minimum NaN where it is not known; the lowest value found then stands in
   */
  public static Plot value(List<Trace> traces, double minimum) {
    double floor = Double.isNaN(minimum) ? all(traces, Trace::value).min().orElse(0) : minimum;
    Plot plot =
        Plot.of(
            "Value against work",
            Axis.linear("Evaluations of f and of the gradient"),
            Axis.logarithmic(Double.isNaN(minimum) ? "f − lowest f found" : "f − minimum"));
    return withEach(
        plot,
        traces,
        trace -> {
          double[] work = new double[trace.length()];
          Arrays.setAll(work, k -> trace.functionEvaluations()[k] + trace.gradientEvaluations()[k]);
          return line(
              traces, trace, work, Arrays.stream(trace.value()).map(f -> f - floor).toArray());
        });
  }

  /** Returns the contour map of a function of two variables, with its start and each path. */
  public static Plot paths(Target target, List<Trace> traces) {
    double[] start = target.start();
    Span across = around(start[0], all(traces, Trace::x));
    Span up = around(start[1], all(traces, Trace::y));
    Plot plot =
        Plot.of(
                "Paths",
                Axis.linear(target.variable().apply(0)).withSpan(across),
                Axis.linear(target.variable().apply(1)).withSpan(up))
            .withContours((x, y) -> target.functions().get().value(new double[] {x, y}));
    plot =
        withEach(plot, traces, trace -> Series.path(trace.method(), trace.x(), trace.y()))
            .with(
                Series.highlights("Start", new double[] {start[0]}, new double[] {start[1]})
                    .in(Colour.BLACK));
    Bounds bounds = target.bounds();
    return bounds == null ? plot : plot.with(outline(bounds, across, up));
  }

  /** Draws the box, with its open sides far out of sight. */
  private static Series outline(Bounds bounds, Span across, Span up) {
    double[] x = sides(bounds, 0, across);
    double[] y = sides(bounds, 1, up);
    return Series.dashes(
            "Bounds",
            new double[] {x[0], x[1], x[1], x[0], x[0]},
            new double[] {y[0], y[0], y[1], y[1], y[0]})
        .in(Colour.BLACK);
  }

  private static double[] sides(Bounds bounds, int variable, Span shown) {
    double far = 20 * (shown.high() - shown.low());
    return new double[] {
      bounds.clamp(variable, shown.low() - far), bounds.clamp(variable, shown.high() + far)
    };
  }

  /** Leaves room around the paths, so that the lie of the land shows. */
  private static Span around(double start, DoubleStream coordinates) {
    DoubleSummaryStatistics extent = coordinates.summaryStatistics();
    extent.accept(start);
    double width = extent.getMax() - extent.getMin();
    double margin = width > 0 ? width / 4 : Math.max(3, Math.abs(start));
    return new Span(extent.getMin() - margin, extent.getMax() + margin);
  }

  /** Marks each iterate while they are few enough to tell apart. */
  private static Series line(List<Trace> all, Trace trace, double[] x, double[] y) {
    boolean few = all.stream().allMatch(one -> one.length() <= MOST_MARKED);
    return few ? Series.path(trace.method(), x, y) : Series.line(trace.method(), x, y);
  }

  private static Plot withEach(Plot empty, List<Trace> traces, Function<Trace, Series> series) {
    Plot plot = empty;
    for (Trace trace : traces) {
      plot = plot.with(series.apply(trace));
    }
    return plot;
  }

  private static DoubleStream all(List<Trace> traces, Function<Trace, double[]> column) {
    return traces.stream().map(column).flatMapToDouble(Arrays::stream).filter(Double::isFinite);
  }
}
