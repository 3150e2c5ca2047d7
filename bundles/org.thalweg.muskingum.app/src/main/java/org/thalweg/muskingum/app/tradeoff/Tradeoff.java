package org.thalweg.muskingum.app.tradeoff;

import java.util.ArrayList;
import java.util.List;
import org.thalweg.engine.core.BadInputException;
import org.thalweg.engine.core.Extensions;
import org.thalweg.engine.core.Progress;
import org.thalweg.engine.core.Warning;
import org.thalweg.muskingum.Flood;
import org.thalweg.muskingum.Model;
import org.thalweg.muskingum.Reach;
import org.thalweg.muskingum.Router.Shortfall;
import org.thalweg.muskingum.app.calibrate.CalibrationRequest;
import org.thalweg.muskingum.app.calibrate.Fitting;
import org.thalweg.muskingum.app.input.ImportedFlood;
import org.thalweg.muskingum.app.model.Causes;
import org.thalweg.muskingum.app.model.Floods;
import org.thalweg.muskingum.app.model.ModelOptions;
import org.thalweg.muskingum.app.model.ParameterSet;
import org.thalweg.muskingum.app.tradeoff.TradeoffOutcome.Compromise;
import org.thalweg.muskingum.app.tradeoff.TradeoffOutcome.Work;
import org.thalweg.muskingum.checks.FlowDirection;
import org.thalweg.muskingum.checks.FlowWarnings;
import org.thalweg.muskingum.checks.RoutingWarnings;
import org.thalweg.muskingum.fit.Calibrator;
import org.thalweg.muskingum.fit.FitStatistics;
import org.thalweg.muskingum.fit.SearchSpace;
import org.thalweg.pareto.Box;
import org.thalweg.pareto.Front;
import org.thalweg.pareto.Indicators;
import org.thalweg.pareto.Point;
import org.thalweg.pareto.Search;
import org.thalweg.pareto.SearchResult;
import org.thalweg.pareto.SearchResult.Status;
import org.thalweg.pareto.methods.ParetoMethods;

/** The use case of a trade-off: fits each aim alone, then traces the front between the two fits. */
public final class Tradeoff {
  /** The two fits have already searched the whole space, so few random starts are needed. */
  private static final int STARTS = 24;

  /** Records of more rows than this get fewer starts, in proportion. */
  private static final int SHORT_RECORD = 500;

  private final TradeoffRequest request;
  private final String unit;
  private final List<Flood> floods;
  private final List<Aim> aims;
  private final Calibrator calibrator;
  private final SearchSpace space;

  private Tradeoff(TradeoffRequest request, Extensions extensions, Progress progress) {
    this.request = request;
    unit = Floods.commonUnit(request.floods());
    floods = request.floods().stream().map(Floods::observed).toList();
    aims = Aim.both(request, floods, extensions);
    calibrator = Calibrator.DEFAULT.with(request.model().constraints());
    Model model = request.model().models(extensions, request.floods()).get(0);
    if (request.model().auto() || request.model().chooses(ModelOptions.Setting.SUBREACHES)) {
      var fitting =
          new Fitting(
              CalibrationRequest.of(request.floods(), request.model()), extensions, progress);
      model = fitting.find(request.model(), progress).calibration().reach().model();
    }
    space = new SearchSpace(model, request.model().constraints(), floods);
  }

  /**
   * Draws the curve. Once cancelled, it returns the points so far.
   *
   * @throws BadInputException if the request is unsound, or the model cannot be fitted
   */
  public static TradeoffOutcome run(
      TradeoffRequest request, Extensions extensions, Progress progress) {
    if (request.floods().isEmpty()) {
      throw new BadInputException("There is no flood to fit. Use at least one for calibration.");
    }
    if (request.model().model().equals(ModelOptions.ALL)) {
      throw new BadInputException("A trade-off curve belongs to one model. Choose one, not all.");
    }
    return new Tradeoff(request, extensions, progress.stage(0, 0.1)).trace(progress.stage(0.1, 1));
  }

