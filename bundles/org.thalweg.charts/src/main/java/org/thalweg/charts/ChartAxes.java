package org.thalweg.charts;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.text.SimpleDateFormat;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import java.util.TimeZone;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.DateAxis;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTick;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.TextAnchor;

/**
 * JFreeChart's axes for ours. They are all even: logarithms and dates are taken before the data
 * reaches them, by {@link #coordinate}.
 */
final class ChartAxes {
  private static final double MILLIS_PER_HOUR = 3.6e6;

  private ChartAxes() {}

  static ValueAxis of(Axis axis, Span shown, int pixels) {
    ValueAxis made =
        axis.origin() == null ? new RoundNumbers(axis, shown) : dates(shown.high() - shown.low());
    double low = coordinate(axis, shown.low());
    double least = axis.origin() == null ? Math.nextUp(low) : low + pixels;
    made.setRange(low, Math.max(least, coordinate(axis, shown.high())));
    made.setLabel(ChartLook.printable(axis.label()));
    made.setLabelFont(ChartLook.LABEL_FONT);
    made.setLabelPaint(ChartLook.INK);
    made.setTickLabelFont(ChartLook.SMALL_FONT);
    made.setTickLabelPaint(ChartLook.INK);
    Color rule = Colour.GREY.paint();
    made.setAxisLinePaint(rule);
    made.setTickMarkPaint(rule);
    made.setVisible(!axis.isBlank());
    return made;
  }

  /** Returns where a value lies on the JFreeChart axis. */
  static double coordinate(Axis axis, double value) {
    LocalDateTime origin = axis.origin();
    return origin == null
        ? axis.even(value)
        : 1000.0 * origin.toEpochSecond(ZoneOffset.UTC) + MILLIS_PER_HOUR * axis.even(value);
  }

  private static DateAxis dates(double hours) {
    // Records carry clock times without a zone; UTC shows them unshifted.
    TimeZone utc = TimeZone.getTimeZone(ZoneOffset.UTC);
    String pattern =
        hours > 24 * 730
            ? "MMM yyyy"
            : hours > 24 * 14 ? "d MMM yyyy" : hours > 0.25 ? "d MMM yyyy HH:mm" : "HH:mm:ss";
    var format = new SimpleDateFormat(pattern, Locale.ENGLISH);
    format.setTimeZone(utc);
    var axis = new DateAxis(null, utc, Locale.ENGLISH);
    axis.setDateFormatOverride(format);
    return axis;
  }

  /** An axis marked by {@link Ticks}, which copes with any magnitude. */
  private static final class RoundNumbers extends NumberAxis {
    private static final long serialVersionUID = 1;

    private final transient Axis axis;
    private final transient Span shown;

    RoundNumbers(Axis axis, Span shown) {
      this.axis = axis;
      this.shown = shown;
    }

    @Override
    public List<NumberTick> refreshTicks(
        Graphics2D graphics, AxisState state, Rectangle2D area, RectangleEdge edge) {
      boolean across = RectangleEdge.isTopOrBottom(edge);
      int room = Math.max(3, (int) (across ? area.getWidth() / 70 : area.getHeight() / 36));
      TextAnchor anchor = across ? TextAnchor.TOP_CENTER : TextAnchor.CENTER_RIGHT;
      return (axis.isLogarithmic() ? Ticks.logarithmic(shown, room) : Ticks.linear(shown, room))
          .stream()
              .map(at -> new NumberTick(axis.even(at), Ticks.label(at, 13), anchor, anchor, 0))
              .toList();
    }
  }
}
