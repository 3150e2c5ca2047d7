package org.thalweg.engine.check;

import org.jspecify.annotations.Nullable;
import org.thalweg.engine.Bounds;
import org.thalweg.engine.MinimumCheck;
import org.thalweg.engine.MinimumCheck.Finding;
import org.thalweg.engine.check.LocalQuadratic.Axis;
import org.thalweg.engine.evaluation.Evaluator;
import org.thalweg.engine.evaluation.Point;
import org.thalweg.engine.evaluation.SearchLine;
import org.thalweg.engine.vector.Vectors;

/**
 * Tests a point for a minimum. Where the curvature is clearly positive, Newton's step tells how far
 * off the minimum is. Where it is not, only values can tell, so f is tried further out.
 */
public final class SecondOrderTest {
  /** The relative error of a Hessian taken by differences. */
  private static final double HESSIAN_ERROR = 1e-10;

  /** A curvature under this share of |f| is as good as none. */
  private static final double LEAST_CURVATURE = 1e-6;

  /** The relative rounding of a value that sums many terms. */
  private static final double VALUE_ROUNDING = 1e-12;

  /** A Newton step of this share of each variable is within the gradient's own rounding. */
  private static final double STEP_ROUNDING = 1e-9;

  /** Shares of a variable's size. A plateau often ends only where the variable nears zero. */
  private static final double[] PROBES = {1e-3, 1e-2, 0.1, 0.3, 0.6, 0.9, 0.97, 0.99};

  /** A function that is level this far out is on a plateau. */
  private static final double PLATEAU_WIDTH = 0.1;

  private final Neighbourhood around;
  private final double value;
  private final double[] newtonStep;
  private double promisedFall;
  private boolean definite = true;
  private int fallingVariable = -1;
  private int levelVariable = -1;

  /** Runs the test, whose evaluations count and may meet a budget like any others. */
  public SecondOrderTest(Evaluator evaluator, @Nullable Bounds bounds, double[] start, Point at) {
    around = new Neighbourhood(evaluator, bounds, start, at);
    value = at.value;
    newtonStep = new double[start.length];
    LocalQuadratic model = new LocalQuadratic(around);
    for (int k = 0; k < model.size(); k++) {
      Axis axis = model.axis(k);
      double error = HESSIAN_ERROR * axis.stiffness();
      if (!(axis.curvature() > error + LEAST_CURVATURE * Math.abs(value))) {
        probe(axis, -1);
        probe(axis, 1);
      }
      definite &= axis.curvature() > error;
      if (Math.abs(axis.curvature()) > error) {
        double length = -axis.slope() / Math.abs(axis.curvature());
        Vectors.add(newtonStep, newtonStep, length, axis.direction());
        promisedFall -= length * axis.slope() / 2;
      }
    }
  }

  /** Returns a variable's magnitude, or its start's up to 1, since one that ends at 0 has none. */
  public static double size(double now, double start) {
    return Math.max(Math.abs(now), start == 0 ? 1 : Math.min(1, Math.abs(start)));
  }

  /** Returns what was found. */
  public MinimumCheck outcome() {
    int furthest = dominant(newtonStep);
    double change = Math.abs(newtonStep[furthest]);
    if (fallingVariable >= 0) {
      return new MinimumCheck(Finding.NOT_A_MINIMUM, fallingVariable, change);
    }
    if (levelVariable >= 0) {
      return new MinimumCheck(Finding.PLATEAU, levelVariable, change);
    }
    boolean settled = change <= MinimumCheck.SETTLED;
    return new MinimumCheck(settled ? Finding.MINIMUM : Finding.UNSETTLED, furthest, change);
  }

  /** Returns whether the point is a minimum that rounding would let no step improve. */
  public boolean atRoundingLimit() {
    MinimumCheck check = outcome();
    return definite
        && check.finding() == Finding.MINIMUM
        && (promisedFall <= VALUE_ROUNDING * Math.abs(value) || check.change() <= STEP_ROUNDING);
  }

  /**
   * Returns the lowest point seen, without a gradient, or null if none was below the tested one.
   */
  public @Nullable Point lowerPoint() {
    return around.lowest.value < value ? around.lowest : null;
  }

  /** Goes out along one side of an axis until f rises. */
  private void probe(Axis axis, double side) {
    double clearFall = SearchLine.CLEAR_CHANGE * Math.abs(value) + HESSIAN_ERROR * axis.stiffness();
    double lowest = value;
    for (double share : PROBES) {
      double there = around.value(axis.direction(), side * share);
      double rounding = VALUE_ROUNDING * Math.abs(value) + 1e-14 * axis.stiffness() * share * share;
      if (there > lowest + rounding) {
        return;
      }
      lowest = Math.min(lowest, there);
      if (value - there > clearFall) {
        fallingVariable = dominant(axis.direction());
      } else if (share == PLATEAU_WIDTH) {
        levelVariable = dominant(axis.direction());
      }
    }
  }

  private static int dominant(double[] v) {
    int index = 0;
    for (int i = 1; i < v.length; i++) {
      index = Math.abs(v[i]) > Math.abs(v[index]) ? i : index;
    }
    return index;
  }
}
