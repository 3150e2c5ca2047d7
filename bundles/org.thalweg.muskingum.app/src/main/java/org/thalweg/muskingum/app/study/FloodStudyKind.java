package org.thalweg.muskingum.app.study;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.osgi.service.component.annotations.Component;
import org.thalweg.engine.core.Extensions;
import org.thalweg.engine.core.Progress;
import org.thalweg.engine.method.Method;
import org.thalweg.muskingum.StorageLaw;
import org.thalweg.muskingum.app.calibrate.BatchReport;
import org.thalweg.muskingum.app.calibrate.Calibrate;
import org.thalweg.muskingum.app.calibrate.CalibrateEach;
import org.thalweg.muskingum.app.calibrate.CalibrationOutcome;
import org.thalweg.muskingum.app.calibrate.CalibrationReport;
import org.thalweg.muskingum.app.calibrate.CalibrationRequest;
import org.thalweg.muskingum.app.input.ImportedFlood;
import org.thalweg.muskingum.app.model.ModelOptions;
import org.thalweg.muskingum.app.model.ParameterSet;
import org.thalweg.muskingum.app.route.Route;
import org.thalweg.muskingum.app.route.RouteReport;
import org.thalweg.muskingum.app.route.RouteRequest;
import org.thalweg.muskingum.app.study.StudyFlood.Role;
import org.thalweg.muskingum.app.tradeoff.Tradeoff;
import org.thalweg.muskingum.app.tradeoff.TradeoffOutcome;
import org.thalweg.muskingum.app.tradeoff.TradeoffReport;
import org.thalweg.muskingum.fit.Objective;
import org.thalweg.reports.Report;
import org.thalweg.studies.StudyKind;

/** Does a flood study's work. */
@Component(service = StudyKind.class)
public final class FloodStudyKind implements StudyKind<FloodStudy> {
  public static final String ID = "flood";

  @Override
  public String id() {
    return ID;
  }

  @Override
  public String name() {
    return "Flood";
  }

  @Override
  public Class<FloodStudy> type() {
    return FloodStudy.class;
  }

  @Override
  public List<Need> needs(FloodStudy study) {
    FitSettings settings = study.settings();
    List<Need> needs = new ArrayList<>();
    if (!settings.model().model().equals(ModelOptions.ALL) && settings.model().form().isEmpty()) {
      needs.add(new Need(StorageLaw.class, settings.model().model()));
    }
    needs.add(new Need(Objective.class, settings.objective()));
    needs.add(new Need(Method.class, settings.method()));
    return needs;
  }

  @Override
  public List<Derivation> derivations(FloodStudy study) {
    return EarlierRuns.of(study);
  }

  /** Makes the fits that a study asks for. Once cancelled, it returns those begun so far. */
  public static List<CalibrationOutcome> calibrate(
      FloodStudy study, Extensions extensions, Progress progress) {
    List<CalibrationRequest> requests = study.requests();
    double share = 1.0 / requests.size();
    List<CalibrationOutcome> runs = new ArrayList<>();
    for (int i = 0; i < requests.size() && (i == 0 || !progress.cancelled()); i++) {
      runs.add(
          Calibrate.run(requests.get(i), extensions, progress.stage(i * share, (i + 1) * share)));
    }
    return runs;
  }

  /** Calibrates, routes the floods that are only for routing, and redraws any trade-off curve. */
  @Override
  public Report run(FloodStudy study, Extensions extensions, Progress progress) {
    ParameterSet trial = study.trial();
    if (trial != null
        && study.used(Role.CALIBRATION).isEmpty()
        && !study.used(Role.ROUTING).isEmpty()) {
      List<Report> routed = route(study, trial, List.of(), extensions);
      return StudyReport.of(routed.get(0), Map.of("routed", routed.subList(1, routed.size())));
    }
    List<CalibrationOutcome> runs = calibrate(study, extensions, progress);
    CalibrationOutcome first = runs.get(0);
    Map<String, List<Report>> more = new LinkedHashMap<>();
    ParameterSet parameters = trial == null ? first.best().parameters() : trial;
    more.put("routed", route(study, parameters, first.request().floods(), extensions));
    TradeoffOutcome drawn = study.tradeoff();
    if (drawn != null) {
      var curve =
          Tradeoff.run(
              study.tradeoffRequest(drawn.request().model().model()), extensions, progress);
      more.put("tradeoffs", List.of(new TradeoffReport(curve, extensions)));
    }
    return StudyReport.of(runs.size() == 1 ? new CalibrationReport(first) : batch(runs), more);
  }

  /** Returns a request that will warn of an inflow far above those that were fitted. */
  public static RouteRequest routing(
      ImportedFlood flood, ParameterSet parameters, List<ImportedFlood> fitted) {
    double highest =
        fitted.stream()
            .flatMapToDouble(one -> Arrays.stream(one.inflow()))
            .filter(Double::isFinite)
            .max()
            .orElse(Double.NaN);
    return new RouteRequest(flood, parameters, highest);
  }

  private static List<Report> route(
      FloodStudy study,
      ParameterSet parameters,
      List<ImportedFlood> fitted,
      Extensions extensions) {
    return study.used(Role.ROUTING).stream()
        .<Report>map(
            flood -> new RouteReport(Route.run(routing(flood, parameters, fitted), extensions)))
        .toList();
  }

  /** Returns one report of several runs, a line to each. */
  public static Report batch(List<CalibrationOutcome> runs) {
    return new BatchReport(
        runs.stream()
            .map(
                run ->
                    new CalibrateEach.Entry(
                        Path.of(run.request().floods().get(0).source().file()), run, ""))
            .toList());
  }
}
