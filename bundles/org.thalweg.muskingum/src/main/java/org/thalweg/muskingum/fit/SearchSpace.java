package org.thalweg.muskingum.fit;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.thalweg.muskingum.Bounds;
import org.thalweg.muskingum.Flood;
import org.thalweg.muskingum.Model;
import org.thalweg.muskingum.Parameter;
import org.thalweg.muskingum.Reach;
import org.thalweg.muskingum.channel.ChannelLaw;
import org.thalweg.muskingum.hydrograph.Flows;

/**
 * The unit box in which a model's free parameters are searched. Every point of it is a reach within
 * bounds, and means the same reach whatever the flow unit. Immutable.
 *
 * <p>K's side of the box is ln(S/Q) at the mean flow, since K itself is almost collinear with the
 * exponents. Exponents are spread by their logarithm. Where a law raises the two flows to different
 * powers, x's side is the inflow's share of the storage's response at the mean flow. A channel's
 * roughness stands in for K, by its own logarithm.
 */
public final class SearchSpace {
  /** S/Q is kept between this share of a step and {@link #LONGEST} times the record. */
  private static final double SHORTEST = 1e-4;

  private static final double LONGEST = 1e3;

  private final Model model;
  private final List<Parameter> parameters;
  private final Bounds[] ranges;
  private final Side[] sides;

  /** The parameter on each side of the box. */
  private final int[] free;

  private final double meanFlow;
  private final Bounds logResidenceHours;
  private final InflowShare inflowShare;

  /** Lays out the box for these floods, which set its scales of flow and time. */
  public SearchSpace(Model model, Constraints constraints, List<Flood> floods) {
    this.model = model;
    parameters = model.parameters();
    ranges = parameters.stream().map(p -> range(p, constraints, floods)).toArray(Bounds[]::new);
    sides = new Side[ranges.length];
    Arrays.setAll(sides, i -> Side.of(ranges[i], parameters.get(i).isPositive()));
    free =
        IntStream.range(0, ranges.length).filter(i -> ranges[i].low() < ranges[i].high()).toArray();
    double step = Double.POSITIVE_INFINITY;
    double duration = 0;
    for (Flood flood : floods) {
      step = Math.min(step, flood.stepHours());
      duration = Math.max(duration, flood.durationHours());
    }
    meanFlow = Flows.meanFlow(floods);
    logResidenceHours = new Bounds(Math.log(SHORTEST * step), Math.log(LONGEST * duration));
    inflowShare = new InflowShare(model.law(), ranges, meanFlow);
  }

  /** A steady lateral flow has no bounds of its own, so the size of the flows gives it some. */
  private static Bounds range(Parameter parameter, Constraints constraints, List<Flood> floods) {
    Bounds range = constraints.range(parameter);
    if (!parameter.equals(Parameter.STEADY_FLOW)) {
      return range;
    }
    double size = Flows.meanFlow(floods);
    return new Bounds(
        Double.isFinite(range.low()) ? range.low() : Math.min(0, range.high()) - size,
        Double.isFinite(range.high()) ? range.high() : Math.max(0, range.low()) + 9 * size);
  }

  /** Returns the parameter on each side of the box. */
  public List<Parameter> free() {
    return IntStream.of(free).mapToObj(parameters::get).toList();
  }

  /** Returns whether the parameter that sets the travel time, K or a roughness, is free. */
  public boolean setsTravelTime() {
    return isFree(0);
  }

  /** Returns the model. */
  public Model model() {
    return model;
  }

  /** Returns the number of free parameters. */
  public int size() {
    return free.length;
  }

  /** Returns the reach at a point of the box. */
  public Reach reach(double[] point) {
    return reach(point, new double[ranges.length][free.length]);
  }

  /**
   * Returns the reach at a point.
   *
   * @param jacobian receives the derivative of each parameter (of ln K for K) by each coordinate
   */
  Reach reach(double[] point, double[][] jacobian) {
    double[] values = new double[ranges.length];
    for (int i = 0; i < values.length; i++) {
      values[i] = ranges[i].low();
      Arrays.fill(jacobian[i], 0);
    }
    for (int side = 0; side < free.length; side++) {
      int i = free[side];
      if (i > 0) {
        values[i] = sides[i].value(point[side]);
        jacobian[i][side] = sides[i].slope(values[i]);
      }
    }
    var reach = new Reach(model, values);
    inflowShare.apply(reach, jacobian);
    if (isFree(0) && model.law() instanceof ChannelLaw) {
      values[0] = sides[0].value(point[0]);
      jacobian[0][0] = sides[0].to() - sides[0].from();
    } else if (isFree(0)) {
      placeK(reach, point[0], jacobian);
    }
    return reach;
  }

