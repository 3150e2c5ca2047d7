package org.thalweg.pareto.tracing;

import static org.thalweg.engine.vector.Vectors.sum;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.thalweg.pareto.Criteria;
import org.thalweg.pareto.Front;
import org.thalweg.pareto.Point;
import org.thalweg.pareto.descent.EndPoint;
import org.thalweg.pareto.tracing.Descent.Goal;

/** The space between two neighbours on a front, of which the left has the lower F₁. */
record Gap(Point left, Point right) {
  private static final Goal NEAR_LEVEL = new Goal(0, 0.05, 0, 30);

  /** Points nearer to one another than this share of the spacing say the same thing. */
  private static final double SAME = 0.125;

  static List<Gap> of(Front front) {
    List<Point> points = front.points();
    return IntStream.range(1, points.size())
        .mapToObj(i -> new Gap(points.get(i - 1), points.get(i)))
        .toList();
  }

  double length(Front front) {
    return front.distance(left.f(), right.f());
  }

  /**
   * Looks for a new point, first from half way between the neighbours. That fails where they lie on
   * different branches, so each branch is then followed into the gap, by ever shorter reaches. If
   * nothing is found, the front is broken here.
   */
  Optional<EndPoint> fill(LocalSearch local, double spacing) {
    double stepLength = 0.05 * local.space().distance(left.x(), right.x());
    Optional<EndPoint> found =
        local
            .settle(sum(0.5, left.x(), 0.5, right.x()), stepLength)
            .filter(endPoint -> isNew(endPoint.point(), local.front(), spacing));
    double length = length(local.front());
    for (double share = 0.5; share * length > 2 * SAME * spacing; share /= 3) {
      for (int criterion = 0; criterion < 2 && found.isEmpty(); criterion++) {
        found =
            follow(local, criterion, share, share * stepLength)
                .filter(endPoint -> isNew(endPoint.point(), local.front(), spacing));
      }
    }
    return found;
  }

  /** From the neighbour that is worse in one criterion, makes up a share of the difference. */
  private Optional<EndPoint> follow(
      LocalSearch local, int criterion, double share, double stepLength) {
    Point from = criterion == 0 ? right : left;
    double drop = share * Math.abs(left.f()[criterion] - right.f()[criterion]);
    Criteria objective =
        Scalarisations.level(local.counted(), criterion, from.f()[criterion] - drop, drop);
    double[] x = local.lower(objective, from.x(), 0.1 * stepLength, NEAR_LEVEL);
    double moved = local.space().distance(x, from.x());
    return moved > 0 ? local.settle(x, 0.1 * moved) : Optional.empty();
  }

  /**
   * Returns true if a point lies between the neighbours or ahead of them, and not on a known one.
   */
  private boolean isNew(Point point, Front front, double spacing) {
    return point.f()[0] < right.f()[0]
        && point.f()[1] < left.f()[1]
        && !front.dominates(point.f())
        && front.points().stream()
            .allMatch(known -> front.distance(known.f(), point.f()) > SAME * spacing);
  }
}
