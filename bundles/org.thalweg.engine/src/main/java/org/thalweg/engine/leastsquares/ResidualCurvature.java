package org.thalweg.engine.leastsquares;

/**
 * A secant estimate S of Σrᵢ∇²rᵢ, the part of the Hessian that Gauss–Newton leaves out. Without it
 * a fit with large residuals converges only linearly.
 *
 * <p>The update, its sizing and the choice between the two models are those of Dennis, Gay and
 * Welsch (1981). One departure: S·s is matched to y − JᵀJ·s, since the old rows are not kept.
 */
final class ResidualCurvature {
  private final int size;
  private final double[][] estimate;
  private final double[][] half;
  private final double[][] whitened;
  private final double[][] root;
  private final double[] change;
  private final double[] missing;
  private final double[] spare;
  private final LinearModel augmented;
  private boolean helps;

  ResidualCurvature(int size) {
    this.size = size;
    estimate = new double[size][size];
    half = new double[size][size];
    whitened = new double[size][size];
    root = new double[size][size];
    change = new double[size];
    missing = new double[size];
    spare = new double[size];
    augmented = new LinearModel(size);
  }

  /** Learns from an accepted step. */
  void update(LinearModel before, LinearModel after, double[] step) {
    for (int i = 0; i < size; i++) {
      change[i] = after.slope(i) - before.slope(i);
      missing[i] = change[i];
    }
    double plain = 0;
    for (int i = 0; i < size; i++) {
      double moved = Dense.dot(after.triangle[i], step, size);
      plain += moved * moved;
      for (int j = i; j < size; j++) {
        missing[j] -= after.triangle[i][j] * moved;
      }
      spare[i] = Dense.dot(estimate[i], step, size);
    }
    double wanted = Dense.dot(missing, step, size);
    double foreseen = Dense.dot(spare, step, size);
    double along = Dense.dot(change, step, size);
    // While the sum still falls fast the residuals may be vanishing, and S with them.
    helps =
        after.ssq() > 0.8 * before.ssq()
            && Math.abs(wanted - foreseen) < Math.abs(wanted)
            && Math.abs(wanted) > 1e-3 * plain;
    if (!(along > 0)) {
      helps = false;
      return;
    }
    double sizing = Math.abs(wanted) < Math.abs(foreseen) ? Math.abs(wanted / foreseen) : 1;
    double excess = (wanted - sizing * foreseen) / along;
    for (int i = 0; i < size; i++) {
      missing[i] -= sizing * spare[i];
    }
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        estimate[i][j] =
            sizing * estimate[i][j]
                + (missing[i] * change[j] + change[i] * (missing[j] - excess * change[j])) / along;
      }
    }
  }

  /** Falls back on Gauss–Newton until another step has been accepted. */
  void distrust() {
    helps = false;
  }

  /**
   * Returns the model of JᵀJ + S if S foresaw the last step and that sum is positive definite, and
   * otherwise the one given. It factors I + R⁻ᵀ·S·R⁻¹, so as not to square R's condition.
   */
  LinearModel applyTo(LinearModel model) {
    if (!helps) {
      return model;
    }
    for (int i = 0; i < size; i++) {
      Dense.solveTransposed(model.triangle, estimate[i], half[i], size);
    }
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        spare[j] = half[j][i];
      }
      Dense.solveTransposed(model.triangle, spare, whitened[i], size);
      whitened[i][i] += 1;
    }
    if (!Dense.cholesky(whitened, 0, root)) {
      return model;
    }
    Dense.solveTransposed(root, model.projection, augmented.projection, size);
    for (int i = 0; i < size; i++) {
      for (int j = i; j < size; j++) {
        double sum = 0;
        for (int k = i; k <= j; k++) {
          sum += root[i][k] * model.triangle[k][j];
        }
        augmented.triangle[i][j] = sum;
      }
    }
    return augmented;
  }
}