  private void placeK(Reach reach, double along, double[][] jacobian) {
    double[] lawValues = reach.lawValues();
    double[] partials = new double[2 + lawValues.length];
    double storage = model.law().storage(meanFlow, meanFlow, lawValues, partials);
    Bounds logK = logK(storage);
    double k = Math.exp(logK.low() + along * (logK.high() - logK.low()));
    boolean lowMoves = logK.low() > sides[0].from() && logK.low() < sides[0].to();
    boolean highMoves = logK.high() > sides[0].from() && logK.high() < sides[0].to();
    boolean held = (along == 0 && !lowMoves) || (along == 1 && !highMoves);
    reach.values()[0] = held ? nearestBound(k) : ranges[0].clamp(k);
    jacobian[0][0] = logK.high() - logK.low();
    double moving = (lowMoves ? 1 - along : 0) + (highMoves ? along : 0);
    for (int i = 0; i < lawValues.length; i++) {
      for (int side = 1; side < free.length; side++) {
        jacobian[0][side] -= moving * partials[2 + i] / storage * jacobian[1 + i][side];
      }
    }
  }

  private double nearestBound(double k) {
    return k - ranges[0].low() < ranges[0].high() - k ? ranges[0].low() : ranges[0].high();
  }

  /** Returns the range of ln K, given the storage at the mean flow for K = 1. */
  private Bounds logK(double storage) {
    var allowed = new Bounds(sides[0].from(), sides[0].to());
    double shift = Math.log(meanFlow / storage);
    return new Bounds(
        allowed.clamp(logResidenceHours.low() + shift),
        allowed.clamp(logResidenceHours.high() + shift));
  }

  /** Returns the point of the box that is nearest to a reach of this model. */
  public double[] point(Reach reach) {
    double[] point = new double[free.length];
    double[] plain = inflowShare.remove(reach);
    for (int side = 0; side < free.length; side++) {
      int i = free[side];
      point[side] = i > 0 ? sides[i].along(plain[i]) : alongK(reach, reach.values()[0]);
    }
    return point;
  }

  /** Moves a point along K's side, if K is free, to this travel time at the mean flow. */
  public void setTravelTime(double[] point, double hours) {
    // Travel time goes as about n^0.6, so each round takes a roughness most of the way.
    int rounds = model.law() instanceof ChannelLaw ? 5 : 1;
    for (int round = 0; round < rounds && isFree(0); round++) {
      Reach reach = reach(point);
      double k = reach.values()[0] * hours / reach.near(meanFlow).travelHours();
      point[0] = alongK(reach, k);
    }
  }

  /** Moves a point along x's side, if x is free, to this share of the inflow in the storage. */
  public void setWeight(double[] point, double weight) {
    for (int side = 0; side < free.length; side++) {
      if (parameters.get(free[side]).isWeight()) {
        point[side] = sides[free[side]].along(weight);
      }
    }
  }

  private double alongK(Reach reach, double k) {
    if (model.law() instanceof ChannelLaw) {
      return sides[0].along(k);
    }
    double[] partials = new double[ranges.length + 1];
    Bounds logK = logK(model.law().storage(meanFlow, meanFlow, reach.lawValues(), partials));
    double along = (Math.log(k) - logK.low()) / (logK.high() - logK.low());
    return along > 0 ? Math.min(along, 1) : 0;
  }

  private boolean isFree(int parameter) {
    return ranges[parameter].low() < ranges[parameter].high();
  }

  /** Returns the index, among the model's parameters, of the one on a side of the box. */
  int parameterOn(int side) {
    return free[side];
  }

  /** Returns whether a parameter is an x whose size depends on the flow unit. */
  boolean dependsOnUnit(int parameter) {
    return parameters.get(parameter).isWeight() && inflowShare.applies();
  }

  List<Parameter> parameters() {
    return parameters;
  }

  Bounds range(int parameter) {
    return ranges[parameter];
  }

  double meanFlow() {
    return meanFlow;
  }

  /** A parameter's range laid along 0 to 1, evenly or by its logarithm. */
  private record Side(Bounds range, boolean logarithmic, double from, double to) {
    static Side of(Bounds range, boolean logarithmic) {
      return logarithmic
          ? new Side(range, true, Math.log(range.low()), Math.log(range.high()))
          : new Side(range, false, range.low(), range.high());
    }

    double value(double along) {
      if (along <= 0 || along >= 1) {
        return along <= 0 ? range.low() : range.high();
      }
      double even = from + along * (to - from);
      return logarithmic ? Math.exp(even) : even;
    }

    double slope(double value) {
      return (to - from) * (logarithmic ? value : 1);
    }

    double along(double value) {
      double inside = range.clamp(value);
      return ((logarithmic ? Math.log(inside) : inside) - from) / (to - from);
    }
  }
}
