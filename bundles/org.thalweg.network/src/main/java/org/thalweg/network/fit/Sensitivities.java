package org.thalweg.network.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.thalweg.engine.vector.Vectors;
import org.thalweg.network.Coverage;
import org.thalweg.network.reach.NetworkReach;
import org.thalweg.network.reach.Workspace;

/**
 * How the flows at the gauges change with each variable, about the misfit's last routing. They give
 * the Gauss–Newton matrix, which only scales the search and sizes the intervals. So differences are
 * exact enough, and a kind of reach needs no code of its own here.
 */
final class Sensitivities {
  private static final double STEP = 1e-6;

  /** The diagonal's estimate has a relative error of about √(2/this). */
  private static final int PROBES = 12;

  /**
   * The change in a flow when one variable moves.
   *
   * @param index of the variable in its block
   * @param step how far it moved
   * @param change at each time
   */
  record Column(int index, double step, double[] change) {}

  /** Receives the columns that arrive at a gauge, zeroed where it has no observation. */
  @FunctionalInterface
  interface AtGauge {
    void accept(int gauge, List<Column> columns);
  }

  private Sensitivities() {}

  /** Carries a change in each of a block's variables down to each of its gauges. */
  static void forEachGauge(Misfit misfit, Block block, AtGauge action) {
    Workspace space = misfit.sweep.workspace();
    Map<Integer, List<Column>> arriving = new HashMap<>();
    double[] minusOutflow = space.borrow();
    double[] changed = space.borrow();
    int index = 0;
    for (int point : block.points()) {
      List<Column> columns =
          arriving.containsKey(point) ? arriving.remove(point) : new ArrayList<>();
      offer(misfit, point, columns, action);
      NetworkReach reach = misfit.routed(point);
      double[] inflow = misfit.sweep.flow(point);
      reach.model().route(reach, inflow, space.zeros(), minusOutflow, space);
      for (int t = 0; t < inflow.length; t++) {
        minusOutflow[t] = -minusOutflow[t];
      }
      for (Column column : columns) {
        double[] change = column.change();
        for (int t = 0; t < inflow.length; t++) {
          changed[t] = inflow[t] + change[t];
        }
        reach.model().route(reach, changed, minusOutflow, change, space);
      }
      ReachVariables variables = misfit.reach(point);
      for (int j = 0; j < variables.size(); j++) {
        double[] moved = variables.at.clone();
        double step = moved[j] + STEP <= variables.bounds[j].high() ? STEP : -STEP;
        moved[j] += step;
        double[] change = space.borrow();
        reach.model().route(variables.reach(moved, 0), inflow, minusOutflow, change, space);
        columns.add(new Column(index++, step, change));
      }
      arriving
          .computeIfAbsent(misfit.network().downstream(point), any -> new ArrayList<>())
          .addAll(columns);
    }
    List<Column> all = arriving.getOrDefault(block.gauge(), List.of());
    offer(misfit, block.gauge(), all, action);
    all.forEach(column -> space.release(column.change()));
    space.release(minusOutflow);
    space.release(changed);
  }

  private static void offer(Misfit misfit, int point, List<Column> columns, AtGauge action) {
    if (misfit.isGauged(point) && !columns.isEmpty()) {
      double[] observed = misfit.gauge(point).observed;
      action.accept(
          point,
          Coverage.hasGaps(observed)
              ? columns.stream().map(column -> masked(column, observed)).toList()
              : columns);
    }
  }

  private static Column masked(Column column, double[] observed) {
    double[] change = column.change().clone();
    for (int t = 0; t < change.length; t++) {
      change[t] = Double.isNaN(observed[t]) ? 0 : change[t];
    }
    return new Column(column.index(), column.step(), change);
  }

  /** Adds weight·JᵀJ to a matrix, where J has these columns. */
  static void addProducts(List<Column> columns, double weight, double[][] matrix) {
    for (int i = 0; i < columns.size(); i++) {
      Column one = columns.get(i);
      for (Column other : columns.subList(0, i + 1)) {
        double product =
            weight * Vectors.dot(one.change(), other.change()) / (one.step() * other.step());
        if (Double.isFinite(product)) {
          matrix[one.index()][other.index()] += product;
          matrix[other.index()][one.index()] = matrix[one.index()][other.index()];
        }
      }
    }
  }

  /**
   * Estimates the diagonal of the whole Gauss–Newton matrix for the price of a few adjoints: it is
   * the mean square of Jᵀz over random signs z.
   */
  static double[] diagonal(Misfit misfit) {
    double[] diagonal = new double[misfit.size()];
    double[] probed = new double[misfit.size()];
    for (int probe = 0; probe < PROBES; probe++) {
      long seed = probe;
      misfit.adjoint(
          (point, flow, byFlow) -> {
            if (misfit.isGauged(point)) {
              Gauge gauge = misfit.gauge(point);
              var random = new SplittableRandom(seed + (long) PROBES * point);
              double size = Math.sqrt(gauge.weight);
              for (int t = 0; t < flow.length; t++) {
                byFlow[t] +=
                    Double.isNaN(gauge.observed[t]) ? 0 : random.nextBoolean() ? size : -size;
              }
            }
          },
          probed);
      Arrays.setAll(diagonal, i -> diagonal[i] + probed[i] * probed[i] / PROBES);
    }
    return diagonal;
  }
}
