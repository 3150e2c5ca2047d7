package org.thalweg.muskingum.app.calibrate;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.thalweg.engine.core.Warning;
import org.thalweg.muskingum.Figures;
import org.thalweg.muskingum.Flood;
import org.thalweg.muskingum.Reach;
import org.thalweg.muskingum.Routing;
import org.thalweg.muskingum.app.model.Floods;
import org.thalweg.muskingum.app.model.ParameterSet;
import org.thalweg.muskingum.app.model.RoutedFlood;
import org.thalweg.muskingum.channel.ChannelLaw;
import org.thalweg.muskingum.checks.FitWarnings;
import org.thalweg.muskingum.checks.FlowDirection;
import org.thalweg.muskingum.checks.FlowWarnings;
import org.thalweg.muskingum.checks.Misfit;
import org.thalweg.muskingum.checks.RoutingWarnings;
import org.thalweg.muskingum.fit.Calibration;
import org.thalweg.muskingum.fit.Calibrator;
import org.thalweg.muskingum.fit.FitStatistics;
import org.thalweg.muskingum.fit.Objectives;
import org.thalweg.muskingum.fit.Uncertainty;

/** Gathers all that is reported about a fit: its intervals, its routings and its warnings. */
final class Assessment {
  private final CalibrationRequest request;
  private final Calibrator calibrator;
  private final String unit;
  private final List<Flood> floods;
  private final List<Flood> fitted;

  /** What each flood's own flows give cause for, whatever the model. */
  private final List<List<Warning>> aboutFlows = new ArrayList<>();

  /** Takes the floods of {@link CalibrationRequest#allFloods}, ready to route. */
  Assessment(CalibrationRequest request, Calibrator calibrator, List<Flood> floods) {
    this.request = request;
    this.calibrator = calibrator;
    this.floods = floods;
    unit = Floods.commonUnit(request.allFloods());
    fitted = floods.subList(0, request.floods().size());
    for (int i = 0; i < floods.size(); i++) {
      List<Warning> warnings = new ArrayList<>(request.allFloods().get(i).warnings());
      warnings.addAll(FlowWarnings.aboutGaps(floods.get(i)));
      FlowDirection.check(floods.get(i)).ifPresent(warnings::add);
      aboutFlows.add(warnings);
    }
  }

  /** Returns the fit with every warning that applies, not yet sifted. A trial needs no bands. */
  ModelFit of(Fitting.Found found, boolean withBands) {
    Calibration calibration = found.calibration();
    Reach reach = calibration.reach();
    var uncertainty = new Uncertainty(calibrator, reach, fitted);
    boolean banded = withBands && !Double.isNaN(uncertainty.persistence());
    List<RoutedFlood> routed = new ArrayList<>();
    List<Warning> warnings = new ArrayList<>();
    for (int i = 0; i < floods.size(); i++) {
      Flood flood = floods.get(i);
      Routing routing = reach.route(flood);
      routed.add(RoutedFlood.of(flood, routing, banded ? uncertainty.band(flood) : null));
      warnings.addAll(warnings(i, reach, routing, routed.get(i).fit()));
    }

    FitStatistics fit = pooled(routed, 0, fitted.size());
    double step = fitted.stream().mapToDouble(Flood::stepHours).min().orElseThrow();
    warnings.addAll(FitWarnings.of(calibration, uncertainty, fit, step));
    Misfit.check(reach, fitted, fit).ifPresent(warnings::add);
    if (calibrator.objective().equals(Objectives.STORAGE_BALANCE)) {
      warnings.add(
          Warning.problem(
              "not-fitted-to-outflow",
              "These parameters balance the observed storage. They have no intervals, and route the flood with a sum of squares of %s, which the default objective would minimise directly.",
              Figures.of(fit.ssq())));
    }
    return new ModelFit(
        ParameterSet.of(reach, unit, request.model()),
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
        found.seconds(),
        found.choice());
  }

  private FitStatistics pooled(List<RoutedFlood> routed, int from, int to) {
    FitStatistics own = routed.get(from).fit();
    return own != null && to == from + 1
        ? own
        : FitStatistics.of(floods.subList(from, to), outflows(routed.subList(from, to)));
  }

  private static List<double[]> outflows(List<RoutedFlood> routed) {
    return routed.stream().map(RoutedFlood::outflow).toList();
  }

  /** Returns the warnings about one flood, under its name if there are several. */
  private List<Warning> warnings(
      int index, Reach reach, Routing routing, @Nullable FitStatistics fit) {
    // What the reach gained or lost in storage may account for unequal volumes.
    boolean balanced = fit != null && Math.abs(fit.volumeErrorPercent()) < 1;
    Flood flood = floods.get(index);
    String lead = floods.size() > 1 ? request.allFloods().get(index).name() + ": " : "";
    return Stream.of(
            aboutFlows.get(index),
            FlowWarnings.of(flood, reach.model()),
            RoutingWarnings.of(reach, flood, routing))
        .flatMap(List::stream)
        .map(one -> balanced && one.code().equals("volume-imbalance") ? one.asNote() : one)
        .map(warning -> warning.withMessage(lead + warning.message()))
        .toList();
  }

  /** Storage is flow × hours, so K's unit follows from the power of the flow in the law. */
  private String unitOfK(Reach reach, double flow) {
    if (reach.model().law() instanceof ChannelLaw) {
      return "";
    }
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
