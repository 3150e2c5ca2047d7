package org.thalweg.muskingum.fit;

import java.util.List;
import org.thalweg.engine.Minimiser;
import org.thalweg.engine.core.BadInputException;
import org.thalweg.engine.core.Progress;
import org.thalweg.muskingum.Flood;
import org.thalweg.muskingum.Model;
import org.thalweg.muskingum.search.LinearSurvey;
import org.thalweg.muskingum.search.ReachSearch;
import org.thalweg.muskingum.search.SubreachSearch;

/**
 * Fits a model to floods, with no start values needed. The same input gives the same result.
 *
 * <pre>{@code
 * Flood flood = Flood.of(hours, inflow, outflow);
 * Reach reach = Calibrator.DEFAULT.fit(Model.of(StorageLaws.GILL), List.of(flood), Progress.NONE).reach();
 * }</pre>
 *
 * @param objective what is minimised
 * @param constraints bounds, fixed values and a start
 * @param minimiser whose method makes each descent, with a stop rule and preconditioner of ours. In
 *     place of {@code default}, Levenberg and Marquardt's method is used
 */
public record Calibrator(Objective objective, Constraints constraints, Minimiser minimiser) {
  /** Least squares within the default bounds, by the default method. */
  public static final Calibrator DEFAULT =
      new Calibrator(Objectives.SSQ, Constraints.NONE, Minimiser.of("default"));

  /** Returns this calibrator with another objective. */
  public Calibrator with(Objective other) {
    return new Calibrator(other, constraints, minimiser);
  }

  /** Returns this calibrator with other constraints. */
  public Calibrator with(Constraints other) {
    return new Calibrator(objective, other, minimiser);
  }

  /**
   * Finds the one reach that best fits all the floods. Once cancelled, returns the best so far.
   *
   * @throws BadInputException if the floods cannot settle the model, or nothing can route them
   */
  public Calibration fit(Model model, List<Flood> floods, Progress progress) {
    ReachSearch search = ReachSearch.of(this, floods, progress);
    return search.concluded(search.global(model, List.of()));
  }

  /** Fits as {@link #fit} does, and chooses the number of subreaches too, up to 100. */
  public Calibration fitSubreaches(Model model, List<Flood> floods, Progress progress) {
    ReachSearch search = ReachSearch.of(this, floods, progress);
    List<Calibration> valleys = LinearSurvey.valleys(search.sample(), model.initial());
    return search.concluded(SubreachSearch.best(search, model, valleys));
  }
}
