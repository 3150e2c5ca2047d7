package org.thalweg.muskingum.app.calibrate;

import java.util.List;
import org.thalweg.muskingum.app.model.ModelOptions;

/**
 * What came of a calibration.
 *
 * @param fits at least one, from best to worst
 * @param failures the models that could not be fitted, when all were asked for
 * @param recommendation a sentence; empty unless all models were asked for
 */
public record CalibrationOutcome(
    CalibrationRequest request,
    List<ModelFit> fits,
    List<Failure> failures,
    String recommendation) {
  /** A model that could not be fitted, and why. */
  public record Failure(String model, String message) {}

  /** Returns the recommended fit: the first, unless a simpler one is as good. */
  public ModelFit best() {
    return new Ranking(fits).recommended();
  }

  public boolean comparesModels() {
    return request.model().model().equals(ModelOptions.ALL);
  }
}
