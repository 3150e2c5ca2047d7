package org.thalweg.muskingum.selection;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.thalweg.muskingum.Model;
import org.thalweg.muskingum.Reach;
import org.thalweg.muskingum.StorageLaw;
import org.thalweg.muskingum.StorageLaws;
import org.thalweg.muskingum.checks.FitWarnings;
import org.thalweg.muskingum.checks.FlowWarnings;
import org.thalweg.muskingum.fit.Calibration;
import org.thalweg.muskingum.fit.SearchSpace;
import org.thalweg.muskingum.fit.Uncertainty;
import org.thalweg.muskingum.hydrograph.Flows;
import org.thalweg.muskingum.hydrograph.Volumes;
import org.thalweg.muskingum.search.CellSearch;
import org.thalweg.muskingum.search.ReachSearch;
import org.thalweg.muskingum.search.SubreachSearch;

/**
 * Chooses among models that differ in their law and lateral flow, and chooses their subreaches.
 *
 * <p>A benchmark is fitted first: Gill's law with a lateral share, or the nearest that is allowed.
 * Every other candidate starts from it. The linear law and the benchmark's are tried with each kind
 * of lateral flow, and the other laws with the kind that those prefer.
 */
public final class ModelSelection {
  /** No model is taken whose objective is over this many times the benchmark's. */
  private static final double LEEWAY = 1.14;

  /** Beyond this NSE little but the rounding of the readings is left to fit. */
  private static final double EXACT = 1 - 1e-5;

  private final ReachSearch whole;
  private final ReachSearch sample;
  private final boolean choosesCount;
  private final List<StorageLaw> laws;
  private final CrossValidation validation;
  private final Candidate benchmark;
  private final Preference preference;
  private final List<Candidate> candidates = new ArrayList<>();
  private final List<Candidate> passedOver = new ArrayList<>();
  private final Candidate chosen;

  /**
   * Fits and compares the candidates, on excerpts if the record is long.
   *
   * @param models the allowed ones, simplest first, with their counts if those are not to be chosen
   * @param valleys as {@link LinearSurvey} finds them
   * @throws BadInputException if no model can be fitted
   */
  public ModelSelection(
      ReachSearch search, List<Model> models, boolean choosesCount, List<Calibration> valleys) {
    this.choosesCount = choosesCount;
    laws = models.stream().map(Model::law).distinct().toList();
    whole = search;
    sample = search.sample();
    validation = new CrossValidation(sample);
    List<Model> affordable = affordable(models);
    Model first = Collections.min(affordable, Comparator.comparingInt(ModelSelection::departure));
    benchmark = assess(fitBenchmark(first, valleys));
    preference = Preference.about(benchmark.fit().reach(), sample.floods());

    Predicate<Model> basic = m -> m.law().equals(first.law()) || m.law().equals(StorageLaws.LINEAR);
    consider(affordable.stream().filter(basic).toList(), this::basicCandidate);
    Candidate leader = preference.choose(eligible());
    consider(
        affordable.stream().filter(m -> !basic.test(m) && hasLateralOf(m, leader.model())).toList(),
        model ->
            CellSearch.suits(model)
                ? channelCandidate(model, leader)
                : rivalCandidate(model, leader));
    chosen = settledChoice();
  }

  /**
   * Leaves out the models with too many parameters for the points, unless all are such. A short
   * flood may still have as many as the benchmark.
   */
  private List<Model> affordable(List<Model> models) {
    int points = whole.floods().stream().mapToInt(flood -> flood.observedRows().length).sum();
    int most = Math.max(points / 5, Math.min(4, points / 3));
    List<Model> few = models.stream().filter(model -> parameters(model) <= most).toList();
    return few.isEmpty() ? models.subList(0, 1) : few;
  }

  private static int departure(Model model) {
    return (model.law().equals(StorageLaws.GILL) ? 0 : 4)
        + (model.lateral() ? 0 : 2)
        + (model.steadyLateral() ? 1 : 0);
  }

  private static boolean hasLateralOf(Model model, Model other) {
    return model.lateral() == other.lateral() && model.steadyLateral() == other.steadyLateral();
  }

  private int parameters(Model model) {
    return new SearchSpace(model, whole.calibrator().constraints(), sample.floods()).size();
  }

  private Calibration fitBenchmark(Model model, List<Calibration> valleys) {
    whole.progress().report(0.1, "Fitting the " + model.law().id() + " law");
    List<Reach> seeds = valleys.stream().map(Calibration::reach).toList();
    if (!choosesCount) {
      return sample.global(model, seeds);
    }
    return sample.rows() <= SubreachSearch.SHORT_RECORD
        ? SubreachSearch.best(sample, model, valleys)
        : SubreachSearch.rough(sample, model, seeds);
  }

  /** Each is fitted on its own, so the result does not depend on the number of cores. */
  private void consider(List<Model> models, Function<Model, Optional<Candidate>> fitter) {
    whole.progress().report(candidates.isEmpty() ? 0.3 : 0.6, "Comparing models");
    candidates.addAll(models.parallelStream().flatMap(m -> fitter.apply(m).stream()).toList());
  }

  private Optional<Candidate> basicCandidate(Model model) {
    if (model.equals(benchmark.model().withSubreaches(model.subreaches()))) {
      return Optional.of(benchmark);
    }
    Model counted = model.withSubreaches(benchmark.model().subreaches());
    return sample
        .local(counted, List.of(benchmark.fit().reach()), ReachSearch.ROUGH)
        .map(fit -> model.law().equals(StorageLaws.LINEAR) || contends(fit) ? recount(fit) : fit)
        .map(this::assess);
  }

