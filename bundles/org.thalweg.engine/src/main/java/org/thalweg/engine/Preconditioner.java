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
   * Under bounds, hears which variables are held, before P is applied and whenever they change. The
   * engine zeroes their elements in each vector and result, which is enough for a diagonal P. One
   * that couples variables should invert the free variables' own Hessian, or it may do more harm
   * than good. The array is the engine's: neither change nor keep it.
   */
  default void hold(boolean[] held) {}
}
