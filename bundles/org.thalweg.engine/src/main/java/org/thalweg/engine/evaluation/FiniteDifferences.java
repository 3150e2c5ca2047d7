package org.thalweg.engine.evaluation;

import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.thalweg.engine.Bounds;
import org.thalweg.engine.SmoothFunction;

/**
 * Gives a function a gradient by central differences, or one-sided ones beside a bound. It moves x
 * in place and puts it back.
 */
public record FiniteDifferences(ToDoubleFunction<double[]> function, @Nullable Bounds bounds)
    implements SmoothFunction {
  /** About the cube root of the machine's precision, where truncation and rounding balance. */
  private static final double RELATIVE_STEP = 6e-6;

  public static double step(double coordinate) {
    return RELATIVE_STEP * Math.max(1, Math.abs(coordinate));
  }

  /** Returns the slope below which some coordinate's difference rounds to nothing. */
  public static double resolution(double[] x, double value) {
    double shortest = Double.POSITIVE_INFINITY;
    for (double coordinate : x) {
      shortest = Math.min(shortest, step(coordinate));
    }
    return Math.ulp(value) / (2 * shortest);
  }

  @Override
  public double value(double[] x) {
    return function.applyAsDouble(x);
  }

  @Override
  public double valueAndGradient(double[] x, double[] gradient) {
    double value = value(x);
    gradient(x, value, gradient);
    return value;
  }

  @Override
  public void gradient(double[] x, double[] gradient) {
    valueAndGradient(x, gradient);
  }

  /** Writes the gradient at a point whose value is known, from at most 2n more values. */
  public void gradient(double[] x, double value, double[] gradient) {
    for (int i = 0; i < x.length; i++) {
      double step = step(x[i]);
      gradient[i] =
          bounds != null && (x[i] - step < bounds.lower(i) || x[i] + step > bounds.upper(i))
              ? oneSidedSlope(x, value, i, step, bounds)
              : slope(x, i, step);
    }
  }

  public double slope(double[] x, int i, double step) {
    double centre = x[i];
    x[i] = centre + step;
    double above = value(x);
    x[i] = centre - step;
    double below = value(x);
    x[i] = centre;
    return (above - below) / ((centre + step) - (centre - step));
  }

  /** The slope of the parabola through x and two points on the side with more room. */
  private double oneSidedSlope(double[] x, double here, int i, double step, Bounds box) {
    double centre = x[i];
    double side = box.upper(i) - centre >= centre - box.lower(i) ? 1 : -1;
    double far = box.clamp(i, centre + 2 * side * step);
    double near = (centre + far) / 2;
    if (near == centre || near == far) {
      return 0;
    }
    x[i] = near;
    double nearChord = (value(x) - here) / (near - centre);
    x[i] = far;
    double farChord = (value(x) - here) / (far - centre);
    x[i] = centre;
    return nearChord - (farChord - nearChord) * (near - centre) / (far - near);
  }
}
