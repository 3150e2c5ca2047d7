package org.thalweg.muskingum.app.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.thalweg.engine.core.BadInputException;
import org.thalweg.muskingum.app.calibrate.CalibrationOutcome;
import org.thalweg.muskingum.app.calibrate.CalibrationRequest;
import org.thalweg.muskingum.app.input.ImportedFlood;
import org.thalweg.muskingum.app.model.Floods;
import org.thalweg.muskingum.app.model.ModelOptions;
import org.thalweg.muskingum.app.model.ParameterSet;
import org.thalweg.muskingum.app.model.Remedy;
import org.thalweg.muskingum.app.study.StudyFlood.Role;
import org.thalweg.muskingum.app.tradeoff.TradeoffOutcome;
import org.thalweg.muskingum.app.tradeoff.TradeoffRequest;

/**
 * The floods of one reach, how to fit them, and every fit so far.
 *
 * @param floods at least one, if only a blank one
 * @param runs the oldest first, each with the data that it was fitted to
 * @param trial parameters set by hand, which stand in for the fitted ones
 * @param tradeoff the curve last drawn
 */
public record FloodStudy(
    List<StudyFlood> floods,
    FitSettings settings,
    List<CalibrationOutcome> runs,
    @Nullable ParameterSet trial,
    @Nullable TradeoffOutcome tradeoff) {

  public FloodStudy {
    Objects.requireNonNull(settings, "the settings are missing");
    floods = floods.isEmpty() ? List.of(StudyFlood.blank("Flood 1")) : List.copyOf(floods);
    runs = List.copyOf(runs);
    if (!runs.stream().allMatch(FloodStudy::isWhole)) {
      throw new IllegalArgumentException("a run does not match its floods");
    }
  }

  private static boolean isWhole(CalibrationOutcome run) {
    int floods = run.request().allFloods().size();
    return !run.fits().isEmpty()
        && run.fits().stream().allMatch(fit -> fit.floods().size() == floods);
  }

  public static FloodStudy blank() {
    return new FloodStudy(List.of(), FitSettings.DEFAULT, List.of(), null, null);
  }

  /** Returns this study with more floods, which displace any blank one. */
  public FloodStudy adding(List<ImportedFlood> more) {
    return withFloods(
        Stream.concat(
                floods.stream().filter(flood -> !flood.isBlank()),
                more.stream().map(StudyFlood::of))
            .toList());
  }

  /** Returns this study with one more flood, to be typed or pasted in. */
  public FloodStudy addingBlank() {
    var blank = StudyFlood.blank("Flood " + (floods.size() + 1));
    return withFloods(Stream.concat(floods.stream(), Stream.of(blank)).toList());
  }

  /** Returns this study with other floods, or none, in the place of one. */
  public FloodStudy replacing(int index, List<StudyFlood> others) {
    List<StudyFlood> changed = new ArrayList<>(floods);
    changed.remove(index);
    changed.addAll(index, others);
    return withFloods(changed);
  }

  public FloodStudy changing(int index, UnaryOperator<StudyFlood> change) {
    return replacing(index, List.of(change.apply(floods.get(index))));
  }

  private FloodStudy withFloods(List<StudyFlood> others) {
    return new FloodStudy(others, settings, runs, trial, tradeoff);
  }

  public FloodStudy withSettings(FitSettings other) {
    return new FloodStudy(floods, other, runs, trial, tradeoff);
  }

  /**
   * Returns this study with other model settings. A channel needs no fit, so until there is one the
   * parameters set by hand follow its description, for as long as that is whole.
   */
  public FloodStudy withModel(ModelOptions other) {
    FloodStudy changed = withSettings(settings.withModel(other));
    boolean follows = trial == null ? runs.isEmpty() : trial.channel() != null;
    if (!follows) {
      return changed;
    }
    try {
      return changed.withTrial(other.form().isPresent() ? other.channelParameters() : null);
    } catch (BadInputException unfinished) {
      return changed.withTrial(null);
    }
  }

  /** Returns this study set as it was for one of its runs. */
  public FloodStudy withSettingsOf(CalibrationOutcome run) {
    CalibrationRequest asked = run.request();
    return withSettings(
        settings
            .withModel(asked.model())
            .withObjective(asked.objective())
            .withMethod(asked.method()));
  }

  /** Returns this study with the settings, or the gauges, that a remedy asks for. */
  public FloodStudy applying(Remedy remedy) {
    FloodStudy changed = withSettings(settings.withModel(remedy.applyTo(settings.model())));
    return !remedy.swaps()
        ? changed
        : changed.withFloods(
            floods.stream()
                .map(
                    one ->
                        one.role() == Role.ROUTING || one.isBlank()
                            ? one
                            : one.withData(Floods.swapped(one.data())))
                .toList());
  }

  /** Returns this study with more runs, whose parameters take over from any set by hand. */
  public FloodStudy withNewRuns(List<CalibrationOutcome> more) {
    return withRuns(Stream.concat(runs.stream(), more.stream()).toList()).withTrial(null);
  }

  public FloodStudy withRuns(List<CalibrationOutcome> others) {
    return new FloodStudy(floods, settings, others, trial, tradeoff);
  }

  public FloodStudy withTrial(@Nullable ParameterSet other) {
    return new FloodStudy(floods, settings, runs, other, tradeoff);
  }

  public FloodStudy withTradeoff(TradeoffOutcome other) {
    return new FloodStudy(floods, settings, runs, trial, other);
  }

  /** Returns the rows in use of the floods that have a role. */
  public List<ImportedFlood> used(Role role) {
    return floods.stream()
        .filter(flood -> flood.role() == role && !flood.isBlank())
        .map(StudyFlood::used)
        .toList();
  }

  /** Returns the fits that the settings ask for: one, or one for each flood. */
  public List<CalibrationRequest> requests() {
    var joint =
        new CalibrationRequest(
            used(Role.CALIBRATION),
            used(Role.VALIDATION),
            settings.model(),
            settings.objective(),
            settings.method());
    return settings.each() && joint.floods().size() > 1
        ? joint.floods().stream().map(flood -> joint.withFloods(List.of(flood))).toList()
        : List.of(joint);
  }

  /** Returns the curve to draw. It needs one model, so where all are compared it takes this one. */
  public TradeoffRequest tradeoffRequest(String favourite) {
    ModelOptions model = settings.model();
    return new TradeoffRequest(
        used(Role.CALIBRATION),
        model.model().equals(ModelOptions.ALL) ? model.withModel(favourite) : model,
        settings.criteria(),
        settings.points(),
        settings.seed());
  }

  /** Returns whether a run was fitted to the floods as they now stand. */
  public boolean hasDataOf(CalibrationOutcome run) {
    return requests().stream()
        .anyMatch(
            now ->
                same(now.floods(), run.request().floods())
                    && same(now.validation(), run.request().validation()));
  }

  /** Returns whether two lists hold the same times and flows. */
  public static boolean same(List<ImportedFlood> some, List<ImportedFlood> others) {
    return some.size() == others.size()
        && IntStream.range(0, some.size())
            .allMatch(i -> FloodRows.of(some.get(i)).holdsSameNumbers(FloodRows.of(others.get(i))));
  }
}
