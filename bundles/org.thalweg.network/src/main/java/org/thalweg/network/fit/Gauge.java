package org.thalweg.network.fit;

import java.util.Arrays;
import org.thalweg.network.Basin;

/** One gauge's term of the objective: half its weight times its sum of squared errors. */
final class Gauge {
  /** The record is cut into this many batches, whose errors are taken to be independent. */
  static final int BATCHES = 20;

  /** No gauge is finer than this share of its flow's standard deviation. */
  private static final double FINEST = 1e-5;

  final double[] observed;
  final double weight;
  final int count;

  /** The variance of the observed flow. */
  final double variance;

  /**
   * How large a gauge's errors are, times its weight.
   *
   * @param variance of one error
   * @param longRun the variance that independent errors would need, to tell as little as these do
   * @param persistence the correlation of one error with the next; 0 if they are too small to
   *     matter
   */
  record Errors(double variance, double longRun, double persistence) {}

  /**
   * Prepares a term.
   *
   * @param observed with NaN where there is nothing to compare
   * @param importance multiplies the weight
   */
  Gauge(double[] observed, Weighting weighting, double importance) {
    this.observed = observed;
    double mean = Basin.mean(observed);
    double squares = 0;
    int known = 0;
    for (double flow : observed) {
      if (!Double.isNaN(flow)) {
        squares += (flow - mean) * (flow - mean);
        known++;
      }
    }
    count = known;
    double least = mean == 0 ? 1 : 1e-6 * mean * mean;
    variance = squares > 0 ? squares / count : least;
    weight = importance / (weighting == Weighting.VARIANCE ? variance : 1);
  }

  double value(double[] flow) {
    double squares = 0;
    for (int t = 0; t < flow.length; t++) {
      double error = error(flow, t);
      squares += error * error;
    }
    return weight * squares / 2;
  }

  /** Returns the value, and adds its derivative by each flow. */
  double valueAndGradient(double[] flow, double[] byFlow) {
    double squares = 0;
    for (int t = 0; t < flow.length; t++) {
      double error = error(flow, t);
      squares += error * error;
      byFlow[t] += weight * error;
    }
    return weight * squares / 2;
  }

  /** Returns routed minus observed, or 0 where nothing was observed. */
  double error(double[] flow, int step) {
    return Double.isNaN(observed[step]) ? 0 : flow[step] - observed[step];
  }

  /** Measures the errors. Their persistence shows in the sums over batches. */
  Errors errors(double[] flow) {
    double[] sums = new double[BATCHES];
    double neighbours = 0;
    double before = 0;
    for (int t = 0, seen = 0; t < flow.length; t++) {
      if (!Double.isNaN(observed[t])) {
        sums[(int) ((long) seen++ * BATCHES / count)] += error(flow, t);
        neighbours += error(flow, t) * before;
        before = error(flow, t);
      }
    }
    double one = Math.max(2 * value(flow) / count, weight * FINEST * FINEST * variance);
    double batched = weight * Arrays.stream(sums).map(sum -> sum * sum).sum() / count;
    return new Errors(one, Math.max(one, batched), weight * neighbours / count / one);
  }
}
