package org.thalweg.engine.direction;

import org.jspecify.annotations.Nullable;
import org.thalweg.engine.Preconditioner;
import org.thalweg.engine.evaluation.ActiveSet;
import org.thalweg.engine.evaluation.Point;
import org.thalweg.engine.evaluation.SearchLine;

/** Limited-memory BFGS, as in Liu and Nocedal (1989). */
record LimitedMemoryBfgs(
    SecantHistory history, @Nullable Preconditioner preconditioner, SearchLine line)
    implements SearchDirection {
  @Override
  public void reset() {
    history.clear();
  }

  @Override
  public Outcome nextOnNewFace(Point from, Point to, double step, double slope, ActiveSet active) {
    history.dropHeldVariables(active);
    return next(from, to, step, slope);
  }

  @Override
  public Outcome next(Point from, Point to, double step, double slope) {
    double slopeGain = slope - line.startSlope();
    if (slopeGain <= 0) {
      return Outcome.LOST;
    }
    history.add(step, line.d, to.g, from.g, slopeGain);
    return history.open(line, to.g, preconditioner);
  }
}
