package org.thalweg.charts;

import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.Optional;
import org.jfree.chart.ChartRenderingInfo;

/**
 * A plot drawn for a screen, with the means to go between its pixels and its data. Pixels are
 * logical ones, from the top left, whatever the scale of the image.
 */
public final class Drawing {
  /**
   * A data point.
   *
   * @param series the series that it belongs to
   * @param index its place in that series
   * @param x its value along the horizontal axis
   * @param y its value along the vertical axis
   */
  public record Hit(Series series, int index, double x, double y) {}

  private final Plot plot;
  private final View view;
  private final BufferedImage image;
  private final Rectangle2D area;

  /**
   * Draws a plot.
   *
   * @param scale device pixels per logical pixel: 2 on a typical HiDPI screen
   */
  public Drawing(Plot plot, int width, int height, double scale) {
    this(plot, width, height, scale, 1);
  }

  /**
   * Draws a plot with larger letters and lines, for a desktop that enlarges its text.
   *
   * @param enlargement 1 for the usual size
   */
  public Drawing(Plot plot, int width, int height, double scale, double enlargement) {
    this.plot = plot;
    view = View.of(plot);
    image =
        new BufferedImage(
            (int) Math.max(1, Math.round(width * scale)),
            (int) Math.max(1, Math.round(height * scale)),
            BufferedImage.TYPE_INT_RGB);
    var info = new ChartRenderingInfo(null);
    Graphics2D graphics = image.createGraphics();
    graphics.scale(scale * enlargement, scale * enlargement);
    var page = new Rectangle2D.Double(0, 0, width / enlargement, height / enlargement);
    ChartLook.of(plot, view, (int) page.width).draw(graphics, page, info);
    graphics.dispose();
    area =
        AffineTransform.getScaleInstance(enlargement, enlargement)
            .createTransformedShape(info.getPlotInfo().getDataArea())
            .getBounds2D();
  }

  /** Returns the picture, as {@code TYPE_INT_RGB} in device pixels. */
  public BufferedImage image() {
    return image;
  }

  /** Returns the pixels within the axes. */
  public Rectangle dataArea() {
    return area.getBounds();
  }

  /** Returns the data's x under a pixel column, which may lie outside the axes. */
  public double xAt(double pixel) {
    return plot.x().valueAt((pixel - area.getMinX()) / area.getWidth(), view.x());
  }

  /** Returns the data's y under a pixel row, which may lie outside the axes. */
  public double yAt(double pixel) {
    return plot.y().valueAt((area.getMaxY() - pixel) / area.getHeight(), view.y());
  }

  /** Returns the pixel column of an x. */
  public double pixelOfX(double x) {
    return area.getMinX() + area.getWidth() * plot.x().fraction(x, view.x());
  }

  /** Returns the pixel row of a y. */
  public double pixelOfY(double y) {
    return area.getMaxY() - area.getHeight() * plot.y().fraction(y, view.y());
  }

  /** Returns the point nearest to a pixel, if one is within so many pixels. Bands have none. */
  public Optional<Hit> nearest(double pixelX, double pixelY, double reach) {
    Hit nearest = null;
    double least = reach * reach;
    Span near = Span.between(xAt(pixelX - reach), xAt(pixelX + reach));
    for (Series series : plot.series()) {
      if (series.mark == Series.Mark.BAND || series.mark == Series.Mark.HIGHLIGHTS) {
        continue;
      }
      for (int i : Thinning.indices(series, near, (int) (2 * reach))) {
        double across = pixelOfX(series.x[i]) - pixelX;
        double down = pixelOfY(series.y[i]) - pixelY;
        if (across * across + down * down <= least) {
          least = across * across + down * down;
          nearest = new Hit(series, i, series.x[i], series.y[i]);
        }
      }
    }
    return Optional.ofNullable(nearest);
  }
}
