package org.thalweg.muskingum.uncertainty;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.thalweg.engine.leastsquares.LinearModel;

/**
 * One account of a fit's errors: each carries over a share of the last (an AR(1) process), and
 * their size grows with a power of the flow.
 *
 * @param weight how likely this account is, given the residuals
 * @param persistence the correlation of neighbouring errors
 * @param power 0 if errors are alike at all flows, 1 if they are in proportion
 * @param variance of an error at the mean flow
 */
public record Noise(double weight, double persistence, double power, double variance) {
  private static final double[] POWERS = {0, 0.5, 1};
  private static final double NEGLIGIBLE = 1e-4;

  /**
   * Errors are at least this share of the flow, or a perfect fit would hide what it leaves open.
   */
  private static final double FINEST_GAUGE = 1e-6;

  /**
   * Refitting the whitened errors may explain this many error variances for each parameter. Beyond
   * that it has found a flaw of the model, and the errors that it leaves look endlessly persistent.
   */
  private static final double REFIT_LIMIT = 10;

  /**
   * The record spans at least this many of its errors' memories. A slower error is a gauge's bias,
   * which no residual shows and which the parameters take in, as routing to that gauge needs.
   */
  private static final double LEAST_MEMORIES = 1.5;

  /** Errors shrink no further below this share of the mean flow. */
  private static final double FLOOR = 0.05;

  /**
   * Returns the accounts that the residuals allow. A fit absorbs much of a slow error, so residuals
   * look less persistent than errors are; the likelihood has the restricted (REML) form, which
   * allows for that.
   */
  static List<Noise> likely(Linearisation fit, double meanFlow) {
    List<Noise> accounts = new ArrayList<>();
    double mostPersistent = Math.exp(-LEAST_MEMORIES / fit.errors().length);
    for (double power : POWERS) {
      var products = new LaggedProducts(fit, sizes(fit.routed(), meanFlow, power));
      for (int i = -12; i <= 45 && Math.tanh(i / 10.0) < mostPersistent; i++) {
        accounts.add(products.account(Math.tanh(i / 10.0), power));
      }
    }
    accounts.removeIf(account -> !Double.isFinite(account.weight));
    double top = accounts.stream().mapToDouble(Noise::weight).max().orElse(0);
    accounts.removeIf(account -> account.weight - top < Math.log(NEGLIGIBLE));
    double least = Math.pow(FINEST_GAUGE * meanFlow, 2);
    double sum = accounts.stream().mapToDouble(account -> Math.exp(account.weight - top)).sum();
    return accounts.stream()
        .map(
            a ->
                new Noise(
                    Math.exp(a.weight - top) / sum,
                    a.persistence,
                    a.power,
                    Math.max(a.variance, least)))
        .toList();
  }

  /** Returns the size of the error at each flow, relative to that at about the mean flow. */
  public static double[] sizes(double[] flows, double meanFlow, double power) {
    double[] sizes = new double[flows.length];
    for (int i = 0; i < sizes.length; i++) {
      double size = FLOOR + Math.abs(flows[i]) / meanFlow;
      sizes[i] = power == 1 ? size : power == 0.5 ? Math.sqrt(size) : Math.pow(size, power);
    }
    return sizes;
  }

  /** Returns the covariance of the objective's gradient under these errors. */
  double[][] gradientCovariance(Linearisation fit, double meanFlow) {
    double[] sizes = sizes(fit.routed(), meanFlow, power);
    double[][] pulls = fit.pulls();
    double[][] sum = new double[pulls.length][pulls.length];
    double[] now = new double[pulls.length];
    double[] past = new double[pulls.length];
    for (int row = 0; row < sizes.length; row++) {
      for (int i = 0; i < now.length; i++) {
        past[i] = persistence * (past[i] + now[i]);
        now[i] = pulls[i][row] * sizes[row];
      }
      for (int i = 0; i < now.length; i++) {
        for (int j = 0; j < now.length; j++) {
          sum[i][j] += variance * (now[i] * (now[j] + past[j]) + past[i] * now[j]);
        }
      }
    }
    return sum;
  }

  /** Sums of products of the sensitivities and errors, from which any persistence can be tried. */
  private static final class LaggedProducts {
    private final int size;
    private final int freedom;
    private final double[][] same;
    private final double[][] neighbours;
    private final double[][] ends;
    private final double logSizes;

    LaggedProducts(Linearisation fit, double[] sizes) {
      size = fit.sensitivities().length + 1;
      freedom = sizes.length - size;
      same = new double[size][size];
      neighbours = new double[size][size];
      ends = new double[size][size];
      double[] last = new double[size];
      double[] now = new double[size];
      // The first row's error is zero by construction, where routing starts from it.
      for (int row = 1; row < sizes.length; row++) {
        for (int i = 0; i < size; i++) {
          last[i] = now[i];
          now[i] = (i < size - 1 ? fit.sensitivities()[i] : fit.errors())[row] / sizes[row];
        }
        int atEnd = row == 1 || row == sizes.length - 1 ? 1 : 0;
        for (int i = 0; i < size; i++) {
          for (int j = 0; j <= i; j++) {
            same[i][j] += now[i] * now[j];
            neighbours[i][j] += now[i] * last[j] + last[i] * now[j];
            ends[i][j] += atEnd * now[i] * now[j];
          }
        }
      }
      logSizes = Arrays.stream(sizes, 1, sizes.length).map(Math::log).sum();
    }

    /**
     * Returns the account with the logarithm of its weight, for a flat prior on the persistence.
     */
    Noise account(double rho, double power) {
      double[][] whitened = new double[size][size];
      for (int i = 0; i < size; i++) {
        for (int j = 0; j <= i; j++) {
          whitened[i][j] =
              same[i][j] - rho * neighbours[i][j] + rho * rho * (same[i][j] - ends[i][j]);
        }
      }
      var model = new LinearModel(size - 1);
      model.setNormalEquations(whitened[size - 1][size - 1], whitened, whitened[size - 1]);
      if (freedom < 1 || Double.isNaN(model.ssq())) {
        return new Noise(Double.NaN, rho, power, Double.NaN);
      }
      double refitted = Math.max(Double.MIN_NORMAL, model.leastSsq());
      double squares =
          Math.max(
              refitted, whitened[size - 1][size - 1] / (1 + REFIT_LIMIT * (size - 1) / freedom));
      double logWeight = 1.5 * Math.log(1 - rho * rho) - logSizes - freedom * Math.log(squares) / 2;
      logWeight -= model.logDeterminant() / 2;
      return new Noise(logWeight, rho, power, squares / freedom / (1 - rho * rho));
    }
  }
}
