package org.thalweg.formula;

import java.util.ArrayList;
import java.util.List;

/**
 * The steps of a formula, or of the term of one of its sums, each after its operands. Running them
 * forward gives the value, and backward the gradient.
 *
 * <p>A sum runs its tape for many values of its counter at once, one in each <em>lane</em>. Every
 * step is then a plain loop over arrays that stay in the cache, so the cost of interpreting the
 * formula is shared among the lanes, and memory does not grow with the number of terms.
 */
final class Tape {
  static final int LANES = 128;

  /** The number of sums around this tape. */
  final int depth;

  private final int lanes;
  private final List<Step> steps = new ArrayList<>();

  Tape(int depth, int lanes) {
    this.depth = depth;
    this.lanes = lanes;
  }

  int lanes() {
    return lanes;
  }

  <S extends Step> S append(S step) {
    steps.add(step);
    return step;
  }

  void forward(double[] x, int lanes) {
    for (int k = 0; k < steps.size(); k++) {
      steps.get(k).forward(x, lanes);
    }
  }

  void backward(double[] x, double[] gradient, int lanes) {
    for (int k = steps.size() - 1; k >= 0; k--) {
      Step step = steps.get(k);
      if (step.varies) {
        step.backward(x, gradient, lanes);
      }
    }
  }

  int length() {
    return steps.size();
  }

  boolean hasSums() {
    return steps.stream().anyMatch(Summation.class::isInstance);
  }

  /** Counts the operations of the sums on this tape, working out their ranges but no terms. */
  double operationsInSums(int lanes) {
    double operations = 0;
    for (Step step : steps) {
      if (step instanceof Summation sum) {
        operations = sum.addOperations(operations, lanes);
      } else if (!step.varies) {
        step.forward(Step.NO_POINT, lanes);
      }
    }
    return operations;
  }
}
