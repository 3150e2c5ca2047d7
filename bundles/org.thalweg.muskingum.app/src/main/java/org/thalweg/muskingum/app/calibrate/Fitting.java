package org.thalweg.muskingum.app.calibrate;

import java.util.ArrayList;
import java.util.List;
import org.thalweg.engine.core.Progress;
import org.thalweg.engine.core.Warning;
import org.thalweg.muskingum.Figures;
import org.thalweg.muskingum.Flood;
import org.thalweg.muskingum.Model;
import org.thalweg.muskingum.Reach;
import org.thalweg.muskingum.Routing;
import org.thalweg.muskingum.app.input.ImportedFlood;
import org.thalweg.muskingum.app.model.Floods;
import org.thalweg.muskingum.app.model.ModelOptions;
import org.thalweg.muskingum.app.model.ParameterSet;
import org.thalweg.muskingum.app.model.RoutedFlood;
import org.thalweg.muskingum.checks.FitWarnings;
import org.thalweg.muskingum.checks.FlowDirection;
import org.thalweg.muskingum.checks.FlowWarnings;
import org.thalweg.muskingum.checks.RoutingWarnings;
import org.thalweg.muskingum.fit.Calibration;
import org.thalweg.muskingum.fit.Calibrator;
import org.thalweg.muskingum.fit.FitStatistics;
import org.thalweg.muskingum.fit.Objectives;
import org.thalweg.muskingum.fit.Uncertainty;

/** Fits a model to a request's floods, and gathers all that is reported about it. */
final class Fitting {
  private final CalibrationRequest request;
  private final Calibrator calibrator;
  private final String unit;
  private final List<Flood> floods;
  private final List<Flood> fitted;

  Fitting(CalibrationRequest request, Calibrator calibrator) {
    this.request = request;
    this.calibrator = calibrator;
    unit = Floods.commonUnit(request.allFloods());
    floods = request.allFloods().stream().map(Floods::observed).toList();
    fitted = floods.subList(0, request.floods().size());
  }

  ModelFit fit(Model model, Progress progress) {
    progress.report(0, "Fitting the " + model.law().id() + " model");
    long began = System.nanoTime();
    Calibration calibration =
        request.model().subreaches() == ModelOptions.AUTO
            ? calibrator.fitSubreaches(model, fitted, progress.stage(0, 0.8))
            : calibrator.fit(model, fitted, progress.stage(0, 0.8));
    double seconds = (System.nanoTime() - began) / 1e9;
    progress.report(0.8, "Finding the intervals");
    return assess(calibration, seconds);
  }

  private ModelFit assess(Calibration calibration, double seconds) {
    Reach reach = calibration.reach();
    var uncertainty = new Uncertainty(calibrator, reach, fitted);
    List<RoutedFlood> routed = new ArrayList<>();
    List<Warning> warnings = new ArrayList<>();
    for (int i = 0; i < floods.size(); i++) {
      Flood flood = floods.get(i);
      Routing routing = reach.route(flood);
      Uncertainty.Band band =
          Double.isNaN(uncertainty.persistence()) ? null : uncertainty.band(flood);
      routed.add(RoutedFlood.of(flood, routing, band));
      warnings.addAll(warnings(i, reach, routing));
    }
    FitStatistics fit = pooled(routed, 0, fitted.size());
    double step = fitted.stream().mapToDouble(Flood::stepHours).min().orElseThrow();
    warnings.addAll(FitWarnings.of(calibration, uncertainty, fit, step));
    if (calibrator.objective().equals(Objectives.STORAGE_BALANCE)) {
      warnings.add(
          Warning.problem(
              "not-fitted-to-outflow",
              "These parameters balance the observed storage. They have no intervals, and route the flood with a sum of squares of %s; --objective ssq minimises that directly.",
              Figures.of(fit.ssq())));
    }
    return new ModelFit(
        ParameterSet.of(reach, unit),
        reach.model().law().description(),
        calibration.status().id(),
        uncertainty.estimates(),
        unitOfK(reach, uncertainty.meanFlow()),
        uncertainty.travelHours(),
        uncertainty.meanFlow(),
        uncertainty.correlations(),
        uncertainty.persistence(),
        fitted.get(0).stepHours(),
        calibration.value(),
        fit,
        floods.size() > fitted.size() ? pooled(routed, fitted.size(), floods.size()) : null,
        List.copyOf(routed),
        List.copyOf(warnings),
        calibration.evaluations(),
        seconds);
  }

  private FitStatistics pooled(List<RoutedFlood> routed, int from, int to) {
    return FitStatistics.of(
        floods.subList(from, to),
        routed.subList(from, to).stream().map(RoutedFlood::outflow).toList());
  }

  /** Returns the warnings about one flood, under its name if there are several. */
  private List<Warning> warnings(int index, Reach reach, Routing routing) {
    ImportedFlood imported = request.allFloods().get(index);
    Flood flood = floods.get(index);
    List<Warning> warnings = new ArrayList<>(imported.warnings());
    warnings.addAll(FlowWarnings.aboutGaps(flood));
    FlowDirection.check(flood).ifPresent(warnings::add);
    warnings.addAll(FlowWarnings.of(flood, reach.model()));
    warnings.addAll(RoutingWarnings.of(reach, flood, routing));
    String lead = floods.size() > 1 ? imported.name() + ": " : "";
    return warnings.stream().map(warning -> warning.withMessage(lead + warning.message())).toList();
  }

  /** Storage is flow × hours, so K's unit follows from the power of the flow in the law. */
  private String unitOfK(Reach reach, double flow) {
    double low = reach.near(flow / 2).travelHours();
    double middle = reach.near(flow).travelHours();
    double high = reach.near(2 * flow).travelHours();
    double power = Math.rint(1e6 * Math.log(middle / high) / Math.log(2)) / 1e6;
    String flowUnit = unit.isEmpty() ? "flow" : "(" + unit + ")";
    if (!(Math.abs(high * low / (middle * middle) - 1) < 1e-12)) {
      return unit.isEmpty() ? "for this flow unit" : "for " + unit;
    }
    return power == 0 ? "h" : "h·" + flowUnit + "^" + Figures.of(power);
  }
}
