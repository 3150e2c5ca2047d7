package org.thalweg.engine.direction;

import static org.thalweg.engine.vector.Vectors.dot;

import org.jspecify.annotations.Nullable;
import org.thalweg.engine.Preconditioner;
import org.thalweg.engine.evaluation.Point;
import org.thalweg.engine.evaluation.SearchLine;
import org.thalweg.engine.method.Direction;
import org.thalweg.engine.method.DirectionRule;
import org.thalweg.engine.method.Restarts;
import org.thalweg.engine.vector.SumPass;
import org.thalweg.engine.vector.Vectors;

/**
 * Follows a conjugate-gradient rule, in one pass of its own: the products come with the search's
 * last slope. The new slope and length follow from the products, so the pass that makes d⁺ has no
 * sum and is vectorised.
 */
final class ConjugateGradient implements SearchDirection {
  static final int PRECONDITIONED_VECTORS = 3;

  /** ‖d‖² is measured afresh once cancellation has magnified its rounding this many times. */
  private static final double MAX_MAGNIFICATION = 1e3;

  /** f is quadratic along a step if its fall is this near to what the two slopes give. */
  private static final double QUADRATIC = 1e-3;

  private final DirectionRule rule;
  private final Restarts restarts;
  private final @Nullable Preconditioner preconditioner;
  private final SearchLine line;
  private final Products products = new Products();
  private final ProductPass productPass;
  private final SumPass sumPass;
  private final double[] y;
  private final double[] scaledG;
  private final double[] scaledY;
  private long sinceRestart;
  private long quadraticSteps;
  private double ddRounding;

  ConjugateGradient(
      DirectionRule rule,
      Restarts restarts,
      @Nullable Preconditioner preconditioner,
      SearchLine line) {
    this.rule = rule;
    this.restarts = restarts;
    this.preconditioner = preconditioner;
    this.line = line;
    productPass = new ProductPass(line.d);
    sumPass = new SumPass(line.d.length);
    if (preconditioner == null) {
      line.measureSlopesBy(productPass::measure);
    }
    int size = preconditioner == null ? 0 : line.d.length;
    y = new double[size];
    scaledG = new double[size];
    scaledY = new double[size];
  }

  @Override
  public void reset() {
    double gg = -line.startSlope();
    products.leave(gg, -gg, gg, 1);
    sinceRestart = 0;
    quadraticSteps = 0;
    ddRounding = gg;
  }

  @Override
  public Outcome next(Point from, Point to, double step, double slope) {
    products.arrive(step, slope, from.value - to.value);
    measure(from.g, to.g);
    Direction next = rule.next(products);
    countQuadraticSteps(to.value);
    boolean restart = restartIsDue(next);
    if (restart) {
      next = Direction.spectral(restarts.keepTheta() ? next.theta() : 1, 0);
    }
    quadraticSteps = restart ? 0 : quadraticSteps;
    sinceRestart = restart ? 0 : sinceRestart + 1;
    double nextSlope = products.slopeOf(next);
    if (!(nextSlope < 0 && Double.isFinite(products.squaredLengthOf(next)))) {
      return Outcome.LOST;
    }
    combine(next, from.g, to.g);
    open(next, nextSlope);
    return restart ? Outcome.RESTARTED : Outcome.TAKEN;
  }

  private void measure(double[] p, double[] g) {
    if (preconditioner == null) {
      productPass.copyTo(products);
    } else {
      Vectors.add(y, g, -1, p);
      preconditioner.apply(g, scaledG);
      preconditioner.apply(y, scaledY);
      products.measured(dot(g, scaledG), dot(y, scaledG), dot(y, scaledY), dot(line.d, y));
    }
  }

  /** A fall that rounding blurs leaves an unbroken series unbroken, and starts none. */
  private void countQuadraticSteps(double value) {
    double bySlopes = -products.alpha() * (products.gd() + products.pd()) / 2;
    boolean quadratic =
        bySlopes > SearchLine.CLEAR_CHANGE * Math.abs(value)
            ? Math.abs(products.decrease() - bySlopes) <= QUADRATIC * bySlopes
            : quadraticSteps == sinceRestart;
    quadraticSteps = quadratic ? quadraticSteps + 1 : 0;
  }

  /** Conjugate gradients end on a quadratic only if they start on it down the gradient. */
  private boolean hasEnteredAQuadratic() {
    return restarts.quadratic() > 0
        && quadraticSteps == restarts.quadratic()
        && quadraticSteps <= sinceRestart;
  }

  private boolean restartIsDue(Direction next) {
    double lengths = Math.sqrt(products.gg()) * Math.sqrt(products.squaredLengthOf(next));
    return hasEnteredAQuadratic()
        || (restarts.powell() > 0 && Math.abs(products.gp()) >= restarts.powell() * products.gg())
        || (restarts.every() > 0 && sinceRestart + 1 >= restarts.every() * line.d.length)
        || (restarts.angle() > 0 && products.slopeOf(next) > -restarts.angle() * lengths);
  }

  private void combine(Direction next, double[] p, double[] g) {
    if (preconditioner == null) {
      sumPass.turn(line.d, next, g, p);
    } else {
      Vectors.combine(line.d, next.beta(), line.d, -next.theta(), scaledG);
      Vectors.add(line.d, line.d, next.gamma(), scaledY);
    }
  }

  /** Suggests a step as long as the last one. */
  private void open(Direction next, double slope) {
    // Cauchy–Schwarz bounds the length, which a preconditioner that varies can only estimate.
    double dd = Math.max(products.squaredLengthOf(next), slope / products.gg() * slope);
    ddRounding = next.beta() * next.beta() * ddRounding + products.squaredTermsOf(next);
    if (preconditioner == null && ddRounding > MAX_MAGNIFICATION * dd) {
      dd = dot(line.d, line.d);
      ddRounding = dd;
    }
    double step = products.alpha() * Math.sqrt(products.dd() / dd);
    if (preconditioner == null) {
      line.open(slope, dd, step);
    } else {
      line.open(slope, Double.NaN, Math.min(step, 1 / Math.abs(next.theta())));
    }
    products.leave(products.gg(), slope, dd, next.theta());
  }
}
