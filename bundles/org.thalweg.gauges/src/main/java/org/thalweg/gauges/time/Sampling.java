package org.thalweg.gauges.time;

import java.util.Locale;

/** What the values of a series stand for, as far as its file says. */
public enum Sampling {
  /** Values at their times, or if there is one to a date, the mean of that day. */
  UNSTATED,
  /** Values at their times, even if those are midnights. */
  INSTANTS,
  /** Means over the step that ends at their time, as a day's mean stamped 2400 is. */
  MEANS_TO_STAMP;

  /** Returns what a HEC-DSS data type says, such as PER-AVER or INST-VAL. */
  public static Sampling ofType(String type) {
    String name = type.toUpperCase(Locale.ROOT);
    return name.matches("PER-(AVER|CUM|MAX|MIN)")
        ? MEANS_TO_STAMP
        : name.matches("INST-(VAL|CUM)") ? INSTANTS : UNSTATED;
  }
}
