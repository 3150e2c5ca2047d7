package org.thalweg.unconstrained.app.curve.report;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.thalweg.charts.Axis;
import org.thalweg.charts.Colour;
import org.thalweg.charts.Plot;
import org.thalweg.charts.Series;
import org.thalweg.unconstrained.app.curve.fit.CurveProblem;
import org.thalweg.unconstrained.app.curve.fit.FittedCurve;
import org.thalweg.unconstrained.app.curve.fit.Observations;

/** The charts of a curve: against its predictor if it has just one, and else against the fit. */
public final class CurvePlots {
  private CurvePlots() {}

  /** Returns the observations against the first predictor, before there is a fit. */
  public static Plot observations(CurveProblem problem) {
    Response response = Response.of(problem);
    List<String> predictors = problem.roles().predictors();
    Observations rows = problem.observations();
    String label = predictors.isEmpty() ? "Row" : Response.label(problem, predictors.get(0));
    double[] x = predictors.isEmpty() ? rows.rows() : rows.column(predictors.get(0));
    return Plot.of(problem.data().title(), Axis.linear(label), Axis.linear(response.label()))
        .with(observed(x, response));
  }

  /** Returns the fit, then the residuals. */
  static List<Plot> of(FittedCurve curve) {
    CurveProblem problem = curve.problem();
    Observations rows = problem.observations();
    Response response = Response.of(problem);
    double[] fitted = curve.values(rows.columns(), rows.size());
    double[] residuals = new double[fitted.length];
    Arrays.setAll(residuals, i -> rows.factors()[i] * (rows.observed()[i] - fitted[i]));

    List<String> predictors = problem.roles().predictors();
    boolean one = predictors.size() == 1;
    double[] x =
        one
            ? rows.column(predictors.get(0))
            : Arrays.stream(fitted).map(response.fromLeft()).toArray();
    Axis along =
        Axis.linear(
            one ? Response.label(problem, predictors.get(0)) : CurveTables.fitted(response.name()));
    DoubleSummaryStatistics extent = Arrays.stream(x).summaryStatistics();
    double[] ends = {extent.getMin(), extent.getMax()};

    Plot empty =
        Plot.of(problem.data().title(), along, Axis.linear(response.label()))
            .withSubtitle(problem.settings().formula().strip().replaceAll("\\s+", " "));
    Series line = Series.line("Fitted", ends, ends);
    Plot fit = empty;
    for (Band band : Band.of(curve, response).stream().toList()) {
      fit = withBands(empty, band);
      line = Series.line("Fitted", band.x(), band.fitted());
    }
    String kind = problem.settings().weights().isBlank() ? "Residual of " : "Weighted residual of ";
    return List.of(
        fit.with(observed(x, response)).with(line.in(Colour.BLUE)),
        Plot.of("Residuals", along, Axis.linear(kind + problem.roles().equation().left().text()))
            .with(Series.line("", ends, new double[2]).in(Colour.GREY))
            .with(Series.points("", x, residuals).in(Colour.BLACK)));
  }

  private static Plot withBands(Plot plot, Band band) {
    Plot wide =
        band.predicts()
            ? plot.with(
                Series.band(
                        "95% of observations",
                        band.x(), band.predictionLow(), band.predictionHigh())
                    .in(Colour.GREY))
            : plot;
    return wide.with(
        Series.band("95% band of the curve", band.x(), band.low(), band.high()).in(Colour.BLUE));
  }

  private static Series observed(double[] x, Response response) {
    return Series.points("Observed", x, response.observed()).in(Colour.BLACK);
  }
}
