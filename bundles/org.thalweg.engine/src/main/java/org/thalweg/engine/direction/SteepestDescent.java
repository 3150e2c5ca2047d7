package org.thalweg.engine.direction;

import org.jspecify.annotations.Nullable;
import org.thalweg.engine.Preconditioner;
import org.thalweg.engine.evaluation.Point;
import org.thalweg.engine.evaluation.SearchLine;
import org.thalweg.engine.vector.Vectors;

/** Opens the line where every method starts and restarts: along −Pg, or failing that −g. */
public final class SteepestDescent {
  /**
   * With nothing else to go by, the first trial moves x by this share of its size. A whole would
   * land a symmetric function on the origin, where it is often stationary but not least.
   */
  private static final double BLIND_SHARE = 0.6;

  /** An x this small is zero in all but name, and says nothing of its own scale. */
  private static final double NEGLIGIBLE = 1e-30;

  /** Bounds within so many blind steps are near. */
  private static final double NEAR = 5;

  /** A step this many times the mean one to the bounds takes most variables there. */
  private static final double PAST = 4;

  private SteepestDescent() {}

  /** Takes the first-order fall in f that the first trial should promise, or 0 if it is unknown. */
  public static void open(
      SearchLine line, Point at, @Nullable Preconditioner preconditioner, double expectedFall) {
    double[] d = line.d;
    if (preconditioner != null) {
      do {
        preconditioner.apply(at.g, d);
        Vectors.scale(d, -1, d);
      } while (line.holdBlocked() != null);
      if (line.openToModelMinimum(Vectors.dot(at.g, d))) {
        return;
      }
    }
    Vectors.scale(d, -1, at.g);
    double slope = Vectors.dot(at.g, d);
    if (slope == 0 || Double.isInfinite(slope)) { // ‖g‖² is out of range, though g is not.
      Vectors.scale(d, -1 / Vectors.largest(at.g), at.g);
      slope = Vectors.dot(at.g, d);
    }
    line.open(slope, Double.NaN, expectedFall > 0 ? expectedFall / -slope : firstStep(line, at.x));
  }

  /** Near bounds mostly hold at the minimum, and they make a bold step safe. */
  private static double firstStep(SearchLine line, double[] x) {
    double blind = blindStep(x, line.d);
    double toBounds = line.stepToBounds();
    return toBounds <= NEAR * blind ? Math.max(blind, PAST * toBounds) : blind;
  }

  /**
   * The size of x is that of the variables that move, so a large one licenses no leap in a small.
   */
  private static double blindStep(double[] x, double[] d) {
    double longest = Vectors.largest(d);
    double largest = Vectors.largest(x);
    double ofZero = largest > NEGLIGIBLE ? Math.min(largest, 1) : 1;
    double sizes = 0;
    double weights = 0;
    for (int i = 0; i < x.length; i++) {
      double weight = (d[i] / longest) * (d[i] / longest);
      sizes += weight * (Math.abs(x[i]) > NEGLIGIBLE ? Math.abs(x[i]) : ofZero);
      weights += weight;
    }
    return BLIND_SHARE * (sizes / weights) / longest;
  }
}
