package org.thalweg.unconstrained.app.curve.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.thalweg.charts.Plot;
import org.thalweg.reports.Report;
import org.thalweg.reports.Text;
import org.thalweg.tables.write.Sheet;
import org.thalweg.tables.write.Table;
import org.thalweg.unconstrained.app.curve.fit.CurveOutcome;
import org.thalweg.unconstrained.app.curve.fit.CurveProblem;
import org.thalweg.unconstrained.app.curve.fit.Estimate;
import org.thalweg.unconstrained.app.curve.fit.FittedCurve;
import org.thalweg.unconstrained.app.curve.fit.Observations;

/** A fitted curve in every form. */
public record CurveReport(CurveProblem problem, CurveOutcome outcome) implements Report {
  /** A wider table of correlations would not fit a terminal. */
  private static final int MOST_CORRELATED = 10;

  @Override
  public boolean converged() {
    return outcome.converged();
  }

  @Override
  public String summary() {
    List<String> parts = new ArrayList<>();
    parts.add(problem.settings().formula().strip() + "\n" + source());
    parts.add(Text.table(CurveTables.parameters(outcome)));
    if (outcome.fitted().size() > 1 && outcome.fitted().size() <= MOST_CORRELATED) {
      parts.add(Text.table(CurveTables.correlations(outcome)));
    }
    parts.add(
        String.join(
            "\n",
            "Status          " + outcome.status(),
            "Sum of squares  " + Text.number(outcome.ssq(), 10),
            "Scatter         %s, on %s of freedom"
                .formatted(Text.number(outcome.scatter()), Text.count(outcome.freedom(), "degree")),
            "R²              " + Text.number(outcome.rSquared())));
    parts.addAll(Text.warnings(outcome.warnings()));
    return String.join("\n\n", parts);
  }

  /** Returns a line on what was fitted. */
  public String source() {
    String weights = problem.settings().weights();
    return "Fitted to %s of %s%s%s"
        .formatted(
            Text.count(outcome.points(), "row"),
            problem.data().title(),
            outcome.leftOut() == 0 ? "" : ", leaving out " + outcome.leftOut(),
            weights.isBlank() ? "" : ", with weights " + weights);
  }

  @Override
  public Object json() {
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("status", outcome.status());
    json.put("formula", problem.settings().formula());
    json.put("weights", problem.settings().weights());
    json.put("parameters", byName(outcome.estimates(), Estimate::value));
    json.put("standardErrors", byName(outcome.fitted(), Estimate::standardError));
    json.put("intervals", byName(outcome.fitted(), one -> new double[] {one.low(), one.high()}));
    json.put("correlations", byName(outcome.fitted(), this::correlationsOf));
    json.put(
        "fixed", outcome.estimates().stream().filter(Estimate::fixed).map(Estimate::name).toList());
    json.put(
        "onBounds",
        outcome.estimates().stream().filter(Estimate::onBound).map(Estimate::name).toList());
    json.put("ssq", outcome.ssq());
    json.put("scatter", outcome.scatter());
    json.put("rSquared", outcome.rSquared());
    json.put("points", outcome.points());
    json.put("leftOut", outcome.leftOut());
    json.put("degreesOfFreedom", outcome.freedom());
    json.put("evaluations", outcome.evaluations());
    json.put("seconds", outcome.seconds());
    json.put("warnings", outcome.warnings());
    FittedCurve curve = curve();
    Band.of(curve, Response.of(problem)).ifPresent(band -> json.put("curve", band));
    Observations rows = problem.observations();
    double[] residuals = curve.values(rows.columns(), rows.size());
    Arrays.setAll(residuals, i -> rows.observed()[i] - residuals[i]);
    json.put("rows", rows.rows());
    json.put("residuals", residuals);
    return json;
  }

  private Map<String, Object> correlationsOf(Estimate one) {
    List<Estimate> fitted = outcome.fitted();
    double[] row = outcome.correlations().get(fitted.indexOf(one));
    return byName(fitted, other -> row[fitted.indexOf(other)]);
  }

  private static Map<String, Object> byName(
      List<Estimate> estimates, Function<Estimate, Object> value) {
    Map<String, Object> values = new LinkedHashMap<>();
    estimates.forEach(estimate -> values.put(estimate.name(), value.apply(estimate)));
    return values;
  }

  FittedCurve curve() {
    return FittedCurve.of(problem, outcome);
  }

  @Override
  public Optional<Table> table() {
    return Optional.of(CurveTables.residuals(curve(), Integer.MAX_VALUE));
  }

  /** Returns the curve with its bands at even steps, if it has one predictor. */
  public Optional<Table> curveTable() {
    Response response = Response.of(problem);
    return Band.of(curve(), response).map(band -> CurveTables.curve(problem, response, band));
  }

  @Override
  public List<Sheet> sheets() {
    return CurveWorkbook.of(this);
  }

  @Override
  public List<Plot> plots() {
    return CurvePlots.of(curve());
  }
}
