package org.thalweg.muskingum.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.thalweg.engine.core.BadInputException;
import org.thalweg.muskingum.Flood;
import org.thalweg.muskingum.Flood.Stretch;
import org.thalweg.muskingum.Initial;
import org.thalweg.muskingum.Model;
import org.thalweg.muskingum.Reach;
import org.thalweg.muskingum.StorageLaws;
import org.thalweg.muskingum.fit.Calibration;
import org.thalweg.muskingum.fit.Constraints;

/**
 * The objective of Li and others (2019). With W Gill's storage at the observed flows, it sums the
 * squares of (1 − Δt/6)(Wᵢ₊₁ − Wᵢ) − (Δt/2)(Iᵢ − Qᵢ) − (Δt/2)(1 − Δt/3)(Iᵢ₊₁ − Qᵢ₊₁).
 *
 * <p>The paper prints the last sign as +. That is taken for a misprint: as printed, the paper's own
 * solutions are worse than its start, and the best K is negative.
 *
 * <p>The variables are x, m and, in place of K, the storage at the mean flow in steps of that flow.
 */
final class Imbalance implements Surface {
  private static final List<String> NAMES = List.of("K", "x", "m");
  private static final double[] PAPER_START = {0, 1, 1};

  private final Model model;
  private final List<Step> steps = new ArrayList<>();
  private final double[] start = new double[3];
  private final int[] free;
  private final double flow;
  private final double storage;
  private final double[][] gaussNewton;
  private int evaluations;

  /** One time step, whose residual is factor·(W at its end − W at its start) − target. */
  private record Step(Flood flood, int row, double factor, double target) {}

  Imbalance(Model model, Constraints constraints, List<Flood> floods) {
    if (!model.law().equals(StorageLaws.GILL)
        || model.lateral()
        || model.steadyLateral()
        || model.subreaches() > 1
        || !constraints.bounds().isEmpty()) {
      throw new BadInputException(
          "The storage-balance objective is defined for the gill model alone: one reach, no lateral flow"
              + " and no bounds. Drop those options, or choose another objective.");
    }
    this.model = model;
    floods.forEach(this::addSteps);
    if (steps.stream().allMatch(step -> Math.abs(step.factor()) < 1e-6)) {
      throw new BadInputException(
          "The storage-balance objective multiplies the storage by (1 - step/6), so at a step of 6 h"
              + " K, x and m drop out of it. Resample with --step, or choose another objective.");
    }
    Map<String, Double> fixed = constraints.fixed();
    Arrays.setAll(
        start,
        i ->
            fixed.getOrDefault(
                NAMES.get(i), constraints.start().getOrDefault(NAMES.get(i), PAPER_START[i])));
    free = IntStream.range(0, 3).filter(i -> !fixed.containsKey(NAMES.get(i))).toArray();
    flow = fixed.containsKey("K") ? 1 : floods.get(0).meanFlow();
    storage = flow * floods.get(0).stepHours();
    start[0] *= Math.pow(flow, start[2]) / storage;
    gaussNewton = new double[free.length][free.length];
  }

  private void addSteps(Flood flood) {
    for (Stretch stretch : flood.stretches(Initial.INFLOW)) {
      for (int row = stretch.from(); row + 1 < stretch.to(); row++) {
        double step = flood.hours()[row + 1] - flood.hours()[row];
        double before = flood.inflow()[row] - flood.outflow()[row];
        double after = flood.inflow()[row + 1] - flood.outflow()[row + 1];
        double target = step / 2 * (before + (1 - step / 3) * after);
        if (Double.isFinite(target)) {
          steps.add(new Step(flood, row, 1 - step / 6, target));
        }
      }
    }
  }

  Calibration minimise(Descent descent) {
    double[] point = Arrays.stream(free).mapToDouble(i -> start[i]).toArray();
    Optimum end = descent.unbounded(this, point);
    if (!Double.isFinite(end.value())) {
      throw new BadInputException(
          "The storage has no value at the start, where a weighted flow is negative. Give another --start.");
    }
    double[] values = variables(end.point());
    values[0] *= storage / Math.pow(flow, values[2]);
    return new Calibration(new Reach(model, values), end.value(), end.status(), evaluations);
  }

  private double[] variables(double[] point) {
    double[] all = start.clone();
    for (int i = 0; i < free.length; i++) {
      all[free[i]] = point[i];
    }
    return all;
  }

  @Override
  public double valueAndGradient(double[] point, double[] gradient) {
    evaluations++;
    double[] variables = variables(point);
    Arrays.fill(gradient, 0);
    Arrays.stream(gaussNewton).forEach(row -> Arrays.fill(row, 0));
    double sum = 0;
    for (Step step : steps) {
      double[] before = storageSlopes(variables, step.flood(), step.row());
      double[] slopes = storageSlopes(variables, step.flood(), step.row() + 1);
      Arrays.setAll(slopes, i -> step.factor() * (slopes[i] - before[i]));
      double residual = variables[0] * slopes[0] - step.target();
      sum += residual * residual;
      for (int i = 0; i < free.length; i++) {
        gradient[i] += 2 * residual * slopes[free[i]];
        for (int j = 0; j < free.length; j++) {
          gaussNewton[i][j] += 2 * slopes[free[i]] * slopes[free[j]];
        }
      }
    }
    return sum;
  }

  /**
   * Returns the derivative of W by each variable. W itself is the first variable times the first.
   */
  private double[] storageSlopes(double[] variables, Flood flood, int row) {
    double[] partials = new double[4];
    double[] shape = {variables[1], variables[2]};
    double f =
        model
            .law()
            .storage(flood.inflow()[row] / flow, flood.outflow()[row] / flow, shape, partials);
    double size = variables[0] * storage;
    return f == 0
        ? new double[3]
        : new double[] {storage * f, size * partials[2], size * partials[3]};
  }

  @Override
  public void curvature(double[][] matrix) {
    Arrays.setAll(matrix, i -> gaussNewton[i].clone());
  }

  @Override
  public double scale() {
    return steps.stream().mapToDouble(step -> step.target() * step.target()).sum();
  }
}
