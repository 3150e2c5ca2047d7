package org.thalweg.network.fit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.thalweg.engine.Minimiser;
import org.thalweg.engine.Status;

/**
 * What a descent cannot do for a part with one gauge: choose each reach's number of cells, and look
 * in other valleys of its travel time.
 */
final class PartSearch {
  private static final int MOST_SUBREACHES = 64;
  private static final int MOST_PASSES = 8;

  /** A change must lower the misfit by this share of it, and by more than chance would. */
  private static final double WORTHWHILE = 1e-3;

  private static final double CHANCE_VARIANCES = 3;

  /** Among more than a few reaches, which could go on trading cells, it must add this much NSE. */
  private static final double LEAST_GAIN = 2e-7;

  private static final int FEW = 4;

  /** Errors that persist less than this are the gauge's own, and hide no better valley. */
  private static final double WHITE = 0.3;

  /** Below this, no change of cells could gain enough to be worth looking for in a larger part. */
  private static final double PURE_NOISE = 0.05;

  /** Other valleys are looked for in a part of at most so many reaches. */
  private static final int SMALL = 8;

  private static final double[] TIME_FACTORS = {1 / 16.0, 1 / 4.0, 4, 16};
  private static final int[] COUNTS = {1, 2, 4, 8, 16};

  /** How many changes of count get a fit of their own, when they fail together. */
  private static final int TRIED_ALONE = 3;

  /**
   * Another count of cells for one reach.
   *
   * @param price what it must gain to be taken
   * @param predicted the misfit after a fit with it
   */
  private record Change(ReachVariables reach, int count, double price, double predicted) {}

  private final Misfit misfit;
  private final Descent descent;
  private final long freeReaches;

  PartSearch(Misfit misfit, Minimiser minimiser) {
    this.misfit = misfit;
    descent = new Descent(misfit, minimiser);
    freeReaches = misfit.reaches.stream().filter(reach -> reach.size() > 0).count();
  }

  /**
   * Fits the part.
   *
   * @param thorough whether there is time to restart each reach from elsewhere
   */
  Status run(boolean thorough) {
    Status status = descent.converge();
    for (int pass = 0; pass < MOST_PASSES && canGoOn(status); pass++) {
      if (!adjustCounts() && !(thorough && mayHideValleys() && restart())) {
        break;
      }
      status = descent.converge();
    }
    return misfit.progress.cancelled() ? Status.CANCELLED : status;
  }

  private boolean canGoOn(Status status) {
    return status != Status.NOT_FINITE
        && !misfit.progress.cancelled()
        && descent.value() > margin(0)
        && (freeReaches <= SMALL || misfit.errors(0).persistence() > PURE_NOISE)
        && misfit.size() <= GaussNewton.LARGEST;
  }

  private boolean mayHideValleys() {
    // A short record cannot show whether its errors persist, and costs little to search.
    return freeReaches <= SMALL
        && (misfit.errors(0).persistence() > WHITE || misfit.gauge(0).count < 10 * Gauge.BATCHES);
  }

  private double margin(double value) {
    double chance = CHANCE_VARIANCES * misfit.errors(0).variance();
    double least = freeReaches > FEW ? LEAST_GAIN * misfit.variation() : 0;
    return Math.max(WORTHWHILE * value, Math.max(chance, least));
  }

