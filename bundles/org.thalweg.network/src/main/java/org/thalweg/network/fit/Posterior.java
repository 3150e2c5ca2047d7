package org.thalweg.network.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import org.hipparchus.distribution.continuous.TDistribution;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.DecompositionSolver;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.thalweg.muskingum.Bounds;
import org.thalweg.network.fit.FittedParameter.SetBy;
import org.thalweg.network.fit.Sensitivities.Column;

/**
 * How well a fit has determined its parameters, from its first-order behaviour.
 *
 * <p>With A the Gauss–Newton matrix, the covariance is A⁻¹BA⁻¹, where B is that of the gradient. B
 * is found in two ways and the wider interval is taken: from each gauge's long-run error variance,
 * and from the gradient's scatter between batches of the record, which also sees errors that grow
 * with the flow or are shared between gauges.
 */
final class Posterior {
  /** The most variables in a block that gets intervals. */
  private static final int LARGEST = 600;

  /** With no prior, this share of its curvature stands in, so that the matrix can be inverted. */
  private static final double TRACE_OF_PRIOR = 1e-8;

  /** The flows set a variable if they leave less than this share of the prior's variance. */
  private static final double KNOWN = 0.25;

  private static final double QUANTILE =
      new TDistribution(Gauge.BATCHES - 1).inverseCumulativeProbability(0.975);

  private final Misfit misfit;
  private final Block block;
  private final double[][] curvature;
  private final double[][] gradientCovariance;
  private final double[][] batchGradients;

  private Posterior(Misfit misfit, Block block) {
    this.misfit = misfit;
    this.block = block;
    curvature = new double[block.size()][block.size()];
    gradientCovariance = new double[block.size()][block.size()];
    batchGradients = new double[Gauge.BATCHES][block.size()];
  }

  /** Returns the parameters of each reach of a part, as they stand, by the number of its point. */
  static Map<Integer, List<FittedParameter>> of(Misfit misfit) {
    misfit.measureErrors();
    Map<Integer, List<FittedParameter>> fitted = new ConcurrentHashMap<>();
    List<Block> blocks = Block.of(misfit);
    blocks.parallelStream()
        .filter(block -> block.isWithin(LARGEST, misfit))
        .forEach(block -> new Posterior(misfit, block).assess(fitted));
    List<Block> large = blocks.stream().filter(one -> !one.isWithin(LARGEST, misfit)).toList();
    double[] diagonal = large.isEmpty() ? new double[0] : Sensitivities.diagonal(misfit);
    for (Block block : large) {
      // With no matrix, the variables are taken to share what the flows can tell equally.
      double tau = misfit.tau(block.gauge()) * block.size();
      for (int point : block.points()) {
        ReachVariables reach = misfit.reach(point);
        IntPredicate known =
            j ->
                diagonal[misfit.offset(point) + j] * reach.spread[j] * reach.spread[j] * KNOWN
                    > tau;
        fitted.put(
            point,
            describe(
                reach,
                misfit.basin.shortestHoursShown(),
                SetBy.withoutFlows(misfit.hasPrior),
                known,
                slopes -> Double.NaN));
      }
    }
    return fitted;
  }

  /** Returns the parameters of a reach on which the flows were not brought to bear. */
  static List<FittedParameter> withoutIntervals(ReachVariables reach, SetBy setBy) {
    return describe(reach, 0, setBy, j -> false, slopes -> Double.NaN);
  }

  private void assess(Map<Integer, List<FittedParameter>> fitted) {
    Sensitivities.forEachGauge(misfit, block, this::add);
    double[] prior = block.priorCurvature(misfit);
    double[][] withPrior = plusDiagonal(curvature, prior, 1);
    double share = misfit.hasPrior ? 1 : TRACE_OF_PRIOR;
    DecompositionSolver resolved = GaussNewton.solver(withPrior);
    DecompositionSolver inForce =
        misfit.hasPrior ? resolved : GaussNewton.solver(plusDiagonal(curvature, prior, share));
    int offset = 0;
    for (int point : block.points()) {
      double tau = misfit.tau(misfit.gaugeBelow(point));
      for (int j = 0; j < misfit.reach(point).size(); j++, offset++) {
        gradientCovariance[offset][offset] += share * prior[offset] * tau;
      }
    }
    RealMatrix scatter = new Array2DRowRealMatrix(gradientCovariance, false);
    offset = 0;
    for (int point : block.points()) {
      int first = offset;
      ReachVariables reach = misfit.reach(point);
      IntPredicate known =
          j -> resolved.solve(within(first + j, 1)).getEntry(first + j) * prior[first + j] < KNOWN;
      fitted.put(
          point,
          describe(
              reach,
              misfit.basin.shortestHoursShown(),
              SetBy.withoutFlows(misfit.hasPrior),
              known,
              slopes -> variance(inForce.solve(within(first, slopes)), scatter)));
      offset += reach.size();
    }
  }

