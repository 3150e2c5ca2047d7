package org.thalweg.engine.check;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.thalweg.engine.MinimumCheck;
import org.thalweg.engine.vector.Vectors;

/**
 * The principal axes of f's second-order model about a point. With few variables the Hessian is
 * taken whole. With many it is taken in a small Krylov subspace, grown from the gradient and from a
 * random vector, so a fault outside that goes unseen.
 */
final class LocalQuadratic {
  private static final int MOST_KRYLOV_VECTORS = 10;

  /** The subspace shrinks to keep within this many numbers. */
  private static final int MOST_NUMBERS = 2_000_000;

  /** A change of a variable by its size that moves f by under this share of |f| is no change. */
  private static final double IMPERCEPTIBLE = 1e-9;

  private final Neighbourhood around;
  private final List<double[]> basis = new ArrayList<>();
  private final List<double[]> rows = new ArrayList<>();
  private final SymmetricEigen eigen;

  /**
   * An eigenvector of the Hessian, in scaled variables, whose largest element is ±1.
   *
   * @param slope f′ along it
   * @param curvature f″ along it
   * @param stiffness what f″ would be if none of its terms cancelled, which sets its rounding
   */
  record Axis(double[] direction, double slope, double curvature, double stiffness) {}

  LocalQuadratic(Neighbourhood around) {
    this.around = around;
    if (around.sizes.length <= MinimumCheck.MOST_VARIABLES_IN_FULL) {
      spanEveryVariable();
    } else {
      spanKrylovSubspace();
    }
    double[][] hessian = new double[size()][size()];
    for (int i = 0; i < size(); i++) {
      for (int j = 0; j <= i; j++) {
        hessian[i][j] = rows.get(i)[j];
        hessian[j][i] = rows.get(i)[j];
      }
    }
    eigen = new SymmetricEigen(hessian);
  }

  int size() {
    return basis.size();
  }

  Axis axis(int k) {
    double[] direction = new double[around.sizes.length];
    double root = 0;
    for (int j = 0; j < size(); j++) {
      double weight = eigen.vector(k)[j];
      Vectors.add(direction, direction, weight, basis.get(j));
      root += Math.abs(weight) * Math.sqrt(Math.abs(rows.get(j)[j]));
    }
    double unit = 1 / Vectors.largest(direction);
    Vectors.scale(direction, unit, direction);
    double slope = Vectors.dot(gradient(), direction);
    return new Axis(direction, slope, unit * unit * eigen.value(k), unit * unit * root * root);
  }

  private void spanEveryVariable() {
    double[] sizes = around.sizes;
    for (int i = 0; i < sizes.length; i++) {
      if (sizes[i] > 0) {
        double[] unit = new double[sizes.length];
        unit[i] = 1;
        double[] product = around.hessianTimes(unit);
        if (sizes[i] < 1 && Math.abs(product[i]) <= IMPERCEPTIBLE * Math.abs(around.centre.value)) {
          sizes[i] = 1; // It is small only as zero is.
          product = around.hessianTimes(unit);
        }
        extend(unit, product);
      }
    }
  }

  private void spanKrylovSubspace() {
    int variables = around.sizes.length;
    int most = Math.max(2, Math.min(MOST_KRYLOV_VECTORS, MOST_NUMBERS / variables));
    Random random = new Random(variables);
    double[] noise = new double[variables];
    Arrays.setAll(noise, i -> around.sizes[i] == 0 ? 0 : random.nextDouble(-1, 1));
    List<double[]> waiting = new ArrayList<>(List.of(gradient(), noise));
    while (size() < most && !waiting.isEmpty()) {
      double[] v = waiting.remove(0);
      if (orthonormalise(v)) {
        double[] product = around.hessianTimes(v);
        extend(v, product);
        waiting.add(product);
      }
    }
  }

  /** Returns false if the vector adds nothing to the basis. */
  private boolean orthonormalise(double[] v) {
    double before = Vectors.length(v);
    for (double[] earlier : basis) {
      Vectors.add(v, v, -Vectors.dot(v, earlier), earlier);
    }
    double after = Vectors.length(v);
    Vectors.scale(v, 1 / after, v);
    return after > 1e-4 * before && Vectors.isFinite(v);
  }

  private void extend(double[] v, double[] product) {
    basis.add(v);
    rows.add(basis.stream().mapToDouble(other -> Vectors.dot(other, product)).toArray());
  }

  private double[] gradient() {
    return Vectors.times(around.sizes, around.centre.g);
  }
}
