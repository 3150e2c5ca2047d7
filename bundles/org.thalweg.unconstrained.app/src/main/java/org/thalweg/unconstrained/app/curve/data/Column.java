package org.thalweg.unconstrained.app.curve.data;

import java.text.Normalizer;

/**
 * One column of numbers.
 *
 * @param name what a formula calls it
 * @param heading as the file has it, with any unit
 * @param values NaN where missing; never changed
 */
public record Column(String name, String heading, double[] values) {
  /** Returns the name for a heading: "Gauge height (m)" is {@code Gauge_height}. */
  static String nameOf(String heading) {
    String name =
        Normalizer.normalize(heading, Normalizer.Form.NFKC)
            .replaceFirst("(?s)(?<=.)[(\\[].*", "")
            .replaceAll("[^\\p{L}\\d_]+", " ")
            .strip()
            .replace(' ', '_');
    return name.isEmpty() || Character.isLetter(name.codePointAt(0)) ? name : "c" + name;
  }
}
