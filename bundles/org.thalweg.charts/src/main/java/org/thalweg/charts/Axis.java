package org.thalweg.charts;

import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** One axis of a plot: its label, with the unit, and its scale. Immutable. */
public final class Axis {
  private static final String HOURS = "Time (h)";
  private static final String BLANK = " ";

  private final String label;
  private final boolean logarithmic;
  private final @Nullable LocalDateTime origin;
  private final @Nullable Span span;

  private Axis(
      String label, boolean logarithmic, @Nullable LocalDateTime origin, @Nullable Span span) {
    this.label = label;
    this.logarithmic = logarithmic;
    this.origin = origin;
    this.span = span;
  }

  /** Returns an axis of plain numbers. */
  public static Axis linear(String label) {
    return new Axis(label, false, null, null);
  }

  /** Returns an axis that is not drawn, and has no grid: for a map or a diagram. */
  public static Axis blank() {
    return linear(BLANK);
  }

  /** Returns a logarithmic axis, on which values that are not positive are left out. */
  public static Axis logarithmic(String label) {
    return new Axis(label, true, null, null);
  }

  /** Returns an axis whose values are hours: shown as dates if there is an origin to count from. */
  public static Axis hours(@Nullable LocalDateTime origin) {
    return new Axis(origin == null ? HOURS : "Date", false, origin, null);
  }

  /** Returns this axis showing a fixed span, in place of one fitted to the data. */
  public Axis withSpan(Span span) {
    return new Axis(label, logarithmic, origin, span);
  }

  /** Returns the label. */
  public String label() {
    return label;
  }

  /** Returns a value as a reader of this axis would write it: a date, or six digits. */
  public String format(double value) {
    if (origin == null) {
      return Ticks.label(value, 6);
    }
    return DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm", Locale.ROOT)
        .format(origin.plus(Math.round(value * 3600), ChronoUnit.SECONDS));
  }

  /** Returns whether this is an axis of {@linkplain #hours hours}. */
  public boolean isTime() {
    return origin != null || label.equals(HOURS);
  }

  boolean isBlank() {
    return label.equals(BLANK);
  }

  boolean isLogarithmic() {
    return logarithmic;
  }

  @Nullable LocalDateTime origin() {
    return origin;
  }

  @Nullable Span span() {
    return span;
  }

  /** Returns a value on the scale along which this axis is even; NaN if it cannot be shown. */
  double even(double value) {
    double even = logarithmic ? Math.log10(value) : value;
    return Math.abs(even) < 1e300 ? even : Double.NaN;
  }

  double fromEven(double even) {
    return logarithmic ? Math.pow(10, even) : even;
  }

  /** Returns how far along a span a value lies, from 0 to 1. */
  double fraction(double value, Span shown) {
    return (even(value) - even(shown.low())) / (even(shown.high()) - even(shown.low()));
  }

  double valueAt(double fraction, Span shown) {
    return fromEven(even(shown.low()) + fraction * (even(shown.high()) - even(shown.low())));
  }
}
