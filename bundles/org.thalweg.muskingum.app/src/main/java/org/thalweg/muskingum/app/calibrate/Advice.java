package org.thalweg.muskingum.app.calibrate;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.thalweg.engine.core.BadInputException;
import org.thalweg.engine.core.Progress;
import org.thalweg.engine.core.Warning;
import org.thalweg.muskingum.Reach;
import org.thalweg.muskingum.Scheme;
import org.thalweg.muskingum.StorageLaws;
import org.thalweg.muskingum.app.model.Causes;
import org.thalweg.muskingum.app.model.ModelOptions;
import org.thalweg.muskingum.app.model.ModelOptions.Setting;
import org.thalweg.muskingum.app.model.Remedy;
import org.thalweg.muskingum.app.report.Sentences;

/**
 * Finds remedies for a fit's warnings. Each is tried, by making the very fit that the user would
 * get, and is offered only if the warning is then gone and nothing else is worse.
 */
final class Advice {
  /** A simpler law may cost this factor of the objective. */
  private static final double PRICE_OF_SIMPLICITY = 1.15;

  private static final Set<String> ABOUT_SUBREACHES =
      Set.of("negative-outflow", "initial-dip", "step-too-short", "step-too-long");

  private final Fitting fitting;
  private final ModelFit fit;
  private final Reach reach;
  private final Progress progress;

  /** Where all laws were compared, a remedy also names the one that it was tried on. */
  private final Remedy lawInUse;

  private final ModelOptions options;
  private final Map<Remedy, Optional<ModelFit>> trials = new HashMap<>();
  private int bestCount;

  Advice(Fitting fitting, ModelFit fit, Reach reach, Progress progress) {
    this.fitting = fitting;
    this.fit = fit;
    this.reach = reach;
    this.progress = progress;
    ModelOptions asked = fitting.request().model();
    lawInUse =
        asked.model().equals(ModelOptions.ALL)
            ? Remedy.law(fit.parameters().model())
            : new Remedy(List.of());
    options = lawInUse.arguments().isEmpty() ? asked : asked.forLaw(reach.model().law());
  }

  /** Returns the fit's warnings, sifted and with their remedies. */
  List<Warning> warnings() {
    List<Warning> warnings = Causes.sift(fit.warnings());
    // Constraints meant for the other laws would be refused beside a remedy that names one.
    boolean usable = options.constraints().equals(fitting.request().model().constraints());
    if (progress.cancelled() || !usable || fit.has("not-fitted-to-outflow")) {
      return warnings;
    }
    if (fit.has("columns-swapped") || fit.has("travel-time-below-step")) {
      // No other model would mean more than this one does.
      return warnings.stream().map(one -> one.isProblem() ? remedied(one) : one).toList();
    }
    Optional<BetterModel> better = BetterModel.find(fitting, options, fit, reach, progress);
    List<Warning> advised = new ArrayList<>();
    Remedy auto = lawInUse.and(Remedy.AUTO);
    better.ifPresent(model -> advised.add(model.warning(auto)));
    for (Warning warning : warnings) {
      boolean cured = better.isPresent() && !better.get().fit().has(warning.code());
      Warning own =
          cured && !warning.code().equals("volume-imbalance") ? warning : remedied(warning);
      if (cured && own.remedy().isEmpty()) {
        own = own.withRemedy(auto.arguments(), "With " + auto + " this is gone.");
      }
      boolean explained = cured || warning.code().equals("model-misfit");
      advised.add(
          explained && better.isPresent() && advised.get(0).isProblem() ? own.asNote() : own);
    }
    return Warning.problemsFirst(
        advised.stream()
            .map(one -> followsFromAnother(one, advised) ? one.asNote() : one)
            .toList());
  }

