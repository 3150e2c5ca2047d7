package org.thalweg.pareto.tracing;

import static org.thalweg.engine.vector.Vectors.sum;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.thalweg.pareto.Box;
import org.thalweg.pareto.Criteria;
import org.thalweg.pareto.Front;
import org.thalweg.pareto.Point;
import org.thalweg.pareto.SearchResult.Extent;
import org.thalweg.pareto.descent.CountedCriteria;
import org.thalweg.pareto.descent.EndPoint;
import org.thalweg.pareto.descent.Multistart;
import org.thalweg.pareto.descent.Multistart.Task;
import org.thalweg.pareto.tracing.Descent.Goal;

/**
 * Where a tracing may go. It begins within the box, whose bounds are taken away if the front
 * presses on them. A front that then has no end is cut where it left the box. If all of it presses
 * on the bounds and it has no end, the problem makes no sense without them, and they stay.
 */
final class Region {
  private static final double NEARLY_ALL = 0.9;

  /** Shares of the way from one end to the other: where a pole is tested for, and the front cut. */
  private static final double BESIDE = 1e-6;

  private static final double SHORT_OF_POLE = 0.01;

  /** Beside a pole, the criteria differ from those at the end by this share of their spans. */
  private static final double LEAP = 0.3;

  private final Multistart descents;
  private final double[] ceilings = {Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY};
  private final double[] floors = {Double.NEGATIVE_INFINITY, Double.NEGATIVE_INFINITY};
  private SearchSpace space;
  private Extent extent = Extent.WHOLE;
  private boolean wallsDecided;
  private boolean open;

  Region(Box box, Multistart descents) {
    this.descents = descents;
    space = SearchSpace.within(box);
  }

  SearchSpace space() {
    return space;
  }

  Extent extent() {
    return extent;
  }

  /** Returns false if the front has been cut on the side where a criterion is least. */
  boolean hasEnd(int criterion) {
    return Double.isInfinite(ceilings[1 - criterion]);
  }

  /** Returns a task that walks the region as it is when the task runs, and must end inside it. */
  Task task(Function<LocalSearch, Optional<EndPoint>> walk) {
    return counted ->
        walk.apply(new LocalSearch(counted, space, descents.front()))
            .filter(endPoint -> admits(endPoint.point()));
  }

  private boolean admits(Point point) {
    return IntStream.range(0, 2)
            .allMatch(i -> floors[i] <= point.f()[i] && point.f()[i] <= ceilings[i])
        && !(open && space.touchesBound(point.x()));
  }

  /** Measures the variables in other units, and descends again from the front. */
  void rescale(double[] units) {
    space = space.withUnits(units);
    resettle(descents.front().points());
  }

  private void resettle(List<Point> points) {
    double stepLength = 0.01 * space.longStep();
    descents.run(points.stream().map(point -> task(w -> w.settle(point.x(), stepLength))).toList());
  }

  /** Cuts the front short of an end that lies at a pole, whose values would dwarf all others. */
  void cutAtPole(int criterion) {
    Front front = descents.front();
    if (front.size() < 2 || !hasEnd(criterion)) {
      return;
    }
    Point end = front.end(criterion);
    double[] chord = sum(1, front.end(1 - criterion).x(), -1, end.x());
    double[] beside = sum(1, end.x(), BESIDE, chord);
    if (!space.coincide(end.x(), beside)
        && front.distance(end.f(), descents.measure(counted -> counted.values(beside))) > LEAP) {
      double[] x = sum(1, end.x(), SHORT_OF_POLE, chord);
      double stepLength = SHORT_OF_POLE * space.distance(x, end.x());
      descents
          .measure(counted -> new LocalSearch(counted, space, Front.EMPTY).settle(x, stepLength))
          .ifPresent(last -> cutAt(last, criterion));
    }
  }

  private void cutAt(EndPoint last, int criterion) {
    floors[criterion] = last.point().f()[criterion];
    ceilings[1 - criterion] = last.point().f()[1 - criterion];
    extent = extent == Extent.WHOLE ? Extent.ENDLESS : extent;
    descents.keep(this::admits);
    descents.runOne(counted -> Optional.of(last));
  }

  /** Decides on the bounds once the front presses on them. Returns true as it takes them away. */
  boolean reconsiderWalls() {
    Front front = descents.front();
    List<Point> pressing =
        front.points().stream().filter(point -> space.touchesBound(point.x())).toList();
    if (wallsDecided || pressing.isEmpty() || descents.mustStop()) {
      return false;
    }
    wallsDecided = true;
    boolean[] endless =
        descents.measure(
            counted ->
                new boolean[] {hasEnd(0) && recedes(counted, 0), hasEnd(1) && recedes(counted, 1)});
    List<Point> cutEnds =
        IntStream.range(0, 2).filter(i -> endless[i]).mapToObj(front::end).toList();
    if (!cutEnds.isEmpty()) {
      extent = pressing.size() > NEARLY_ALL * front.size() ? Extent.CONFINED : Extent.ENDLESS;
      if (extent == Extent.CONFINED || cutEnds.containsAll(pressing)) {
        return false;
      }
    }
    Arrays.setAll(ceilings, i -> endless[1 - i] ? front.end(1 - i).f()[i] : ceilings[i]);
    open = true;
    space = space.opened();
    resettle(pressing);
    return true;
  }

  /** Follows a criterion out of the box, and returns true if it is no higher twice as far out. */
  private boolean recedes(CountedCriteria counted, int criterion) {
    var local = new LocalSearch(counted, space.opened(), descents.front());
    Criteria objective = Scalarisations.only(counted, criterion);
    double stepLength = 0.1 * space.longStep();
    double[] far =
        local.lower(objective, local.front().end(criterion).x(), stepLength, Goal.MINIMUM);
    double[] bound = space.box().nearest(far);
    if (space.areWithin(1e-3, bound, far)) {
      return false;
    }
    double least = objective.values(far)[0];
    double[] beyond = local.space().limits().nearest(sum(2, far, -1, bound));
    if (local.space().touchesBound(far) || !(objective.values(beyond)[0] > least)) {
      return true;
    }
    // The straight line may have missed a valley that goes on falling.
    double[] farther = local.lower(objective, beyond, stepLength, Goal.MINIMUM);
    return space.distance(farther, bound) > 1.5 * space.distance(far, bound)
        && objective.values(farther)[0] < least - 1e-9 * local.front().span(criterion);
  }
}
