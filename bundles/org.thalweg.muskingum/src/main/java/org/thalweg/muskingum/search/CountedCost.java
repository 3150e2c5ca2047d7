package org.thalweg.muskingum.search;

import java.util.concurrent.atomic.AtomicInteger;
import org.thalweg.muskingum.fit.Cost;

/** A cost on the unit box, which adds each of its evaluations to a count. */
final class CountedCost implements Surface {
  private final Cost cost;
  private final AtomicInteger evaluations;
  private final double scale;

  CountedCost(Cost cost, AtomicInteger evaluations) {
    this.cost = cost;
    this.evaluations = evaluations;
    scale = cost.scale();
  }

  double value(double[] point) {
    evaluations.incrementAndGet();
    return cost.value(point);
  }

  @Override
  public double valueAndGradient(double[] point, double[] gradient) {
    evaluations.incrementAndGet();
    return cost.valueAndGradient(point, gradient);
  }

  @Override
  public void curvature(double[][] matrix) {
    cost.curvature(matrix);
  }

  @Override
  public double scale() {
    return scale;
  }
}
