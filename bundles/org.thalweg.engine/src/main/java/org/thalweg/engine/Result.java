package org.thalweg.engine;

/**
 * The end of a run. A call for both value and gradient counts as one of each, and the start counts.
 *
 * @param status why the run ended
 * @param point where the tolerance was met; failing that, the lowest finite point seen
 * @param value f at the point
 * @param gradientNorm at the point, in the norm of the stop rule; under bounds, of the projected
 *     gradient
 * @param iterations steps taken
 * @param functionEvaluations values asked for
 * @param gradientEvaluations gradients asked for
 * @param restarts how often the method's direction was dropped for the gradient's
 * @param seconds elapsed time
 * @param activeBounds the bounds on which the point lies
 * @param check whether the point is a minimum, if the {@link Verification} called for a look
 */
public record Result(
    Status status,
    double[] point,
    double value,
    double gradientNorm,
    long iterations,
    long functionEvaluations,
    long gradientEvaluations,
    long restarts,
    double seconds,
    ActiveBounds activeBounds,
    MinimumCheck check) {
  /** Makes the result of a run without bounds or a check. */
  public Result(
      Status status,
      double[] point,
      double value,
      double gradientNorm,
      long iterations,
      long functionEvaluations,
      long gradientEvaluations,
      long restarts,
      double seconds) {
    this(
        status,
        point,
        value,
        gradientNorm,
        iterations,
        functionEvaluations,
        gradientEvaluations,
        restarts,
        seconds,
        ActiveBounds.NONE,
        MinimumCheck.NONE);
  }

  /** Returns this result with a check that was made after the run. */
  public Result withCheck(MinimumCheck later) {
    return new Result(
        status,
        point,
        value,
        gradientNorm,
        iterations,
        functionEvaluations,
        gradientEvaluations,
        restarts,
        seconds,
        activeBounds,
        later);
  }

  /** Returns whether the gradient met the tolerance. */
  public boolean converged() {
    return status == Status.CONVERGED;
  }

  /** Returns whether the run met the tolerance, or came as near to a minimum as rounding allows. */
  public boolean succeeded() {
    return converged() || status == Status.ROUNDING_LIMIT;
  }
}
