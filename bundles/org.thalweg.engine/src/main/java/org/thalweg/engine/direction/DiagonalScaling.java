package org.thalweg.engine.direction;

import org.thalweg.engine.Preconditioner;
import org.thalweg.engine.vector.Reductions;

/**
 * A diagonal preconditioner learned from the steps, and used only while it earns its place.
 *
 * <p>Dᵢ = √(Σ sᵢ²/Σ yᵢ²), over recent pairs, is the diagonal that best turns each y into its s. It
 * undoes bad units and is soon exact on a separable function, but where variables are strongly
 * coupled it only scatters the eigenvalues. So each pair first judges the D of the earlier ones by
 * the misfit −log cos²∠(s, y), and D is used while its misfit is about half the identity's or less.
 */
final class DiagonalScaling implements Preconditioner {
  static final int VECTORS = 3;

  private static final double PAIR_DECAY = 0.85;
  private static final double MERIT_DECAY = 0.8;
  private static final double LEAST_MERIT = 0.3;

  /** Gives a variable that has not moved the mean scale. */
  private static final double PRIOR = 1e-10;

  /** Where both misfits are mere rounding, neither side wins. */
  private static final double NEGLIGIBLE_MISFIT = 1e-9;

  private final double[] steps;
  private final double[] changes;
  private final double[] diagonal;
  private boolean learned;
  private double merit;

  DiagonalScaling(int size) {
    steps = new double[size];
    changes = new double[size];
    diagonal = new double[size];
  }

  boolean trusted() {
    return merit > LEAST_MERIT;
  }

  void learn(SecantPair pair, Reductions sums) {
    double ss = sums.dot(pair.s, pair.s) / pair.sy;
    double yy = pair.yy / pair.sy;
    if (!(ss * yy > 0 && Double.isFinite(ss * yy))) {
      return;
    }
    if (learned) {
      double plain = Math.abs(StrictMath.log(ss * yy));
      double scaledSs = sums.squaresOver(pair.s, diagonal) / pair.sy;
      double scaledYy = sums.squaresTimes(pair.y, diagonal) / pair.sy;
      double scaled = Math.abs(StrictMath.log(scaledSs * scaledYy));
      double advantage = (plain - scaled) / (plain + scaled + NEGLIGIBLE_MISFIT);
      merit = MERIT_DECAY * merit + (1 - MERIT_DECAY) * advantage;
    }
    accumulate(steps, pair.s, 1 / pair.sy, PRIOR * ss / steps.length);
    accumulate(changes, pair.y, 1 / pair.sy, PRIOR * yy / steps.length);
    for (int i = 0; i < diagonal.length; i++) {
      diagonal[i] = Math.sqrt(steps[i] / changes[i]);
    }
    learned = true;
  }

  @Override
  public void apply(double[] vector, double[] result) {
    for (int i = 0; i < result.length; i++) {
      result[i] = diagonal[i] * vector[i];
    }
  }

  private static void accumulate(double[] sums, double[] terms, double weight, double prior) {
    for (int i = 0; i < sums.length; i++) {
      sums[i] = PAIR_DECAY * sums[i] + weight * terms[i] * terms[i] + prior;
    }
  }
}
