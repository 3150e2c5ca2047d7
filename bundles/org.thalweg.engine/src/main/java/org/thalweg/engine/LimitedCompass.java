package org.thalweg.engine;

import org.jspecify.annotations.Nullable;

/** Limited-memory BFGS, as in Liu and Nocedal (1989). */
record LimitedCompass(History history, @Nullable Preconditioner preconditioner, Ray ray)
    implements Compass {
  @Override
  public void reset() {
    history.clear();
  }

  @Override
  public Turn turnOnNewFace(Point from, Point to, double step, double slope, ActiveSet active) {
    history.dropHeldVariables(active);
    return turn(from, to, step, slope);
  }

  @Override
  public Turn turn(Point from, Point to, double step, double slope) {
    double slopeGain = slope - ray.startSlope();
    if (slopeGain <= 0) {
      return Turn.LOST;
    }
    history.add(step, ray.d, to.g, from.g, slopeGain);
    return ray.aimAtModelMinimum(history.descend(to.g, preconditioner, ray.d));
  }
}
