package org.thalweg.muskingum.app.report;

import static org.thalweg.muskingum.app.report.FloodSeries.HOURS;
import static org.thalweg.muskingum.app.report.FloodSeries.INFLOW;
import static org.thalweg.muskingum.app.report.FloodSeries.OBSERVED;
import static org.thalweg.muskingum.app.report.FloodSeries.RESIDUAL;
import static org.thalweg.muskingum.app.report.FloodSeries.ROUTED;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.thalweg.muskingum.Flood;
import org.thalweg.muskingum.Flood.Stretch;
import org.thalweg.muskingum.Initial;
import org.thalweg.muskingum.LinearReach;
import org.thalweg.muskingum.Model;
import org.thalweg.muskingum.Reach;
import org.thalweg.muskingum.Scheme;
import org.thalweg.muskingum.StorageLaws;
import org.thalweg.muskingum.app.model.Floods;
import org.thalweg.muskingum.app.model.ParameterSet;
import org.thalweg.reports.Text;
import org.thalweg.tables.write.Formula;
import org.thalweg.tables.write.Sheet;
import org.thalweg.tables.write.Table;

/**
 * A sheet that routes a flood through the linear model by formulas, from cells for K and x that the
 * reader may change. The value stored with each formula comes from our own routing.
 */
public final class LiveRouting {
  /** Spreadsheets grow sluggish beyond about this many formulas. */
  private static final int MOST_FORMULAS = 100_000;

  /** Columns A to F hold the time, inflow, observed outflow, C0, C1 and C2. The flows follow. */
  private static final int FIRST_FLOW_COLUMN = 6;

  private final FloodSeries series;
  private final Scheme scheme;
  private final LinearReach reach;
  private final double alpha;
  private final double steadyFlow;
  private final Flood flood;
  private final Reach subreach;
  private final boolean startsObserved;
  private final boolean startsSteady;

  /** The inflow with its lateral flow, and then each subreach's outflow. */
  private final List<double[]> flows = new ArrayList<>();

  private final Sheet sheet = new Sheet("Live routing");
  private int inputRow;
  private int firstRow;

  public LiveRouting(FloodSeries series) {
    this.series = series;
    ParameterSet parameters = series.parameters();
    scheme = parameters.scheme();
    reach = parameters.linear();
    alpha = parameters.alpha();
    steadyFlow = parameters.steadyFlow();
    Flood whole = Floods.routable(series.flood());
    Stretch longest =
        whole.stretches(parameters.initial()).stream()
            .max(Comparator.comparingInt(part -> part.to() - part.from()))
            .orElseThrow();
    int mostRows = MOST_FORMULAS / (5 + reach.subreaches());
    flood = whole.window(longest.from(), Math.min(longest.to(), longest.from() + mostRows));
    subreach =
        new Reach(
            Model.of(StorageLaws.LINEAR).withScheme(scheme),
            new double[] {reach.travelHours() / reach.subreaches(), reach.weight()});
    startsObserved =
        parameters.initial() == Initial.OBSERVED && Double.isFinite(flood.outflow()[0]);
    startsSteady =
        parameters.initial() == Initial.STEADY
            || (parameters.initial() == Initial.OBSERVED && parameters.steadyLateral());
    routeSubreaches();
  }

  private void routeSubreaches() {
    flows.add(Arrays.stream(flood.inflow()).map(flow -> (1 + alpha) * flow + steadyFlow).toArray());
    double top = flows.get(0)[0];
    double foot = startsObserved ? flood.outflow()[0] : startsSteady ? top : flood.inflow()[0];
    for (int n = 1; n <= reach.subreaches(); n++) {
      double[] first = new double[flood.size()];
      first[0] = top + (foot - top) * n / reach.subreaches();
      flows.add(subreach.route(Flood.of(flood.hours(), flows.get(n - 1), first)).outflow());
    }
  }

  public Sheet sheet() {
    Table table = table();

    sheet.title("Live routing: " + series.flood().name()).note(introduction()).row();
    inputRow = sheet.nextRow();
    sheet
        .inputRow("K (h)", reach.travelHours())
        .inputRow("x", reach.weight())
        .inputRow("alpha", alpha)
        .inputRow("qLat", steadyFlow);
    if (series.flood().hasOutflow()) {
      String residuals = letter(flows.size());
      double ssq =
          IntStream.of(flood.observedRows())
              .mapToDouble(row -> residual(row) * residual(row))
              .sum();
      sheet.row("Sum of squares", new Formula("SUMSQ(" + residuals + ":" + residuals + ")", ssq));
    }
    firstRow = sheet.chart(FloodSheet.hydrograph(series, table, HOURS)).row().nextRow() + 1;
    return sheet.table(table);
  }

