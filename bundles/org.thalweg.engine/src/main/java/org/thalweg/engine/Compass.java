package org.thalweg.engine;

import org.jspecify.annotations.Nullable;
import org.thalweg.engine.method.DirectionRule;
import org.thalweg.engine.method.QuasiNewton;
import org.thalweg.engine.method.Restarts;
import org.thalweg.engine.method.Steering;

/** A method's {@link Steering} at work in one run: it aims the ray. */
interface Compass {
  /** What became of the method's own direction. */
  enum Turn {
    /** The ray follows it. */
    TAKEN,
    /** The restart policy replaced it, and the ray follows the replacement. */
    RESTARTED,
    /** It is of no use, and the ray must be aimed afresh. */
    LOST
  }

  /** Forgets the past, now that the ray has been aimed down the gradient. */
  void reset();

  /** Aims the ray after a step of this length along it, whose final slope was as given. */
  Turn turn(Point from, Point to, double step, double slope);

  /**
   * Aims the ray after a step that met or left a bound. The ray and the gradients are those of the
   * variables now free. A method that cannot carry its past over to them starts afresh.
   */
  default Turn turnOnNewFace(Point from, Point to, double step, double slope, ActiveSet active) {
    return Turn.LOST;
  }

  static Compass of(Plan plan, @Nullable Preconditioner preconditioner, Ray ray) {
    Steering steering = plan.steering();
    if (steering instanceof DirectionRule rule) {
      return new RuleCompass(rule, Restarts.of(plan.settings()), preconditioner, ray);
    }
    if (steering instanceof QuasiNewton.Dense) {
      return new DenseCompass(preconditioner, ray);
    }
    History history = new History(memory(plan, ray.d.length), ray.d.length);
    return steering instanceof QuasiNewton.Conjugate
        ? new ConjugateCompass(history, preconditioner, ray)
        : new LimitedCompass(history, preconditioner, ray);
  }

  /** Returns how many vectors the compass of a plan holds. */
  static long vectors(Plan plan, int size) {
    Steering steering = plan.steering();
    if (steering instanceof DirectionRule) {
      return plan.preconditioner() == null ? 0 : RuleCompass.PRECONDITIONED_VECTORS;
    }
    if (steering instanceof QuasiNewton.Dense) {
      return DenseCompass.vectors(size);
    }
    long own = steering instanceof QuasiNewton.Conjugate ? LearnedScaling.VECTORS : 0;
    return History.vectors(memory(plan, size)) + own;
  }

  private static int memory(Plan plan, int size) {
    Steering steering = plan.steering();
    int asked =
        steering instanceof QuasiNewton.Conjugate conjugate
            ? conjugate.memory()
            : ((QuasiNewton.Limited) steering).memory();
    return asked > 0 ? asked : History.suitableMemory(size, plan.preconditioner() != null);
  }
}
