package org.thalweg.engine.direction;

import org.jspecify.annotations.Nullable;
import org.thalweg.engine.Preconditioner;
import org.thalweg.engine.evaluation.ActiveSet;
import org.thalweg.engine.evaluation.Point;
import org.thalweg.engine.evaluation.SearchLine;
import org.thalweg.engine.method.DirectionRule;
import org.thalweg.engine.method.QuasiNewton;
import org.thalweg.engine.method.Restarts;
import org.thalweg.engine.method.Steering;
import org.thalweg.engine.setting.Settings;

/**
 * A method's {@link Steering} at work in one run: it chooses each direction, and opens the line
 * along it.
 */
public interface SearchDirection {
  /** What became of the method's own direction. */
  enum Outcome {
    /** The line follows it. */
    TAKEN,
    /** The restart policy replaced it, and the line follows the replacement. */
    RESTARTED,
    /** It is of no use, and the line must be opened afresh. */
    LOST
  }

  /** Forgets the past, now that the line has been opened down the gradient. */
  void reset();

  /** Opens the line after a step of this length along it, whose final slope was as given. */
  Outcome next(Point from, Point to, double step, double slope);

  /**
   * Opens the line after a step that met or left a bound. The line and the gradients are those of
   * the variables now free. A method that cannot carry its past over to them starts afresh.
   */
  default Outcome nextOnNewFace(Point from, Point to, double step, double slope, ActiveSet active) {
    return Outcome.LOST;
  }

  static SearchDirection of(
      Steering steering,
      Settings settings,
      @Nullable Preconditioner preconditioner,
      SearchLine line) {
    if (steering instanceof DirectionRule rule) {
      return new ConjugateGradient(rule, Restarts.of(settings), preconditioner, line);
    }
    if (steering instanceof QuasiNewton.Dense) {
      return new Bfgs(preconditioner, line);
    }
    SecantHistory history =
        SecantHistory.of(
            memory(steering, preconditioner != null, line.d.length),
            line.d.length,
            preconditioner != null);
    return steering instanceof QuasiNewton.Conjugate
        ? new ConjugateBfgs(history, preconditioner, line)
        : new LimitedMemoryBfgs(history, preconditioner, line);
  }

  /** Returns how many vectors a method holds. */
  static long vectors(Steering steering, boolean preconditioned, int size) {
    if (steering instanceof DirectionRule) {
      return preconditioned ? ConjugateGradient.PRECONDITIONED_VECTORS : 0;
    }
    if (steering instanceof QuasiNewton.Dense) {
      return Bfgs.vectors(size);
    }
    long own = steering instanceof QuasiNewton.Conjugate ? DiagonalScaling.VECTORS : 0;
    return SecantHistory.vectors(memory(steering, preconditioned, size), size, preconditioned)
        + own;
  }

  private static int memory(Steering steering, boolean preconditioned, int size) {
    int asked =
        steering instanceof QuasiNewton.Conjugate conjugate
            ? conjugate.memory()
            : ((QuasiNewton.Limited) steering).memory();
    return asked > 0 ? asked : SecantHistory.suitableMemory(size, preconditioned);
  }
}
