package org.thalweg.engine.leastsquares;

import java.util.Arrays;

/**
 * The damped step within a box. A parameter on a bound that the gradient presses against is held.
 * Where the step would leave the box it goes as far as the first bound, holds that parameter there
 * and is solved again for the rest, so the model falls all the way.
 */
final class BoundedStep {
  private final double[] low;
  private final double[] high;
  private final DampedSystem system;
  private final boolean[] held;
  private final double[] aim;
  private double damping;

  BoundedStep(double[] low, double[] high, double[] scales) {
    this.low = low;
    this.high = high;
    system = new DampedSystem(scales);
    held = new boolean[low.length];
    aim = new double[low.length];
  }

  /** Returns the decrease that a Gauss–Newton step promises. It is 0 at a constrained minimum. */
  double promise(LinearModel model, double[] point) {
    factor(model, point);
    return system.promise();
  }

  private void factor(LinearModel model, double[] point) {
    for (int j = 0; j < held.length; j++) {
      held[j] =
          (point[j] <= low[j] && model.slope(j) >= 0)
              || (point[j] >= high[j] && model.slope(j) <= 0);
      aim[j] = 0;
    }
    system.factor(model, held, aim);
  }

  /** Fills in the step within a radius, and the point at its end. */
  void take(LinearModel model, double[] point, double radius, double[] step, double[] end) {
    factor(model, point);
    damping = system.dampingFor(radius, damping);
    Arrays.fill(step, 0);
    for (system.step(damping, aim); advance(point, step); system.step(damping, aim)) {
      system.factor(model, held, aim);
    }
    for (int j = 0; j < end.length; j++) {
      // Exactly on a bound, which adding the step might miss by rounding.
      end[j] =
          step[j] <= low[j] - point[j]
              ? low[j]
              : step[j] >= high[j] - point[j] ? high[j] : point[j] + step[j];
      step[j] = end[j] - point[j];
    }
  }

  /** Moves the step towards its aim. Returns true if a bound stopped it. */
  private boolean advance(double[] point, double[] step) {
    double share = 1;
    int blocked = -1;
    for (int j = 0; j < step.length; j++) {
      double allowed = allowed(point, j);
      if (Math.abs(aim[j] - allowed) > 0 && (allowed - step[j]) / (aim[j] - step[j]) <= share) {
        share = (allowed - step[j]) / (aim[j] - step[j]);
        blocked = j;
      }
    }
    for (int j = 0; j < step.length; j++) {
      step[j] = blocked < 0 ? aim[j] : step[j] + share * (aim[j] - step[j]);
    }
    if (blocked >= 0) {
      held[blocked] = true;
      aim[blocked] = allowed(point, blocked);
      step[blocked] = aim[blocked];
    }
    return blocked >= 0;
  }

  private double allowed(double[] point, int j) {
    return Math.max(low[j] - point[j], Math.min(high[j] - point[j], aim[j]));
  }

  /** Returns whether the radius shortened the last step. */
  boolean wasDamped() {
    return damping > 0;
  }

  /** Returns whether a step has put a parameter on a bound. */
  boolean reachesBound(double[] point, double[] end) {
    for (int j = 0; j < end.length; j++) {
      if (end[j] != point[j] && (end[j] == low[j] || end[j] == high[j])) {
        return true;
      }
    }
    return false;
  }
}
