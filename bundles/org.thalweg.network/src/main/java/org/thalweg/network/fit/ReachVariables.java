package org.thalweg.network.fit;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.thalweg.muskingum.Bounds;
import org.thalweg.muskingum.Parameter;
import org.thalweg.network.reach.NetworkReach;
import org.thalweg.network.reach.ReachModel;

/**
 * The free parameters of one reach as a search sees them, with their bounds and priors.
 *
 * <p>The variable of a positive parameter is its logarithm. That of K is the logarithm of the
 * residence time at a typical flow, which for a linear reach is K itself.
 */
final class ReachVariables {
  /** Standard deviations of the normal priors, on the variables' scales. */
  private static final double TIME_SPREAD = Math.log(2);

  private static final double WEIGHT_SPREAD = 0.15;
  private static final double ALPHA_SPREAD = 0.25;
  private static final double OTHER_SPREAD = 0.3;

  final StatedReach stated;

  /** Where the search stands. */
  final double[] at;

  final double[] centre;
  final double[] spread;
  final Bounds[] bounds;

  /** Which variable is the travel time, x or alpha; −1 if none is. */
  final int time;

  final int weight;
  final int alpha;

  int subreaches;

  private final List<Parameter> parameters;
  private final int[] free;
  private final boolean[] logarithmic;
  private final double[] start;
  private final double typicalFlow;

  ReachVariables(StatedReach stated, Bounds travelHours, double typicalFlow) {
    this.stated = stated;
    this.typicalFlow = typicalFlow;
    ReachModel model = stated.model();
    parameters = model.parameters();
    subreaches = Math.max(1, stated.subreaches());
    start =
        parameters.stream()
            .mapToDouble(one -> stated.values().getOrDefault(one.name(), one.typical()))
            .toArray();
    free =
        IntStream.range(0, start.length)
            .filter(i -> !stated.fixed().contains(parameters.get(i).name()))
            .toArray();
    time = model.isTimed() && free.length > 0 && free[0] == 0 ? 0 : -1;
    alpha = Math.max(-1, Arrays.binarySearch(free, start.length - 1));
    weight = IntStream.range(0, size()).filter(j -> parameter(j).isWeight()).findAny().orElse(-1);
    at = new double[size()];
    spread = new double[size()];
    bounds = new Bounds[size()];
    logarithmic = new boolean[size()];
    for (int j = 0; j < size(); j++) {
      logarithmic[j] = j == time || parameter(j).isPositive();
      Bounds range = j == time ? travelHours : parameter(j).bounds();
      double value = start[free[j]] * (j == time ? residence(start, new double[start.length]) : 1);
      if (isStated(j) && (value > 0 || !logarithmic[j])) {
        range = new Bounds(Math.min(range.low(), value), Math.max(range.high(), value));
      }
      bounds[j] = new Bounds(scaled(j, range.low()), scaled(j, range.high()));
      at[j] = scaled(j, range.clamp(value));
      // The first parameter of a reach sets its travel time, even where it is a roughness.
      spread[j] =
          free[j] == 0 && j != alpha
              ? TIME_SPREAD
              : j == weight ? WEIGHT_SPREAD : j == alpha ? ALPHA_SPREAD : OTHER_SPREAD;
    }
    if (alpha >= 0 && !isStated(alpha) && !Double.isNaN(stated.expectedAlpha())) {
      set(alpha, stated.expectedAlpha());
    }
    centre = at.clone();
  }

  int size() {
    return free.length;
  }

  /** Returns the variable of the model's parameter at this index, or a negative number. */
  int variableOf(int parameter) {
    return Arrays.binarySearch(free, parameter);
  }

  boolean isStated(int variable) {
    return stated.values().containsKey(parameter(variable).name());
  }

  boolean isLogarithmic(int variable) {
    return logarithmic[variable];
  }

  boolean choosesSubreaches() {
    return stated.model().hasCells() && !stated.fixed().contains(StatedReach.SUBREACHES);
  }

  /** Moves a variable, no further than its bounds. */
  void set(int variable, double value) {
    at[variable] = bounds[variable].clamp(value);
  }

  /** Changes the number of cells, and x so as to keep the reach's diffusion, K²(1 − 2x)/n. */
  void setSubreaches(int count) {
    if (weight >= 0) {
      set(weight, 0.5 - (0.5 - at[weight]) * count / subreaches);
    }
    subreaches = count;
  }

  /** Returns the travel time at the typical flow, as the reach stands. */
  double travelHours() {
    return stated.model().travelHours(reach().values(), typicalFlow);
  }

  NetworkReach reach() {
    return reach(at, 0);
  }

  /** Returns the reach whose variables begin at this offset of a point. */
  NetworkReach reach(double[] x, int offset) {
    double[] values = start.clone();
    for (int j = 0; j < size(); j++) {
      values[free[j]] = logarithmic[j] ? Math.exp(x[offset + j]) : x[offset + j];
    }
    if (time >= 0) {
      values[0] /= residence(values, new double[values.length]);
    }
    return new NetworkReach(stated.model(), subreaches, values);
  }

  /** Turns the derivatives by a reach's parameters into those by its variables. */
  void chain(double[] values, double[] byValues, double[] gradient, int offset) {
    double[] logSlopes = new double[values.length];
    if (time >= 0) {
      residence(values, logSlopes);
    }
    for (int j = 0; j < size(); j++) {
      int i = free[j];
      double slope = byValues[i] - byValues[0] * values[0] * logSlopes[i];
      gradient[offset + j] = logarithmic[j] ? slope * values[i] : slope;
    }
  }

  private double residence(double[] values, double[] logSlopes) {
    return stated.model().residenceHours(values, typicalFlow, logSlopes);
  }

  private Parameter parameter(int variable) {
    return parameters.get(free[variable]);
  }

  private double scaled(int variable, double value) {
    return logarithmic[variable] ? Math.log(value) : value;
  }
}
