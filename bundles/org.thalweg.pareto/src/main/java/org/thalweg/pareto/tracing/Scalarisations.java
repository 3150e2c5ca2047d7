package org.thalweg.pareto.tracing;

import static org.thalweg.engine.vector.Vectors.dot;
import static org.thalweg.engine.vector.Vectors.isFinite;
import static org.thalweg.engine.vector.Vectors.sum;
import static org.thalweg.engine.vector.Vectors.times;

import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.thalweg.pareto.Criteria;

/**
 * Single functions made from two criteria. Each is given twice over, as a pair, on which SFRCG is
 * an ordinary conjugate gradient method.
 */
final class Scalarisations {
  private Scalarisations() {}

  /** Returns one criterion alone. */
  static Criteria only(Criteria criteria, int criterion) {
    return weighted(criteria, new double[] {1 - criterion, criterion});
  }

  static Criteria weighted(Criteria criteria, double[] weights) {
    return twice(
        criteria,
        f -> dot(weights, f),
        x -> {
          double[][] g = criteria.gradients(x);
          return sum(weights[0], g[0], weights[1], g[1]);
        });
  }

  /** Returns the square of how far one criterion is from a level, in units of a given size. */
  static Criteria level(Criteria criteria, int criterion, double level, double size) {
    ToDoubleFunction<double[]> miss = f -> (f[criterion] - level) / size;
    return twice(
        criteria,
        f -> Math.pow(miss.applyAsDouble(f), 2),
        x ->
            times(
                2 * miss.applyAsDouble(criteria.values(x)) / size,
                criteria.gradients(x)[criterion]));
  }

  private static Criteria twice(
      Criteria criteria, ToDoubleFunction<double[]> value, Function<double[], double[]> gradient) {
    return new Criteria() {
      @Override
      public double[] values(double[] x) {
        double[] f = criteria.values(x);
        double one = isFinite(f) ? value.applyAsDouble(f) : Double.NaN;
        return new double[] {one, one};
      }

      @Override
      public double[][] gradients(double[] x) {
        double[] g = gradient.apply(x);
        return new double[][] {g, g};
      }
    };
  }
}
