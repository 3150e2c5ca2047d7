package org.thalweg.muskingum.ui;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.thalweg.engine.core.BadInputException;
import org.thalweg.engine.core.Extensions;
import org.thalweg.engine.core.Warning;
import org.thalweg.muskingum.app.calibrate.CalibrationReport;
import org.thalweg.muskingum.app.input.ImportedFlood;
import org.thalweg.muskingum.app.model.ParameterSet;
import org.thalweg.muskingum.app.model.RoutedFlood;
import org.thalweg.muskingum.app.report.FloodPlots;
import org.thalweg.muskingum.app.report.HecHms;
import org.thalweg.muskingum.app.report.LargestFloods;
import org.thalweg.muskingum.app.route.RouteOutcome;
import org.thalweg.muskingum.app.route.RouteReport;
import org.thalweg.muskingum.app.study.StudyFlood.Role;
import org.thalweg.reports.Report;

/**
 * What a subject's parameters make of its flood: read from the fit if that was made on this very
 * flood, and routed afresh otherwise. Worked out off the UI thread.
 *
 * @param routing null if there are no parameters, or they cannot route the flood
 * @param report what Export saves
 * @param handOver the fit as HEC-HMS takes it; empty unless it is linear
 */
record Findings(
    Subject subject,
    @Nullable Routing routing,
    @Nullable Report report,
    List<Notice> notices,
    String handOver) {

  /** The flood's rows in use, routed. */
  record Routing(RoutedFlood flows, FloodPlots plots, LargestFloods largest) {}

  private static final String STALE =
      "The floods have changed since this fit. Its parameters route them as they now stand;"
          + " calibrate again to fit them.";

  static Findings of(Subject subject, Extensions extensions) {
    Optional<ParameterSet> parameters = subject.parameters();
    if (parameters.isEmpty() || subject.flood().isBlank()) {
      return new Findings(subject, null, null, words(subject.flood().data().warnings()), "");
    }
    ImportedFlood flood = subject.flood().used();
    return subject
        .fitInForce()
        .filter(fit -> fit.placeOf(flood) >= 0)
        .map(fit -> fitted(subject, fit, flood))
        .orElseGet(() -> routed(subject, parameters.get(), extensions));
  }

  private static Findings fitted(Subject subject, Fit fit, ImportedFlood flood) {
    RoutedFlood flows = fit.model().floods().get(fit.placeOf(flood));
    List<Notice> notices = staleness(subject);
    notices.addAll(words(fit.model().warnings()));
    fit.run().failures().forEach(failure -> notices.add(Notice.of(failure.message())));
    return new Findings(
        subject,
        new Routing(
            flows,
            new FloodPlots(flood, flows, fit.model().parameters()),
            LargestFloods.of(flood, flows)),
        new CalibrationReport(fit.run(), fit.model()),
        notices,
        fit.model().isLinear()
            ? HecHms.of(fit.model().parameters(), fit.run().request().floods()).text()
            : "");
  }

  private static Findings routed(Subject subject, ParameterSet parameters, Extensions extensions) {
    List<Notice> notices = staleness(subject);
    try {
      RouteOutcome outcome = subject.route(parameters, extensions);
      var report = new RouteReport(outcome);
      notices.addAll(words(outcome.warnings()));
      return new Findings(
          subject,
          new Routing(
              outcome.routed(),
              report.floodPlots(),
              LargestFloods.of(outcome.request().flood(), outcome.routed())),
          report,
          notices,
          "");
    } catch (BadInputException e) {
      notices.add(Notice.of(e.getMessage()));
      return new Findings(subject, null, null, notices, "");
    }
  }

  private static List<Notice> staleness(Subject subject) {
    boolean stale =
        subject.flood().role() != Role.ROUTING
            && subject
                .fitInForce()
                .filter(fit -> !subject.study().hasDataOf(fit.run()))
                .isPresent();
    return new ArrayList<>(stale ? List.of(Notice.of(STALE)) : List.of());
  }

  private static List<Notice> words(List<Warning> warnings) {
    return Warning.problemsFirst(warnings).stream()
        .filter(warning -> !warning.code().equals("several-floods")) // Their list says as much.
        .map(Notice::of)
        .toList();
  }
}
