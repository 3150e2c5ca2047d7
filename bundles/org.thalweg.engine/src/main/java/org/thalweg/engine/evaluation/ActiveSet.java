package org.thalweg.engine.evaluation;

import java.util.stream.IntStream;
import org.thalweg.engine.ActiveBounds;
import org.thalweg.engine.Bounds;
import org.thalweg.engine.Preconditioner;
import org.thalweg.engine.vector.Vectors;

/**
 * The variables that bounds hold at the current point. A method works on the others, the free ones,
 * and its steps are projected into the box, so one step may meet or leave any number of bounds.
 */
public final class ActiveSet {
  private final Bounds bounds;
  private final boolean[] held;
  private final int[] newlyHeld;
  private int newlyHeldCount;
  private boolean changed;
  private boolean restricting;

  /** Whether the preconditioner knows what is held. */
  private boolean announced;

  public ActiveSet(Bounds bounds) {
    this.bounds = bounds;
    held = new boolean[bounds.size()];
    newlyHeld = new int[bounds.size()];
  }

  /** Finds the variables held at a new point. */
  public void moveTo(Point to) {
    newlyHeldCount = 0;
    changed = false;
    for (int i = 0; i < held.length; i++) {
      boolean holds = to.isHeld(i, bounds);
      if (holds && !held[i]) {
        newlyHeld[newlyHeldCount++] = i;
      }
      changed |= holds != held[i] || (!holds && isOnBound(i, to.x[i]));
      held[i] = holds;
    }
  }

  /** Returns whether the last move met or left a bound, or a variable is about to leave one. */
  public boolean changed() {
    return changed;
  }

  public int newlyHeldCount() {
    return newlyHeldCount;
  }

  public int newlyHeld(int place) {
    return newlyHeld[place];
  }

  /** Rewrites a step, as α·d, and the gradient at its start, for the variables free at its end. */
  public void restrictStep(Point from, Point to, double step, double[] d) {
    for (int i = 0; i < d.length; i++) {
      if (held[i]) {
        d[i] = 0;
        from.g[i] = 0;
      } else {
        d[i] = isOnBound(i, to.x[i]) ? (to.x[i] - from.x[i]) / step : d[i];
        from.g[i] = Double.isFinite(from.fullGradient[i]) ? from.fullGradient[i] : to.g[i];
      }
    }
  }

  /**
   * Holds, for one step, each variable that a direction would take straight out of the box, and
   * returns whether there was any. Only a restricted preconditioner can then keep it still, and
   * only its steps are coupled strongly enough to need this.
   */
  public boolean holdBlocked(Point at, double[] d) {
    if (!restricting) {
      return false;
    }
    newlyHeldCount = 0;
    for (int i = 0; i < d.length; i++) {
      if (!held[i] && d[i] != 0 && isBlocked(i, at.x[i], d[i])) {
        held[i] = true;
        newlyHeld[newlyHeldCount++] = i;
      }
    }
    announced &= newlyHeldCount == 0;
    return newlyHeldCount > 0;
  }

  private boolean isBlocked(int i, double x, double way) {
    return x == (way < 0 ? bounds.lower(i) : bounds.upper(i));
  }

  /** Zeroes each element of a direction that leads straight out of the box, and returns gᵀd. */
  public double confine(Point at, double[] d) {
    for (int i = 0; i < d.length; i++) {
      if (isBlocked(i, at.x[i], d[i])) {
        d[i] = 0;
      }
    }
    return Vectors.dot(at.g, d);
  }

  /** Returns −gᵀs, where s is what the bounds leave of a step along d. */
  double promisedFall(Point from, double step, double[] d) {
    double fall = 0;
    for (int i = 0; i < d.length; i++) {
      fall -= from.g[i] * (bounds.clamp(i, from.x[i] + step * d[i]) - from.x[i]);
    }
    return fall;
  }

  /** Returns the mean room ahead of the variables, weighted by dᵢ², over ‖d‖∞. */
  double stepToBounds(Point at, double[] d) {
    double longest = Vectors.largest(d);
    double room = 0;
    double weights = 0;
    for (int i = 0; i < d.length; i++) {
      double weight = (d[i] / longest) * (d[i] / longest);
      if (weight > 0) {
        room += weight * Math.abs((d[i] < 0 ? bounds.lower(i) : bounds.upper(i)) - at.x[i]);
        weights += weight;
      }
    }
    return room / weights / longest;
  }

  /** Returns whether a step took any variable to a bound. */
  boolean meetsBound(Point from, Point to) {
    return IntStream.range(0, held.length)
        .anyMatch(i -> to.x[i] != from.x[i] && isOnBound(i, to.x[i]));
  }

  /** Returns the part of a preconditioner that acts among the free variables. */
  public Preconditioner restrict(Preconditioner whole) {
    restricting = true;
    double[] free = new double[held.length];
    return new Preconditioner() {
      @Override
      public void apply(double[] vector, double[] result) {
        if (!announced) {
          whole.hold(held);
          announced = true;
        }
        copyFree(vector, free);
        whole.apply(free, result);
        copyFree(result, result);
      }

      @Override
      public void moveTo(double[] x) {
        whole.moveTo(x);
        announced = false;
      }
    };
  }

  public ActiveBounds at(Point point) {
    return new ActiveBounds(
        IntStream.range(0, held.length).filter(i -> point.x[i] == bounds.lower(i)).toArray(),
        IntStream.range(0, held.length).filter(i -> point.x[i] == bounds.upper(i)).toArray());
  }

  private void copyFree(double[] vector, double[] result) {
    for (int i = 0; i < held.length; i++) {
      result[i] = held[i] ? 0 : vector[i];
    }
  }

  private boolean isOnBound(int i, double x) {
    return x == bounds.lower(i) || x == bounds.upper(i);
  }
}
