package org.thalweg.network.fit;

import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.thalweg.muskingum.Bounds;
import org.thalweg.network.Network;

/**
 * Where the search of a part with one gauge begins: at the gain that balances its volume, and the
 * travel time that suits all its reaches best. What the user did not state takes these as the
 * centres of its priors, which draws a reach towards its neighbours.
 */
final class Starts {
  /** Travel times are tried this far apart, so that one falls in the true valley. */
  private static final double RUNG = Math.log(2) / 2;

  /** A stated travel time is also tried this many rungs either way. */
  private static final int RUNGS_ABOUT_STATED = 6;

  /** The best rung is refined so often, since many priors may share it as their centre. */
  private static final int HALVINGS = 3;

  private static final int MOST_CELLS = 8;

  /** A cell starts with about this many steps of travel time. */
  private static final int STEPS_PER_CELL = 3;

  private final Misfit misfit;

  private Starts(Misfit misfit) {
    this.misfit = misfit;
  }

  static void choose(Misfit misfit, Bounds travelHours) {
    var starts = new Starts(misfit);
    starts.balanceVolume();
    starts.findTravelTime(travelHours);
    starts.scaleStatedTimes();
  }

  /** Sets a reach's travel time, and its cells to suit if nothing was said of them. */
  static void setTime(ReachVariables reach, double logHours, double stepHours) {
    reach.set(reach.time, logHours);
    if (reach.choosesSubreaches() && reach.stated.subreaches() == 0) {
      double cells = Math.exp(reach.at[reach.time]) / (STEPS_PER_CELL * stepHours);
      reach.subreaches = (int) new Bounds(1, MOST_CELLS).clamp(cells);
    }
  }

  private void balanceVolume() {
    List<ReachVariables> open =
        misfit.reaches.stream().filter(one -> one.alpha >= 0 && !one.isStated(one.alpha)).toList();
    double[] observed = misfit.gauge(0).observed;
    double[] volumes = new double[misfit.network().size()];
    for (int point = 0; point < volumes.length; point++) {
      double[] source = misfit.basin.at(point).source();
      volumes[point] = source == null ? 0 : volume(source, observed);
    }
    double target = volume(observed, observed);
    double low = 0.5;
    double high = 3;
    for (int halving = 0; halving < 30; halving++) {
      double factor = (low + high) / 2;
      open.forEach(reach -> reach.set(reach.alpha, (1 + reach.centre[reach.alpha]) * factor - 1));
      if (arriving(volumes.clone()) > target) {
        high = factor;
      } else {
        low = factor;
      }
    }
    open.stream()
        .filter(reach -> Double.isNaN(reach.stated.expectedAlpha()))
        .forEach(reach -> reach.centre[reach.alpha] = reach.at[reach.alpha]);
  }

  private double arriving(double[] volumes) {
    Network network = misfit.network();
    for (int point = volumes.length - 1; point > 0; point--) {
      volumes[network.downstream(point)] += misfit.reach(point).reach().gain() * volumes[point];
    }
    return volumes[0];
  }

  private static double volume(double[] flow, double[] observed) {
    double sum = 0;
    for (int t = 0; t < flow.length; t++) {
      sum += Double.isNaN(observed[t]) ? 0 : flow[t];
    }
    return sum;
  }

  private void findTravelTime(Bounds hours) {
    List<ReachVariables> open = timed(false);
    double meanLogLength =
        open.stream()
            .mapToDouble(reach -> Math.log(reach.stated.length()))
            .filter(Double::isFinite)
            .average()
            .orElse(0);
    double stepHours = misfit.basin.stepHours();
    double longest = Math.min(hours.high(), misfit.basin.steps() * stepHours / 3);
    double lowest = Math.log(Math.min(stepHours / 8, longest));
    tryRungs(
        open,
        lowest,
        (int) ((Math.log(longest) - lowest) / RUNG),
        logHours -> {
          for (ReachVariables reach : open) {
            double share = Math.log(reach.stated.length()) - meanLogLength;
            setTime(reach, logHours + (Double.isFinite(share) ? share : 0), stepHours);
          }
        });
    open.forEach(reach -> reach.centre[reach.time] = reach.at[reach.time]);
  }

  private void scaleStatedTimes() {
    List<ReachVariables> stated = timed(true);
    tryRungs(
        stated,
        -RUNG * RUNGS_ABOUT_STATED,
        2 * RUNGS_ABOUT_STATED,
        shift ->
            stated.forEach(
                reach ->
                    setTime(reach, reach.centre[reach.time] + shift, misfit.basin.stepHours())));
  }

  private List<ReachVariables> timed(boolean stated) {
    return misfit.reaches.stream()
        .filter(reach -> reach.time >= 0 && reach.isStated(reach.time) == stated)
        .toList();
  }

  /** Leaves the reaches on the rung that fits best, or a little to one side of it. */
  private void tryRungs(List<ReachVariables> moved, double first, int rungs, DoubleConsumer set) {
    double best = first;
    double least = Double.POSITIVE_INFINITY;
    for (int level = 0; level <= HALVINGS && !moved.isEmpty(); level++) {
      double apart = RUNG / (1 << level);
      double[] trials =
          level == 0
              ? IntStream.rangeClosed(0, rungs).mapToDouble(rung -> first + rung * RUNG).toArray()
              : new double[] {best - apart, best + apart};
      for (double trial : trials) {
        set.accept(trial);
        double squares = misfit.squares();
        if (squares < least) {
          least = squares;
          best = trial;
        }
      }
    }
    set.accept(best);
  }
}
