package org.thalweg.muskingum.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.thalweg.engine.Status;
import org.thalweg.engine.core.Progress;
import org.thalweg.muskingum.Flood;
import org.thalweg.muskingum.Scheme;
import org.thalweg.muskingum.fit.SearchSpace;
import org.thalweg.muskingum.hydrograph.Flows;
import org.thalweg.muskingum.hydrograph.Lags;

/**
 * The global search: screen many starts, descend from a few, and from more if those disagree. On a
 * long record all that is done on an excerpt, and only the last descent routes the whole.
 */
final class MultiStart {
  /** Points of the box that are this near are taken to lie in one valley. */
  private static final double NEAR = 0.02;

  /** A coordinate that ends this near a bound is tried on it. */
  private static final double SNAP = 1e-4;

  /** An excerpt cannot tell between minima whose values are within this factor. */
  private static final double RIVAL = 1.5;

  /** A fit is close if its objective is under this share of a useless fit's. */
  private static final double CLOSE_FIT = 0.01;

  /** The wide search makes fewer descents once they would route more steps than this at a pass. */
  private static final long WIDE_STEPS = 20_000;

  private static final int EXTENSIONS = 10;

  private final SearchSpace space;
  private final List<Flood> record;
  private final Lags lags;
  private final Function<List<Flood>, CountedCost> costOf;
  private final Descent descent;
  private final Progress progress;

  MultiStart(
      SearchSpace space,
      List<Flood> record,
      Lags lags,
      Function<List<Flood>, CountedCost> costOf,
      Descent descent) {
    this.space = space;
    this.record = record;
    this.lags = lags;
    this.costOf = costOf;
    this.descent = descent;
    progress = descent.progress();
  }

  /** Returns the best point, unless none can be routed. The hints are descended from first. */
  Optional<Optimum> global(List<double[]> hints) {
    var whole = new Valleys(record);
    if (space.size() == 0) {
      return whole.only();
    }
    List<Flood> excerpts = Excerpts.BRIEF.of(record, lags.likeliestHours());
    if (!excerpts.equals(record)) {
      var quick = new Valleys(excerpts);
      quick.explore(hints);
      progress.report(0.3, "Fitting the whole record");
      quick.rivals().forEach(whole::descend);
    }
    if (whole.found.isEmpty()) {
      whole.explore(hints);
    } else {
      hints.forEach(whole::descend);
    }
    whole.persevere();
    return whole.best().map(whole::snap);
  }

  /** Returns the minimum below the best of some starts, unless none can be routed. */
  Optional<Optimum> local(List<double[]> starts) {
    var whole = new Valleys(record);
    if (space.size() == 0) {
      return whole.only();
    }
    starts.stream()
        .map(
            start ->
                new Optimum(
                    start, starts.size() == 1 ? 0 : whole.cost.value(start), Status.MAX_ITERATIONS))
        .min(Optimum.BY_MERIT)
        .ifPresent(best -> whole.descend(best.point()));
    return whole.best().map(whole::snap);
  }

  /** The minima found so far for one set of floods, best first. */
  private final class Valleys {
    private final List<Flood> floods;
    private final CountedCost cost;
    private final List<Optimum> found = new ArrayList<>();

    Valleys(List<Flood> floods) {
      this.floods = floods;
      cost = costOf.apply(floods);
    }

    /** Returns the one point of a box in which every parameter is fixed. */
    Optional<Optimum> only() {
      var only = new Optimum(new double[0], cost.value(new double[0]), Status.CONVERGED);
      return Optional.of(only).filter(optimum -> Double.isFinite(optimum.value()));
    }

    void explore(List<double[]> hints) {
      hints.forEach(this::descend);
      var starts = new Starts(space, cost, floods, progress);
      descendFrom(starts.screen(), 1 + shapeCount());
      if (space.model().subreaches() > 1) {
        starts.at(lags).forEach(this::descend);
      }
      if (found.isEmpty() || isPlain()) {
        return;
      }

      int descents =
          (int) Math.max(space.size(), Math.min(6L * space.size(), WIDE_STEPS / steps()));
      double hours = space.reach(found.get(0).point()).near(Flows.meanFlow(floods)).travelHours();
      descendFrom(starts.more(16 * descents, hours), descents);
    }

    /**
     * Returns whether the first descents settle the matter. They do not if they disagree or fit
     * badly, nor for a law with several exponents, nor for an explicit scheme, whose instability
     * breaks the box into islands.
     */
    private boolean isPlain() {
      return found.size() == 1
          && found.get(0).converged()
          && found.get(0).value() < CLOSE_FIT * cost.scale()
          && shapeCount() <= 2
          && space.model().scheme() == Scheme.TRAPEZOID;
    }

    private void descendFrom(List<double[]> ranked, int count) {
      List<double[]> used = new ArrayList<>();
      for (double[] start : ranked) {
        if (used.size() < count
            && used.stream().allMatch(other -> distance(start, other) > 4 * NEAR)) {
          used.add(start);
          descend(start);
        }
      }
    }

    void descend(double[] start) {
      if (progress.cancelled() && !found.isEmpty()) {
        return;
      }
      Optimum optimum = descent.inBox(cost, start, this::isKnown);
      if (Double.isFinite(optimum.value()) && !isKnown(optimum.point(), optimum.value())) {
        found.add(optimum);
        found.sort(Optimum.BY_MERIT);
      }
    }

    /** Gives the best descent more time, if that is all it lacked. */
    void persevere() {
      long extensions = Math.min(EXTENSIONS, WIDE_STEPS / steps());
      for (int i = 0;
          i < extensions && !found.isEmpty() && found.get(0).status() == Status.MAX_ITERATIONS;
          i++) {
        descend(found.get(0).point());
      }
    }

    /** Returns the work of one evaluation. */
    private long steps() {
      return floods.stream().mapToLong(Flood::size).sum() * space.model().subreaches();
    }

    private boolean isKnown(double[] point, double value) {
      for (Optimum known : found) {
        if (known.converged() && value >= known.value() && distance(point, known.point()) < NEAR) {
          return true;
        }
      }
      return false;
    }

    Optional<Optimum> best() {
      return found.stream().findFirst();
    }

    List<double[]> rivals() {
      List<double[]> rivals = new ArrayList<>();
      for (Optimum optimum : found) {
        if (rivals.size() < 3
            && optimum.value() <= RIVAL * found.get(0).value()
            && rivals.stream().allMatch(other -> distance(optimum.point(), other) > NEAR)) {
          rivals.add(optimum.point());
        }
      }
      return rivals;
    }

    /** Puts each coordinate that has all but reached a bound on it, if that is no worse. */
    Optimum snap(Optimum optimum) {
      Optimum best = optimum;
      for (int side = 0; side < space.size(); side++) {
        double[] point = best.point().clone();
        double bound = Math.rint(point[side]);
        if (point[side] != bound && Math.abs(point[side] - bound) < SNAP) {
          point[side] = bound;
          double value = cost.value(point);
          if (value <= best.value() * (1 + 1e-9) + 1e-20 * cost.scale()) {
            best = new Optimum(point, value, best.status());
          }
        }
      }
      return best;
    }
  }

  /** Returns how many of the law's own parameters are free. */
  private int shapeCount() {
    return (int) space.free().stream().filter(space.model().law().parameters()::contains).count();
  }

  private static double distance(double[] one, double[] other) {
    double greatest = 0;
    for (int i = 0; i < one.length; i++) {
      greatest = Math.max(greatest, Math.abs(one[i] - other[i]));
    }
    return greatest;
  }
}
