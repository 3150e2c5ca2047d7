package org.thalweg.muskingum.app.calibrate;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.thalweg.muskingum.app.input.ImportedFlood;
import org.thalweg.muskingum.app.report.Measures;
import org.thalweg.muskingum.fit.Estimate;
import org.thalweg.muskingum.fit.FitStatistics;
import org.thalweg.reports.Text;
import org.thalweg.tables.write.Table;

/** The tables about a fit, which the terminal, the workbook and the window all show. */
public final class FitTables {
  private FitTables() {}

  /** Returns the parameters with their intervals, and the travel time if K is not it. */
  public static Table parameters(ModelFit fit) {
    List<Estimate> rows = new ArrayList<>(fit.estimates());
    if (!fit.unitOfK().equals("h")) {
      rows.add(fit.travelHours());
    }
    return Table.ofRows(rows.size())
        .with("Parameter", rows, Estimate::name)
        .with("Value", rows, Estimate::value)
        .with("95% low", rows, estimate -> estimate.interval().low())
        .with("95% high", rows, estimate -> estimate.interval().high())
        .with("Unit", rows, fit::unitOf)
        .with("Meaning", rows, estimate -> meaning(fit, estimate));
  }

  private static String meaning(ModelFit fit, Estimate estimate) {
    if (estimate.equals(fit.travelHours())) {
      return "travel time at a flow of " + Text.number(fit.meanFlow(), 3);
    }
    String meaning = fit.unitOf(estimate).equals("h") ? "travel time" : estimate.meaning();
    return meaning
        + (estimate.isFixed() ? " (fixed)" : estimate.isOnBound() ? " (on its bound)" : "");
  }

  /** Returns the correlations of the fitted parameters. */
  public static Table correlations(ModelFit fit) {
    List<String> names =
        fit.free().stream().map(e -> e.name().equals("K") ? "ln K" : e.name()).toList();
    Table table = Table.ofRows(names.size()).with("Parameter", names::get);
    for (int i = 0; i < names.size(); i++) {
      table = table.with(names.get(i), fit.correlations()[i]);
    }
    return table;
  }

  /** Returns the measures of fit, a row for each flood and one for those fitted together. */
  public static Table statistics(CalibrationOutcome outcome, ModelFit fit) {
    List<ImportedFlood> floods = outcome.request().allFloods();
    int fitted = outcome.request().floods().size();
    List<String> names = new ArrayList<>();
    List<@Nullable FitStatistics> rows = new ArrayList<>();
    for (int i = 0; i < floods.size(); i++) {
      names.add(floods.get(i).name() + (i < fitted ? "" : " (validation)"));
      rows.add(fit.floods().get(i).fit());
      if (fitted > 1 && i == fitted - 1) {
        names.add("All fitted floods");
        rows.add(fit.fit());
      }
    }
    return Measures.addTo(Table.ofRows(rows.size()).with("Flood", names::get), rows);
  }

  /** Returns the fitted models side by side, in the order of {@link CalibrationOutcome#fits}. */
  public static Table comparison(CalibrationOutcome outcome) {
    List<ModelFit> fits = outcome.fits();
    Table table =
        Table.ofRows(fits.size())
            .with("Model", fits, fit -> fit.parameters().model())
            .with("Parameters", fits, fit -> fit.free().size())
            .with("Subreaches", fits, fit -> fit.parameters().subreaches())
            .with("SSQ", fits, fit -> fit.fit().ssq())
            .with("NSE", fits, fit -> fit.fit().nse())
            .with("AICc", fits, ModelFit::aicc);
    if (!outcome.request().validation().isEmpty()) {
      table =
          table.with(
              "Validation RMSE",
              Measures.column(
                  fits.stream().map(ModelFit::validation).toList(), FitStatistics::rmse));
    }
    return table.with("Problems", fits, ModelFit::problems).with("Status", fits, ModelFit::status);
  }
}
