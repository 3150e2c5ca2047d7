package org.thalweg.engine.leastsquares;

import org.thalweg.engine.Status;

/**
 * The end of a least-squares run. The arrays are the caller's to keep.
 *
 * @param point the best one reached; a parameter on a bound equals it exactly
 * @param status {@code CONVERGED}, {@code MAX_EVALUATIONS}, {@code CANCELLED} (also when given up),
 *     {@code STALLED} at a kink, a fold or the edge of what is feasible, or {@code NOT_FINITE} if
 *     the start is infeasible
 * @param promise the decrease that one more Gauss–Newton step would bring, to first order
 * @param model the function about the point, from which a {@link ParameterCovariance} follows
 */
public record Solution(
    double[] point, Status status, int evaluations, double promise, LinearModel model) {
  /** Returns the sum of squares at the point; NaN if the start is infeasible. */
  public double ssq() {
    return model.ssq();
  }

  /** Returns whether the point is a minimum, to the tolerance or as nearly as rounding allows. */
  public boolean converged() {
    return status == Status.CONVERGED;
  }
}
