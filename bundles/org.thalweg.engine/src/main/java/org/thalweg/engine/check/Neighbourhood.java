package org.thalweg.engine.check;

import org.jspecify.annotations.Nullable;
import org.thalweg.engine.Bounds;
import org.thalweg.engine.evaluation.Evaluator;
import org.thalweg.engine.evaluation.Point;
import org.thalweg.engine.vector.Vectors;

/** The function about one point, in variables divided by their sizes. */
final class Neighbourhood {
  final Point centre;

  /** Zero for a variable that may not move. */
  final double[] sizes;

  /** The lowest point seen, which may be the centre's own. */
  final Point lowest;

  private final Evaluator evaluator;
  private final Point trial;

  Neighbourhood(Evaluator evaluator, @Nullable Bounds bounds, double[] start, Point centre) {
    this.evaluator = evaluator;
    this.centre = centre;
    trial = new Point(start.length, bounds);
    lowest = new Point(start.length, null);
    lowest.value = centre.value;
    sizes = new double[start.length];
    for (int i = 0; i < sizes.length; i++) {
      boolean pressed = centre.g[i] != centre.fullGradient[i];
      if (bounds == null || !(pressed || bounds.lower(i) == bounds.upper(i))) {
        sizes[i] = SecondOrderTest.size(centre.x[i], start[i]);
      }
    }
  }

  /** Returns f after a step along v: +∞ where it is not finite, or the bounds allow no move. */
  double value(double[] v, double step) {
    if (place(v, step) == 0) {
      return Double.POSITIVE_INFINITY;
    }
    evaluator.value(trial);
    return keepIfLowest();
  }

  /**
   * Returns Hv for a unit vector, by a central difference of gradients, or a one-sided one at the
   * edge of the box or of the domain.
   */
  double[] hessianTimes(double[] v) {
    double[] product = new double[v.length];
    double step = evaluator.hessianStep();
    double width = addChange(product, v, step) - addChange(product, v, -step);
    for (int i = 0; i < product.length; i++) {
      product[i] = sizes[i] == 0 || width == 0 ? 0 : sizes[i] * product[i] / width;
    }
    return product;
  }

  /** Adds the gradient's change over a step, with the step's sign, and returns how far it went. */
  private double addChange(double[] sum, double[] v, double step) {
    double moved = place(v, step);
    if (moved == 0) {
      return 0;
    }
    evaluator.valueAndGradient(trial);
    if (!Vectors.isFinite(trial.g) || keepIfLowest() == Double.POSITIVE_INFINITY) {
      return 0;
    }
    for (int i = 0; i < sum.length; i++) {
      sum[i] += Math.signum(step) * (trial.fullGradient[i] - centre.fullGradient[i]);
    }
    return moved;
  }

  /** Returns the part along v of the step that the bounds allow. */
  private double place(double[] v, double step) {
    evaluator.requireBudget();
    for (int i = 0; i < v.length; i++) {
      trial.x[i] = centre.x[i] + step * sizes[i] * v[i];
    }
    trial.clamp();
    double moved = 0;
    for (int i = 0; i < v.length; i++) {
      moved += sizes[i] == 0 ? 0 : v[i] * (trial.x[i] - centre.x[i]) / sizes[i];
    }
    return moved;
  }

  private double keepIfLowest() {
    if (!Double.isFinite(trial.value)) {
      return Double.POSITIVE_INFINITY;
    }
    if (trial.value < lowest.value) {
      lowest.value = trial.value;
      System.arraycopy(trial.x, 0, lowest.x, 0, trial.x.length);
    }
    return trial.value;
  }
}
