package org.thalweg.muskingum.app.calibrate;

import java.util.ArrayList;
import java.util.List;
import org.thalweg.engine.Minimiser;
import org.thalweg.engine.core.BadInputException;
import org.thalweg.engine.core.Extensions;
import org.thalweg.engine.core.Progress;
import org.thalweg.engine.method.Method;
import org.thalweg.muskingum.Model;
import org.thalweg.muskingum.app.calibrate.CalibrationOutcome.Failure;
import org.thalweg.muskingum.app.model.ModelOptions;
import org.thalweg.muskingum.fit.Calibrator;
import org.thalweg.muskingum.fit.Objective;

/** The use case of calibration: fits one model or all of them, and says how far to trust each. */
public final class Calibrate {
  private Calibrate() {}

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
    List<Model> models = request.model().models(extensions);
    var fitting = new Fitting(request, calibrator(request, extensions));
    if (!request.model().model().equals(ModelOptions.ALL)) {
      return new CalibrationOutcome(
          request, List.of(fitting.fit(models.get(0), progress)), List.of(), "");
    }
    List<ModelFit> fits = new ArrayList<>();
    List<Failure> failures = new ArrayList<>();
    for (int i = 0; i < models.size() && (fits.isEmpty() || !progress.cancelled()); i++) {
      try {
        fits.add(
            fitting.fit(
                models.get(i),
                progress.stage((double) i / models.size(), (i + 1.0) / models.size())));
      } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
        // The law may come from a plug-in, whose fault must not cost the user the other models.
        String id = models.get(i).law().id();
        failures.add(
            new Failure(
                id,
                e instanceof BadInputException bad
                    ? bad.getMessage()
                    : "The " + id + " law failed: " + e + "."));
      }
    }
    if (fits.isEmpty()) {
      throw new BadInputException(failures.get(0).message());
    }
    var ranking = new Ranking(fits);
    return new CalibrationOutcome(
        request, ranking.fits(), List.copyOf(failures), ranking.recommendation());
  }

  /** Returns the calibrator that a request's settings describe. */
  public static Calibrator calibrator(CalibrationRequest request, Extensions extensions) {
    return new Calibrator(
        extensions.get(Objective.class, request.objective()),
        request.model().constraints(),
        Minimiser.of(extensions.get(Method.class, request.method())));
  }
}
