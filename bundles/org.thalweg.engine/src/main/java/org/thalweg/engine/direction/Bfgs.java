package org.thalweg.engine.direction;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.thalweg.engine.Preconditioner;
import org.thalweg.engine.evaluation.Point;
import org.thalweg.engine.evaluation.SearchLine;
import org.thalweg.engine.vector.Vectors;

/** BFGS with a full inverse Hessian: Nocedal and Wright (2006), eq. 6.17, scaled by eq. 6.20. */
final class Bfgs implements SearchDirection {
  private final @Nullable Preconditioner preconditioner;
  private final SearchLine line;
  private final double[][] inverse;
  private final double[] y;
  private final double[] hy;
  private boolean fresh;

  Bfgs(@Nullable Preconditioner preconditioner, SearchLine line) {
    this.preconditioner = preconditioner;
    this.line = line;
    int size = line.d.length;
    inverse = new double[size][size];
    y = new double[size];
    hy = new double[size];
  }

  static long vectors(int size) {
    return size + 2L;
  }

  @Override
  public void reset() {
    fresh = true;
    for (int i = 0; i < y.length; i++) {
      Arrays.fill(y, 0);
      y[i] = 1;
      if (preconditioner == null) {
        System.arraycopy(y, 0, inverse[i], 0, y.length);
      } else {
        preconditioner.apply(y, inverse[i]);
      }
    }
  }

  @Override
  public Outcome next(Point from, Point to, double step, double slope) {
    double[] s = line.d;
    Vectors.scale(s, step, s);
    Vectors.add(y, to.g, -1, from.g);
    double sy = Vectors.dot(s, y);
    if (sy > 0) {
      update(s, sy);
    }
    multiply(line.d, -1, to.g);
    return line.openToModelMinimum(Vectors.dot(to.g, line.d)) ? Outcome.TAKEN : Outcome.LOST;
  }

  private void update(double[] s, double sy) {
    multiply(hy, 1, y);
    double scale = fresh ? sy / Vectors.dot(y, hy) : 1;
    fresh = false;
    Vectors.scale(hy, scale, hy);
    double weight = 1 + Vectors.dot(y, hy) / sy;
    for (int i = 0; i < s.length; i++) {
      Vectors.combine(inverse[i], scale, inverse[i], (weight * s[i] - hy[i]) / sy, s);
      Vectors.add(inverse[i], inverse[i], -s[i] / sy, hy);
    }
  }

  private void multiply(double[] result, double sign, double[] vector) {
    for (int i = 0; i < result.length; i++) {
      result[i] = sign * Vectors.dot(inverse[i], vector);
    }
  }
}