  /** Returns whether the remedy of an earlier problem was seen to remove this warning too. */
  private boolean followsFromAnother(Warning warning, List<Warning> all) {
    return trials.entrySet().stream()
        .filter(trial -> trial.getValue().filter(end -> !end.has(warning.code())).isPresent())
        .map(trial -> lawInUse.and(trial.getKey()).arguments())
        .anyMatch(
            remedy ->
                all.subList(0, all.indexOf(warning)).stream()
                    .anyMatch(earlier -> earlier.isProblem() && earlier.remedy().equals(remedy)));
  }

  private Warning remedied(Warning warning) {
    for (Remedy remedy : remediesFor(warning)) {
      Optional<ModelFit> trial =
          trials.computeIfAbsent(remedy, this::attempt).filter(end -> mends(end, warning, remedy));
      if (trial.isPresent() && !progress.cancelled()) {
        Remedy whole = lawInUse.and(remedy);
        return warning.withRemedy(
            whole.arguments(),
            "With %s this is gone, and the NSE is %s."
                .formatted(whole, Sentences.change(fit.fit().nse(), trial.get().fit().nse())));
      }
    }
    return warning;
  }

  private List<Remedy> remediesFor(Warning warning) {
    boolean explicit = options.scheme() != Scheme.TRAPEZOID;
    boolean refusedLateral = options.stated().contains(Setting.LATERAL) && !options.lateral();
    return switch (warning.code()) {
      case "columns-swapped" -> List.of(Remedy.SWAP);
      case "volume-imbalance" ->
          refusedLateral ? List.of() : List.of(Remedy.LATERAL, Remedy.STEADY_LATERAL);
      case "volume-error" -> options.steadyLateral() ? List.of() : List.of(Remedy.STEADY_LATERAL);
      case "mass-error", "unstable", "not-converged" ->
          explicit ? List.of(Remedy.TRAPEZOID) : List.of();
      case "not-identifiable", "correlated-parameters", "parameter-on-bound" ->
          warning.isProblem() ? simplerLaws() : List.of();
      default -> ABOUT_SUBREACHES.contains(warning.code()) ? otherCount() : List.of();
    };
  }

  /** A fit that chose its law has tried the simpler ones already. */
  private List<Remedy> simplerLaws() {
    if (options.chooses(Setting.LAW) || !lawInUse.arguments().isEmpty()) {
      return List.of();
    }
    return Stream.of(StorageLaws.GILL, StorageLaws.LINEAR)
        .filter(law -> law.parameters().size() < reach.lawValues().length)
        .map(law -> Remedy.law(law.id()))
        .toList();
  }

  private List<Remedy> otherCount() {
    if (options.chooses(Setting.SUBREACHES)) {
      return List.of();
    }
    if (bestCount == 0) {
      progress.report(Double.NaN, "Trying other subreaches");
      bestCount =
          fitting.fit(reach.model(), true, progress).calibration().reach().model().subreaches();
    }
    return bestCount == reach.model().subreaches()
        ? List.of()
        : List.of(Remedy.subreaches(bestCount));
  }

  private Optional<ModelFit> attempt(Remedy remedy) {
    progress.report(Double.NaN, "Trying a remedy");
    try {
      Fitting trial = remedy.swaps() ? fitting.swapped() : fitting;
      return Optional.of(
          trial.assessment().of(trial.find(remedy.applyTo(options), progress), false));
    } catch (BadInputException unfit) {
      return Optional.empty();
    }
  }

  private boolean mends(ModelFit trial, Warning warning, Remedy remedy) {
    if (trial.has(warning.code()) || !trial.converged()) {
      return false;
    }
    if (remedy.swaps() || remedy.equals(Remedy.TRAPEZOID)) {
      return true; // The fit that these replace was not to be believed.
    }
    boolean simpler = trial.free().size() < fit.free().size();
    return trial.objectiveValue() <= (simpler ? PRICE_OF_SIMPLICITY : 1) * fit.objectiveValue()
        && Causes.sift(trial.warnings()).stream()
            .noneMatch(one -> one.isProblem() && !fit.has(one.code()));
  }
}
