package org.thalweg.pareto.tracing;

import static org.thalweg.engine.vector.Vectors.length;
import static org.thalweg.engine.vector.Vectors.times;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import org.thalweg.pareto.Criteria;

/** Evens out variables whose curvatures differ by orders of magnitude. */
final class VariableUnits {
  private static final int PROBES = 4;
  private static final double PROBE = 1e-7;

  /**
   * VariableUnits change by powers of this, so that a problem that is well scaled is left alone.
   */
  private static final double RUNG = 8;

  private static final int MOST_RUNGS = 7;

  private VariableUnits() {}

  /** Returns units in which the curvature near x is much the same along every variable. */
  static double[] balanced(
      Criteria criteria, SearchSpace space, double[] x, RandomGenerator random) {
    double[] curvatures = curvatures(criteria, space, space.inward(x, 1e-3), random);
    double stiffest = Arrays.stream(curvatures).max().orElseThrow();
    double[] units = space.units().clone();
    for (int j = 0; j < units.length && Double.isFinite(stiffest); j++) {
      if (curvatures[j] > 0) {
        double rungs = Math.floor(0.5 * Math.log(stiffest / curvatures[j]) / Math.log(RUNG));
        units[j] *= Math.pow(RUNG, Math.min(rungs, MOST_RUNGS));
      }
    }
    return units;
  }

  /** Returns how much each component of the scaled gradients answers to small random moves. */
  private static double[] curvatures(
      Criteria criteria, SearchSpace space, double[] x, RandomGenerator random) {
    double[] units = space.units();
    double[][] base = criteria.gradients(x);
    double[] curvatures = new double[x.length];
    for (int probe = 0; probe < PROBES; probe++) {
      double[] moved = x.clone();
      Arrays.setAll(moved, j -> x[j] + (random.nextBoolean() ? PROBE : -PROBE) * units[j]);
      double[][] there = criteria.gradients(space.limits().nearest(moved));
      for (int i = 0; i < 2; i++) {
        double size = length(times(units, base[i]));
        for (int j = 0; j < x.length && size > 0; j++) {
          curvatures[j] += Math.abs(there[i][j] - base[i][j]) * units[j] / size;
        }
      }
    }
    return curvatures;
  }
}
