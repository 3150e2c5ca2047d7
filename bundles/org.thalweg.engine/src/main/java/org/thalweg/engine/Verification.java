package org.thalweg.engine;

/**
 * When a run spends evaluations on a {@link MinimumCheck} of its end. Each choice includes those
 * before it. The last two go on from a point that fails the check, for as long as that helps.
 */
public enum Verification {
  /** Never. This is the usual choice under a preconditioner, whose owner knows the curvature. */
  NEVER,
  /** To tell {@link Status#ROUNDING_LIMIT} from a failure. The papers' methods do this. */
  WHEN_STALLED,
  /**
   * When the gradient was small from the start, the last step leapt onto level ground, or f falls
   * along variables that never moved. The method {@code default} does this.
   */
  WHEN_IN_DOUBT,
  /**
   * Whenever the tolerance is met. The run goes on until each variable is settled to five digits.
   */
  ALWAYS
}
