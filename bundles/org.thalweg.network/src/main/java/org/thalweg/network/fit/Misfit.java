package org.thalweg.network.fit;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.thalweg.engine.SmoothFunction;
import org.thalweg.engine.core.Progress;
import org.thalweg.muskingum.Bounds;
import org.thalweg.network.Basin;
import org.thalweg.network.Network;
import org.thalweg.network.Sweep;
import org.thalweg.network.reach.NetworkReach;

/**
 * The objective of one part: ½Σ weight·error² over its gauges, plus ½Σ τ·((v − centre)/spread)²
 * over its variables v.
 *
 * <p>τ is the long-run error variance at the first gauge below the variable's reach, as Bayes's
 * rule has it. So the prior matters where the errors are large and persistent, and fades away as
 * the fit becomes exact.
 */
final class Misfit implements SmoothFunction {
  /** A smaller change in τ is ignored, so that the objective settles. */
  private static final double SETTLED = 1.2;

  /** The variables and the counts of cells, to come back to. */
  record State(double[] x, int[] subreaches) {}

  final Basin basin;
  final Sweep sweep;

  /** The reach that leaves each point but the first, which is the outlet. */
  final List<ReachVariables> reaches;

  final boolean hasPrior;
  final Progress progress;

  private final @Nullable Gauge[] gauges;
  private final int[] offsets;
  private final int[] gaugeBelow;
  private final int[] variablesAbove;
  private final double[] tau;
  private final Gauge.Errors[] errors;
  private final NetworkReach[] routed;
  private final double[][] byValues;
  private final double[] terms;
  private long evaluations;

  Misfit(
      Part part,
      IntFunction<ReachVariables> variables,
      IntToDoubleFunction importance,
      Weighting weighting,
      boolean hasPrior,
      Progress progress) {
    this.hasPrior = hasPrior;
    this.progress = progress;
    basin = part.basin();
    sweep = new Sweep(basin);
    int count = part.points().length;
    reaches = Arrays.stream(part.points(), 1, count).mapToObj(variables).toList();
    gauges = new Gauge[count];
    offsets = new int[count + 1];
    gaugeBelow = new int[count];
    variablesAbove = new int[count];
    byValues = new double[count][];
    for (int point = 0; point < count; point++) {
      double[] observed = basin.at(point).observed();
      if (observed != null) {
        double factor = importance.applyAsDouble(part.points()[point]);
        gauges[point] = new Gauge(observed, weighting, factor);
      }
      if (point > 0) {
        int next = network().downstream(point);
        gaugeBelow[point] = gauges[next] != null ? next : gaugeBelow[next];
        variablesAbove[gaugeBelow[point]] += reach(point).size();
        offsets[point + 1] = offsets[point] + reach(point).size();
        byValues[point] = new double[reach(point).stated.model().parameters().size()];
      }
    }
    tau = new double[count];
    errors = new Gauge.Errors[count];
    routed = new NetworkReach[count];
    terms = new double[count];
  }

  Network network() {
    return basin.network();
  }

  /** Returns the number of variables. */
  int size() {
    return offsets[offsets.length - 1];
  }

  ReachVariables reach(int point) {
    return reaches.get(point - 1);
  }

  /** Returns where the variables of a point's reach begin. */
  int offset(int point) {
    return offsets[point];
  }

  boolean isGauged(int point) {
    return gauges[point] != null;
  }

  Gauge gauge(int point) {
    return Objects.requireNonNull(gauges[point]);
  }

  /** Returns the gauged points. */
  IntStream gauges() {
    return IntStream.range(0, gauges.length).filter(this::isGauged);
  }

  /** Returns the first gauge that a point's reach flows to. */
  int gaugeBelow(int point) {
    return gaugeBelow[point];
  }

  /** Returns the errors at a gauge when they were last {@linkplain #measureErrors measured}. */
  Gauge.Errors errors(int gauge) {
    return errors[gauge];
  }

