package org.thalweg.muskingum.app.study;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.thalweg.engine.core.Extensions;
import org.thalweg.engine.method.Methods;
import org.thalweg.muskingum.Flood;
import org.thalweg.muskingum.Reach;
import org.thalweg.muskingum.StorageLaws;
import org.thalweg.muskingum.app.calibrate.Calibrate;
import org.thalweg.muskingum.app.calibrate.CalibrationOutcome;
import org.thalweg.muskingum.app.calibrate.CalibrationRequest;
import org.thalweg.muskingum.app.calibrate.ModelFit;
import org.thalweg.muskingum.app.model.Floods;
import org.thalweg.muskingum.app.model.RoutedFlood;
import org.thalweg.muskingum.fit.Objectives;
import org.thalweg.muskingum.fit.Uncertainty;
import org.thalweg.studies.StudyKind.Derivation;

/**
 * The routed flows and bands of a study's earlier runs, which follow from their data and
 * parameters. The newest run is the result that was handed on, so it is always stored as it is.
 */
final class EarlierRuns {
  /** A run that used a plug-in cannot be repeated with these, and so is stored too. */
  private static final Extensions BUILT_IN =
      Extensions.of(new StorageLaws(), new Objectives(), new Methods());

  private EarlierRuns() {}

  static List<Derivation> of(FloodStudy study) {
    List<Derivation> derivations = new ArrayList<>();
    for (CalibrationOutcome run : study.runs().subList(0, Math.max(0, study.runs().size() - 1))) {
      for (ModelFit fit : run.fits()) {
        derivations.add(
            new Derivation(seriesOf(fit.floods()), () -> seriesOf(route(run.request(), fit))));
      }
    }
    return derivations;
  }

  private static List<RoutedFlood> route(CalibrationRequest request, ModelFit fit) {
    Reach reach = fit.parameters().reach(BUILT_IN);
    List<Flood> floods = request.allFloods().stream().map(Floods::observed).toList();
    var uncertainty =
        new Uncertainty(
            Calibrate.calibrator(request, BUILT_IN),
            reach,
            floods.subList(0, request.floods().size()));
    boolean banded = fit.floods().get(0).band() != null;
    return floods.stream()
        .map(
            flood ->
                RoutedFlood.of(flood, reach.route(flood), banded ? uncertainty.band(flood) : null))
        .toList();
  }

  private static List<double[]> seriesOf(List<RoutedFlood> floods) {
    return floods.stream().flatMap(EarlierRuns::seriesOf).toList();
  }

  private static Stream<double[]> seriesOf(RoutedFlood flood) {
    Uncertainty.Band band = flood.band();
    return band == null
        ? Stream.<double[]>of(flood.outflow())
        : Stream.of(flood.outflow(), band.curve(), band.observation());
  }
}
