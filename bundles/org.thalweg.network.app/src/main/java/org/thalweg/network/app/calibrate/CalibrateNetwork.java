package org.thalweg.network.app.calibrate;

import java.util.ArrayList;
import java.util.List;
import org.thalweg.engine.Minimiser;
import org.thalweg.engine.core.BadInputException;
import org.thalweg.engine.core.Extensions;
import org.thalweg.engine.core.Progress;
import org.thalweg.engine.core.Warning;
import org.thalweg.engine.method.Method;
import org.thalweg.gauges.series.Names;
import org.thalweg.network.Coverage;
import org.thalweg.network.Feed;
import org.thalweg.network.app.input.FlowRecord;
import org.thalweg.network.app.input.Gathered;
import org.thalweg.network.app.input.River;
import org.thalweg.network.app.route.GaugeResult;
import org.thalweg.network.app.route.NetworkResult;
import org.thalweg.network.app.route.ReachResult;
import org.thalweg.network.app.route.RoutedRiver;
import org.thalweg.network.app.route.RoutingChecks;
import org.thalweg.network.app.table.NetworkTable;
import org.thalweg.network.fit.NetworkCalibration;
import org.thalweg.network.fit.NetworkCalibrator;
import org.thalweg.network.fit.StatedReach;

/** Fits a network's reaches to its gauges, and tests them on other flows. */
public final class CalibrateNetwork {
  /** The largest Muskingum K that HEC-HMS takes. */
  private static final double HEC_HMS_LONGEST_HOURS = 150;

  private CalibrateNetwork() {}

  /**
   * Calibrates. Once cancelled, it returns the best so far.
   *
   * @param validation flows that take no part in the fit
   * @throws BadInputException if the table is at fault, or there is nothing to fit or to fit it to
   */
  public static NetworkResult run(
      NetworkTable table,
      FlowRecord flows,
      List<FlowRecord> validation,
      FitSettings settings,
      Extensions extensions,
      Progress progress) {
    var calibrator =
        new NetworkCalibrator(
            settings.feed(),
            settings.weights(),
            settings.prior(),
            Minimiser.of(extensions.get(Method.class, settings.method())),
            table.isBasin() ? HEC_HMS_LONGEST_HOURS : Double.NaN);
    var river = new River(table, flows, extensions);
    List<River> others = validation.stream().map(one -> new River(table, one, extensions)).toList();
    requireSomethingToFit(river, settings.feed());
    others.forEach(other -> requireSameUnit(flows, other.record()));
    long start = System.nanoTime();
    NetworkCalibration fit =
        calibrator.calibrate(river.basin(), river.stated(), river::weight, progress.stage(0, 0.95));
    double seconds = (System.nanoTime() - start) / 1e9;

    progress.report(0.95, "Scoring the gauges");
    var routed = new RoutedRiver(river, fit.reaches(), settings.feed());
    List<ReachResult> reaches = routed.reaches(fit.parameters()::get);
    List<GaugeResult> gauges = routed.gauges(others.stream().map(routed::on).toList());
    List<Warning> warnings =
        new ArrayList<>(new FitChecks(routed, fit, reaches, gauges, !others.isEmpty()).all());
    warnings.addAll(new RoutingChecks(routed, reaches, gauges).all());
    warnings.addAll(flows.warnings());
    for (FlowRecord other : validation) {
      other.warnings().stream()
          .filter(warning -> !flows.warnings().contains(warning))
          .map(warning -> warning.withMessage("In the validation flows: " + warning.message()))
          .forEach(warnings::add);
    }
    return new NetworkResult(
        table,
        flows,
        validation,
        settings.feed(),
        reaches,
        gauges,
        routed.routing().balance(),
        Gathered.byCode(warnings),
        new NetworkResult.Search(
            fit.status(),
            settings.weights(),
            settings.prior(),
            settings.method(),
            fit.evaluations(),
            seconds));
  }

  private static void requireSameUnit(FlowRecord fitted, FlowRecord other) {
    if (!fitted.unit().isEmpty()
        && !other.unit().isEmpty()
        && !fitted.unit().equals(other.unit())) {
      throw new BadInputException(
          "The flows are in %s, and the validation flows in %s. Read both in one unit."
              .formatted(fitted.unit(), other.unit()));
    }
  }

  private static void requireSomethingToFit(River river, Feed feed) {
    NetworkTable table = river.table();
    if (river.stated().stream().noneMatch(StatedReach::hasFreeParameter)) {
      throw new BadInputException(
          table.place()
              + (table.isBasin()
                  ? " has no Muskingum reach, and only those can be fitted and handed back. Change"
                      + " a reach's method to Muskingum in HEC-HMS."
                  : " leaves no parameter to fit. Clear some cells of the fixed column, or route"
                      + " the network instead."));
    }
    List<Integer> gauges =
        river
            .rows()
            .filter(
                row -> river.observed(row).isPresent() && river.weight(river.measuredAt(row)) > 0)
            .boxed()
            .toList();
    if (gauges.isEmpty()) {
      List<String> outlets =
          river
              .rows()
              .filter(row -> river.downstreamOf(row).isEmpty())
              .mapToObj(river::name)
              .toList();
      throw new BadInputException(
          "There is no gauge to fit to: no point below a reach, such as %s, has an observed series."
                  .formatted(Names.list(outlets))
              + " Add one under its point's name.");
    }
    var coverage = new Coverage(river.basin(), point -> feed == Feed.OBSERVED);
    if (gauges.stream().noneMatch(row -> coverage.canCompare(river.measuredAt(row)))) {
      throw table.fault(
          table.row(gauges.get(0)),
          "this gauge's record does not overlap those of the headwaters, and nor does any other."
              + " Give records of a common period.");
    }
  }
}
