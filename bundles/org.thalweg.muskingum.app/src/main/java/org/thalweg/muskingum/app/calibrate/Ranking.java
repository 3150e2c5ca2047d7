package org.thalweg.muskingum.app.calibrate;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.thalweg.engine.core.Warning;
import org.thalweg.muskingum.fit.FitStatistics;
import org.thalweg.reports.Text;

/**
 * Ranks fitted models by their validation error, or by AICc if nothing was left out. Of those that
 * are as good as the best, it recommends the one with the fewest parameters.
 */
final class Ranking {
  /** AICc tells no models apart that are this close. */
  private static final double AICC_TIE = 2;

  /** On a long record AICc rewards any gain at all, but one under this share is of no use. */
  private static final double RMSE_TIE = 0.02;

  /** Beyond this NSE, only rounding is left to fit. */
  private static final double PERFECT = 1 - 1e-12;

  private static final Set<String> UNSETTLED =
      Set.of("not-identifiable", "correlated-parameters", "travel-time-below-step");

  private final List<ModelFit> fits;
  private final ModelFit leader;

  Ranking(List<ModelFit> unranked) {
    fits = unranked.stream().sorted(Comparator.comparingDouble(Ranking::score)).toList();
    leader = fits.stream().filter(ModelFit::converged).findFirst().orElse(fits.get(0));
  }

  private static double score(ModelFit fit) {
    return fit.validation() == null ? fit.aicc() : deciding(fit).rmse();
  }

  private static FitStatistics deciding(ModelFit fit) {
    FitStatistics validation = fit.validation();
    return validation == null ? fit.fit() : validation;
  }

  /** Returns the fits from best to worst. */
  List<ModelFit> fits() {
    return fits;
  }

  ModelFit recommended() {
    return fits.stream()
        .filter(this::tiesWithLeader)
        .min(Comparator.comparingInt(fit -> fit.free().size()))
        .orElse(leader);
  }

  private boolean tiesWithLeader(ModelFit fit) {
    boolean asGood =
        (fit.validation() == null && fit.aicc() <= leader.aicc() + AICC_TIE)
            || deciding(fit).rmse() <= deciding(leader).rmse() * (1 + RMSE_TIE)
            || deciding(fit).nse() > PERFECT;
    return fit.equals(leader) || (asGood && fit.converged());
  }

  String recommendation() {
    ModelFit chosen = recommended();
    String advice = "Use the " + chosen.parameters().model() + " model: ";
    if (fits.size() == 1) {
      return advice + "it is the only one that could be fitted.";
    }
    if (Double.isInfinite(score(chosen))) {
      return advice + "it is the simplest, and the points are too few to compare models.";
    }
    boolean validated = chosen.validation() != null;
    return advice
        + reason(chosen, validated ? "validation " : "")
        + reservation(chosen, validated)
        + ".";
  }

  private String reservation(ModelFit chosen, boolean validated) {
    if (isSettled(chosen)) {
      return validated ? "" : ", though a flood left out for validation would be a sterner test";
    }
    return ", but these flows do not settle its parameters"
        + fits.stream()
            .filter(Ranking::isSettled)
            .findFirst()
            .map(
                fit ->
                    "; if you must defend them one by one, take "
                        + fit.parameters().model()
                        + ", the best that is well determined")
            .orElse(", nor those of any other model");
  }

  private static boolean isSettled(ModelFit fit) {
    return fit.converged()
        && fit.warnings().stream().map(Warning::code).noneMatch(UNSETTLED::contains);
  }

  private String reason(ModelFit chosen, String sample) {
    if (!chosen.equals(leader)) {
      return "it does about as well as %s with fewer parameters (%sRMSE %s against %s)"
          .formatted(
              leader.parameters().model(),
              sample,
              Text.number(deciding(chosen).rmse(), 4),
              Text.number(deciding(leader).rmse(), 4));
    }
    String lowest = "it has the lowest " + (sample.isEmpty() ? "AICc" : sample + "RMSE");
    return chosen.equals(fits.get(0))
        ? "%s (%s against %s for %s)"
            .formatted(
                lowest,
                Text.number(score(chosen), 5),
                Text.number(score(fits.get(1)), 5),
                fits.get(1).parameters().model())
        : lowest + " of those that converged";
  }
}
