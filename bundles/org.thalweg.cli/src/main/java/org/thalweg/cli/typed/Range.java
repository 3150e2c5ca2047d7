package org.thalweg.cli.typed;

import org.thalweg.reports.Text;

/** The numbers from one to another, both included. An open end is infinite. */
public record Range(double low, double high) {
  /** Every number. */
  public static final Range ALL = new Range(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

  /** Returns the number in the range that is nearest to this one. */
  public double clamp(double value) {
    return Math.max(low, Math.min(high, value));
  }

  /** Returns the range as it is typed, such as {@code 0:1} or {@code :5}. */
  @Override
  public String toString() {
    return end(low) + ":" + end(high);
  }

  private static String end(double value) {
    return Double.isInfinite(value) ? "" : Text.number(value, 15);
  }
}
