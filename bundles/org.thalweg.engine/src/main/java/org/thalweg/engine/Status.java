package org.thalweg.engine;

import java.util.Locale;

/** Why a run ended. */
public enum Status {
  /** The gradient met the tolerance. */
  CONVERGED("The gradient met the tolerance."),
  /** The budget of iterations ran out. */
  MAX_ITERATIONS("The limit on iterations was reached before the tolerance."),
  /** The budget of evaluations ran out. */
  MAX_EVALUATIONS("The limit on evaluations was reached before the tolerance."),
  /** The budget of time ran out. */
  MAX_TIME("The limit on time was reached before the tolerance."),
  /** The caller asked for a stop. */
  CANCELLED("The run was cancelled."),
  /** Himmelblau's rule ended the run. */
  SMALL_DECREASE("Himmelblau's rule ended the run: f barely fell, but the gradient is not small."),
  /** No acceptable step was found, even down the gradient. */
  STALLED(
      "No further step could be found, and the point is not known to be a smooth minimum. A kink, noise in the function or variables of very unequal scale can do this. Try another start, or rescale the variables."),
  /** The function falls without limit. */
  UNBOUNDED("The function appears to fall without limit."),
  /**
   * The start is not finite, or the value or the gradient is not: there, or just downhill of the
   * best point.
   */
  NOT_FINITE(
      "The function or its gradient is not finite at this point or just downhill of it. Try another start."),
  /** The function rises where its gradient says that it falls. */
  WRONG_GRADIENT("The function rises where its gradient says that it falls. Check the gradient."),
  /** The tolerance was not met, but a {@link MinimumCheck} finds nothing left to gain. */
  ROUNDING_LIMIT(
      "The point is a minimum, as exact as rounding allows. The tolerance on the gradient is finer than that."),
  /** The function did not write every element of its gradient at the start. */
  INCOMPLETE_GRADIENT(
      "The function left part of its gradient unwritten. Set every element, zeros too.");

  private final String explanation;

  Status(String explanation) {
    this.explanation = explanation;
  }

  /** Returns the stable id that reports use, such as {@code max-iterations}. */
  public String id() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Returns a sentence or two for the user. */
  public String explanation() {
    return explanation;
  }
}
