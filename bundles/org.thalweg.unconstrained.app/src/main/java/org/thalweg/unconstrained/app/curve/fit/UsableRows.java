package org.thalweg.unconstrained.app.curve.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import org.thalweg.engine.core.BadInputException;
import org.thalweg.engine.core.Warning;
import org.thalweg.formula.Formula;
import org.thalweg.reports.Text;
import org.thalweg.unconstrained.app.curve.data.CurveData;

/** Sorts out the rows that cannot take part in a fit, and says which they were. */
final class UsableRows {
  private static final int MOST_LISTED = 5;

  private final Observations all;
  private final BitSet kept = new BitSet();
  private final List<Warning> warnings = new ArrayList<>();

  UsableRows(CurveData data, CurveSettings settings, Formula left) {
    Map<String, double[]> columns = new LinkedHashMap<>();
    for (String name : settings.names()) {
      data.column(name).ifPresent(column -> columns.put(name, column.values()));
    }
    double[] observed = values(left, columns, settings, data.size());
    double[] weights =
        values(settings.parsedWeights().orElse(Formula.parse("1")), columns, settings, data.size());
    all =
        new Observations(
            data.rows(), columns, observed, Arrays.stream(weights).map(Math::sqrt).toArray());
    kept.set(0, data.size());

    double[][] used = columns.values().toArray(double[][]::new);
    drop(row -> lacksValue(used, row), Warning.note("rows-left-out", "for a missing value"));
    drop(row -> weights[row] == 0, Warning.note("rows-left-out", "for a weight of 0"));
    drop(
        row -> !Double.isFinite(observed[row]),
        Warning.problem("rows-undefined", "because %s has no value there", left.text()));
    for (int row = kept.nextSetBit(0); row >= 0; row = kept.nextSetBit(row + 1)) {
      if (!(weights[row] > 0 && Double.isFinite(weights[row]))) {
        throw new BadInputException(
            ("The weight %s is %s in row %s of %s. Weights must be finite and not negative: change"
                    + " them, or clear that row.")
                .formatted(
                    settings.weights(),
                    Text.number(weights[row]),
                    (long) data.rows()[row],
                    data.title()));
      }
    }
  }

  private static double[] values(
      Formula formula, Map<String, double[]> columns, CurveSettings settings, int rows) {
    return formula.onRows(columns, settings.fixed(), List.of()).allValues(new double[0], rows);
  }

  private static boolean lacksValue(double[][] columns, int row) {
    for (double[] column : columns) {
      if (Double.isNaN(column[row])) {
        return true;
      }
    }
    return false;
  }

  private void drop(IntPredicate unusable, Warning reason) {
    int[] dropped = kept.stream().filter(unusable).toArray();
    if (dropped.length > 0) {
      Arrays.stream(dropped).forEach(kept::clear);
      String listed =
          Arrays.stream(dropped)
              .limit(MOST_LISTED)
              .mapToObj(row -> String.valueOf((long) all.rows()[row]))
              .collect(
                  Collectors.joining(", ", "", dropped.length > MOST_LISTED ? " and more" : ""));
      warnings.add(
          reason.withMessage(
              "%s left out %s: %s %s."
                  .formatted(
                      Text.count(dropped.length, "row") + (dropped.length == 1 ? " was" : " were"),
                      reason.message(),
                      dropped.length == 1 ? "row" : "rows",
                      listed)));
    }
  }

  Observations observations() {
    return all.select(kept);
  }

  List<Warning> warnings() {
    return warnings;
  }
}
