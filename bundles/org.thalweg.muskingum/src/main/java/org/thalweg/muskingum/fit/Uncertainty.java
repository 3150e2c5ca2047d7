package org.thalweg.muskingum.fit;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.thalweg.muskingum.Bounds;
import org.thalweg.muskingum.Flood;
import org.thalweg.muskingum.Parameter;
import org.thalweg.muskingum.Reach;
import org.thalweg.muskingum.Router;
import org.thalweg.muskingum.StorageLaws;
import org.thalweg.muskingum.channel.ChannelLaw;
import org.thalweg.muskingum.objective.StorageBalance;
import org.thalweg.muskingum.uncertainty.Covariance;
import org.thalweg.muskingum.uncertainty.Linearisation;
import org.thalweg.muskingum.uncertainty.Noise;

/**
 * How far a fitted reach can be trusted: 95% intervals from the fit's first-order behaviour,
 * allowing for errors that persist from step to step and that grow with the flow. They hold if the
 * model is right, and are widened where the parts of a long record disagree. There are none (NaN)
 * for the storage-balance objective, which routes nothing.
 */
public final class Uncertainty {
  private static final Bounds NO_INTERVAL = new Bounds(Double.NaN, Double.NaN);

  /** A travel time below this share of the step is over between two readings. */
  private static final double BRIEF = 0.25;

  private final Reach reach;
  private final double stepHours;
  private final SearchSpace space;
  private final boolean bounded;
  private final int[] free;
  private final Covariance covariance;

  /**
   * Half the width of two 95% bands about a routed outflow, row by row.
   *
   * @param curve holds the true outflow: it comes from the doubt in the parameters and in the first
   *     outflow
   * @param observation holds an observed outflow: it adds the scatter of the residuals
   */
  public record Band(double[] curve, double[] observation) {}

  /** Assesses the reach that a calibrator fitted to these floods. */
  public Uncertainty(Calibrator calibrator, Reach reach, List<Flood> floods) {
    this.reach = reach;
    stepHours = floods.stream().mapToDouble(Flood::stepHours).min().orElseThrow();
    space = new SearchSpace(reach.model(), calibrator.constraints(), floods);
    free = IntStream.range(0, space.size()).map(space::parameterOn).toArray();
    bounded = !(calibrator.objective() instanceof StorageBalance);
    covariance =
        bounded
            ? Covariance.of(
                Linearisation.of(reach, free, calibrator.objective(), floods), space.meanFlow())
            : Covariance.unknown(free.length);
  }

  /** Returns every parameter of the model, in order. */
  public List<Estimate> estimates() {
    return IntStream.range(0, reach.values().length).mapToObj(this::estimate).toList();
  }

