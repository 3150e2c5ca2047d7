package org.thalweg.pareto.tracing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.thalweg.pareto.Box;
import org.thalweg.pareto.Front;
import org.thalweg.pareto.Point;
import org.thalweg.pareto.descent.Multistart.Task;

/** Descents from changed copies of a front's points, which may land in a better basin. */
record BasinHopping(Region region, SplittableRandom random) {
  List<Task> from(Front front, int count) {
    List<Task> tasks = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      Target target = Target.inTurn(i);
      double[] parent = target.parent(front, random).x();
      double[] x =
          region
              .space()
              .limits()
              .nearest(random.nextInt(3) == 0 ? nearby(parent, front) : changed(parent));
      double stepLength = region.space().longStep() * Math.pow(10, -3 * random.nextDouble());
      tasks.add(region.task(local -> target.settle(local, x, stepLength)));
    }
    return tasks;
  }

  /** Returns x with a variable or two drawn anew, or shifted by a fiftieth to a half of the box. */
  private double[] changed(double[] x) {
    Box box = region.space().box();
    double[] copy = x.clone();
    do {
      int j = random.nextInt(x.length);
      double shift = 0.5 * box.width(j) * Math.pow(25, -random.nextDouble());
      copy[j] =
          switch (random.nextInt(3)) {
            case 0 -> x[j] + shift;
            case 1 -> x[j] - shift;
            default -> box.low()[j] + random.nextDouble() * box.width(j);
          };
    } while (random.nextInt(3) == 0);
    return copy;
  }

  /** Returns a point near x on the scale of the front, which may be far smaller than the box. */
  private double[] nearby(double[] x, Front front) {
    double[] units = region.space().units();
    double extent = region.space().distance(front.end(0).x(), front.end(1).x());
    double reach = extent * Math.pow(10, 1 - 2 * random.nextDouble()) / Math.sqrt(x.length);
    double[] moved = new double[x.length];
    Arrays.setAll(moved, j -> x[j] + reach * units[j] * random.nextDouble(-1, 1));
    return moved;
  }

  /** Returns by what share of its spans a front would have to advance to dominate a point. */
  static double lead(Point point, Front front) {
    return front.points().stream()
        .mapToDouble(
            known ->
                Math.max(
                    (known.f()[0] - point.f()[0]) / front.span(0),
                    (known.f()[1] - point.f()[1]) / front.span(1)))
        .min()
        .orElseThrow();
  }
}
