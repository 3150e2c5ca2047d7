package org.thalweg.engine.evaluation;

import org.jspecify.annotations.Nullable;
import org.thalweg.engine.Bounds;

/**
 * The three points that a run needs: where it stands, the lowest it has seen, and one to try. They
 * change roles, and are never copied. The first two are mostly one, which leaves the third cold.
 */
public final class PointPool {
  private final Point[] points;
  private Point current;
  private Point previous;
  private Point best;

  public PointPool(double[] start, @Nullable Bounds bounds) {
    points =
        new Point[] {
          new Point(start.length, bounds),
          new Point(start.length, bounds),
          new Point(start.length, bounds)
        };
    current = points[0];
    previous = current;
    best = current;
    System.arraycopy(start, 0, current.x, 0, start.length);
    current.clamp();
  }

  public Point current() {
    return current;
  }

  /** Returns the point before the last move, or the start. The next trial may overwrite it. */
  public Point previous() {
    return previous;
  }

  public Point best() {
    return best;
  }

  /** Returns a point that may be overwritten. */
  public Point spare() {
    return besides(best);
  }

  /** Takes note of an evaluated point. */
  public void offer(Point point) {
    if (point.value < best.value) {
      best = point;
    }
  }

  /**
   * Makes room for a new lowest point, known by its value alone, without touching another point.
   */
  public Point newBest(double value, Point kept) {
    best = besides(kept);
    best.value = value;
    best.hasGradient = false;
    return best;
  }

  /** Copies in a point that is lower than any seen, and known by its value alone. */
  public Point adopt(Point lower) {
    System.arraycopy(lower.x, 0, newBest(lower.value, current).x, 0, lower.x.length);
    return best;
  }

  public void moveTo(Point point) {
    previous = current;
    current = point;
    if (point.value <= best.value) {
      best = point;
    }
  }

  private Point besides(Point kept) {
    int i = 0;
    while (points[i] == current || points[i] == kept) {
      i++;
    }
    return points[i];
  }
}
