package org.thalweg.engine.direction;

import org.jspecify.annotations.Nullable;
import org.thalweg.engine.Preconditioner;
import org.thalweg.engine.evaluation.ActiveSet;
import org.thalweg.engine.evaluation.Point;
import org.thalweg.engine.evaluation.SearchLine;

/**
 * The default method. It is limited-memory BFGS, which needs one evaluation a step, with three
 * additions: each pair takes the curvature at the end of its step, pairs are made conjugate, and a
 * {@link DiagonalScaling} stands in where the caller gives no preconditioner.
 */
final class ConjugateBfgs implements SearchDirection {
  /** A departure from a parabola is rounding if it is under this share of |f|. */
  private static final double VALUE_ROUNDING = 1e-12;

  /** One under this share of sᵀy would gain nothing, and would blur conjugacy. */
  private static final double LEAST_SKEW = 1e-6;

  private static final double MAX_CORRECTION = 3;

  private final SecantHistory history;
  private final DiagonalScaling scaling;
  private final @Nullable Preconditioner preconditioner;
  private final SearchLine line;

  /**
   * How many earlier steps the next one has a part along. A whole step finishes those before it.
   */
  private int unfinished;

  ConjugateBfgs(SecantHistory history, @Nullable Preconditioner preconditioner, SearchLine line) {
    this.history = history;
    scaling = new DiagonalScaling(line.d.length);
    this.preconditioner = preconditioner;
    this.line = line;
  }

  @Override
  public void reset() {
    history.clear();
    unfinished = 0;
  }

  @Override
  public Outcome next(Point from, Point to, double step, double slope) {
    return next(from, to, step, slope, endCurvature(from.value, to.value, step, slope));
  }

  /** The change in f is partly the held variables', so it says nothing of the curvature. */
  @Override
  public Outcome nextOnNewFace(Point from, Point to, double step, double slope, ActiveSet active) {
    history.dropHeldVariables(active);
    return next(from, to, step, slope, 1);
  }

  private Outcome next(Point from, Point to, double step, double slope, double correction) {
    double slopeGain = slope - line.startSlope();
    if (slopeGain <= 0) {
      return Outcome.LOST;
    }
    SecantPair pair = history.add(step / correction, line.d, to.g, from.g, slopeGain);
    if (preconditioner == null) {
      scaling.learn(pair);
    }
    history.makeNewestConjugate(unfinished);
    unfinished = step == 1 ? 1 : unfinished + 1;
    Preconditioner base = scaling.trusted() ? scaling : preconditioner;
    return history.open(line, to.g, base);
  }

  /**
   * Returns the curvature at the end of a step over the mean curvature along it, from the cubic
   * through both values and slopes (Zhang, Deng and Chen, 1999). It is 1 on a quadratic, and is
   * taken as 1 where the values are noise or f is not convex.
   */
  private double endCurvature(double before, double after, double step, double slope) {
    double sy = step * (slope - line.startSlope());
    double skew = 2 * (before - after) + step * (slope + line.startSlope());
    boolean measurable =
        Math.abs(skew) > Math.max(LEAST_SKEW * sy, VALUE_ROUNDING * Math.abs(after));
    boolean convex = Math.abs(skew) < sy;
    return measurable && convex
        ? Math.max(1 / MAX_CORRECTION, Math.min(1 + 3 * skew / sy, MAX_CORRECTION))
        : 1;
  }
}