  /** Returns τ for the reaches above a gauge, whether or not the prior is in force. */
  double tau(int gauge) {
    return tau[gauge];
  }

  /** Returns a point's reach as it was last routed. */
  NetworkReach routed(int point) {
    return routed[point];
  }

  long evaluations() {
    return evaluations;
  }

  /** Returns where the reaches' variables stand. */
  double[] point() {
    return reaches.stream().flatMapToDouble(reach -> Arrays.stream(reach.at)).toArray();
  }

  List<Bounds> bounds() {
    return reaches.stream().flatMap(reach -> Arrays.stream(reach.bounds)).toList();
  }

  void moveTo(double[] x) {
    for (int point = 1; point < routed.length; point++) {
      System.arraycopy(x, offsets[point], reach(point).at, 0, reach(point).size());
    }
  }

  State state() {
    return new State(point(), reaches.stream().mapToInt(reach -> reach.subreaches).toArray());
  }

  void restore(State state) {
    moveTo(state.x());
    for (int i = 0; i < reaches.size(); i++) {
      reaches.get(i).subreaches = state.subreaches()[i];
    }
  }

  /** Routes the reaches as they stand, and sets each τ from the errors. */
  void measureErrors() {
    route(point());
    gauges()
        .forEach(
            point -> {
              Gauge.Errors now = gauge(point).errors(sweep.flow(point));
              errors[point] = now;
              // What a prior holds back looks like a persistent error. With many variables that
              // would be enough to keep the prior strong, however exact the flows.
              double share = Gauge.BATCHES / (Gauge.BATCHES + variablesAbove[point] / 2.0);
              double level = Math.max(now.variance(), share * now.longRun());
              if (level > tau[point] * SETTLED || level < tau[point] / SETTLED) {
                tau[point] = level;
              }
            });
  }

  /** Returns the gauges' terms if each were given its mean flow, which scores an NSE of 0. */
  double variation() {
    return gauges()
        .mapToObj(this::gauge)
        .mapToDouble(gauge -> gauge.weight * gauge.variance * gauge.count / 2)
        .sum();
  }

  /** Returns the gauges' terms alone, for the reaches as they stand. */
  double squares() {
    return squares(point());
  }

  private double squares(double[] x) {
    route(x);
    return gauges()
        .mapToDouble(point -> gauge(point).value(sweep.flow(point)))
        .reduce(0, Double::sum);
  }

  @Override
  public double value(double[] x) {
    return squares(x) + prior(x, new double[x.length]);
  }

  @Override
  public double valueAndGradient(double[] x, double[] gradient) {
    route(x);
    adjoint(
        (point, flow, byFlow) ->
            terms[point] = isGauged(point) ? gauge(point).valueAndGradient(flow, byFlow) : 0,
        gradient);
    return Arrays.stream(terms).reduce(0, Double::sum) + prior(x, gradient);
  }

  /** Writes the gradient, by the variables, of any function of the flows last routed. */
  void adjoint(Sweep.Seed seed, double[] gradient) {
    sweep.adjoint(routed, seed, byValues);
    for (int point = 1; point < routed.length; point++) {
      reach(point).chain(routed[point].values(), byValues[point], gradient, offsets[point]);
    }
  }

  private void route(double[] x) {
    for (int point = 1; point < routed.length; point++) {
      routed[point] = reach(point).reach(x, offsets[point]);
    }
    sweep.route(routed);
    evaluations++;
  }

  /** Returns the prior's term, and adds its gradient. */
  private double prior(double[] x, double[] gradient) {
    double sum = 0;
    for (int point = 1; hasPrior && point < routed.length; point++) {
      ReachVariables reach = reach(point);
      for (int j = 0; j < reach.size(); j++) {
        double away = x[offsets[point] + j] - reach.centre[j];
        double slope = tau[gaugeBelow[point]] * away / (reach.spread[j] * reach.spread[j]);
        gradient[offsets[point] + j] += slope;
        sum += slope * away / 2;
      }
    }
    return sum;
  }
}
