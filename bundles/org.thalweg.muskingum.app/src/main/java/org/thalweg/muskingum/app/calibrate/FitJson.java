package org.thalweg.muskingum.app.calibrate;

import static org.thalweg.muskingum.app.report.ReachJson.object;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.thalweg.muskingum.app.input.ImportedFlood;
import org.thalweg.muskingum.app.model.RoutedFlood;
import org.thalweg.muskingum.app.report.ChannelFacts;
import org.thalweg.muskingum.app.report.HecHms;
import org.thalweg.muskingum.app.report.LargestFloods;
import org.thalweg.muskingum.app.report.ReachJson;
import org.thalweg.muskingum.fit.Estimate;

/** The JSON of a calibration. Scripts depend on these keys: add to them, never rename them. */
final class FitJson {
  private FitJson() {}

  /** Returns one fit's keys, followed by all the models if they were compared. */
  static Map<String, Object> of(CalibrationOutcome outcome, ModelFit shown) {
    Map<String, Object> json = of(outcome.request(), shown);
    if (outcome.comparesModels()) {
      List<Object> results = new ArrayList<>();
      outcome.fits().forEach(fit -> results.add(of(outcome.request(), fit)));
      outcome
          .failures()
          .forEach(
              failure ->
                  results.add(
                      object(
                          "status",
                          "failed",
                          "model",
                          failure.model(),
                          "error",
                          failure.message())));
      json.put("recommended", outcome.best().parameters().model());
      json.put("recommendation", outcome.recommendation());
      json.put("results", results);
    }
    return json;
  }

  private static Map<String, Object> of(CalibrationRequest request, ModelFit fit) {
    Map<String, Object> json = object("status", fit.status());
    json.putAll(ReachJson.of(fit.parameters()));
    json.put("stepHours", fit.stepHours());
    json.put("points", request.floods().stream().mapToInt(flood -> flood.hours().length).sum());
    putUncertainty(json, fit);
    if (fit.isLinear()) {
      ReachJson.putLinear(json, HecHms.of(fit.parameters(), request.floods()));
    }
    ChannelFacts.of(fit.parameters(), request.floods()).ifPresent(facts -> facts.putInto(json));
    json.put("fit", fit.fit());
    json.put("aicc", fit.aicc());
    if (fit.validation() != null) {
      json.put("validation", fit.validation());
    }
    json.put("objective", object("id", request.objective(), "value", fit.objectiveValue()));
    ModelChoice choice = fit.choice();
    if (choice != null) {
      json.put("choice", choice.sentence());
      json.put("candidates", choice.candidates());
    }
    json.put("floods", floods(request, fit));
    json.put("warnings", fit.warnings());
    json.put(
        "solver",
        object(
            "method",
            request.method(),
            "evaluations",
            fit.evaluations(),
            "seconds",
            fit.seconds()));
    return json;
  }

  private static void putUncertainty(Map<String, Object> json, ModelFit fit) {
    List<Estimate> free = fit.free();
    Map<String, Object> intervals = new LinkedHashMap<>();
    Map<String, Object> correlations = new LinkedHashMap<>();
    for (int i = 0; i < free.size(); i++) {
      intervals.put(free.get(i).name(), interval(free.get(i)));
      Map<String, Double> row = new LinkedHashMap<>();
      for (int j = 0; j < free.size(); j++) {
        row.put(free.get(j).name(), fit.correlations()[i][j]);
      }
      correlations.put(free.get(i).name(), row);
    }
    json.put("intervals", intervals);
    json.put("correlations", correlations);
    json.put("errorAutocorrelation", fit.persistence());
    json.put(
        "travelTime",
        object(
            "hours",
            fit.travelHours().value(),
            "interval",
            interval(fit.travelHours()),
            "atFlow",
            fit.meanFlow()));
  }

  private static double[] interval(Estimate estimate) {
    return new double[] {estimate.interval().low(), estimate.interval().high()};
  }

  private static List<Object> floods(CalibrationRequest request, ModelFit fit) {
    List<Object> floods = new ArrayList<>();
    for (ImportedFlood flood : request.allFloods()) {
      RoutedFlood routed = fit.floods().get(floods.size());
      String role = floods.size() < request.floods().size() ? "calibration" : "validation";
      Map<String, Object> json =
          object("name", flood.name(), "role", role, "source", flood.source());
      json.put("peakInflow", routed.peakInflow());
      json.put("massErrorPercent", routed.massErrorPercent());
      json.put("fit", routed.fit());
      json.put("largest", LargestFloods.of(flood, routed).rows());
      floods.add(json);
    }
    return floods;
  }
}
