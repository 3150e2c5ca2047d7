package org.thalweg.muskingum.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.thalweg.muskingum.Flood;
import org.thalweg.muskingum.Initial;
import org.thalweg.muskingum.Model;
import org.thalweg.muskingum.Reach;
import org.thalweg.muskingum.Scheme;
import org.thalweg.muskingum.StorageLaws;
import org.thalweg.muskingum.fit.Calibration;
import org.thalweg.muskingum.fit.Calibrator;

/**
 * Finds the travel times that a record allows, by the linear law, which is cheap to route.
 *
 * <p>Under daily waves one reach fits best by flattening them, and adding subreaches first makes
 * the fit worse. So the counts are climbed not only from one, but from each lag that the record
 * shows, with enough subreaches to carry a wave that far.
 */
public final class LinearSurvey {
  /** Travel times within this factor, and counts within a factor of 2, lie in one valley. */
  private static final double SAME_VALLEY = 1.2;

  /** A valley is kept if its sum of squares is within this factor of the least. */
  private static final double RIVAL = 2;

  /** A lag starts with a subreach for each of its steps, but with no more than this. */
  private static final int MOST_SUBREACHES = 24;

  private static final int MOST_VALLEYS = 3;

  private LinearSurvey() {}

  /** Returns the best linear fit in each valley that is worth a closer look, the best first. */
  public static List<Calibration> valleys(ReachSearch search, Initial initial) {
    ReachSearch plain = search.by(Calibrator.DEFAULT);
    var model = new Model(StorageLaws.LINEAR, Scheme.TRAPEZOID, true, 1, initial);
    if (!plain.canSettle(model)) {
      return List.of();
    }
    Calibration single = plain.global(model, List.of());
    List<Calibration> starts = new ArrayList<>(List.of(single));
    double step = search.floods().stream().mapToDouble(Flood::stepHours).min().orElseThrow();
    for (double lag : search.lags().hours()) {
      int count = SubreachSearch.rungFrom(Math.min(MOST_SUBREACHES, lag / step));
      var start =
          new Reach(
              model.withSubreaches(count), new double[] {lag, 0.3, single.reach().gain() - 1});
      plain.local(start.model(), List.of(start), 10 * ReachSearch.ROUGH).ifPresent(starts::add);
    }

    double least = starts.stream().mapToDouble(Calibration::value).min().orElseThrow();
    List<Calibration> ends = new ArrayList<>();
    for (Calibration start : starts) {
      if (start.equals(single) || start.value() <= RIVAL * least) {
        ends.add(SubreachSearch.onLadder(plain, model, List.of(start.reach()), 1).orElse(start));
      }
    }
    return distinct(ends);
  }

  private static List<Calibration> distinct(List<Calibration> found) {
    found.sort(Comparator.comparingDouble(Calibration::value));
    List<Calibration> valleys = new ArrayList<>();
    for (Calibration fit : found) {
      if (valleys.size() < MOST_VALLEYS
          && fit.value() <= RIVAL * found.get(0).value()
          && valleys.stream().noneMatch(other -> isNear(other.reach(), fit.reach()))) {
        valleys.add(fit);
      }
    }
    return valleys;
  }

  private static boolean isNear(Reach one, Reach other) {
    double counts = (double) one.model().subreaches() / other.model().subreaches();
    return Math.abs(Math.log(one.values()[0] / other.values()[0])) < Math.log(SAME_VALLEY)
        && Math.abs(Math.log(counts)) < Math.log(2);
  }
}