  private TradeoffOutcome trace(Progress progress) {
    if (space.size() == 0) {
      throw new BadInputException("Every parameter is fixed, so nothing can be traded. Free one.");
    }
    List<Reach> ends =
        List.of(
            fit(aims.get(0), progress.stage(0, 0.1)), fit(aims.get(1), progress.stage(0.1, 0.2)));
    int rows = floods.stream().mapToInt(Flood::size).sum();
    Search search =
        Search.of(new Costs(space, aims, shortfall(ends)), Box.cube(space.size(), 0, 1))
            .withBounded(true)
            .withGuesses(ends.stream().map(space::point).toList())
            .withStarts(Math.max(1, Math.min(STARTS, STARTS * SHORT_RECORD / rows)))
            .withPoints(request.points())
            .withSeed(request.seed());
    SearchResult result = ParetoMethods.DEFAULT.run(search, progress.stage(0.2, 1), front -> {});
    if (result.front().size() == 0) {
      throw new BadInputException("The search ended before it had found a point.");
    }
    return outcome(result);
  }

  private Reach fit(Aim aim, Progress progress) {
    progress.report(0, "Fitting each aim alone");
    return calibrator.with(aim.objective()).fit(space.model(), aim.floods(), progress).reach();
  }

  /** Lets the reach run dry along the curve only if it must at an end. */
  private Shortfall shortfall(List<Reach> ends) {
    boolean dry =
        ends.stream()
            .anyMatch(end -> floods.stream().anyMatch(one -> end.route(one).drySteps() > 0));
    return dry ? Shortfall.RUN_DRY : Shortfall.FAIL;
  }

  private TradeoffOutcome outcome(SearchResult result) {
    Front front = result.front();
    double[] reference = Indicators.referencePoint(front);
    return new TradeoffOutcome(
        request,
        aims.stream().map(Aim::label).toList(),
        front.points().stream().map(this::compromise).toList(),
        front.points().indexOf(front.knee()),
        Indicators.hypervolume(front, reference),
        reference,
        new Work(
            result.status(),
            result.meanIterations(),
            result.functionEvaluations(),
            result.gradientEvaluations()),
        warnings(result));
  }

  private Compromise compromise(Point point) {
    Reach reach = space.reach(point.x());
    List<double[]> outflows = floods.stream().map(flood -> reach.route(flood).outflow()).toList();
    return new Compromise(
        point.f(),
        ParameterSet.of(reach, unit, request.model()),
        point.criticality(),
        FitStatistics.of(floods, outflows));
  }

  /** Returns the warnings about the search, about each flood, and about routing it at the knee. */
  private List<Warning> warnings(SearchResult result) {
    List<Warning> warnings = new ArrayList<>();
    if (result.status() != Status.CONVERGED) {
      warnings.add(new Warning(result.status().id(), result.status().explanation()));
    } else if (result.front().size() == 1) {
      warnings.add(
          Warning.note(
              "single-point",
              "One set of parameters is best by both criteria, so there is nothing to trade."));
    }
    Reach knee = space.reach(result.front().knee().x());
    for (int i = 0; i < floods.size(); i++) {
      ImportedFlood imported = request.floods().get(i);
      Flood flood = floods.get(i);
      String lead = floods.size() > 1 ? imported.name() + ": " : "";
      add(warnings, lead, imported.warnings());
      add(warnings, lead, FlowWarnings.aboutGaps(flood));
      add(warnings, lead, FlowDirection.check(flood).stream().toList());
      add(warnings, lead, FlowWarnings.of(flood, space.model()));
      add(warnings, "At the knee: " + lead, RoutingWarnings.of(knee, flood, knee.route(flood)));
    }
    return Causes.sift(warnings);
  }

  private static void add(List<Warning> all, String lead, List<Warning> more) {
    more.forEach(warning -> all.add(warning.withMessage(lead + warning.message())));
  }
}
