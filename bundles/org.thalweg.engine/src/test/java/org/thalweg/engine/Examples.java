package org.thalweg.engine;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import org.thalweg.engine.method.Method;
import org.thalweg.engine.method.Methods;
import org.thalweg.engine.vector.Vectors;

/** Functions and tables that several tests use. */
public final class Examples {
  public static final SmoothFunction ROSENBROCK =
      smooth(
          (x, g) -> {
            double valley = x[1] - x[0] * x[0];
            g[0] = -400 * valley * x[0] - 2 * (1 - x[0]);
            g[1] = 200 * valley;
            return 100 * valley * valley + (1 - x[0]) * (1 - x[0]);
          });

  /** Σ (i + 1)(xᵢ − 1)² + Σ (xᵢ − xᵢ₋₁)², least at all ones. */
  public static final SmoothFunction BOWL =
      smooth(
          (x, g) -> {
            double sum = 0;
            for (int i = 0; i < x.length; i++) {
              sum += (i + 1) * (x[i] - 1) * (x[i] - 1);
              g[i] = 2 * (i + 1) * (x[i] - 1);
              if (i > 0) {
                double gap = x[i] - x[i - 1];
                sum += gap * gap;
                g[i] += 2 * gap;
                g[i - 1] -= 2 * gap;
              }
            }
            return sum;
          });

  private Examples() {}

  public static List<String> methodIds() {
    return new Methods().entries().stream().map(Method::id).toList();
  }

  public static SmoothFunction smooth(GradientFunction function) {
    return new SmoothFunction() {
      @Override
      public double value(double[] x) {
        return function.valueAndGradient(x, new double[x.length]);
      }

      @Override
      public double valueAndGradient(double[] x, double[] gradient) {
        return function.valueAndGradient(x, gradient);
      }
    };
  }

  /** Returns Σ term(xᵢ). */
  public static SmoothFunction sum(DoubleUnaryOperator term, DoubleUnaryOperator derivative) {
    return smooth(
        (x, g) -> {
          double sum = 0;
          for (int i = 0; i < x.length; i++) {
            sum += term.applyAsDouble(x[i]);
            g[i] = derivative.applyAsDouble(x[i]);
          }
          return sum;
        });
  }

  /** Returns a function with its value and its gradient multiplied, not always alike. */
  public static SmoothFunction scaled(
      GradientFunction function, double ofValue, double ofGradient) {
    return smooth(
        (x, g) -> {
          double value = function.valueAndGradient(x, g);
          Vectors.scale(g, ofGradient, g);
          return ofValue * value;
        });
  }

  public static double[] filled(int size, double value) {
    double[] x = new double[size];
    Arrays.fill(x, value);
    return x;
  }

  public static double[] random(Random random, int size) {
    return random.doubles(size, -2, 2).toArray();
  }

  public static double[] gradient(GradientFunction function, double[] x) {
    double[] g = new double[x.length];
    function.valueAndGradient(x, g);
    return g;
  }

  /** Returns the rows of a table among the test resources, without its header. */
  public static List<String[]> rows(String name) {
    try (var reader =
        new BufferedReader(
            new InputStreamReader(
                Examples.class.getResourceAsStream(name), StandardCharsets.UTF_8))) {
      return reader.lines().skip(1).map(line -> line.split(",")).toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
