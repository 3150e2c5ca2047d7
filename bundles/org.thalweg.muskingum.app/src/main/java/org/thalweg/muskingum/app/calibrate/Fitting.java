package org.thalweg.muskingum.app.calibrate;

import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;
import org.thalweg.engine.core.BadInputException;
import org.thalweg.engine.core.Extensions;
import org.thalweg.engine.core.Progress;
import org.thalweg.muskingum.Flood;
import org.thalweg.muskingum.Model;
import org.thalweg.muskingum.Reach;
import org.thalweg.muskingum.app.model.Floods;
import org.thalweg.muskingum.app.model.ModelOptions;
import org.thalweg.muskingum.app.model.ModelOptions.Setting;
import org.thalweg.muskingum.fit.Calibration;
import org.thalweg.muskingum.fit.Calibrator;
import org.thalweg.muskingum.fit.Objectives;
import org.thalweg.muskingum.search.CellSearch;
import org.thalweg.muskingum.search.LinearSurvey;
import org.thalweg.muskingum.search.ReachSearch;
import org.thalweg.muskingum.search.SubreachSearch;
import org.thalweg.muskingum.selection.ModelSelection;
import org.thalweg.muskingum.selection.Selection;

/** Searches a request's floods for any number of models, and surveys them only once. */
public final class Fitting {
  private final CalibrationRequest request;
  private final Extensions extensions;
  private final Calibrator calibrator;
  private final ReachSearch search;
  private final Assessment assessment;
  private @Nullable List<Calibration> valleys;

  /**
   * The end of a search.
   *
   * @param choice null unless the model was chosen
   */
  public record Found(Calibration calibration, @Nullable ModelChoice choice, double seconds) {}

  /**
   * Prepares the floods.
   *
   * @throws BadInputException if the request is unsound
   */
  public Fitting(CalibrationRequest request, Extensions extensions, Progress progress) {
    this.request = request;
    this.extensions = extensions;
    calibrator = Calibrate.calibrator(request, extensions);
    List<Flood> all = request.allFloods().stream().map(Floods::observed).toList();
    search = ReachSearch.of(calibrator, all.subList(0, request.floods().size()), progress);
    assessment = new Assessment(request, calibrator, all);
  }

  CalibrationRequest request() {
    return request;
  }

  Assessment assessment() {
    return assessment;
  }

  /** Returns the same work for the gauges the other way round. */
  Fitting swapped() {
    return new Fitting(request.swapped(), extensions, search.progress());
  }

  /** Fits the model that some options describe or choose. They must not ask for all the laws. */
  public Found find(ModelOptions options, Progress progress) {
    if (options.auto()) {
      long began = System.nanoTime();
      return finish(select(options, search.anew(progress)), options, began);
    }
    progress.report(0, "Fitting the " + options.model() + " model");
    return fit(
        options.models(extensions, request.floods()).get(0),
        options.chooses(Setting.SUBREACHES),
        progress);
  }

  /** Fits one model, at its own count or the best. */
  Found fit(Model model, boolean choosesCount, Progress progress) {
    long began = System.nanoTime();
    ReachSearch own = search.anew(progress);
    Calibration fit =
        choosesCount
            ? SubreachSearch.best(own, model, CellSearch.suits(model) ? List.of() : valleys())
            : own.global(model, List.of());
    return new Found(own.concluded(fit), null, secondsSince(began));
  }

  /**
   * Chooses a model as {@link #find} does, unless excerpts of the record already show that the
   * choice would be of no interest.
   *
   * @param promising is given the chosen reach, roughly fitted, and the excerpts
   */
  Optional<Found> findIf(
      ModelOptions options, BiPredicate<Reach, List<Flood>> promising, Progress progress) {
    long began = System.nanoTime();
    ModelSelection selection = select(options, search.anew(progress));
    return promising.test(selection.roughChoice(), search.sample().floods())
        ? Optional.of(finish(selection, options, began))
        : Optional.empty();
  }

  private ModelSelection select(ModelOptions options, ReachSearch own) {
    if (calibrator.objective().equals(Objectives.STORAGE_BALANCE)) {
      throw new BadInputException(
          "The storage-balance objective is defined for one model alone, so there is nothing for"
              + " --auto to choose. Drop one of the two.");
    }
    own.progress().report(0, "Finding the travel time");
    return new ModelSelection(
        own,
        options.models(extensions, request.floods()),
        options.chooses(Setting.SUBREACHES),
        valleys());
  }

  private static Found finish(ModelSelection selection, ModelOptions options, long began) {
    Selection end = selection.finish();
    return new Found(end.fit(), ModelChoice.of(end, options), secondsSince(began));
  }

  private synchronized List<Calibration> valleys() {
    if (valleys == null) {
      valleys = LinearSurvey.valleys(search.sample(), request.model().initial());
    }
    return valleys;
  }

  private static double secondsSince(long nanos) {
    return (System.nanoTime() - nanos) / 1e9;
  }
}
