package org.thalweg.pareto.tracing;

import java.util.Optional;
import java.util.random.RandomGenerator;
import org.thalweg.pareto.Front;
import org.thalweg.pareto.Point;
import org.thalweg.pareto.descent.EndPoint;
import org.thalweg.pareto.tracing.Descent.Goal;

/**
 * The part of the front that a start makes for. Descents on both criteria seldom reach its ends.
 */
enum Target {
  FIRST_END,
  SECOND_END,
  ANYWHERE;

  /** Of every eight starts, one makes for each end. */
  static Target inTurn(int start) {
    return switch (start % 8) {
      case 1 -> FIRST_END;
      case 2 -> SECOND_END;
      default -> ANYWHERE;
    };
  }

  /** Returns a point of this part of a front. */
  Point parent(Front front, RandomGenerator random) {
    return this == ANYWHERE
        ? front.points().get(random.nextInt(front.size()))
        : front.end(criterion());
  }

  /** Descends from x: for an end, on its criterion alone at first. */
  Optional<EndPoint> settle(LocalSearch local, double[] x, double stepLength) {
    if (this == ANYWHERE) {
      return local.settle(x, stepLength);
    }
    double[] low =
        local.lower(Scalarisations.only(local.counted(), criterion()), x, stepLength, Goal.ROUGH);
    return local.settle(low, 0.01 * stepLength);
  }

  private int criterion() {
    return this == FIRST_END ? 0 : 1;
  }
}
