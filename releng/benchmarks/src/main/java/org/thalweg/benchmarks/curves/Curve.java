package org.thalweg.benchmarks.curves;

import java.util.List;

/**
 * A curve both as it is typed and as a programmer would code it.
 *
 * @param truth the parameters that the data are made from, in alphabetical order
 * @param start a rough guess at them
 */
record Curve(String name, String formula, Coded coded, double[] truth, double[] start) {
  /** Returns the curve's value, and fills in its derivatives by the parameters. */
  interface Coded {
    double at(double x, double[] p, double[] slopes);
  }

  /** All are for x from 1 to 10. */
  static final List<Curve> ALL =
      List.of(
          new Curve(
              "rating",
              "y = a*(x - c)^b",
              Curve::rating,
              new double[] {12, 1.7, 0.6},
              new double[] {5, 1.2, 0}),
          new Curve(
              "logistic",
              "y = a/(1 + exp(b - c*x))",
              Curve::logistic,
              new double[] {70, 4, 0.8},
              new double[] {100, 2, 0.5}),
          new Curve(
              "recession",
              "y = a*exp(-b*x) + c*exp(-d*x) + e",
              Curve::recession,
              new double[] {300, 2, 40, 0.35, 5},
              new double[] {100, 1.2, 20, 0.2, 0}),
          new Curve(
              "peak",
              "y = a*exp(-((x - b)/c)^2) + d + e*x",
              Curve::peak,
              new double[] {30, 5, 0.8, 4, 0.5},
              new double[] {10, 4.5, 1.5, 0, 0}));

  private static double rating(double x, double[] p, double[] slopes) {
    double depth = x - p[2];
    slopes[0] = Math.pow(depth, p[1]);
    double value = p[0] * slopes[0];
    slopes[1] = value * Math.log(depth);
    slopes[2] = -value * p[1] / depth;
    return value;
  }

  private static double logistic(double x, double[] p, double[] slopes) {
    slopes[0] = 1 / (1 + Math.exp(p[1] - p[2] * x));
    slopes[1] = -p[0] * slopes[0] * (1 - slopes[0]);
    slopes[2] = -x * slopes[1];
    return p[0] * slopes[0];
  }

  private static double recession(double x, double[] p, double[] slopes) {
    slopes[0] = Math.exp(-p[1] * x);
    slopes[1] = -x * p[0] * slopes[0];
    slopes[2] = Math.exp(-p[3] * x);
    slopes[3] = -x * p[2] * slopes[2];
    slopes[4] = 1;
    return p[0] * slopes[0] + p[2] * slopes[2] + p[4];
  }

  private static double peak(double x, double[] p, double[] slopes) {
    double z = (x - p[1]) / p[2];
    slopes[0] = Math.exp(-z * z);
    slopes[1] = 2 * p[0] * slopes[0] * z / p[2];
    slopes[2] = slopes[1] * z;
    slopes[3] = 1;
    slopes[4] = x;
    return p[0] * slopes[0] + p[3] + p[4] * x;
  }
}
