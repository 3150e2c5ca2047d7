package org.thalweg.unconstrained.app.curve.fit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.thalweg.cli.typed.Range;
import org.thalweg.engine.core.BadInputException;
import org.thalweg.engine.core.Warning;
import org.thalweg.engine.leastsquares.LevenbergMarquardt;
import org.thalweg.engine.leastsquares.Solution;
import org.thalweg.engine.leastsquares.SumOfSquares;
import org.thalweg.formula.RowFunction;
import org.thalweg.reports.Text;
import org.thalweg.unconstrained.app.curve.data.CurveData;

/** A formula and a table that have been checked against each other. A point lists {@link #free}. */
public final class CurveProblem {
  private final CurveData data;
  private final CurveSettings settings;
  private final Roles roles;
  private final Map<String, Double> constants;
  private final List<String> free;
  private final Set<String> linear;
  private final Observations observations;
  private final List<Warning> warnings;

  /**
   * Sets a fit up.
   *
   * @throws BadInputException if the settings do not suit the data, or the rows are too few
   */
  public CurveProblem(CurveData data, CurveSettings settings) {
    this.data = data;
    this.settings = settings;
    roles = Roles.of(data, settings);
    constants = new HashMap<>(settings.fixed());
    settings.bounds().entrySet().stream()
        .filter(bound -> bound.getValue().low() == bound.getValue().high())
        .forEach(bound -> constants.put(bound.getKey(), bound.getValue().low()));
    free = roles.parameters().stream().filter(name -> !constants.containsKey(name)).toList();
    linear = roles.equation().linearAmong(free);
    var usable = new UsableRows(data, settings, roles.equation().left());
    observations = usable.observations();
    warnings = new ArrayList<>(data.warnings());
    warnings.addAll(usable.warnings());
    if (observations.size() < Math.max(1, free.size())) {
      throw new BadInputException(
          "%s has %s that can be used, too few for %s (%s). Add rows, or fix some parameters."
              .formatted(
                  data.title(),
                  Text.count(observations.size(), "row"),
                  Text.count(free.size(), "parameter"),
                  String.join(", ", free)));
    }
  }

  public CurveData data() {
    return data;
  }

  public CurveSettings settings() {
    return settings;
  }

  public Roles roles() {
    return roles;
  }

  public Observations observations() {
    return observations;
  }

  /** Returns the names of the parameters that are fitted. */
  public List<String> free() {
    return free;
  }

  Map<String, Double> constants() {
    return constants;
  }

  List<Warning> warnings() {
    return warnings;
  }

  Range range(int parameter) {
    return settings.bounds().getOrDefault(free.get(parameter), Range.ALL);
  }

  boolean isLinear(int parameter) {
    return linear.contains(free.get(parameter));
  }

  boolean isOnBound(double[] point, int parameter) {
    return point[parameter] <= range(parameter).low()
        || point[parameter] >= range(parameter).high();
  }

  /** Returns the right side on any columns of the predictors. */
  RowFunction curveOn(Map<String, double[]> columns) {
    return roles.equation().right().onRows(columns, constants, free);
  }

  /** Descends from a start within the bounds. */
  Solution descend(LevenbergMarquardt method, SumOfSquares residuals, double[] start) {
    double[] low = new double[start.length];
    double[] high = new double[start.length];
    for (int j = 0; j < start.length; j++) {
      low[j] = range(j).low();
      high[j] = range(j).high();
    }
    return method.minimise(residuals, start, low, high);
  }
}
