package org.thalweg.network.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.thalweg.engine.Minimiser;
import org.thalweg.engine.core.Progress;
import org.thalweg.network.Basin;
import org.thalweg.network.Feed;
import org.thalweg.network.PointFlows;

/**
 * Fits every reach of a network to its gauges.
 *
 * @param feed what a gauged point passes on
 * @param weighting how the gauges are added up
 * @param hasPrior whether mild priors hold what the flows leave open
 * @param minimiser any that can keep bounds
 * @param longestHours the most travel time that a reach may have; NaN to suit it to the step
 */
public record NetworkCalibrator(
    Feed feed, Weighting weighting, boolean hasPrior, Minimiser minimiser, double longestHours) {
  /** Returns the calibrator that is used unless another is asked for. */
  public static NetworkCalibrator standard() {
    return new NetworkCalibrator(
        Feed.OBSERVED, Weighting.VARIANCE, true, Minimiser.of("default"), Double.NaN);
  }

  /** Returns this calibrator with another feed. */
  public NetworkCalibrator with(Feed other) {
    return new NetworkCalibrator(other, weighting, hasPrior, minimiser, longestHours);
  }

  /**
   * Fits a basin, on all cores and with the same result on any number of them. Once cancelled, it
   * returns the best so far.
   *
   * @param reaches for each point; an outlet's is ignored
   * @param importance for each point, a factor on the weight of its gauge; 0 leaves it out
   */
  public NetworkCalibration calibrate(
      Basin basin, List<StatedReach> reaches, IntToDoubleFunction importance, Progress progress) {
    List<PointFlows> flows = new ArrayList<>(basin.flows());
    for (int point = 0; point < flows.size(); point++) {
      if (importance.applyAsDouble(point) == 0) {
        flows.set(point, flows.get(point).withObserved(null));
      }
    }
    return new Stages(this, basin.with(flows), reaches, importance, progress).run();
  }
}
