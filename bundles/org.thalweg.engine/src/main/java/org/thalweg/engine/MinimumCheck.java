package org.thalweg.engine;

/**
 * Whether a point at which the gradient is small is a minimum, by the curvature there and by values
 * nearby. It is a local test: a lower minimum may lie elsewhere.
 *
 * @param finding what the point is
 * @param variable the index, from 0, of the variable that the finding most concerns
 * @param change the most that Newton's step would change a variable, as a share of its size. The
 *     size is the variable's magnitude, but no less than that of its start or 1, whichever is less
 */
public record MinimumCheck(Finding finding, int variable, double change) {
  /** The outcome of no check. */
  public static final MinimumCheck NONE = new MinimumCheck(Finding.UNCHECKED, 0, 0);

  /**
   * Up to so many variables, a check takes the whole Hessian, from 2n gradients. Beyond, it looks
   * in ten directions at most, and may miss a fault.
   */
  public static final int MOST_VARIABLES_IN_FULL = 50;

  /** The greatest {@link #change} at a point that has settled. */
  public static final double SETTLED = 1e-3;

  /** What a point is. */
  public enum Finding {
    /** Nobody looked. */
    UNCHECKED,
    /** f rises in every direction, and Newton's step is short. */
    MINIMUM,
    /** The gradient is small only because f is shallow: the minimum is some way off. */
    UNSETTLED,
    /** f is level in some direction, so either the minimum is not unique or this is none. */
    PLATEAU,
    /** f falls away in some direction, as from a saddle or a maximum. */
    NOT_A_MINIMUM
  }

  /** Returns whether the check found something wrong. */
  public boolean failed() {
    return finding != Finding.UNCHECKED && finding != Finding.MINIMUM;
  }
}
