package org.thalweg.muskingum.selection;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.thalweg.muskingum.Flood;
import org.thalweg.muskingum.Reach;
import org.thalweg.muskingum.StorageLaw;
import org.thalweg.muskingum.hydrograph.Flows;

/**
 * Says which of some candidates to take: the one with the fewest parameters, of those that do as
 * well as the best.
 *
 * @param independentPoints how many independent errors the record is worth
 */
record Preference(double independentPoints) {
  /**
   * A gain below this share of the objective, or 5% of the RMSE, is of no use, however sure it is.
   */
  static final double WORTHWHILE = 0.1;

  /** Judges how persistent a record's errors are from the residuals of one fit. */
  static Preference about(Reach reach, List<Flood> floods) {
    int count = 0;
    double squares = 0;
    double neighbours = 0;
    for (Flood flood : floods) {
      double[] routed = reach.route(flood).outflow();
      double last = 0;
      for (int row : flood.observedRows()) {
        double error = routed[row] - flood.outflow()[row];
        count++;
        squares += error * error;
        neighbours += error * last;
        last = error;
      }
    }
    double persistence = squares > 0 ? Math.max(0, neighbours / squares) : 0;
    return new Preference(Math.max(3, count * (1 - persistence) / (1 + persistence)));
  }

  /** Of equally simple candidates that do as well, the earlier law is taken. */
  Candidate choose(List<Candidate> candidates) {
    Candidate best = Collections.min(candidates, Comparator.comparingDouble(this::score));
    List<StorageLaw> laws = candidates.stream().map(one -> one.model().law()).toList();
    return candidates.stream()
        .filter(one -> one.equals(best) || doesAsWell(one, best))
        .min(
            Comparator.comparing(Candidate::goesNegative)
                .thenComparingInt(Candidate::parameters)
                .thenComparingInt(one -> laws.indexOf(one.model().law()))
                .thenComparingDouble(this::score))
        .orElseThrow();
  }

  /** With nothing left out, it is Schwarz's criterion for the independent points, as a factor. */
  private double score(Candidate candidate) {
    double price = Math.max(2, Math.log(independentPoints)) / independentPoints;
    double factor = candidate.leftOut() == null ? Math.exp(price * candidate.parameters()) : 1;
    return candidate.error() * candidate.penalty() * factor;
  }

  /** A loss within its standard error, over the parts left out, may be chance. */
  private boolean doesAsWell(Candidate candidate, Candidate best) {
    double loss = score(candidate) - score(best);
    CrossValidation.Scores own = candidate.leftOut();
    CrossValidation.Scores other = best.leftOut();
    if (loss <= WORTHWHILE * score(best)) {
      return true;
    }
    if (own == null || other == null || candidate.parameters() >= best.parameters()) {
      return false;
    }
    if (candidate.fit().value() * candidate.penalty()
        <= (1 + WORTHWHILE / 2) * best.fit().value()) {
      return true; // What gains next to nothing where it was fitted has won elsewhere by luck.
    }
    double[] losses = new double[own.values().length];
    Arrays.setAll(losses, i -> own.values()[i] - other.values()[i]);
    return loss <= Flows.deviation(losses) * losses.length / Math.sqrt(losses.length - 1);
  }
}
