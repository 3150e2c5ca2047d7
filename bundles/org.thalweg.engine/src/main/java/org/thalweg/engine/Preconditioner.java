package org.thalweg.engine;

/** A positive definite approximation P of the inverse Hessian. It may depend on the point. */
@FunctionalInterface
public interface Preconditioner {
  /** Writes P·vector into the result, which is another array. */
  void apply(double[] vector, double[] result);

  /**
   * Hears of the start and of each accepted point, before P is applied there. The function's latest
   * gradient was taken at this point, so its by-products may be used.
   */
  default void moveTo(double[] x) {}

  /**
   * Under bounds, hears which variables are held at the point just moved to. The engine zeroes
   * their elements in each vector and result, so this may be ignored; but the inverse of the free
   * variables' own Hessian is a better P. The array is the engine's: neither change nor keep it.
   */
  default void hold(boolean[] held) {}
}