  private Estimate estimate(int index) {
    Parameter parameter = space.parameters().get(index);
    double value = reach.values()[index];
    int side = Arrays.binarySearch(free, index);
    Bounds range =
        bounded || side < 0
            ? space.range(index)
            : new Bounds(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    Bounds interval = side < 0 ? NO_INTERVAL : interval(index, side);
    return new Estimate(
        parameter.name(),
        parameter.meaning(),
        value,
        new Bounds(range.clamp(interval.low()), range.clamp(interval.high())),
        range);
  }

  /** Lays the margin out on the scale on which the parameter is most nearly linear. */
  private Bounds interval(int index, int side) {
    double value = reach.values()[index];
    if (isHidden() && index <= reach.lawValues().length) {
      boolean isTravelTime = index == 0 && reach.model().law().equals(StorageLaws.LINEAR);
      return isTravelTime ? new Bounds(0, stepHours) : space.range(index);
    }
    double[] slopes = new double[free.length];
    slopes[side] = 1;
    double margin = covariance.margin(slopes);
    if (index == 0) {
      return new Bounds(value / Math.exp(margin), value * Math.exp(margin));
    }
    if (space.parameters().get(index).name().equals(ChannelLaw.WIDTH)
        && reach.model().law() instanceof ChannelLaw) {
      return new Bounds(value / Math.exp(margin / value), value * Math.exp(margin / value));
    }
    if (space.dependsOnUnit(index) && value > 0 && value < 1) {
      double factor = Math.exp(margin / (value * (1 - value)));
      double against = (1 - value) / value;
      return new Bounds(1 / (1 + against * factor), 1 / (1 + against / factor));
    }
    return new Bounds(value - margin, value + margin);
  }

  /** Returns the correlations of the free parameters, in order, with ln K standing for K. */
  public double[][] correlations() {
    double[][] matrix = covariance.matrix();
    double[][] correlations = new double[free.length][free.length];
    for (int i = 0; i < free.length; i++) {
      for (int j = 0; j <= i; j++) {
        double ratio = matrix[i][j] / Math.sqrt(matrix[i][i]) / Math.sqrt(matrix[j][j]);
        correlations[i][j] = i == j ? 1 : new Bounds(-1, 1).clamp(ratio);
        correlations[j][i] = correlations[i][j];
      }
    }
    return correlations;
  }

  /**
   * Returns whether the travel time is so far below the step that the readings cannot show it. It
   * may then be anything up to a step, and the storage law anything at all.
   */
  public boolean isBelowStep() {
    return reach.near(meanFlow()).travelHours() < BRIEF * stepHours;
  }

  private boolean isHidden() {
    return bounded && isBelowStep() && space.setsTravelTime();
  }

  /** Returns the estimated correlation of one error with the next. */
  public double persistence() {
    return covariance.noise().persistence();
  }

  /** Returns the flow at which {@link #travelHours} is taken: the largest flood's mean flow. */
  public double meanFlow() {
    return space.meanFlow();
  }

  /**
   * Returns the travel time ∂S/∂Q at the mean flow, with its interval. Unlike a nonlinear law's K,
   * it can be compared between models and units.
   */
  public Estimate travelHours() {
    double hours = reach.near(meanFlow()).travelHours();
    double[] logSlopes = new double[free.length];
    for (int side = 0; side < free.length; side++) {
      double[] moved = reach.values().clone();
      double step = 1e-7 * Math.max(1e-9, Math.abs(moved[free[side]]));
      moved[free[side]] += step;
      double ratio = new Reach(reach.model(), moved).near(meanFlow()).travelHours() / hours;
      logSlopes[side] =
          free[side] == 0 && !(reach.model().law() instanceof ChannelLaw)
              ? 1
              : Math.abs(ratio - 1) < 1e-14
                  ? 0
                  : Math.log(ratio) / step * (free[side] == 0 ? reach.values()[0] : 1);
    }
    double factor = Math.exp(covariance.margin(logSlopes));
    return new Estimate(
        "T",
        "travel time at the mean flow",
        hours,
        isHidden() ? new Bounds(0, stepHours) : new Bounds(hours / factor, hours * factor),
        Parameter.K.bounds());
  }

  /** Returns the bands about this reach's routing of any flood. */
  public Band band(Flood flood) {
    Router router = Linearisation.route(reach, flood);
    Noise noise = covariance.noise();
    double[] sizes = Noise.sizes(router.outflow(), meanFlow(), noise.power());
    double[] inherited = inheritedErrors(flood, router.outflow(), sizes);
    double[] curve = new double[flood.size()];
    double[] observation = new double[flood.size()];
    double[] slopes = new double[free.length];
    for (int row = 0; row < curve.length; row++) {
      for (int side = 0; side < free.length; side++) {
        slopes[side] = router.sensitivity(free[side])[row];
      }
      double variance =
          covariance.variance(slopes) + noise.variance() * inherited[row] * inherited[row];
      curve[row] = covariance.quantile() * Math.sqrt(variance);
      observation[row] =
          covariance.quantile() * Math.sqrt(variance + noise.variance() * sizes[row] * sizes[row]);
    }
    return new Band(curve, observation);
  }

  /**
   * Returns what is left, at each row, of an error in the observed outflow that routing starts
   * from.
   */
  private double[] inheritedErrors(Flood flood, double[] routed, double[] sizes) {
    double nudge = 1e-5 * meanFlow();
    double[] nudged = new double[flood.size()];
    Arrays.setAll(nudged, row -> flood.outflow()[row] + nudge * sizes[row]);
    double[] errors = reach.route(flood.withOutflow(nudged)).outflow();
    Arrays.setAll(errors, row -> (errors[row] - routed[row]) / nudge);
    return errors;
  }
}
