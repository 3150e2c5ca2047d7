package org.thalweg.engine.direction;

import org.thalweg.engine.method.Direction;
import org.thalweg.engine.method.Step;

/** The inner products of the latest step, kept up to date through a run. */
final class Products implements Step {
  private double gg;
  private double gy;
  private double yy;
  private double dy;
  private double gd;
  private double pp;
  private double pd;
  private double dd;
  private double alpha;
  private double decrease;
  private double previousTheta;

  /** Records the direction about to be searched, from a gradient of this squared length. */
  void leave(double squaredGradient, double slope, double squaredLength, double theta) {
    pp = squaredGradient;
    pd = slope;
    dd = squaredLength;
    previousTheta = theta;
  }

  /** Records the outcome of the search. */
  void arrive(double step, double slope, double fall) {
    alpha = step;
    gd = slope;
    decrease = fall;
  }

  /** Records the products of the new gradient. */
  void measured(double gg, double gy, double yy, double dy) {
    this.gg = gg;
    this.gy = gy;
    this.yy = yy;
    this.dy = dy;
  }

  /** Returns gᵀd⁺, with no pass over the vectors. */
  double slopeOf(Direction next) {
    return -next.theta() * gg + next.beta() * gd + next.gamma() * gy;
  }

  /** Returns ‖d⁺‖², with no pass over the vectors. */
  double squaredLengthOf(Direction next) {
    double cross =
        next.beta() * next.gamma() * dy - next.theta() * (next.beta() * gd + next.gamma() * gy);
    return squaredTermsOf(next) + 2 * cross;
  }

  /** Returns ‖θg‖² + ‖βd‖² + ‖γy‖². */
  double squaredTermsOf(Direction next) {
    return next.theta() * next.theta() * gg
        + next.beta() * next.beta() * dd
        + next.gamma() * next.gamma() * yy;
  }

  @Override
  public double gg() {
    return gg;
  }

  @Override
  public double gp() {
    return gg - gy;
  }

  @Override
  public double gd() {
    return gd;
  }

  @Override
  public double gy() {
    return gy;
  }

  @Override
  public double pp() {
    return pp;
  }

  @Override
  public double pd() {
    return pd;
  }

  @Override
  public double dd() {
    return dd;
  }

  @Override
  public double dy() {
    return dy;
  }

  @Override
  public double yy() {
    return yy;
  }

  @Override
  public double alpha() {
    return alpha;
  }

  @Override
  public double decrease() {
    return decrease;
  }

  @Override
  public double previousTheta() {
    return previousTheta;
  }
}
