package org.thalweg.muskingum.app.report;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.thalweg.muskingum.fit.FitStatistics;
import org.thalweg.reports.Text;
import org.thalweg.tables.write.Sheet;
import org.thalweg.tables.write.Table;

/** The measures of fit, as columns of a table or rows of a sheet. */
public final class Measures {
  private Measures() {}

  /** Returns a table with the measures of fit added, and blanks where there are none. */
  public static Table addTo(Table table, List<? extends @Nullable FitStatistics> rows) {
    return table
        .with("SSQ", column(rows, FitStatistics::ssq))
        .with("RMSE", column(rows, FitStatistics::rmse))
        .with("NSE", column(rows, FitStatistics::nse))
        .with("KGE", column(rows, FitStatistics::kge))
        .with("Peak error (%)", column(rows, FitStatistics::peakErrorPercent))
        .with("Peak delay (h)", column(rows, FitStatistics::peakTimeErrorHours))
        .with("Volume error (%)", column(rows, FitStatistics::volumeErrorPercent));
  }

  public static double[] column(
      List<? extends @Nullable FitStatistics> rows, ToDoubleFunction<FitStatistics> measure) {
    return rows.stream()
        .mapToDouble(row -> row == null ? Double.NaN : measure.applyAsDouble(row))
        .toArray();
  }

  /** Adds the measures of fit, one below another. */
  public static void addTo(Sheet sheet, FitStatistics fit, @Nullable FitStatistics validation) {
    Table table = addTo(Table.ofRows(2), Arrays.asList(fit, validation));
    sheet.heading("Fit (errors are routed minus observed)");
    if (validation != null) {
      sheet.header("Measure", "Calibration", "Validation");
    }
    for (int i = 0; i < table.headers().size(); i++) {
      Object[] cells = {table.headers().get(i), table.cell(0, i), table.cell(1, i)};
      sheet.row(Arrays.copyOf(cells, validation == null ? 2 : 3));
    }
  }

  /** Returns a measure to so many decimals, for a table that is read rather than computed with. */
  public static double rounded(double value, int decimals) {
    double scale = Math.pow(10, decimals);
    return Math.rint(value * scale) / scale;
  }

  /** Returns a measure to so many significant digits. */
  public static double significant(double value, int digits) {
    return Double.isFinite(value) ? Double.parseDouble(Text.number(value, digits)) : value;
  }
}
