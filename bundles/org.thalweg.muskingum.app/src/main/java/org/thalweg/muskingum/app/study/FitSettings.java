package org.thalweg.muskingum.app.study;

import java.util.List;
import java.util.Objects;
import org.thalweg.muskingum.app.calibrate.CalibrationRequest;
import org.thalweg.muskingum.app.model.ModelOptions;
import org.thalweg.muskingum.app.tradeoff.TradeoffRequest;

/**
 * How a study's floods are fitted.
 *
 * @param each whether every flood gets a fit of its own, in place of one for them all
 * @param criteria of the trade-off curve: two objectives, or one that sets two floods at odds
 * @param points how many are wanted on that curve
 * @param seed of the search for that curve
 */
public record FitSettings(
    ModelOptions model,
    String objective,
    String method,
    boolean each,
    List<String> criteria,
    int points,
    long seed) {
  public static final FitSettings DEFAULT =
      new FitSettings(
          ModelOptions.DEFAULT.withAuto(true),
          CalibrationRequest.DEFAULT_OBJECTIVE,
          CalibrationRequest.DEFAULT_METHOD,
          false,
          List.of("ssq", "peak"),
          TradeoffRequest.USUAL_POINTS,
          TradeoffRequest.USUAL_SEED);

  public FitSettings {
    Objects.requireNonNull(model, "the model is missing");
    Objects.requireNonNull(model.scheme(), "the scheme is unknown");
    Objects.requireNonNull(model.initial(), "the first outflow is unknown");
    Objects.requireNonNull(objective, "the objective is missing");
    Objects.requireNonNull(method, "the method is missing");
    criteria = List.copyOf(criteria);
    if (criteria.isEmpty()) {
      throw new IllegalArgumentException("the trade-off has no criteria");
    }
  }

  public FitSettings withModel(ModelOptions other) {
    return new FitSettings(other, objective, method, each, criteria, points, seed);
  }

  public FitSettings withObjective(String id) {
    return new FitSettings(model, id, method, each, criteria, points, seed);
  }

  public FitSettings withMethod(String id) {
    return new FitSettings(model, objective, id, each, criteria, points, seed);
  }

  public FitSettings withEach(boolean other) {
    return new FitSettings(model, objective, method, other, criteria, points, seed);
  }

  public FitSettings withCriteria(List<String> ids) {
    return new FitSettings(model, objective, method, each, ids, points, seed);
  }

  public FitSettings withPoints(int count) {
    return new FitSettings(model, objective, method, each, criteria, count, seed);
  }

  public FitSettings withSeed(long other) {
    return new FitSettings(model, objective, method, each, criteria, points, other);
  }
}
