package org.thalweg.muskingum.app.calibrate;

import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.thalweg.engine.Minimiser;
import org.thalweg.engine.core.BadInputException;
import org.thalweg.engine.core.Extensions;
import org.thalweg.engine.core.Progress;
import org.thalweg.engine.method.Method;
import org.thalweg.muskingum.Model;
import org.thalweg.muskingum.app.calibrate.CalibrationOutcome.Failure;
import org.thalweg.muskingum.app.model.Causes;
import org.thalweg.muskingum.app.model.ModelOptions;
import org.thalweg.muskingum.app.model.ModelOptions.Setting;
import org.thalweg.muskingum.fit.Calibrator;
import org.thalweg.muskingum.fit.Objective;

/** The use case of calibration: fits one model or all of them, and says how far to trust each. */
public final class Calibrate {
  /** Longer records have their laws fitted one at a time, to spare memory. */
  private static final int MOST_ROWS_AT_ONCE = 300_000;

  private Calibrate() {}

  /** What came of one law: a fit or a failure. */
  private record Attempt(@Nullable ModelFit fit, @Nullable Failure failure) {}

  /**
   * Makes the fit. Once cancelled, it returns the best so far.
   *
   * @throws BadInputException if the request is unsound, or no model can be fitted
   */
  public static CalibrationOutcome run(
      CalibrationRequest request, Extensions extensions, Progress progress) {
    if (request.floods().isEmpty()) {
      throw new BadInputException("There is no flood to fit. Use at least one for calibration.");
    }
    List<Model> models = request.model().models(extensions, request.floods());
    var fitting = new Fitting(request, extensions, progress.stage(0, 0));
    UnaryOperator<ModelFit> advise =
        fit ->
            fit.withWarnings(
                new Advice(
                        fitting, fit, fit.parameters().reach(extensions), progress.stage(0.9, 0.9))
                    .warnings());
    if (!request.model().model().equals(ModelOptions.ALL)) {
      Fitting.Found found = fitting.find(request.model(), progress.stage(0, 0.8));
      progress.report(0.8, "Finding the intervals");
      ModelFit fit = advise.apply(fitting.assessment().of(found, true));
      return new CalibrationOutcome(request, List.of(fit), List.of(), "");
    }

    List<Attempt> attempts = attemptEachLaw(fitting, models, progress.stage(0, 0.9));
    List<ModelFit> fits = attempts.stream().map(Attempt::fit).filter(Objects::nonNull).toList();
    List<Failure> failures =
        attempts.stream().map(Attempt::failure).filter(Objects::nonNull).toList();
    if (fits.isEmpty()) {
      throw new BadInputException(failures.get(0).message());
    }
    var ranking = new Ranking(fits);
    ModelFit best = ranking.recommended();
    return new CalibrationOutcome(
        request,
        ranking.fits().stream()
            .map(
                fit ->
                    fit.equals(best)
                        ? advise.apply(fit)
                        : fit.withWarnings(Causes.sift(fit.warnings())))
            .toList(),
        failures,
        ranking.recommendation());
  }

  private static List<Attempt> attemptEachLaw(
      Fitting fitting, List<Model> models, Progress progress) {
    List<String> laws = models.stream().map(model -> model.law().id()).distinct().toList();
    int rows = fitting.request().allFloods().stream().mapToInt(one -> one.hours().length).sum();
    var done = new AtomicInteger();
    return (rows <= MOST_ROWS_AT_ONCE ? laws.parallelStream() : laws.stream())
        .map(
            law -> {
              double share = (double) done.get() / laws.size();
              Model first =
                  models.stream()
                      .filter(one -> one.law().id().equals(law))
                      .findFirst()
                      .orElseThrow();
              Attempt attempt = attempt(fitting, first, progress.stage(share, share));
              done.incrementAndGet();
              return attempt;
            })
        .toList();
  }

  private static Attempt attempt(Fitting fitting, Model model, Progress progress) {
    String id = model.law().id();
    ModelOptions options = fitting.request().model();
    try {
      progress.report(0, "Fitting the " + id + " model");
      Fitting.Found found =
          options.auto()
              ? fitting.find(options.forLaw(model.law()), progress)
              : fitting.fit(model, options.withModel(id).chooses(Setting.SUBREACHES), progress);
      return new Attempt(fitting.assessment().of(found, true), null);
    } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
      // The law may come from a plug-in, whose fault must not cost the user the other models.
      String cause =
          e instanceof BadInputException bad
              ? bad.getMessage()
              : "The " + id + " law failed: " + e + ".";
      return new Attempt(null, new Failure(id, cause));
    }
  }

  /** Returns the calibrator that a request's settings describe. */
  public static Calibrator calibrator(CalibrationRequest request, Extensions extensions) {
    return new Calibrator(
        extensions.get(Objective.class, request.objective()),
        request.model().constraints(),
        Minimiser.of(extensions.get(Method.class, request.method())));
  }
}
