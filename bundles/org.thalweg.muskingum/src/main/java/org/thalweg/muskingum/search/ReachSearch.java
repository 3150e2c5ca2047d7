package org.thalweg.muskingum.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.thalweg.engine.Status;
import org.thalweg.engine.core.BadInputException;
import org.thalweg.engine.core.Progress;
import org.thalweg.muskingum.Figures;
import org.thalweg.muskingum.Flood;
import org.thalweg.muskingum.Model;
import org.thalweg.muskingum.Reach;
import org.thalweg.muskingum.Router.Shortfall;
import org.thalweg.muskingum.Routing;
import org.thalweg.muskingum.StorageLaws;
import org.thalweg.muskingum.fit.Calibration;
import org.thalweg.muskingum.fit.Calibrator;
import org.thalweg.muskingum.fit.Cost;
import org.thalweg.muskingum.fit.SearchSpace;
import org.thalweg.muskingum.hydrograph.Flows;
import org.thalweg.muskingum.hydrograph.Lags;
import org.thalweg.muskingum.objective.StorageBalance;

/**
 * Fits any number of models to one set of floods, from scratch or from the fits of like models.
 * Several threads may share one.
 */
public final class ReachSearch {
  /** For a fit that is only to be compared with others. */
  public static final double ROUGH = 3e-4;

  /** A record with a flow below this share of its mean is one in which the reach may run dry. */
  private static final double TRICKLE = 0.005;

  private final Calibrator calibrator;
  private final List<Flood> floods;
  private final Lags lags;
  private final Progress progress;
  private final AtomicInteger evaluations;
  private final boolean runsLow;

  private ReachSearch(
      Calibrator calibrator,
      List<Flood> floods,
      Lags lags,
      Progress progress,
      AtomicInteger evaluations) {
    this.calibrator = calibrator;
    this.floods = floods;
    this.lags = lags;
    this.progress = progress;
    this.evaluations = evaluations;
    runsLow = floods.stream().anyMatch(ReachSearch::runsLow);
  }

  /**
   * Prepares to fit some floods.
   *
   * @throws BadInputException if one of them says nothing about the reach
   */
  public static ReachSearch of(Calibrator calibrator, List<Flood> floods, Progress progress) {
    floods.forEach(ReachSearch::requireChange);
    return new ReachSearch(calibrator, floods, Lags.of(floods), progress, new AtomicInteger());
  }

  /** Returns the same search on parts of its floods. The two count evaluations together. */
  public ReachSearch on(List<Flood> parts) {
    return parts.equals(floods)
        ? this
        : new ReachSearch(calibrator, parts, lags, progress, evaluations);
  }

  /** Returns the search on enough of a long record to tell models apart; itself on a short one. */
  public ReachSearch sample() {
    return on(Excerpts.AMPLE.of(floods, lags.likeliestHours()));
  }

  /** Returns the search by another objective, bounds and method. */
  public ReachSearch by(Calibrator other) {
    return new ReachSearch(other, floods, lags, progress, evaluations);
  }

  /** Returns the same search with a count of its own, and another listener. */
  public ReachSearch anew(Progress other) {
    return new ReachSearch(calibrator, floods, lags, other, new AtomicInteger());
  }

  public Calibrator calibrator() {
    return calibrator;
  }

  public List<Flood> floods() {
    return floods;
  }

  public Lags lags() {
    return lags;
  }

  public Progress progress() {
    return progress;
  }

  public int rows() {
    return floods.stream().mapToInt(Flood::size).sum();
  }

  /** Returns whether there are enough outflows to fit a model at all. */
  public boolean canSettle(Model model) {
    return points() >= Math.max(1, space(model).size());
  }

  /**
   * Searches the whole box. Hints, which may be of other models, are descended from first.
   *
   * @throws BadInputException if the floods cannot settle the model, or nothing can route them
   */
  public Calibration global(Model model, List<Reach> hints) {
    SearchSpace space = space(model);
    if (!canSettle(model)) {
      throw tooFew(space.size());
    }
    var descent = new Descent(calibrator.minimiser(), Descent.FINE, progress);
    if (calibrator.objective() instanceof StorageBalance) {
      return new Imbalance(model, calibrator.constraints(), floods).minimise(descent);
    }
    List<double[]> starts = new ArrayList<>(givenStart(space));
    hints.forEach(hint -> starts.addAll(WarmStarts.from(hint, space, floods)));
    Calibration fit =
        best(space, descent, starts, MultiStart::global).orElseThrow(() -> unroutable(model));
    if (fit.status() != Status.STALLED || !descent.isLeastSquares() || progress.cancelled()) {
      return fit;
    }
    // A trust region shrinks to nothing against impossible steps, where a line search may get by.
    return best(space, descent.byEngine(), starts, MultiStart::global)
        .filter(other -> other.value() <= fit.value())
        .orElse(fit);
  }

  /** Descends from whichever of some reaches, of any models, gives the best start. */
  public Optional<Calibration> local(Model model, List<Reach> neighbours, double tolerance) {
    SearchSpace space = space(model);
    List<double[]> starts = new ArrayList<>();
    neighbours.forEach(reach -> starts.addAll(WarmStarts.from(reach, space, floods)));
    var descent = new Descent(calibrator.minimiser(), tolerance, progress);
    return best(space, descent, starts, MultiStart::local);
  }

