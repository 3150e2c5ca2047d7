package org.thalweg.formula;

import java.util.function.DoubleBinaryOperator;

/** The functions of two arguments u and v, each with its derivatives by u and by v. */
@SuppressWarnings("ImmutableEnumChecker") // The lambdas hold no state.
enum BinaryFunction {
  POW(
      Math::pow,
      (u, v, f) -> v == 0 ? 0 : v * (Math.abs(f) > 1e-300 ? f / u : Math.pow(u, v - 1)),
      (u, v, f) -> f == 0 ? 0 : f * Math.log(u)),
  MIN(Math::min, (u, v, f) -> u <= v ? 1 : 0, (u, v, f) -> u <= v ? 0 : 1),
  MAX(Math::max, (u, v, f) -> u >= v ? 1 : 0, (u, v, f) -> u >= v ? 0 : 1),
  ATAN2(Math::atan2, (u, v, f) -> v / (u * u + v * v), (u, v, f) -> -u / (u * u + v * v));

  /** A partial derivative, given both arguments and the function's value f. */
  interface Partial {
    double at(double u, double v, double f);
  }

  final DoubleBinaryOperator value;
  final Partial byLeft;
  final Partial byRight;

  BinaryFunction(DoubleBinaryOperator value, Partial byLeft, Partial byRight) {
    this.value = value;
    this.byLeft = byLeft;
    this.byRight = byRight;
  }
}