  private String introduction() {
    String text =
        "Change K, x, the lateral share alpha or the steady lateral flow qLat, and the flood is routed again by the %s scheme through %s."
            .formatted(
                scheme.id(),
                reach.subreaches() == 1 ? "one reach" : reach.subreaches() + " subreaches");
    return flood.size() == series.flood().hours().length
        ? text
        : text + " Only " + Text.count(flood.size(), "unbroken row") + " of the record are here.";
  }

  /** Its cells are made only when they are written, by which time the rows are known. */
  private Table table() {
    Table table =
        Table.ofRows(flood.size())
            .with(HOURS, flood.hours())
            .with(INFLOW, flood.inflow())
            .with(OBSERVED, flood.outflow())
            .with("C0", row -> coefficient(0, row))
            .with("C1", row -> coefficient(1, row))
            .with("C2", row -> coefficient(2, row))
            .with(
                "With lateral flow",
                row -> formula("(1+{alpha})*B{0}+{qLat}", row, flows.get(0)[row]));
    for (int i = 1; i < flows.size(); i++) {
      int n = i;
      table =
          table.with(
              n == reach.subreaches() ? ROUTED : "Subreach " + n,
              row -> formula(outflow(n, row), row, flows.get(n)[row]));
    }
    String routed = letter(reach.subreaches());
    return table.with(
        RESIDUAL,
        row ->
            Double.isNaN(residual(row)) ? null : formula(routed + "{0}-C{0}", row, residual(row)));
  }

  private double residual(int row) {
    return flows.get(reach.subreaches())[row] - flood.outflow()[row];
  }

  /**
   * C0 is the response to a unit rise of the inflow, C2 to a unit outflow, and the three sum to 1.
   */
  private @Nullable Formula coefficient(int index, int row) {
    if (row == 0) {
      return null;
    }
    double[] hours = {flood.hours()[row - 1], flood.hours()[row]};
    double c0 =
        subreach.route(Flood.of(hours, new double[] {0, 1}, new double[] {0, 0})).outflow()[1];
    double c2 =
        subreach.route(Flood.of(hours, new double[] {0, 0}, new double[] {1, 0})).outflow()[1];
    return switch (index) {
      case 0 -> formula(c0(), row, c0);
      case 1 -> formula("1-D{0}-F{0}", row, 1 - c0 - c2);
      default -> formula(c2(), row, c2);
    };
  }

  private String c0() {
    return switch (scheme) {
      case TRAPEZOID -> "({dt}-2*{k}*{x})/(2*{k}*(1-{x})+{dt})";
      case EULER -> "0";
      case EULER_NEXT -> "-{x}/(1-{x})";
      case RK4 -> "({r}/2-{r}^2/6+{r}^3/24-{x})/(1-{x})";
    };
  }

  private String c2() {
    return switch (scheme) {
      case TRAPEZOID -> "(2*{k}*(1-{x})-{dt})/(2*{k}*(1-{x})+{dt})";
      case EULER, EULER_NEXT -> "1-{r}";
      case RK4 -> "1-{r}+{r}^2/2-{r}^3/6+{r}^4/24";
    };
  }

  private String outflow(int n, int row) {
    if (row == 0) {
      String foot = startsObserved ? "C{0}" : startsSteady ? "G{0}" : "B{0}";
      return n == reach.subreaches()
          ? foot
          : "G{0}+(" + foot + "-G{0})*" + n + "/" + reach.subreaches();
    }
    // Euler's outflow lags a step, so the last one has yet to feel the last rise of the inflow.
    String last =
        scheme == Scheme.EULER && row > 1 ? "({out}{1}-{x}/(1-{x})*({in}{1}-{in}{2}))" : "{out}{1}";
    return ("D{0}*{in}{0}+E{0}*{in}{1}+F{0}*" + last)
        .replace("{in}", letter(n - 1))
        .replace("{out}", letter(n));
  }

  /** Fills in a pattern, in which {0} is this row's number and {1} and {2} are those before it. */
  private Formula formula(String pattern, int row, double value) {
    String k =
        reach.subreaches() == 1
            ? "$B$" + inputRow
            : "($B$" + inputRow + "/" + reach.subreaches() + ")";
    String expression =
        pattern
            .replace("{r}", "({dt}/{k}/(1-{x}))")
            .replace("{dt}", "(A{0}-A{1})")
            .replace("{k}", k)
            .replace("{x}", "$B$" + (inputRow + 1))
            .replace("{alpha}", "$B$" + (inputRow + 2))
            .replace("{qLat}", "$B$" + (inputRow + 3));
    for (int back = 0; back <= 2; back++) {
      expression = expression.replace("{" + back + "}", Integer.toString(firstRow + row - back));
    }
    return new Formula(expression, value);
  }

  /** Returns the letters of the column of one of the flows. */
  private static String letter(int flow) {
    var letters = new StringBuilder();
    for (int rest = FIRST_FLOW_COLUMN + flow; rest >= 0; rest = rest / 26 - 1) {
      letters.insert(0, (char) ('A' + rest % 26));
    }
    return letters.toString();
  }
}