  /** Takes a rough fit to its minimum, and searches further only if it does not get there. */
  public Calibration finish(Reach rough) {
    return local(rough.model(), List.of(rough), Descent.FINE)
        .filter(fit -> fit.status() == Status.CONVERGED || progress.cancelled())
        .orElseGet(() -> global(rough.model(), List.of(rough)));
  }

  /** Returns a fit with its status and its count of evaluations brought up to now. */
  public Calibration concluded(Calibration fit) {
    return new Calibration(
        fit.reach(),
        fit.value(),
        progress.cancelled() ? Status.CANCELLED : fit.status(),
        Math.max(fit.evaluations(), evaluations.get()));
  }

  /** Returns whether a reach routes any flow below zero, or has to be kept from doing so. */
  public boolean goesNegative(Reach reach) {
    for (Flood flood : floods) {
      Routing routing = reach.route(flood);
      if (Flows.lowest(routing.outflow()) < -1e-9 * flood.meanFlow()
          || (routing.drySteps() > 0 && !runsLow)) {
        return true;
      }
    }
    return false;
  }

  private SearchSpace space(Model model) {
    return new SearchSpace(model, calibrator.constraints(), floods);
  }

  /**
   * An impossible step fails a trial. But a river that runs dry, or rises so sharply that the
   * search ends against such steps, is searched with the reach allowed to run dry.
   */
  private Optional<Calibration> best(
      SearchSpace space,
      Descent descent,
      List<double[]> starts,
      BiFunction<MultiStart, List<double[]>, Optional<Optimum>> method) {
    Function<Shortfall, Optional<Optimum>> search =
        shortfall -> {
          Function<List<Flood>, CountedCost> costOf =
              parts ->
                  new CountedCost(
                      new Cost(space, calibrator.objective(), parts, shortfall), evaluations);
          Optional<Optimum> end =
              method.apply(new MultiStart(space, floods, lags, costOf, descent), starts);
          end.map(Optimum::point).ifPresent(starts::add);
          return end;
        };
    boolean neverFails =
        space.model().law().equals(StorageLaws.LINEAR) || CellSearch.suits(space.model());
    Optional<Optimum> wet =
        runsLow && !neverFails ? Optional.empty() : search.apply(Shortfall.FAIL);
    Optional<Optimum> dry = Optional.empty();
    if (!neverFails && wet.filter(Optimum::converged).isEmpty()) {
      dry = search.apply(Shortfall.RUN_DRY);
      if (dry.isEmpty() || !runsDry(space.reach(dry.get().point()))) {
        // Such a reach is routed with its negative flows, so it must be fitted with them too.
        dry = search.apply(Shortfall.FAIL);
      }
    }
    return Stream.concat(wet.stream(), dry.stream())
        .min(Optimum.BY_MERIT)
        .map(end -> new Calibration(space.reach(end.point()), end.value(), end.status(), 0));
  }

  private List<double[]> givenStart(SearchSpace space) {
    Map<String, Double> start = calibrator.constraints().start();
    if (start.isEmpty()) {
      return List.of();
    }
    double[] values =
        space.model().parameters().stream()
            .mapToDouble(
                p ->
                    calibrator
                        .constraints()
                        .range(p)
                        .clamp(start.getOrDefault(p.name(), p.typical())))
            .toArray();
    double[] point = space.point(new Reach(space.model(), values));
    if (!(start.getOrDefault(space.model().names().get(0), 0.0) > 0)) {
      space.setTravelTime(point, 2 * floods.get(0).stepHours());
    }
    return List.of(point);
  }

  private static boolean runsLow(Flood flood) {
    return Math.min(Flows.lowest(flood.inflow()), Flows.lowest(flood.outflow()))
        <= TRICKLE * flood.meanFlow();
  }

  private boolean runsDry(Reach reach) {
    return floods.stream().anyMatch(flood -> reach.route(flood).drySteps() > 0);
  }

  private int points() {
    return floods.stream().mapToInt(flood -> flood.observedRows().length - 1).sum();
  }

  private static void requireChange(Flood flood) {
    double[] observed = Flows.select(flood.outflow(), flood.observedRows());
    if (observed.length < 2) {
      throw new BadInputException(
          "A flood has fewer than 2 rows with both an inflow and an outflow. Leave it out.");
    }
    if (Flows.lowest(observed) == observed[Flows.peak(observed)]) {
      throw new BadInputException(
          "The outflow is %s throughout, so it says nothing about the reach. Choose a period with a flood in it."
              .formatted(Figures.of(observed[0])));
    }
  }

  private BadInputException tooFew(int parameters) {
    return new BadInputException(
        "Too few points: %s after the first cannot settle %s. Give a longer record, or choose a simpler model."
            .formatted(
                Figures.count(points(), "observed outflow"),
                Figures.count(parameters, "parameter")));
  }

  private static BadInputException unroutable(Model model) {
    return new BadInputException(
        ("No parameters within the bounds let the %s model route these flows by the %s scheme. Loosen"
                + " the bounds, or try the linear model and the trapezoid scheme.")
            .formatted(model.law().id(), model.scheme().id()));
  }
}
