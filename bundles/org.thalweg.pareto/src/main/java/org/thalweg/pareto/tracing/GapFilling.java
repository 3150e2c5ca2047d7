package org.thalweg.pareto.tracing;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.thalweg.engine.core.Progress;
import org.thalweg.pareto.Front;
import org.thalweg.pareto.Point;
import org.thalweg.pareto.descent.EndPoint;
import org.thalweg.pareto.descent.Multistart;

/** Fills the gaps of a front, the widest first. A gap that outlives its try is a true break. */
final class GapFilling {
  /** A front in countless pieces is given up on after this many tries for each point wanted. */
  private static final int TRIES_PER_POINT = 4;

  /** Shares of a span: one that rounding can explain, and one that deserves a second look. */
  static final double NO_GAIN = 1e-8;

  private static final double SLIGHT_GAIN = 0.01;

  /** Keeps the spacing above zero on a front of isolated points. */
  private static final double LEAST_LENGTH = 0.2;

  private static final int SECOND_LOOKS = 8;

  private final Multistart descents;
  private final Region region;
  private final int points;
  private final Set<Gap> tried = new HashSet<>();
  private final Set<Point> followed = new HashSet<>();

  GapFilling(Multistart descents, Region region, int points) {
    this.descents = descents;
    this.region = region;
    this.points = points;
  }

  void run(Progress stage) {
    fill(stage);
    for (int i = 0; i < SECOND_LOOKS && (dropSpuriousEnd(0) || dropSpuriousEnd(1)); i++) {
      fill(stage);
    }
  }

  private void fill(Progress stage) {
    int tries = 0;
    while (tries < TRIES_PER_POINT * points && !descents.mustStop() && !isOnePoint()) {
      Front front = descents.front();
      double spacing = spacing();
      List<Gap> wide =
          Gap.of(front).stream()
              .filter(gap -> gap.length(front) > spacing && !tried.contains(gap))
              .sorted(Comparator.comparingDouble(gap -> -gap.length(front)))
              .toList();
      if (wide.isEmpty()) {
        return;
      }
      stage.report(Math.min(1, (double) tries / points), "GapFilling gaps");
      descents.run(wide.stream().map(gap -> region.task(w -> gap.fill(w, spacing))).toList());
      tried.addAll(wide);
      tries += wide.size();
    }
  }

  /** Returns the gap that the points wanted would leave, if spread over the front's pieces. */
  double spacing() {
    Front front = descents.front();
    double length =
        Gap.of(front).stream()
            .filter(gap -> !tried.contains(gap))
            .mapToDouble(gap -> gap.length(front))
            .sum();
    return Math.max(LEAST_LENGTH, length) / points;
  }

  /** Returns true if the criteria do not conflict, so that the front is a point and its noise. */
  boolean isOnePoint() {
    Front front = descents.front();
    return front.points().stream()
        .allMatch(point -> region.space().areWithin(1e-9, front.end(0).x(), point.x()));
  }

  /**
   * Where a criterion has many minimisers, rounding can make an end of one that is poor in the
   * other criterion. It shows as a break just before the end. The piece before the break is
   * followed to its own end, and what lies beyond is dropped if it is no better.
   *
   * @return true if the front may have changed
   */
  private boolean dropSpuriousEnd(int criterion) {
    Optional<Point> edge = edgeOfBreakNearEnd(criterion);
    if (edge.isEmpty() || !followed.add(edge.get())) {
      return false;
    }
    Front before = descents.front();
    Optional<EndPoint> reached =
        descents.runOne(region.task(local -> local.reachEnd(edge.get().x(), criterion)));
    Point rival =
        reached
            .map(EndPoint::point)
            .filter(p -> gain(p, before, criterion) < NO_GAIN)
            .orElse(edge.get());
    if (gain(rival, before, criterion) < NO_GAIN) {
      descents.keep(point -> point.f()[1 - criterion] <= rival.f()[1 - criterion]);
    }
    return true;
  }

  /** Returns the point before the innermost break among those that are nearly as good as an end. */
  private Optional<Point> edgeOfBreakNearEnd(int criterion) {
    Front front = descents.front();
    return Gap.of(front).stream()
        .filter(tried::contains)
        .map(gap -> criterion == 0 ? gap.right() : gap.left())
        .filter(point -> gain(point, front, criterion) < SLIGHT_GAIN)
        .max(Comparator.comparingDouble(point -> point.f()[criterion]));
  }

  /** Returns the share of its span by which a criterion is lower at its end than at a point. */
  private static double gain(Point point, Front front, int criterion) {
    return (point.f()[criterion] - front.end(criterion).f()[criterion]) / front.span(criterion);
  }
}
