package org.thalweg.charts;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Stroke;
import java.awt.font.FontRenderContext;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.LegendItem;
import org.jfree.chart.annotations.XYPointerAnnotation;
import org.jfree.chart.plot.DatasetRenderingOrder;
import org.jfree.chart.plot.IntervalMarker;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.DeviationRenderer;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.renderer.xy.XYStepRenderer;
import org.jfree.chart.title.LegendTitle;
import org.jfree.chart.title.TextTitle;
import org.jfree.chart.ui.HorizontalAlignment;
import org.jfree.chart.ui.Layer;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.chart.ui.TextAnchor;
import org.jfree.data.xy.DefaultIntervalXYDataset;
import org.thalweg.charts.Series.Mark;
import org.thalweg.engine.core.BadInputException;

/** Turns a {@link Plot} into a JFreeChart, in the one look that all our charts share. */
final class ChartLook {
  static final Color INK = new Color(0x2B3138);
  static final Font LABEL_FONT = new Font(Font.SANS_SERIF, Font.PLAIN, 12);
  static final Font SMALL_FONT = new Font(Font.SANS_SERIF, Font.PLAIN, 11);
  private static final Font TITLE_FONT = new Font(Font.SANS_SERIF, Font.BOLD, 14);
  private static final Color GRID = new Color(0xE6E9ED);
  private static final Color SHADE = new Color(0x56, 0xB4, 0xE9, 48);

  /** Once the colours run out they come round again, with the next of these dashes. */
  private static final List<float[]> DASHES =
      List.of(new float[] {7, 5}, new float[] {1, 4}, new float[] {9, 4, 1, 4});

  private ChartLook() {}

  static JFreeChart of(Plot plot, View view, int width) {
    requireFont();
    var chart = new JFreeChart(null, TITLE_FONT, area(plot, view, width), false);
    chart.setBackgroundPaint(Color.WHITE);
    chart.setPadding(new RectangleInsets(6, 4, 2, plot.x().isTime() ? 32 : 12));
    chart.setTextAntiAlias(true);
    addHeading(chart, plot.title(), TITLE_FONT);
    addHeading(chart, plot.subtitle(), SMALL_FONT);
    var legend = new LegendTitle(chart.getPlot());
    legend.setPosition(RectangleEdge.BOTTOM);
    legend.setItemFont(LABEL_FONT);
    legend.setItemPaint(INK);
    legend.setItemLabelPadding(new RectangleInsets(2, 4, 2, 14));
    chart.addLegend(legend);
    return chart;
  }

  /** A server may have Java and no font, which Java reports in several obscure ways. */
  private static void requireFont() {
    try {
      LABEL_FONT.getMaxCharBounds(new FontRenderContext(null, true, true));
    } catch (RuntimeException | InternalError | LinkageError e) {
      throw new BadInputException(
          "Cannot draw a chart, because Java finds no font. Install one, as with 'apt-get install"
              + " fontconfig fonts-dejavu-core', or save a workbook, which has charts of its own.",
          e);
    }
  }

  /** Replaces the characters that XML, and so SVG, cannot hold. */
  static String printable(String text) {
    return text.replaceAll("[\\p{Cntrl}\\p{Cs}\\x{FFFE}\\x{FFFF}]", " ");
  }

  private static void addHeading(JFreeChart chart, String text, Font font) {
    if (!text.isEmpty()) {
      var heading = new TextTitle(printable(text), font);
      heading.setPaint(INK);
      heading.setHorizontalAlignment(HorizontalAlignment.LEFT);
      heading.setTextAlignment(HorizontalAlignment.LEFT);
      heading.setPadding(1, 8, 1, 0);
      heading.setMaximumLinesToDisplay(2);
      chart.addSubtitle(heading);
    }
  }

  private static XYPlot area(Plot plot, View view, int width) {
    var area =
        new XYPlot(
            null,
            ChartAxes.of(plot.x(), view.x(), width),
            ChartAxes.of(plot.y(), view.y(), width),
            new XYLineAndShapeRenderer());
    area.setOutlineVisible(false);
    area.setAxisOffset(RectangleInsets.ZERO_INSETS);
    area.setDomainGridlinesVisible(!plot.x().isBlank());
    area.setRangeGridlinesVisible(!plot.y().isBlank());
    area.setDomainGridlinePaint(GRID);
    area.setRangeGridlinePaint(GRID);
    area.setDomainGridlineStroke(new BasicStroke(1));
    area.setRangeGridlineStroke(new BasicStroke(1));
    area.setDatasetRenderingOrder(DatasetRenderingOrder.FORWARD);
    for (Span shade : plot.shades()) {
      double from = ChartAxes.coordinate(plot.x(), shade.low());
      double to = ChartAxes.coordinate(plot.x(), shade.high());
      area.addDomainMarker(new IntervalMarker(from, to, SHADE), Layer.BACKGROUND);
    }
    DoubleBinaryOperator surface = plot.surface();
    if (surface != null) {
      DoubleBinaryOperator overView =
          (across, up) ->
              surface.applyAsDouble(
                  plot.x().valueAt(across, view.x()), plot.y().valueAt(up, view.y()));
      area.getRenderer().addAnnotation(new Contours(overView), Layer.BACKGROUND);
    }
    int layer = 1;
    int uncoloured = 0;
    for (Series series : plot.series()) {
      int[] kept = Thinning.indices(series, view.x(), width);
      int turn =
          series.colour == null ? uncoloured++ : List.of(Colour.values()).indexOf(series.colour);
      area.setDataset(layer, dataset(plot, series, kept));
      area.setRenderer(layer++, renderer(series, turn, kept.length));
    }
    plot.labels().forEach(label -> area.addAnnotation(annotation(plot, label)));
    return area;
  }

