package org.thalweg.muskingum.search;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.thalweg.engine.core.BadInputException;
import org.thalweg.muskingum.Model;
import org.thalweg.muskingum.Reach;
import org.thalweg.muskingum.fit.Calibration;
import org.thalweg.muskingum.objective.StorageBalance;

/**
 * Chooses one model's number of subreaches. From some seeds it walks a ladder of counts until the
 * fit stops improving, and then closes in between the rungs. Each count starts from its neighbours.
 */
public final class SubreachSearch {
  private static final int[] LADDER = {1, 2, 3, 4, 6, 8, 12, 16, 24, 32, 48, 68, 100};

  /** A fit with no negative flow is worth a tenth of the objective. */
  public static final double NEGATIVE_FLOW_PENALTY = 1.1;

  /** More subreaches must lower the objective by this share. */
  private static final double WORTHWHILE = 1e-4;

  /** A seed is climbed from if it comes within this factor of the best. */
  private static final double RIVAL = 1.5;

  /** Up to this many rows, each count can afford a search of the whole box. */
  public static final int SHORT_RECORD = 300;

  /** From this many rows on, a count is only found to within a tenth. */
  private static final int LONG_RECORD = 8000;

  /** Counts are compared on excerpts alone once a routing takes more steps than this. */
  private static final long COSTLY = 2_000_000;

  private final ReachSearch search;
  private final Model model;
  private final boolean global;
  private final NavigableMap<Integer, Trial> trials = new TreeMap<>();

  /** The fit of one count; null if it could not be routed. */
  private record Trial(@Nullable Calibration fit, double score) {}

  private SubreachSearch(ReachSearch search, Model model, boolean global) {
    this.search = search;
    this.model = model;
    this.global = global;
  }

  /**
   * Returns the best fit over all counts.
   *
   * @param valleys as {@link LinearSurvey} finds them
   */
  public static Calibration best(ReachSearch search, Model model, List<Calibration> valleys) {
    if (search.calibrator().objective() instanceof StorageBalance || !search.canSettle(model)) {
      return search.global(model.withSubreaches(1), List.of());
    }
    List<Reach> seeds = new ArrayList<>(valleys.stream().map(Calibration::reach).toList());
    if (CellSearch.suits(model)) {
      return CellSearch.best(search, model, seeds);
    }
    if (search.rows() <= SHORT_RECORD) {
      var counts = new SubreachSearch(search, model, true);
      counts.fit(1, seeds);
      counts.climb(1, 2);
      for (Reach seed : seeds) {
        counts.fit(seed.model().subreaches(), List.of(seed));
        counts.climb(seed.model().subreaches(), 2);
      }
      counts.closeIn();
      return counts.best().orElseGet(() -> search.global(model.withSubreaches(1), List.of()));
    }
    ReachSearch sample = search.sample();
    Reach rough = rough(sample, model, seeds).reach();
    if (model.law().parameters().size() > 2) {
      // Several exponents make valleys of their own.
      rough = sample.global(rough.model(), List.of(rough)).reach();
    }
    return near(search, rough);
  }

  /** Returns a rough fit at the best count that can be reached from some seeds, of any models. */
  public static Calibration rough(ReachSearch search, Model model, List<Reach> seeds) {
    if (CellSearch.suits(model)) {
      return CellSearch.best(search, model, seeds);
    }
    SubreachSearch counts = climbed(search, model, seeds, 2);
    counts.closeIn();
    return counts.best().orElseGet(() -> search.global(model.withSubreaches(1), List.of()));
  }

  /** Returns the first count on the ladder that is not below a number. */
  static int rungFrom(double count) {
    return IntStream.of(LADDER).filter(rung -> rung >= count).findFirst().orElseThrow();
  }

  /** Returns a rough fit as {@link #rough} does, but only tries the rungs of the ladder. */
  public static Optional<Calibration> onLadder(
      ReachSearch search, Model model, List<Reach> seeds, int patience) {
    return CellSearch.suits(model)
        ? Optional.of(CellSearch.finish(search, seeds.get(0)))
        : climbed(search, model, seeds, patience).best();
  }

  /** Returns the finished fit of a reach's model, at the best count near its own. */
  public static Calibration near(ReachSearch search, Reach rough) {
    if (CellSearch.suits(rough.model())) {
      return CellSearch.finish(search, rough);
    }
    ReachSearch judge =
        (long) search.rows() * rough.model().subreaches() > COSTLY ? search.sample() : search;
    Calibration fit = search.finish(bestNear(judge, rough));
    return judge.equals(search) || !search.goesNegative(fit.reach())
        ? fit
        : search.finish(bestNear(search, fit.reach()));
  }

