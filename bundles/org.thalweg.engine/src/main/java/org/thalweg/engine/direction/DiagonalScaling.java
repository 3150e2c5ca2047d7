package org.thalweg.engine.direction;

import org.thalweg.engine.Preconditioner;
import org.thalweg.engine.vector.Vectors;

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

  /** On long vectors, so many pairs are passed over after one that found D worse than none. */
  private static final int SKIPPED = 3;

  final double[] diagonal;
  private final double[] steps;
  private final double[] changes;
  private boolean learned;
  private double merit;
  private int toSkip;

  DiagonalScaling(int size) {
    steps = new double[size];
    changes = new double[size];
    diagonal = new double[size];
  }

  boolean trusted() {
    return merit > LEAST_MERIT;
  }

  void learn(SecantPair pair) {
    if (toSkip > 0) {
      toSkip--;
      return;
    }
    double[] s = pair.s;
    double[] y = pair.y;
    double ss = 0;
    double scaledSs = 0;
    double scaledYy = 0;
    for (int i = 0; i < s.length; i++) {
      ss += s[i] * s[i];
      scaledSs += s[i] * s[i] / diagonal[i];
      scaledYy += y[i] * y[i] * diagonal[i];
    }
    ss /= pair.sy;
    double yy = pair.yy / pair.sy;
    if (!(ss * yy > 0 && Double.isFinite(ss * yy))) {
      return;
    }
    if (learned) {
      weigh(ss * yy, (scaledSs / pair.sy) * (scaledYy / pair.sy));
    }
    accumulate(s, y, 1 / pair.sy, PRIOR * ss / steps.length, PRIOR * yy / steps.length);
    learned = true;
  }

  @Override
  public void apply(double[] vector, double[] result) {
    for (int i = 0; i < result.length; i++) {
      result[i] = diagonal[i] * vector[i];
    }
  }

  /** Takes 1/cos²∠(s, y), without D and with it. */
  private void weigh(double plainSecant, double scaledSecant) {
    double plain = Math.abs(StrictMath.log(plainSecant));
    double scaled = Math.abs(StrictMath.log(scaledSecant));
    double advantage = (plain - scaled) / (plain + scaled + NEGLIGIBLE_MISFIT);
    merit = MERIT_DECAY * merit + (1 - MERIT_DECAY) * advantage;
    boolean useless = advantage < 0 && !trusted();
    toSkip = useless && steps.length >= Vectors.BEYOND_CACHE ? SKIPPED : 0;
  }

  private void accumulate(double[] s, double[] y, double weight, double priorS, double priorY) {
    for (int i = 0; i < s.length; i++) {
      double step = PAIR_DECAY * steps[i] + weight * s[i] * s[i] + priorS;
      double change = PAIR_DECAY * changes[i] + weight * y[i] * y[i] + priorY;
      steps[i] = step;
      changes[i] = change;
      diagonal[i] = Math.sqrt(step / change);
    }
  }
}