  /** A pointer with no arrow is the one annotation that keeps its distance in pixels. */
  private static XYPointerAnnotation annotation(Plot plot, Plot.Label label) {
    var text =
        new XYPointerAnnotation(
            printable(label.text()),
            ChartAxes.coordinate(plot.x(), label.x()),
            ChartAxes.coordinate(plot.y(), label.y()),
            -Math.PI / 2);
    text.setFont(SMALL_FONT);
    text.setPaint(INK);
    text.setTextAnchor(TextAnchor.BOTTOM_CENTER);
    text.setArrowPaint(new Color(0, true));
    text.setTipRadius(0);
    text.setBaseRadius(6);
    return text;
  }

  private static DefaultIntervalXYDataset dataset(Plot plot, Series series, int[] kept) {
    double[] x = coordinates(plot.x(), series.x, kept);
    double[] y = coordinates(plot.y(), series.y, kept);
    double[] top = coordinates(plot.y(), series.top, kept);
    var dataset = new DefaultIntervalXYDataset();
    dataset.addSeries(printable(series.name), new double[][] {x, x, x, y, y, top});
    return dataset;
  }

  private static double[] coordinates(Axis axis, double[] values, int[] kept) {
    double[] coordinates = new double[kept.length];
    for (int i = 0; i < kept.length; i++) {
      coordinates[i] = ChartAxes.coordinate(axis, values[kept[i]]);
    }
    return coordinates;
  }

  private static XYLineAndShapeRenderer renderer(Series series, int turn, int count) {
    Colour[] palette = Colour.values();
    Color colour = palette[turn % palette.length].paint();
    XYLineAndShapeRenderer renderer =
        switch (series.mark) {
          case LINE, DASHES -> new XYLineAndShapeRenderer(true, count == 1);
          case STEPS -> new XYStepRenderer();
          case POINTS, HIGHLIGHTS -> new XYLineAndShapeRenderer(false, true);
          case PATH -> new XYLineAndShapeRenderer(true, true);
          case BAND -> band(colour);
        };
    double dot = series.mark == Mark.HIGHLIGHTS ? 13 : count > 1000 ? 2 : count > 200 ? 3.5 : 5.5;
    int dashing = series.mark == Mark.DASHES ? 1 : turn / palette.length % (DASHES.size() + 1);
    if (series.mark != Mark.BAND) {
      renderer.setSeriesPaint(0, colour);
      renderer.setSeriesStroke(0, stroke(series.mark == Mark.PATH || count > 1000, dashing));
      renderer.setSeriesShape(0, new Ellipse2D.Double(-dot / 2, -dot / 2, dot, dot));
      renderer.setSeriesShapesFilled(0, series.mark != Mark.HIGHLIGHTS);
      renderer.setDrawOutlines(series.mark == Mark.HIGHLIGHTS);
      renderer.setSeriesOutlineStroke(0, new BasicStroke(2.5f));
      renderer.setDrawSeriesLineAsPath(series.mark != Mark.STEPS);
      renderer.setLegendLine(new Line2D.Double(-10, 0, 10, 0));
    }
    renderer.setSeriesVisibleInLegend(0, !series.name.isEmpty());
    return renderer;
  }

  /** The band's own line is never drawn: it is there to put a swatch in the legend. */
  private static XYLineAndShapeRenderer band(Color colour) {
    var tint = new Color(colour.getRed(), colour.getGreen(), colour.getBlue(), 56);
    var band =
        new DeviationRenderer(false, false) {
          private static final long serialVersionUID = 1;

          @Override
          public LegendItem getLegendItem(int dataset, int series) {
            String name = getPlot().getDataset(dataset).getSeriesKey(series).toString();
            var swatch = new Rectangle2D.Double(-10, -5, 20, 10);
            return new LegendItem(name, null, null, null, swatch, tint);
          }
        };
    band.setSeriesFillPaint(0, tint);
    band.setAlpha(1);
    return band;
  }

  private static Stroke stroke(boolean thin, int dashing) {
    float[] dashes = dashing == 0 ? null : DASHES.get(dashing - 1);
    return new BasicStroke(
        thin ? 1.2f : 2, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND, 1, dashes, 0);
  }
}
