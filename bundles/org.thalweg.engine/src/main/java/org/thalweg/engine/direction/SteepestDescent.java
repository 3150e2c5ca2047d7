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

  private SteepestDescent() {}

  /** Takes the first-order fall in f that the first trial should promise, or 0 if it is unknown. */
  public static void open(
      SearchLine line, Point at, @Nullable Preconditioner preconditioner, double expectedFall) {
    double[] d = line.d;
    if (preconditioner != null) {
      preconditioner.apply(at.g, d);
      Vectors.scale(d, -1, d);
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
    line.open(slope, Double.NaN, expectedFall > 0 ? expectedFall / -slope : blindStep(at.x, d));
  }

  private static double blindStep(double[] x, double[] d) {
    double size = Vectors.largest(x);
    return BLIND_SHARE * (size > NEGLIGIBLE ? size : 1) / Vectors.largest(d);
  }
}
