package org.thalweg.engine.search;

/**
 * The function along one direction: φ(α) = f(x + αd).
 *
 * <p>The latest trial is remembered, so asking again at the same step is free. A search that wants
 * both should ask for the slope first, which takes one call of the function rather than two. When a
 * budget ends or the run is cancelled, a trial throws an unchecked exception that the search must
 * let pass.
 */
public interface Line {
  /** Returns φ(0). */
  double startValue();

  /** Returns φ′(0), which is negative. */
  double startSlope();

  /** Returns φ(α), or +∞ where the function or its gradient is known not to be finite. */
  double value(double step);

  /** Returns φ′(α), or NaN where the function or its gradient is not finite. */
  double slope(double step);

  /**
   * Returns the fall in f that the start's gradient promises: −αφ′(0), unless bounds bend the line.
   */
  default double promisedFall(double step) {
    return -step * startSlope();
  }

  /** Returns a first trial step that suits the method, from the steps that went before. */
  double suggestedStep();

  /** Returns whether the suggested step minimises a model of f, and so is worth trying as it is. */
  boolean wellScaled();

  /** Returns ‖d‖². */
  double dd();

  /** Returns ‖g‖² at the start of the line. */
  double gg();

  /**
   * Returns ‖y‖/‖s‖ over the previous step, a local Lipschitz constant of g; 0 on the first line.
   * Ask before the first trial, which overwrites the previous point.
   */
  double lipschitzEstimate();

  /** Returns g⁺ᵀd⁺/‖g⁺‖², where d⁺ is the Polak–Ribière direction that would follow this step. */
  double nextDescent(double step);

  /** Returns ‖d⁺‖²/‖g⁺‖², for the same direction as {@link #nextDescent}. */
  double nextLength(double step);
}