  private static Reach bestNear(ReachSearch search, Reach rough) {
    SubreachSearch counts = climbed(search, rough.model(), List.of(rough), 1);
    counts.closeIn();
    return counts.best().map(Calibration::reach).orElse(rough);
  }

  /**
   * Climbs from each promising seed on a ladder of its own, since they lie in different valleys.
   */
  private static SubreachSearch climbed(
      ReachSearch search, Model model, List<Reach> seeds, int patience) {
    var best = new SubreachSearch(search, model, false);
    for (Reach seed : seeds) {
      var counts = new SubreachSearch(search, model, false);
      int count = seed.model().subreaches();
      counts.fit(count, List.of(seed));
      if (counts.score(count) <= RIVAL * best.leastScore()) {
        counts.climb(count, patience);
      }
      best = counts.leastScore() < best.leastScore() ? counts : best;
    }
    return best;
  }

  private double leastScore() {
    return score(bestCount());
  }

  private void climb(int from, int patience) {
    walk(from, IntStream.of(LADDER).filter(count -> count > from).toArray(), patience);
    walk(
        from,
        IntStream.range(0, LADDER.length)
            .map(rung -> LADDER[LADDER.length - 1 - rung])
            .filter(count -> count < from)
            .toArray(),
        patience);
  }

  private void walk(int from, int[] counts, int patience) {
    int best = from;
    int misses = 0;
    for (int i = 0; i < counts.length && misses < patience && !isCancelled(); i++) {
      if (!trials.containsKey(counts[i])) {
        fit(counts[i], reachesAt(i == 0 ? from : counts[i - 1]));
      }
      boolean better = beats(counts[i], best);
      misses = better ? 0 : misses + 1;
      best = better ? counts[i] : best;
    }
  }

  /** Halves the wider untried gap beside the best count, until there is none. */
  private void closeIn() {
    while (!trials.isEmpty() && !isCancelled()) {
      int count = bestCount();
      int below = Objects.requireNonNullElse(trials.lowerKey(count), count);
      int above = Objects.requireNonNullElse(trials.higherKey(count), count);
      int far = count - below >= above - count ? below : above;
      if (Math.abs(far - count) <= Math.max(1, search.rows() < LONG_RECORD ? 0 : count / 5)) {
        return;
      }
      fit((count + far) / 2, reachesAt(count));
    }
  }

  private void fit(int count, List<Reach> starts) {
    search
        .progress()
        .report(Double.NaN, "Trying " + count + (count == 1 ? " subreach" : " subreaches"));
    Calibration fit = attempt(model.withSubreaches(count), starts).orElse(null);
    double score =
        fit == null
            ? Double.POSITIVE_INFINITY
            : fit.value() * (search.goesNegative(fit.reach()) ? NEGATIVE_FLOW_PENALTY : 1);
    if (!trials.containsKey(count) || score < score(count)) {
      trials.put(count, new Trial(fit, score));
    }
  }

  private Optional<Calibration> attempt(Model counted, List<Reach> starts) {
    if (!global) {
      return search.local(counted, starts, ReachSearch.ROUGH);
    }
    try {
      return Optional.of(search.global(counted, starts));
    } catch (BadInputException unroutable) {
      return Optional.empty();
    }
  }

  private boolean isCancelled() {
    return search.progress().cancelled();
  }

  private boolean beats(int count, int other) {
    return score(count) < (count > other ? 1 - WORTHWHILE : 1 + WORTHWHILE) * score(other);
  }

  private int bestCount() {
    return trials.keySet().stream().reduce((a, b) -> beats(b, a) ? b : a).orElse(1);
  }

  private double score(int count) {
    Trial trial = trials.get(count);
    return trial == null ? Double.POSITIVE_INFINITY : trial.score();
  }

  private Optional<Calibration> fitAt(int count) {
    return Optional.ofNullable(trials.get(count)).map(Trial::fit);
  }

  /** Returns the fit of a count to start from, or failing that the best so far. */
  private List<Reach> reachesAt(int count) {
    return fitAt(count).or(this::best).map(Calibration::reach).stream().toList();
  }

  private Optional<Calibration> best() {
    return fitAt(bestCount());
  }
}
