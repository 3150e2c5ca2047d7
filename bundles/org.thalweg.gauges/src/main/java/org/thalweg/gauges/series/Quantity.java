package org.thalweg.gauges.series;

import java.util.List;
import org.thalweg.gauges.notation.Term;

/** What a series holds if it is no flow. */
public enum Quantity {
  LEVEL("water levels"),
  RAINFALL("rainfall or another depth"),
  TEMPERATURE("temperatures"),
  COUNTER("row numbers"),
  IDENTIFIER("an id or a position"),
  NOTHING("no values"),
  OTHER("another quantity");

  private final String words;

  Quantity(String words) {
    this.words = words;
  }

  /** Returns what may follow "it holds". */
  public String words() {
    return words;
  }

  /** Returns what the first of some headings or units to name a quantity names. */
  public static Quantity of(List<Heading> nearestFirst) {
    for (Heading heading : nearestFirst) {
      if (heading.has(Term.TEMPERATURE)) {
        return TEMPERATURE;
      }
      if (heading.has(Term.RAINFALL)) {
        return RAINFALL;
      }
      if (heading.has(Term.LEVEL)) {
        return LEVEL;
      }
    }
    return OTHER;
  }
}
