package org.thalweg.muskingum.app.calibrate;

import java.util.List;
import java.util.Optional;
import org.thalweg.engine.core.BadInputException;
import org.thalweg.engine.core.Progress;
import org.thalweg.engine.core.Warning;
import org.thalweg.muskingum.Flood;
import org.thalweg.muskingum.Reach;
import org.thalweg.muskingum.app.model.ModelOptions;
import org.thalweg.muskingum.app.model.ModelOptions.Setting;
import org.thalweg.muskingum.app.model.Remedy;
import org.thalweg.muskingum.app.report.Sentences;
import org.thalweg.muskingum.fit.Estimate;
import org.thalweg.muskingum.hydrograph.Flows;
import org.thalweg.reports.Text;

/**
 * What {@code --auto} makes of a record, where a user who did not ask for it should know: it fits
 * clearly better, or fits as well with quite another travel time.
 *
 * @param fit what {@code --auto} gives
 * @param plain what the user got
 */
record BetterModel(ModelFit fit, ModelFit plain) {
  /** Clearly better is an objective of at most this share. */
  private static final double CLEARLY = 0.7;

  /** A gain of NSE from which on the plain fit should not be used. */
  private static final double SERIOUS = 0.01;

  /** A fit beyond this NSE is not worth the time of looking further. */
  private static final double GOOD_ENOUGH = 0.999;

  /** Travel times differ if they do so by more than this share, and beyond the interval. */
  private static final double TRAVEL_TOLERANCE = 0.1;

  static Optional<BetterModel> find(
      Fitting fitting, ModelOptions options, ModelFit plain, Reach reach, Progress progress) {
    boolean open =
        !options.stated().contains(Setting.LAW)
            || !options.stated().contains(Setting.SUBREACHES)
            || !options.stated().contains(Setting.LATERAL);
    if (options.auto() || !open || !(plain.fit().nse() < GOOD_ENOUGH)) {
      return Optional.empty();
    }
    try {
      return fitting
          .findIf(
              options.withAuto(true),
              (rough, excerpts) ->
                  unexplained(rough, excerpts) < Math.sqrt(CLEARLY) * unexplained(reach, excerpts)
                      || differs(rough.near(plain.meanFlow()).travelHours(), plain),
              progress)
          .map(found -> new BetterModel(fitting.assessment().of(found, false), plain))
          .filter(model -> model.fit.converged() && (model.fitsBetter() || model.showsBias()));
    } catch (BadInputException unfit) {
      return Optional.empty();
    }
  }

  private static double unexplained(Reach reach, List<Flood> floods) {
    return 1 - Flows.nse(floods, floods.stream().map(one -> reach.route(one).outflow()).toList());
  }

  private static boolean differs(double hours, ModelFit plain) {
    Estimate travel = plain.travelHours();
    return !travel.interval().contains(hours)
        && Math.abs(travel.value() / hours - 1) > TRAVEL_TOLERANCE;
  }

  private boolean fitsBetter() {
    return fit.objectiveValue() <= CLEARLY * plain.objectiveValue();
  }

  private boolean showsBias() {
    return fit.objectiveValue() <= plain.objectiveValue()
        && differs(fit.travelHours().value(), plain);
  }

  Warning warning(Remedy remedy) {
    String gives =
        "With %s the fit takes the %s, and the NSE is %s."
            .formatted(
                remedy,
                fit.parameters().structure(),
                Sentences.change(plain.fit().nse(), fit.fit().nse()));
    if (showsBias()) {
      gives +=
          " Its travel time is %s h, so the %s h found here, and its interval, are biased%s."
              .formatted(
                  Text.number(fit.travelHours().value(), 3),
                  Text.number(plain.travelHours().value(), 3),
                  plain.parameters().subreaches() < fit.parameters().subreaches()
                      ? " by too few subreaches"
                      : "");
    }
    Warning warning =
        Warning.problem(
                "better-model",
                fitsBetter()
                    ? "Another model fits these flows clearly better."
                    : "Another model fits these flows as well or better, with another travel time.")
            .withRemedy(remedy.arguments(), gives);
    return showsBias() || fit.fit().nse() - plain.fit().nse() >= SERIOUS
        ? warning
        : warning.asNote();
  }
}
