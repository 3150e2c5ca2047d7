package org.thalweg.engine.leastsquares;

import java.util.Arrays;

/**
 * The problem min ‖z + R·p‖² + λ‖D·p‖² over the parameters that are not held, solved for any λ from
 * one factoring, as in Moré (1978). Columns that depend on the others are left to the damping.
 */
final class DampedSystem {
  private static final double DEPENDENT = 1e-13;

  /** The free columns of R·D⁻¹ in pivot order, made triangular, then the right-hand side. */
  private final double[][] factors;

  private final double[][] damped;
  private final double[] spare;
  private final double[] scaledStep;
  private final double[] lengths;
  private final int[] order;
  private final double[] scales;
  private int free;
  private int rank;

  /** The diagonal of D is read afresh at each factoring. */
  DampedSystem(double[] scales) {
    int size = scales.length;
    this.scales = scales;
    factors = new double[size][size + 1];
    damped = new double[size][size + 1];
    spare = new double[size + 1];
    scaledStep = new double[size];
    lengths = new double[size];
    order = new int[size];
  }

  /** Factors the model, with each held parameter moved by its entry of a step. */
  void factor(LinearModel model, boolean[] held, double[] step) {
    free = 0;
    for (int j = 0; j < order.length; j++) {
      if (!held[j]) {
        lengths[j] = model.influence(j) / scales[j];
        order[free++] = j;
      }
    }
    for (int i = 0; i < order.length; i++) {
      double[] row = model.triangle[i];
      for (int k = 0; k < free; k++) {
        factors[i][k] = row[order[k]] / scales[order[k]];
      }
      factors[i][free] = -model.projection[i];
      for (int j = i; j < order.length; j++) {
        factors[i][free] -= held[j] ? row[j] * step[j] : 0;
      }
    }
    for (rank = 0; rank < free && choosePivot(); rank++) {
      for (int i = rank + 1; i < order.length; i++) {
        eliminate(factors[rank], factors[i], rank);
      }
    }
    for (int i = rank; i < free; i++) {
      Arrays.fill(factors[i], 0);
    }
  }

  /** Brings forward the first column that those before do not explain, if there is one. */
  private boolean choosePivot() {
    for (int k = rank; k < free; k++) {
      double left = 0;
      for (int i = rank; i < order.length; i++) {
        left += factors[i][k] * factors[i][k];
      }
      if (Math.sqrt(left) > DEPENDENT * lengths[order[k]]) {
        swap(rank, k);
        return true;
      }
    }
    return false;
  }

  private void swap(int one, int other) {
    for (double[] row : factors) {
      double kept = row[one];
      row[one] = row[other];
      row[other] = kept;
    }
    int kept = order[one];
    order[one] = order[other];
    order[other] = kept;
  }

  private void eliminate(double[] pivot, double[] row, int column) {
    double length = Math.sqrt(pivot[column] * pivot[column] + row[column] * row[column]);
    if (row[column] != 0 && length > 0) {
      Dense.rotate(pivot, row, pivot[column] / length, row[column] / length, column, free + 1);
    }
  }

  /** Returns the decrease that the undamped step promises, if no held parameter moves. */
  double promise() {
    double sum = 0;
    for (int i = 0; i < rank; i++) {
      sum += factors[i][free] * factors[i][free];
    }
    return sum;
  }

  /**
   * Returns the λ whose step has ‖D·p‖ within a tenth of the radius, or 0 if the undamped step is
   * no longer. Hebden's iteration, kept inside a bracket.
   */
  double dampingFor(double radius, double guess) {
    double length = solve(0);
    if (length <= 1.1 * radius) {
      return 0;
    }
    double low = rank == free && Double.isFinite(length) ? correction(length, radius) : 0;
    double high = gradientLength() / radius;
    low = low < high ? low : 0;
    double damping = Math.min(Math.max(guess, low), high);
    for (int round = 0; round < 30; round++) {
      if (!(damping > 0 && damping >= low && damping <= high)) {
        damping = Math.max(1e-3 * high, Math.sqrt(low * high));
      }
      length = solve(damping);
      if (Math.abs(length - radius) <= 0.1 * radius) {
        return damping;
      }
      if (length < radius) {
        high = damping;
      } else {
        low = damping;
      }
      damping += correction(length, radius);
    }
    return high;
  }

  private double gradientLength() {
    double sum = 0;
    for (int k = 0; k < free; k++) {
      double slope = 0;
      for (int i = 0; i <= k; i++) {
        slope += factors[i][k] * factors[i][free];
      }
      sum += slope * slope;
    }
    return Math.sqrt(sum);
  }

  /** Newton's step in λ on 1/‖D·p‖ = 1/radius, from the last solution. */
  private double correction(double length, double radius) {
    Dense.solveTransposed(damped, scaledStep, spare, free);
    return (length - radius) / radius * (length * length / Dense.dot(spare, spare, free));
  }

  /** Writes the step for this λ into the entries of the free parameters. */
  void step(double damping, double[] step) {
    solve(damping);
    for (int k = 0; k < free; k++) {
      step[order[k]] = scaledStep[k] / scales[order[k]];
    }
  }

  /** Returns ‖D·p‖. */
  private double solve(double damping) {
    for (int i = 0; i < free; i++) {
      System.arraycopy(factors[i], 0, damped[i], 0, free + 1);
    }
    for (int j = 0; j < free && damping > 0; j++) {
      Arrays.fill(spare, 0);
      spare[j] = Math.sqrt(damping);
      for (int k = j; k < free; k++) {
        eliminate(damped[k], spare, k);
      }
    }
    for (int i = 0; i < free; i++) {
      scaledStep[i] = damped[i][free];
    }
    Dense.solve(damped, scaledStep, scaledStep, free);
    return Math.sqrt(Dense.dot(scaledStep, scaledStep, free));
  }
}
