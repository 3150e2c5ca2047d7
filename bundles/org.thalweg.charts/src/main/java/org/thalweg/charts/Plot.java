package org.thalweg.charts;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * What a chart shows. Immutable; {@link Drawing} and {@link Figure} draw it.
 *
 * <pre>{@code
 * Plot.of("Wilson's flood", Axis.hours(start), Axis.linear("Flow (m³/s)"))
 *     .with(Series.line("Inflow", hours, inflow))
 *     .with(Series.points("Observed", hours, outflow).in(Colour.BLACK))
 * }</pre>
 */
public final class Plot {
  record Label(String text, double x, double y) {}

  private final String title;
  private String subtitle = "";
  private Axis x;
  private Axis y;
  private final List<Series> series = new ArrayList<>();
  private final List<Span> shades = new ArrayList<>();
  private final List<Label> labels = new ArrayList<>();
  private @Nullable DoubleBinaryOperator surface;

  private Plot(String title, Axis x, Axis y) {
    this.title = title;
    this.x = x;
    this.y = y;
  }

  /** Returns an empty plot. */
  public static Plot of(String title, Axis x, Axis y) {
    return new Plot(title, x, y);
  }

  /** Returns this plot with one more series, drawn over the others. */
  public Plot with(Series one) {
    Plot plot = copy();
    plot.series.add(one);
    return plot;
  }

  /** Returns this plot with a line of small print under its title. */
  public Plot withSubtitle(String text) {
    Plot plot = copy();
    plot.subtitle = text;
    return plot;
  }

  /** Returns this plot with a stretch of its x axis tinted. */
  public Plot withShade(Span span) {
    Plot plot = copy();
    plot.shades.add(span);
    return plot;
  }

  /** Returns this plot with a few words above a point, such as the name of a place. */
  public Plot withLabel(String text, double x, double y) {
    Plot plot = copy();
    plot.labels.add(new Label(text, x, y));
    return plot;
  }

  /** Returns this plot over a contour map of f(x, y), which is sampled anew for each view. */
  public Plot withContours(DoubleBinaryOperator f) {
    Plot plot = copy();
    plot.surface = f;
    return plot;
  }

  /** Returns this plot showing the given spans: zoomed or panned. */
  public Plot withView(Span xSpan, Span ySpan) {
    Plot plot = copy();
    plot.x = x.withSpan(xSpan);
    plot.y = y.withSpan(ySpan);
    return plot;
  }

  /** Returns this plot showing a span of x, with y fitted to the data that lie within it. */
  public Plot withView(Span xSpan) {
    Plot plot = copy();
    plot.x = x.withSpan(xSpan);
    return plot;
  }

  /** Returns the title. */
  public String title() {
    return title;
  }

  /** Returns the horizontal axis. */
  public Axis x() {
    return x;
  }

  /** Returns the vertical axis. */
  public Axis y() {
    return y;
  }

  /** Returns the series, from the bottom layer up. */
  public List<Series> series() {
    return List.copyOf(series);
  }

  String subtitle() {
    return subtitle;
  }

  List<Label> labels() {
    return labels;
  }

  List<Span> shades() {
    return shades;
  }

  @Nullable DoubleBinaryOperator surface() {
    return surface;
  }

  private Plot copy() {
    var plot = new Plot(title, x, y);
    plot.subtitle = subtitle;
    plot.series.addAll(series);
    plot.shades.addAll(shades);
    plot.labels.addAll(labels);
    plot.surface = surface;
    return plot;
  }
}