  private boolean contends(Calibration fit) {
    return fit.value() < LEEWAY * LEEWAY * benchmark.fit().value();
  }

  private Calibration recount(Calibration fit) {
    return choosesCount
        ? SubreachSearch.onLadder(sample, fit.reach().model(), List.of(fit.reach()), 1).orElse(fit)
        : fit;
  }

  /** A law that gains too little where it was fitted is not worth testing where it was not. */
  private Optional<Candidate> rivalCandidate(Model model, Candidate leader) {
    try {
      return sample
          .local(
              model.withSubreaches(leader.model().subreaches()),
              List.of(leader.fit().reach()),
              Preference.WORTHWHILE / 10)
          .filter(fit -> fit.value() < (1 - Preference.WORTHWHILE) * leader.fit().value())
          .map(this::assess);
    } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError fault) {
      // The law may come from a plug-in, whose fault must not cost the user the other models.
      return Optional.empty();
    }
  }

  /** A channel has fewer parameters than any law, so it is tested whatever it gains. */
  private Optional<Candidate> channelCandidate(Model model, Candidate leader) {
    List<Reach> seeds = List.of(leader.fit().reach());
    return Optional.of(
        assess(
            choosesCount
                ? SubreachSearch.rough(sample, model, seeds)
                : sample.global(model, seeds)));
  }

  private Candidate assess(Calibration fit) {
    Reach reach = fit.reach();
    List<double[]> outflows = sample.floods().stream().map(f -> reach.route(f).outflow()).toList();
    double routed = 0;
    double observed = 0;
    for (int i = 0; i < outflows.size(); i++) {
      routed += Volumes.sum(sample.floods().get(i), outflows.get(i));
      observed += Volumes.of(sample.floods().get(i)).out();
    }
    return new Candidate(
        fit,
        parameters(reach.model()),
        reach.near(Flows.meanFlow(whole.floods())).travelHours(),
        Flows.nse(sample.floods(), outflows),
        routed / observed - 1,
        sample.goesNegative(reach),
        validation.scores(reach));
  }

  private List<Candidate> eligible() {
    List<Candidate> exact =
        candidates.stream()
            .filter(one -> one.nse() > EXACT && one.parameters() <= benchmark.parameters())
            .toList();
    if (!exact.isEmpty()) {
      return List.of(Collections.min(exact, Comparator.comparingInt(Candidate::parameters)));
    }
    return candidates.stream()
        .filter(one -> one.fit().value() <= LEEWAY * benchmark.fit().value())
        .filter(one -> !isNeedlessForHecHms(one))
        .toList();
  }

  /**
   * The linear law alone is asked for with HEC-HMS in mind, where a steady flow costs one more
   * element. It is then taken only if it halves the objective, or a share misses the volume.
   */
  private boolean isNeedlessForHecHms(Candidate candidate) {
    return laws.equals(List.of(StorageLaws.LINEAR))
        && candidate.model().steadyLateral()
        && !benchmark.model().steadyLateral()
        && candidate.error() > benchmark.error() / 2
        && Math.abs(benchmark.volumeError()) <= FlowWarnings.VOLUME_TOLERANCE;
  }

  private Candidate settledChoice() {
    List<Candidate> left = new ArrayList<>(eligible());
    Candidate first = preference.choose(left);
    while (!left.isEmpty() && !whole.progress().cancelled()) {
      Candidate next = preference.choose(left);
      if (next.goesNegative() && !first.goesNegative()) {
        break;
      }
      if (FitWarnings.isSettled(
          new Uncertainty(sample.calibrator(), next.fit().reach(), sample.floods()))) {
        return next;
      }
      left.remove(next);
      passedOver.add(next);
    }
    Candidate simplest =
        passedOver.stream().min(Comparator.comparingInt(Candidate::parameters)).orElse(first);
    passedOver.clear();
    return simplest;
  }

  /** Returns the chosen model as it was fitted for the comparison, which is cheap to have. */
  public Reach roughChoice() {
    return chosen.fit().reach();
  }

  /** Fits the chosen model to the whole record. */
  public Selection finish() {
    whole.progress().report(0.7, "Fitting the whole record");
    Candidate taken = chosen;
    Calibration fit = finish(chosen);
    boolean excerpted = !sample.equals(whole);
    if (excerpted && !chosen.equals(benchmark)) {
      // The excerpts may have flattered it. The benchmark's best count may gain a little more.
      List<Reach> start = List.of(benchmark.fit().reach());
      double check =
          whole
              .local(benchmark.model(), start, ReachSearch.ROUGH)
              .map(Calibration::value)
              .orElse(0.0);
      Calibration other = fit.value() > Math.sqrt(LEEWAY) * check ? finish(benchmark) : fit;
      if (fit.value() > LEEWAY * other.value() && chosen.nse() <= EXACT) {
        taken = benchmark;
        fit = other;
      }
    }
    return new Selection(
        whole.concluded(fit),
        taken,
        List.copyOf(candidates),
        List.copyOf(passedOver),
        candidates.stream().filter(this::isNeedlessForHecHms).toList(),
        laws.stream()
            .filter(law -> candidates.stream().noneMatch(one -> one.model().law().equals(law)))
            .toList(),
        validation.size(),
        excerpted);
  }

  private Calibration finish(Candidate candidate) {
    Reach rough = candidate.fit().reach();
    return choosesCount ? SubreachSearch.near(whole, rough) : whole.finish(rough);
  }
}
