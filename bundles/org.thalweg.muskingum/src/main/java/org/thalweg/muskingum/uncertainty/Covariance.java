package org.thalweg.muskingum.uncertainty;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.hipparchus.distribution.continuous.TDistribution;
import org.jspecify.annotations.Nullable;
import org.thalweg.engine.leastsquares.LinearModel;
import org.thalweg.engine.leastsquares.ParameterCovariance;
import org.thalweg.muskingum.hydrograph.Flows;

/**
 * The covariance of the free parameters, as the sandwich H⁻¹·cov(gradient)·H⁻¹, averaged over every
 * likely account of the noise. Doubt about the noise lowers the degrees of freedom.
 *
 * @param matrix by ln K for K; NaN if the points are too few
 * @param quantile the number of standard errors that covers 95%
 * @param noise the typical account
 * @param inverse H⁻¹, which knows what the flows leave open; null if the points are too few
 */
public record Covariance(
    double[][] matrix, double quantile, Noise noise, @Nullable ParameterCovariance inverse) {
  /** A long record is cut into this many parts, to see how far they disagree. */
  private static final int PARTS = 12;

  private static final int LEAST_ROWS_IN_A_PART = 100;

  /** Parts that disagree this many times as much as the noise explains do not do so by chance. */
  private static final double DISAGREEMENT = 1.6;

  public static Covariance unknown(int size) {
    double[][] matrix = new double[size][size];
    Arrays.stream(matrix).forEach(row -> Arrays.fill(row, Double.NaN));
    return new Covariance(matrix, Double.NaN, new Noise(1, Double.NaN, 0, Double.NaN), null);
  }

  public static Covariance of(Linearisation fit, double meanFlow) {
    int size = fit.pulls().length;
    List<Noise> accounts = Noise.likely(fit, meanFlow);
    double[][] curvature = fit.curvature();
    var model = new LinearModel(size);
    model.setNormalEquations(0, curvature, new double[size]);
    if (accounts.isEmpty() || Double.isNaN(model.ssq())) {
      return unknown(size);
    }

    var inverse = new ParameterCovariance(model);
    double[][] shape = new double[size][size];
    double meanLog = 0;
    double meanSquaredLog = 0;
    for (Noise account : accounts) {
      double[][] sandwich = inverse.sandwich(account.gradientCovariance(fit, meanFlow));
      double log = logSize(sandwich, curvature);
      meanLog += account.weight() * log;
      meanSquaredLog += account.weight() * log * log;
      add(shape, account.weight() / Math.exp(log), sandwich);
    }
    double[][] matrix = new double[size][size];
    add(matrix, Math.exp(meanLog), shape);

    // Satterthwaite: the logarithm of a variance with ν degrees of freedom varies by 2/ν.
    double doubt = Math.max(0, meanSquaredLog - meanLog * meanLog);
    double freedom = 2 / (2.0 / (fit.errors().length - 1 - size) + doubt);
    if (fit.errors().length >= PARTS * LEAST_ROWS_IN_A_PART) {
      // On a real river each flood has errors of its own, which outlast any from step to step.
      double[][] between = inverse.sandwich(fit.gradientScatter(PARTS));
      if (logSize(between, curvature) > meanLog + Math.log(DISAGREEMENT)) {
        add(between, 1 / DISAGREEMENT, matrix);
        matrix = between;
        freedom = Math.min(freedom, PARTS - 1);
      }
    }
    return freedom > 0
        ? new Covariance(
            matrix,
            new TDistribution(freedom).inverseCumulativeProbability(0.975),
            typical(accounts),
            inverse)
        : unknown(size);
  }

  private static void add(double[][] sum, double factor, double[][] matrix) {
    for (int i = 0; i < sum.length; i++) {
      for (int j = 0; j < sum.length; j++) {
        sum[i][j] += factor * matrix[i][j];
      }
    }
  }

  /** Returns ln trace(H·V), a size that is the same in any unit and any parameters. */
  private static double logSize(double[][] matrix, double[][] curvature) {
    double trace =
        IntStream.range(0, matrix.length)
            .mapToDouble(i -> Flows.dot(matrix[i], curvature[i]))
            .sum();
    return trace > 0 ? Math.log(trace) : 0;
  }

  private static Noise typical(List<Noise> accounts) {
    return new Noise(
        1,
        mean(accounts, Noise::persistence),
        mean(accounts, Noise::power),
        Math.exp(mean(accounts, account -> Math.log(account.variance()))));
  }

  private static double mean(List<Noise> accounts, ToDoubleFunction<Noise> property) {
    return accounts.stream()
        .mapToDouble(account -> account.weight() * property.applyAsDouble(account))
        .sum();
  }

  /** Returns the variance of a fitted flow with these derivatives by the free parameters. */
  public double variance(double[] slopes) {
    double sum = 0;
    for (int i = 0; i < slopes.length; i++) {
      sum += slopes[i] == 0 ? 0 : slopes[i] * Flows.dot(matrix[i], slopes);
    }
    return Math.max(0, sum);
  }

  /** Returns half the 95% interval of any quantity: infinite if the flows leave it open. */
  public double margin(double[] slopes) {
    return inverse != null && Double.isInfinite(inverse.variance(slopes))
        ? Double.POSITIVE_INFINITY
        : quantile * Math.sqrt(variance(slopes));
  }
}
