package org.thalweg.gauges.series;

/** Something that a user may say about a table, and that not every table has a use for. */
public enum Hint {
  TIME,
  TIME_UNIT,
  DATE_ORDER,
  DECIMAL_MARK
}
