package org.thalweg.unconstrained.app.curve.fit;

import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Random;

/**
 * The rows that a fit uses. No array is ever changed.
 *
 * @param rows the number of each in its file
 * @param observed the left side of the formula
 * @param factors the square roots of the weights
 */
public record Observations(
    double[] rows, Map<String, double[]> columns, double[] observed, double[] factors) {
  public int size() {
    return rows.length;
  }

  /** Returns the values of a column that the formula or the weights name. */
  public double[] column(String name) {
    return Objects.requireNonNull(columns.get(name));
  }

  Observations select(BitSet kept) {
    if (kept.cardinality() == size()) {
      return this;
    }
    int[] indices = kept.stream().toArray();
    Map<String, double[]> selected = new LinkedHashMap<>();
    columns.forEach((name, values) -> selected.put(name, pick(values, indices)));
    return new Observations(
        pick(rows, indices), selected, pick(observed, indices), pick(factors, indices));
  }

  private static double[] pick(double[] values, int[] indices) {
    return Arrays.stream(indices).mapToDouble(i -> values[i]).toArray();
  }

  /**
   * Returns about so many rows: one at random from each stretch, so that no period is aliased, and
   * the extremes of every column, where a formula is likeliest to leave its domain.
   */
  Observations thinned(int count) {
    if (size() <= count) {
      return this;
    }
    var kept = new BitSet();
    var random = new Random(count);
    for (int i = 0; i < count; i++) {
      kept.set((int) ((i + random.nextDouble()) / count * size()));
    }
    for (double[] values : columns.values()) {
      int least = 0;
      int greatest = 0;
      for (int i = 1; i < values.length; i++) {
        least = values[i] < values[least] ? i : least;
        greatest = values[i] > values[greatest] ? i : greatest;
      }
      kept.set(least);
      kept.set(greatest);
    }
    return select(kept);
  }

  /** Returns the weighted sum of squares about the weighted mean: that of a constant curve. */
  double spread() {
    double weights = 0;
    double sum = 0;
    for (int i = 0; i < size(); i++) {
      weights += factors[i] * factors[i];
      sum += factors[i] * factors[i] * observed[i];
    }
    return squaresAbout(sum / weights);
  }

  double squaresAbout(double level) {
    double squares = 0;
    for (int i = 0; i < size(); i++) {
      double residual = factors[i] * (observed[i] - level);
      squares += residual * residual;
    }
    return squares;
  }
}
