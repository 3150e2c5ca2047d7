package org.thalweg.unconstrained.app.curve.report;

import java.util.List;
import java.util.Map;
import org.thalweg.tables.write.Table;
import org.thalweg.unconstrained.app.curve.fit.CurveOutcome;
import org.thalweg.unconstrained.app.curve.fit.CurveProblem;
import org.thalweg.unconstrained.app.curve.fit.Estimate;
import org.thalweg.unconstrained.app.curve.fit.FittedCurve;
import org.thalweg.unconstrained.app.curve.fit.Observations;

/** The tables of a fitted curve. */
public final class CurveTables {
  static final String LOW = "95% low";
  static final String HIGH = "95% high";
  static final String NEW_LOW = "Prediction low";
  static final String NEW_HIGH = "Prediction high";

  private CurveTables() {}

  /** Returns a row for each parameter. */
  public static Table parameters(CurveOutcome outcome) {
    List<Estimate> estimates = outcome.estimates();
    Table table =
        Table.ofRows(estimates.size())
            .with("Parameter", estimates, Estimate::name)
            .with("Value", estimates, Estimate::value)
            .with("Standard error", estimates, Estimate::standardError)
            .with(LOW, estimates, Estimate::low)
            .with(HIGH, estimates, Estimate::high);
    return estimates.stream().anyMatch(one -> one.fixed() || one.onBound())
        ? table.with(
            "Held", estimates, one -> one.fixed() ? "fixed" : one.onBound() ? "on a bound" : "")
        : table;
  }

  /** Returns the correlations of the fitted parameters, to four places. */
  public static Table correlations(CurveOutcome outcome) {
    List<Estimate> fitted = outcome.fitted();
    Table table = Table.ofRows(fitted.size()).with("Correlation", fitted, Estimate::name);
    for (int j = 0; j < fitted.size(); j++) {
      double[] column = outcome.correlations().get(j);
      table = table.with(fitted.get(j).name(), i -> Math.rint(column[i] * 1e4) / 1e4);
    }
    return table;
  }

  /** Returns the first so many rows that were used, with the fit in the terms of the left side. */
  static Table residuals(FittedCurve curve, int mostRows) {
    CurveProblem problem = curve.problem();
    Observations rows = problem.observations();
    int count = Math.min(rows.size(), mostRows);
    FittedCurve.Values fit = curve.withErrors(rows.columns(), count);
    double[] fitted = fit.values();
    double quantile = curve.quantile();
    String left = problem.roles().equation().left().text();

    Table table = Table.ofRows(count).with("Row", i -> (long) rows.rows()[i]);
    for (Map.Entry<String, double[]> column : rows.columns().entrySet()) {
      table = table.with(Response.label(problem, column.getKey()), column.getValue());
    }
    if (!rows.columns().containsKey(left)) {
      table = table.with(left, rows.observed());
    }
    table =
        table
            .with(fitted(left), fitted)
            .with(LOW, i -> fitted[i] - quantile * fit.errors()[i])
            .with(HIGH, i -> fitted[i] + quantile * fit.errors()[i])
            .with("Residual", i -> rows.observed()[i] - fitted[i]);
    return problem.settings().weights().isBlank()
        ? table
        : table.with(
            "Weighted residual", i -> rows.factors()[i] * (rows.observed()[i] - fitted[i]));
  }

  static Table curve(CurveProblem problem, Response response, Band band) {
    Table table =
        Table.ofRows(band.x().length)
            .with(Response.label(problem, problem.roles().predictors().get(0)), band.x())
            .with(fitted(response.name()), band.fitted())
            .with(LOW, band.low())
            .with(HIGH, band.high());
    return band.predicts()
        ? table.with(NEW_LOW, band.predictionLow()).with(NEW_HIGH, band.predictionHigh())
        : table;
  }

  static String fitted(String name) {
    return "Fitted " + name;
  }
}
