package org.thalweg.muskingum.app.calibrate;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.thalweg.engine.Status;
import org.thalweg.engine.core.Warning;
import org.thalweg.muskingum.Parameter;
import org.thalweg.muskingum.app.model.ParameterSet;
import org.thalweg.muskingum.app.model.RoutedFlood;
import org.thalweg.muskingum.channel.ChannelLaw;
import org.thalweg.muskingum.fit.Estimate;
import org.thalweg.muskingum.fit.FitStatistics;

/**
 * One model, fitted and assessed.
 *
 * @param formula the storage law as text
 * @param status the id of the reason why the search ended
 * @param estimates every parameter, K first
 * @param unitOfK such as "h", or "h·(m³/s)^-1.37"; of the other parameters only qLat has a unit
 * @param travelHours ∂S/∂Q at {@code meanFlow}
 * @param correlations of the estimates that are not fixed, in their order
 * @param persistence the correlation of one error with the next
 * @param stepHours the usual step of the first flood
 * @param fit over the fitted floods together
 * @param validation over the validation floods together, if there are any
 * @param floods in the order of {@link CalibrationRequest#allFloods}
 * @param choice null unless the model was chosen
 */
public record ModelFit(
    ParameterSet parameters,
    String formula,
    String status,
    List<Estimate> estimates,
    String unitOfK,
    Estimate travelHours,
    double meanFlow,
    double[][] correlations,
    double persistence,
    double stepHours,
    double objectiveValue,
    FitStatistics fit,
    @Nullable FitStatistics validation,
    List<RoutedFlood> floods,
    List<Warning> warnings,
    int evaluations,
    double seconds,
    @Nullable ModelChoice choice) {
  /** Reads a study of format 1. */
  public ModelFit(
      ParameterSet parameters,
      String formula,
      String status,
      List<Estimate> estimates,
      String unitOfK,
      Estimate travelHours,
      double meanFlow,
      double[][] correlations,
      double persistence,
      double stepHours,
      double objectiveValue,
      FitStatistics fit,
      @Nullable FitStatistics validation,
      List<RoutedFlood> floods,
      List<Warning> warnings,
      int evaluations,
      double seconds) {
    this(
        parameters,
        formula,
        status,
        estimates,
        unitOfK,
        travelHours,
        meanFlow,
        correlations,
        persistence,
        stepHours,
        objectiveValue,
        fit,
        validation,
        floods,
        warnings,
        evaluations,
        seconds,
        null);
  }

  ModelFit withWarnings(List<Warning> others) {
    return new ModelFit(
        parameters,
        formula,
        status,
        estimates,
        unitOfK,
        travelHours,
        meanFlow,
        correlations,
        persistence,
        stepHours,
        objectiveValue,
        fit,
        validation,
        floods,
        others,
        evaluations,
        seconds,
        choice);
  }

  /** Returns whether there is a warning with this code. */
  public boolean has(String code) {
    return warnings.stream().anyMatch(warning -> warning.code().equals(code));
  }

  public int problems() {
    return (int) warnings.stream().filter(Warning::isProblem).count();
  }

  public boolean converged() {
    return status.equals(Status.CONVERGED.id());
  }

  /** Returns the estimates that were fitted. */
  public List<Estimate> free() {
    return estimates.stream().filter(estimate -> !estimate.isFixed()).toList();
  }

  /** Returns the unit of one of the estimates, or of the travel time; empty if it has none. */
  public String unitOf(Estimate estimate) {
    if (estimate.name().equals(Parameter.STEADY_FLOW.name())) {
      return parameters.unit().isEmpty() ? "flow" : parameters.unit();
    }
    if (parameters.channel() != null && estimate.name().equals(ChannelLaw.WIDTH)) {
      return "m";
    }
    return estimate.equals(travelHours) ? "h" : estimate.name().equals("K") ? unitOfK : "";
  }

  public double aicc() {
    return fit.aicc(free().size());
  }

  /** Returns whether K is a travel time and the textbook's coefficients apply. */
  public boolean isLinear() {
    return parameters.isLinear();
  }
}
