package org.thalweg.muskingum;

/**
 * A run of trapezoid steps through one subreach, each linearised about its solution. The outflow's
 * derivatives follow from these by one linear recurrence, whatever the law.
 *
 * <p>With h half a step, a step solves S(J, O) + h·O = carried + h·J, and then carries S + h′(J −
 * O) to the next. The subreaches of a router take turns with one such run.
 */
final class TrapezoidSteps {
  /** So many rows of every array fit in the processor's nearest cache. */
  static final int LENGTH = 256;

  /** Half the step that ends at each row, and half of the one after the last. */
  final double[] half = new double[LENGTH + 1];

  /** ∂O/∂carried. */
  final double[] perStorage = new double[LENGTH];

  /** ∂O/∂J. */
  final double[] perInflow = new double[LENGTH];

  /** ∂S by each parameter, as the columns of a flow are numbered; zero for lateral flow. */
  final double[][] byParameter;

  /** The row of the first step. */
  int first = -1;

  /** The volume that the last step solved has carried on. */
  double carried;

  private final double[] hours;

  TrapezoidSteps(double[] hours, int parameters) {
    this.hours = hours;
    byParameter = new double[1 + parameters][LENGTH];
  }

  void moveTo(int row) {
    if (row != first) {
      first = row;
      for (int i = 0; i <= LENGTH && row + i <= hours.length; i++) {
        half[i] = halfStepTo(row + i);
      }
    }
  }

  double halfStepTo(int row) {
    return row < hours.length ? (hours[row] - hours[row - 1]) / 2 : 0;
  }

  /** Notes a step's slopes, ∂S/∂J and 1/(∂S/∂O + h). */
  void linearise(int step, double byInflow, double outflowPerStorage) {
    perStorage[step] = outflowPerStorage;
    perInflow[step] = (half[step] - byInflow) * outflowPerStorage;
  }

  /** Turns a derivative of the inflow into that of the outflow, and returns what it carries on. */
  double differentiate(double[] column, double[] storageSlopes, double carriedIn, int count) {
    double volume = carriedIn;
    for (int i = 0; i < count; i++) {
      double inflow = column[first + i];
      double span = half[i] + half[i + 1];
      double forced = perInflow[i] * inflow - perStorage[i] * storageSlopes[i];
      column[first + i] = perStorage[i] * volume + forced;
      // Arranged so that only one product and one sum wait for the step before.
      volume = (1 - span * perStorage[i]) * volume + span * (inflow - forced);
    }
    return volume;
  }
}
