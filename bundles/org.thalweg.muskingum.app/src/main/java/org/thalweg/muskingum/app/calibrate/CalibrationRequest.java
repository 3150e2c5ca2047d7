package org.thalweg.muskingum.app.calibrate;

import java.util.List;
import java.util.stream.Stream;
import org.thalweg.muskingum.app.input.ImportedFlood;
import org.thalweg.muskingum.app.model.Floods;
import org.thalweg.muskingum.app.model.ModelOptions;

/**
 * One fit to make.
 *
 * @param floods fitted jointly
 * @param validation left out of the fit, and routed with its parameters
 * @param objective the id of what is minimised
 * @param method the id of the engine's method
 */
public record CalibrationRequest(
    List<ImportedFlood> floods,
    List<ImportedFlood> validation,
    ModelOptions model,
    String objective,
    String method) {
  public static final String DEFAULT_OBJECTIVE = "ssq";
  public static final String DEFAULT_METHOD = "default";

  public CalibrationRequest {
    floods = List.copyOf(floods);
    validation = List.copyOf(validation);
  }

  /** Returns a request for least squares by the default method, with no validation. */
  public static CalibrationRequest of(List<ImportedFlood> floods, ModelOptions model) {
    return new CalibrationRequest(floods, List.of(), model, DEFAULT_OBJECTIVE, DEFAULT_METHOD);
  }

  /** Returns the same settings for other floods. */
  public CalibrationRequest withFloods(List<ImportedFlood> others) {
    return new CalibrationRequest(others, validation, model, objective, method);
  }

  /** Returns the same request with every inflow and outflow exchanged. */
  public CalibrationRequest swapped() {
    return new CalibrationRequest(
        floods.stream().map(Floods::swapped).toList(),
        validation.stream().map(Floods::swapped).toList(),
        model,
        objective,
        method);
  }

  /**
   * Returns the fitted floods and then those for validation, as {@link ModelFit#floods} has them.
   */
  public List<ImportedFlood> allFloods() {
    return Stream.concat(floods.stream(), validation.stream()).toList();
  }
}