  /**
   * Tries a few more and a few fewer cells in each reach. One gradient, and the gain that the
   * Gauss–Newton matrix predicts from it, stand in for the fit that each would need.
   */
  private boolean adjustCounts() {
    if (misfit.reaches.stream().noneMatch(ReachVariables::choosesSubreaches)) {
      return false;
    }
    Misfit.State start = misfit.state();
    double before = misfit.valueAndGradient(start.x(), new double[misfit.size()]);
    var curvature = new GaussNewton(misfit);
    double margin = margin(before);
    double unchanged = predicted(curvature, start);
    List<Change> changes = new ArrayList<>();
    for (ReachVariables reach : misfit.reaches) {
      boolean open = reach.choosesSubreaches() && !misfit.progress.cancelled();
      for (int count : open ? about(reach.subreaches) : new int[0]) {
        // Fewer cells need only do nearly as well, unless the count is the user's own.
        boolean simpler = count < reach.subreaches && reach.stated.subreaches() == 0;
        double price = simpler ? -margin / 4 : margin;
        reach.setSubreaches(count);
        changes.add(new Change(reach, count, price, predicted(curvature, start)));
        misfit.restore(start);
      }
    }
    changes.removeIf(change -> !(change.predicted() + change.price() < unchanged));
    changes.sort(Comparator.comparingDouble(change -> change.predicted() + change.price()));
    if (changes.size() > 1 && holdTogether(changes, curvature, unchanged, before)) {
      return true;
    }
    for (Change change : changes.subList(0, Math.min(TRIED_ALONE, changes.size()))) {
      misfit.restore(start);
      change.reach().setSubreaches(change.count());
      if (descent.trial() + change.price() < before) {
        return true;
      }
    }
    misfit.restore(start);
    return false;
  }

  /** Makes each change that still looks good after the better ones, and refits. */
  private boolean holdTogether(
      List<Change> changes, GaussNewton curvature, double unchanged, double before) {
    Misfit.State start = misfit.state();
    Set<ReachVariables> changed = new HashSet<>();
    double least = unchanged;
    double price = 0;
    for (Change change : changes) {
      if (!changed.contains(change.reach())) {
        Misfit.State from = misfit.state();
        change.reach().setSubreaches(change.count());
        double predicted = predicted(curvature, start);
        if (predicted + change.price() < least) {
          least = predicted;
          price += change.price();
          changed.add(change.reach());
        } else {
          misfit.restore(from);
        }
      }
    }
    return changed.size() > 1 && descent.trial() + price < before;
  }

  private static int[] about(int count) {
    return IntStream.of(count / 2, count - 1, count + 1, 2 * count)
        .filter(other -> other >= 1 && other <= MOST_SUBREACHES)
        .distinct()
        .toArray();
  }

  /** Returns what a fit would reach from here, by the curvature at other counts of cells. */
  private double predicted(GaussNewton curvature, Misfit.State linearised) {
    double[] x = misfit.point();
    double[] gradient = new double[x.length];
    double value = misfit.valueAndGradient(x, gradient);
    for (int point = 1; point <= misfit.reaches.size(); point++) {
      ReachVariables reach = misfit.reach(point);
      if (reach.weight >= 0) {
        // The effect of x goes as 1/n.
        gradient[misfit.offset(point) + reach.weight] *=
            (double) reach.subreaches / linearised.subreaches()[point - 1];
      }
    }
    return value - curvature.decrement(x, gradient);
  }

  /** Refits from a very different travel time, or count of cells, in each reach in turn. */
  private boolean restart() {
    Misfit.State best = misfit.state();
    double before = misfit.value(best.x());
    double least = before;
    for (ReachVariables reach : misfit.reaches) {
      int times = reach.time >= 0 ? TIME_FACTORS.length : 0;
      int counts = reach.choosesSubreaches() ? COUNTS.length : 0;
      for (int i = 0; i < times + counts && !misfit.progress.cancelled(); i++) {
        if (i < times) {
          double logHours = reach.at[reach.time] + Math.log(TIME_FACTORS[i]);
          Starts.setTime(reach, logHours, misfit.basin.stepHours());
        } else if (COUNTS[i - times] != reach.subreaches) {
          reach.setSubreaches(COUNTS[i - times]);
        } else {
          continue;
        }
        if (descent.trial() < least - margin(least)) {
          least = descent.value();
          best = misfit.state();
        }
        misfit.restore(best);
      }
    }
    return least < before;
  }
}
