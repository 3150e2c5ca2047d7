package org.thalweg.network.fit;

import java.util.Arrays;
import java.util.List;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.CholeskyDecomposition;
import org.hipparchus.linear.DecompositionSolver;
import org.jspecify.annotations.Nullable;
import org.thalweg.engine.Preconditioner;
import org.thalweg.muskingum.Bounds;
import org.thalweg.network.Network;

/**
 * The inverse of the Gauss–Newton matrix, block by block, as a preconditioner. A block that is too
 * large to factor keeps only its diagonal.
 */
final class GaussNewton implements Preconditioner {
  /** The most variables in a dense block. */
  static final int LARGEST = 450;

  /** With no prior, this share of its curvature still damps the step, as in Levenberg's method. */
  private static final double DAMPING = 0.01;

  /** Keeps a matrix positive definite in spite of rounding. */
  private static final double RIDGE = 1e-11;

  private final List<Bounds> bounds;
  private final List<Factor> factors;

  /** The inverse of the diagonal, which the dense blocks overrule. */
  private final double[] scaling;

  private final boolean dense;

  /** Linearises about the misfit's last routing, which must be where its reaches stand. */
  GaussNewton(Misfit misfit) {
    bounds = misfit.bounds();
    List<Block> blocks = Block.of(misfit);
    double[] below = weightsBelow(misfit);
    factors =
        blocks.parallelStream()
            .filter(block -> block.isWithin(LARGEST, misfit))
            .map(block -> new Factor(block, matrix(misfit, block, below[block.gauge()])))
            .toList();
    dense = factors.size() == blocks.size();
    scaling = dense ? new double[misfit.size()] : Sensitivities.diagonal(misfit);
    for (Block block : blocks) {
      double[] damping = damping(misfit, block);
      for (int i = 0; i < damping.length; i++) {
        scaling[block.variables()[i]] = 1 / (scaling[block.variables()[i]] + damping[i]);
      }
    }
  }

  /** Returns whether every block is dense, so that {@link #decrement} can be believed. */
  boolean isDense() {
    return dense;
  }

  /**
   * Returns the weight of the gauges below each point. A block stops at its gauge, but what it
   * changes there reaches those too, much as it is.
   */
  private static double[] weightsBelow(Misfit misfit) {
    Network network = misfit.network();
    double[] below = new double[network.size()];
    for (int point = 1; point < below.length; point++) {
      int next = network.downstream(point);
      double gain = misfit.routed(point).gain();
      below[point] =
          gain * gain * (below[next] + (misfit.isGauged(next) ? misfit.gauge(next).weight : 0));
    }
    return below;
  }

  private static double[][] matrix(Misfit misfit, Block block, double weightBelow) {
    double[][] matrix = new double[block.size()][block.size()];
    if (!misfit.progress.cancelled()) {
      Sensitivities.forEachGauge(
          misfit,
          block,
          (gauge, columns) ->
              Sensitivities.addProducts(columns, misfit.gauge(gauge).weight + weightBelow, matrix));
    }
    double[] damping = damping(misfit, block);
    for (int i = 0; i < damping.length; i++) {
      matrix[i][i] += damping[i];
    }
    return matrix;
  }

  private static double[] damping(Misfit misfit, Block block) {
    double share = misfit.hasPrior ? 1 : DAMPING;
    return Arrays.stream(block.priorCurvature(misfit)).map(one -> share * one).toArray();
  }

  /** Factors a symmetric matrix that is positive definite but for rounding. It is changed. */
  static DecompositionSolver solver(double[][] matrix) {
    for (int i = 0; i < matrix.length; i++) {
      matrix[i][i] *= 1 + RIDGE * matrix.length;
    }
    return new CholeskyDecomposition(new Array2DRowRealMatrix(matrix, false), 0, 0).getSolver();
  }

  @Override
  public void hold(boolean[] held) {
    factors.forEach(factor -> factor.hold(held));
  }

  @Override
  public void apply(double[] vector, double[] result) {
    Arrays.setAll(result, i -> scaling[i] * vector[i]);
    factors.forEach(factor -> factor.apply(vector, result));
  }

  /** Returns how far a Gauss–Newton step would lower the misfit from a point. */
  double decrement(double[] x, double[] gradient) {
    boolean[] held = new boolean[x.length];
    double[] free = gradient.clone();
    for (int i = 0; i < x.length; i++) {
      held[i] = gradient[i] > 0 ? x[i] <= bounds.get(i).low() : x[i] >= bounds.get(i).high();
      free[i] = held[i] ? 0 : gradient[i];
    }
    hold(held);
    double[] step = new double[free.length];
    apply(free, step);
    double decrement = 0;
    for (int i = 0; i < free.length; i++) {
      decrement += free[i] * step[i] / 2;
    }
    return decrement;
  }

  /** One block's matrix, factored with its held variables cut loose from the rest. */
  private static final class Factor {
    private final int[] variables;
    private final double[][] matrix;
    private final boolean[] held;
    private @Nullable DecompositionSolver solver;

    Factor(Block block, double[][] matrix) {
      this.matrix = matrix;
      variables = block.variables();
      held = new boolean[variables.length];
    }

    void hold(boolean[] all) {
      for (int i = 0; i < held.length; i++) {
        if (held[i] != all[variables[i]]) {
          held[i] = !held[i];
          solver = null;
        }
      }
    }

    private DecompositionSolver factor() {
      double[][] reduced = new double[held.length][held.length];
      for (int i = 0; i < held.length; i++) {
        for (int j = 0; j < held.length; j++) {
          reduced[i][j] = i == j || !(held[i] || held[j]) ? matrix[i][j] : 0;
        }
      }
      return solver(reduced);
    }

    void apply(double[] vector, double[] result) {
      double[] own = new double[variables.length];
      Arrays.setAll(own, i -> vector[variables[i]]);
      if (solver == null) {
        solver = factor();
      }
      var solved = solver.solve(new ArrayRealVector(own, false));
      for (int i = 0; i < own.length; i++) {
        result[variables[i]] = solved.getEntry(i);
      }
    }
  }
}
