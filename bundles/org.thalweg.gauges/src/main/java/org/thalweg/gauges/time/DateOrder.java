package org.thalweg.gauges.time;

/** The order of day, month and year in a date that is written in figures. */
public enum DateOrder {
  DMY("day first"),
  MDY("month first"),
  YMD("year first");

  private final String words;

  DateOrder(String words) {
    this.words = words;
  }

  /** Returns the order in words, such as "day first". */
  public String words() {
    return words;
  }
}