  private void add(int point, List<Column> columns) {
    Gauge gauge = misfit.gauge(point);
    double[][] products = new double[block.size()][block.size()];
    Sensitivities.addProducts(columns, gauge.weight, products);
    // The fit has used up one error for each variable.
    double unbiased = (double) gauge.count / Math.max(1, gauge.count - columns.size());
    double variance = unbiased * misfit.errors(point).longRun();
    for (int i = 0; i < products.length; i++) {
      for (int j = 0; j < products.length; j++) {
        curvature[i][j] += products[i][j];
        gradientCovariance[i][j] += variance * products[i][j];
      }
    }
    double[] flow = misfit.sweep.flow(point);
    for (Column column : columns) {
      for (int batch = 0, t = 0; batch < Gauge.BATCHES; batch++) {
        double sum = 0;
        for (long end = (batch + 1L) * flow.length / Gauge.BATCHES; t < end; t++) {
          sum += column.change()[t] * gauge.error(flow, t);
        }
        batchGradients[batch][column.index()] += gauge.weight * sum / column.step();
      }
    }
  }

  /** Returns the variance of aᵀv, given A⁻¹a. */
  private double variance(RealVector response, RealMatrix scatter) {
    double between = 0;
    for (double[] gradient : batchGradients) {
      between += Math.pow(response.dotProduct(new ArrayRealVector(gradient, false)), 2);
    }
    return Math.max(
        response.dotProduct(scatter.operate(response)),
        between * Gauge.BATCHES / (Gauge.BATCHES - 1));
  }

  private RealVector within(int offset, double... entries) {
    var vector = new ArrayRealVector(block.size());
    vector.setSubVector(offset, entries);
    return vector;
  }

  private static double[][] plusDiagonal(double[][] matrix, double[] diagonal, double share) {
    double[][] sum = Arrays.stream(matrix).map(double[]::clone).toArray(double[][]::new);
    for (int i = 0; i < sum.length; i++) {
      sum[i][i] += share * diagonal[i];
    }
    return sum;
  }

  /**
   * Describes each parameter of a reach.
   *
   * @param shortestHours a travel time below this may be anything below it, however well it fits
   * @param otherwise what set a variable if the flows did not
   * @param known whether the flows set a variable
   * @param variance of the combination of the reach's variables that has these slopes
   */
  private static List<FittedParameter> describe(
      ReachVariables reach,
      double shortestHours,
      SetBy otherwise,
      IntPredicate known,
      ToDoubleFunction<double[]> variance) {
    double[] values = reach.reach().values();
    List<FittedParameter> fitted = new ArrayList<>();
    for (int i = 0; i < values.length; i++) {
      String name = reach.stated.model().parameters().get(i).name();
      int j = reach.variableOf(i);
      if (j < 0) {
        fitted.add(FittedParameter.fixed(name, values[i]));
        continue;
      }
      double[] unit = new double[values.length];
      unit[i] = reach.isLogarithmic(j) ? 1 / values[i] : 1;
      double[] slopes = new double[reach.size()];
      reach.chain(values, unit, slopes, 0);
      double margin = QUANTILE * Math.sqrt(variance.applyAsDouble(slopes));
      Bounds range = reach.bounds[j];
      // The bounds of a nonlinear K are those of its residence time, and do not cut its interval.
      boolean alone = Arrays.stream(slopes).filter(slope -> slope != 0).count() == 1;
      double down = alone ? Math.min(margin, reach.at[j] - range.low()) : margin;
      double up = alone ? Math.min(margin, range.high() - reach.at[j]) : margin;
      double shown = Math.log(shortestHours) - reach.at[j];
      if (j == reach.time && alone && shown > 0 && !Double.isNaN(margin)) {
        down = reach.at[j] - range.low();
        up = Math.max(up, shown);
      }
      Bounds interval =
          reach.isLogarithmic(j)
              ? new Bounds(values[i] / Math.exp(down), values[i] * Math.exp(up))
              : new Bounds(values[i] - down, values[i] + up);
      SetBy setBy = known.test(j) ? SetBy.FLOWS : otherwise;
      boolean onBound = reach.at[j] <= range.low() || reach.at[j] >= range.high();
      fitted.add(new FittedParameter(name, values[i], interval, setBy, onBound));
    }
    return fitted;
  }
}
