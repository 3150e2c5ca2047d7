package org.thalweg.muskingum.fit;

import java.util.Arrays;
import java.util.List;
import org.thalweg.engine.SmoothFunction;
import org.thalweg.muskingum.Flood;
import org.thalweg.muskingum.Reach;
import org.thalweg.muskingum.Router;

/**
 * An objective, summed over some floods, as a function on a {@link SearchSpace}. It routes in
 * arrays of its own, so give each thread its own.
 */
public final class Cost implements SmoothFunction {
  private final SearchSpace space;
  private final List<Routings> routings;
  private final List<Comparison> comparisons;
  private final double[][] jacobian;
  private final double[] byParameter;

  /** Prepares to route these floods, which need not be all those that the space was made for. */
  public Cost(
      SearchSpace space, Objective objective, List<Flood> floods, Router.Shortfall shortfall) {
    this(
        space,
        objective,
        floods.stream().map(flood -> new Routings(space.model(), flood, shortfall)).toList());
  }

  private Cost(SearchSpace space, Objective objective, List<Routings> routings) {
    this.space = space;
    this.routings = routings;
    byParameter = new double[space.parameters().size()];
    comparisons =
        routings.stream().map(one -> new Comparison(one, objective, byParameter.length)).toList();
    jacobian = new double[byParameter.length][space.size()];
  }

  /** Returns another objective on the same floods, for the same thread. The two share routings. */
  public Cost with(Objective other) {
    return new Cost(space, other, routings);
  }

  /** Returns the objective at a point of the box; NaN if that reach cannot route a flood. */
  @Override
  public double value(double[] point) {
    Reach reach = space.reach(point);
    double sum = 0;
    for (int i = 0; i < comparisons.size() && !Double.isNaN(sum); i++) {
      sum += comparisons.get(i).value(reach);
    }
    return sum;
  }

  /** Returns the objective as {@link #value(double[])} does, and fills in its exact gradient. */
  @Override
  public double valueAndGradient(double[] point, double[] gradient) {
    Reach reach = space.reach(point, jacobian);
    Arrays.fill(byParameter, 0);
    double sum = 0;
    for (int i = 0; i < comparisons.size() && !Double.isNaN(sum); i++) {
      sum += comparisons.get(i).value(reach, byParameter);
    }
    toBox(byParameter, gradient);
    return sum;
  }

  /** Fills in the Gauss–Newton matrix at the point whose gradient was taken last. */
  public void curvature(double[][] matrix) {
    double[][] byParameters = new double[byParameter.length][byParameter.length];
    for (Comparison comparison : comparisons) {
      comparison.addCurvature(byParameters);
    }
    double[] column = new double[byParameter.length];
    for (int side = 0; side < matrix.length; side++) {
      for (int i = 0; i < column.length; i++) {
        column[i] = 0;
        for (int j = 0; j < column.length; j++) {
          column[i] += byParameters[i][j] * jacobian[j][side];
        }
      }
      toBox(column, matrix[side]);
    }
  }

  private void toBox(double[] byParameters, double[] bySide) {
    for (int side = 0; side < bySide.length; side++) {
      bySide[side] = 0;
      for (int i = 0; i < byParameters.length; i++) {
        bySide[side] += byParameters[i] * jacobian[i][side];
      }
    }
  }

  /** Returns the size of the objective for a useless fit, against which rounding is judged. */
  public double scale() {
    return comparisons.stream().mapToDouble(Comparison::scale).sum();
  }
}
