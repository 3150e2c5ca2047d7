package org.thalweg.engine.method;

/** Directions d = −Hg, from a model H of the inverse Hessian that the steps build up. */
public sealed interface QuasiNewton extends Steering {
  /** BFGS with a full matrix: n² numbers. */
  record Dense() implements QuasiNewton {}

  /**
   * BFGS on the latest few steps, starting each time from a multiple of the identity.
   *
   * @param memory how many steps are kept; 0 for six, or more if the variables are few, or three if
   *     they are very many
   */
  record Limited(int memory) implements QuasiNewton {}

  /**
   * Thalweg's own: the latest few steps, made conjugate, over a diagonal scaling that is learned.
   *
   * @param memory how many steps are kept; 0 for six, or more if the variables are few, or three if
   *     they are very many
   */
  record Conjugate(int memory) implements QuasiNewton {}
}
