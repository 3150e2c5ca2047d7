package org.thalweg.unconstrained.app.curve.report;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import org.thalweg.formula.Formula;
import org.thalweg.unconstrained.app.curve.fit.CurveProblem;
import org.thalweg.unconstrained.app.curve.fit.FittedCurve;

/**
 * A curve of one predictor at even steps over its data, in the unit of the {@link Response}. The
 * components are JSON keys.
 *
 * @param low with {@code high}, the 95% band of the curve itself
 * @param predictionLow with {@code predictionHigh}, the 95% band of a new observation; NaN where
 *     the weight of one is not known
 */
record Band(
    double[] x,
    double[] fitted,
    double[] low,
    double[] high,
    double[] predictionLow,
    double[] predictionHigh) {
  private static final int POINTS = 401;

  static Optional<Band> of(FittedCurve curve, Response response) {
    CurveProblem problem = curve.problem();
    if (problem.roles().predictors().size() != 1) {
      return Optional.empty();
    }
    String predictor = problem.roles().predictors().get(0);
    DoubleSummaryStatistics extent =
        Arrays.stream(problem.observations().column(predictor)).summaryStatistics();
    double step = (extent.getMax() - extent.getMin()) / (POINTS - 1);
    double[] x = each(i -> i == POINTS - 1 ? extent.getMax() : extent.getMin() + i * step);
    FittedCurve.Values line = curve.withErrors(Map.of(predictor, x), POINTS);
    DoubleUnaryOperator back = response.fromLeft();
    double[] y = line.values();
    double[] fitted = each(i -> back.applyAsDouble(y[i]));

    Map<String, double[]> known = new HashMap<>(Map.of(response.name(), fitted));
    known.put(predictor, x);
    double[] weights = weights(problem, known);
    double quantile = curve.quantile();
    double[] narrow = each(i -> quantile * line.errors()[i]);
    double[] wide =
        each(i -> Math.hypot(narrow[i], quantile * curve.scatter() / Math.sqrt(weights[i])));
    return Optional.of(
        new Band(
            x,
            fitted,
            each(i -> back.applyAsDouble(y[i] - narrow[i])),
            each(i -> back.applyAsDouble(y[i] + narrow[i])),
            each(i -> back.applyAsDouble(y[i] - wide[i])),
            each(i -> back.applyAsDouble(y[i] + wide[i]))));
  }

  /** Where the weights go by what is observed, the curve stands in for it. */
  private static double[] weights(CurveProblem problem, Map<String, double[]> known) {
    String text = problem.settings().weights();
    Formula weights = Formula.parse(text.isBlank() ? "1" : text);
    Map<String, Double> fixed = problem.settings().fixed();
    return weights.names().stream()
            .allMatch(name -> known.containsKey(name) || fixed.containsKey(name))
        ? weights.onRows(known, fixed, List.of()).allValues(new double[0], POINTS)
        : each(i -> Double.NaN);
  }

  private static double[] each(IntToDoubleFunction value) {
    double[] values = new double[POINTS];
    Arrays.setAll(
        values, i -> Double.isFinite(value.applyAsDouble(i)) ? value.applyAsDouble(i) : Double.NaN);
    return values;
  }

  boolean predicts() {
    return Arrays.stream(predictionLow).anyMatch(Double::isFinite);
  }
}
