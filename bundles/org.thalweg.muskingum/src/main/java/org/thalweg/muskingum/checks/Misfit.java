package org.thalweg.muskingum.checks;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hipparchus.distribution.continuous.FDistribution;
import org.thalweg.engine.core.Warning;
import org.thalweg.engine.leastsquares.LinearModel;
import org.thalweg.muskingum.Flood;
import org.thalweg.muskingum.Reach;
import org.thalweg.muskingum.Router;
import org.thalweg.muskingum.fit.FitStatistics;
import org.thalweg.muskingum.hydrograph.Flows;
import org.thalweg.muskingum.uncertainty.Linearisation;
import org.thalweg.muskingum.uncertainty.Noise;

/**
 * Tells whether a fit's errors are the model's own. A gauge's errors owe nothing to the inflow, so
 * if the recent inflow and the size of the flow foretell the residuals, the model is wrong.
 *
 * <p>The residuals are regressed on those. The F test is made on differences that take out their
 * persistence, since any slow error resembles some flood, and against a regression on the
 * sensitivities, since parameters that are merely a little off leave a pattern too.
 */
public final class Misfit {
  /**
   * The earlier inflows that are tried, in travel times. A short record gets only the first few.
   */
  private static final double[] LAGS = {0, 1, 0.5, 2, 1.5, 0.25, 0.75, 1.25, 3};

  private static final int POINTS_PER_TERM = 4;
  private static final double CHANCE = 1e-4;
  private static final double LEAST_SHARE = 0.25;

  /** The warning is a problem once what is foretold is this share of the outflow's variance. */
  private static final double SERIOUS = 0.02;

  /** For each flood: the sensitivities, the terms that are tested, and last the residuals. */
  private final List<double[][]> columns = new ArrayList<>();

  private final int parameters;
  private final int terms;
  private final double meanFlow;

  private Misfit(Reach reach, List<Flood> floods, int lags) {
    parameters = reach.values().length;
    terms = parameters + 3 + lags;
    meanFlow = Flows.meanFlow(floods);
    floods.forEach(flood -> columns.add(columns(reach, flood)));
  }

  /** Returns the warning {@code model-misfit}, if a reach's fit to these floods deserves it. */
  public static Optional<Warning> check(Reach reach, List<Flood> floods, FitStatistics fit) {
    int lags = Math.min(LAGS.length, fit.points() / POINTS_PER_TERM - 3);
    if (lags < 2 || !(fit.nse() < 0.9999)) {
      return Optional.empty();
    }
    var misfit = new Misfit(reach, floods, lags);
    double share = misfit.share(misfit.columns, 0);
    if (!(share >= LEAST_SHARE) || DoubleStream.of(0, 0.5, 1).anyMatch(misfit::mayBeChance)) {
      return Optional.empty();
    }
    Warning warning =
        Warning.problem(
            "model-misfit",
            "The errors are not random: the inflow foretells %.0f%% of their sum of squares. So the"
                + " model is not quite this river, and its parameters may lie outside their intervals.",
            100 * share);
    return Optional.of(share * (1 - fit.nse()) < SERIOUS ? warning.asNote() : warning);
  }

  private double[][] columns(Reach reach, Flood flood) {
    Router router = Linearisation.route(reach, flood);
    double[] routed = router.outflow();
    int[] rows = sample(flood.observedRows());
    double[][] table = new double[terms + 1][rows.length];
    double travelRows = Math.max(4, reach.near(meanFlow).travelHours() / flood.stepHours());
    for (int i = 0; i < rows.length; i++) {
      int row = rows[i];
      int term = 0;
      for (; term < parameters; term++) {
        table[term][i] = router.sensitivity(term)[row];
      }
      table[term++][i] = routed[row];
      table[term++][i] = routed[row] * routed[row] / meanFlow;
      table[term++][i] = 1;
      for (int lag = 0; term < terms; lag++) {
        double earlier = flood.inflow()[Math.max(0, row - (int) (LAGS[lag] * travelRows))];
        table[term++][i] = Double.isNaN(earlier) ? flood.inflow()[row] : earlier;
      }
      table[terms][i] = routed[row] - flood.outflow()[row];
    }
    return table;
  }

  /** Of a very long record, runs of rows from all along it are enough. */
  private static int[] sample(int[] rows) {
    int run = 1000;
    int every = 1 + rows.length / (15 * run);
    return IntStream.range(0, rows.length)
        .filter(i -> i / run % every == 0)
        .map(i -> rows[i])
        .toArray();
  }

  /** Returns the share that the terms explain, of what the sensitivities leave. */
  private double share(List<double[][]> tables, double persistence) {
    return 1
        - unexplained(tables, terms, persistence) / unexplained(tables, parameters, persistence);
  }

  /** Regresses on the first so many columns, with each row less a share of the one before. */
  private double unexplained(List<double[][]> tables, int count, double persistence) {
    var model = new LinearModel(count);
    for (double[][] table : tables) {
      int rows = table[0].length - 1;
      double[][] differences = new double[count + 1][rows];
      for (int term = 0; term <= count; term++) {
        double[] column = table[term < count ? term : terms];
        for (int i = 0; i < rows; i++) {
          differences[term][i] = column[i + 1] - persistence * column[i];
        }
      }
      model.addRows(differences, differences[count], rows);
    }
    return model.leastSsq();
  }

  private double[][] scaled(double[][] table, double power) {
    double[] sizes = Noise.sizes(table[parameters], meanFlow, power);
    double[][] scaled = new double[table.length][sizes.length];
    for (int term = 0; term < table.length; term++) {
      for (int i = 0; i < sizes.length; i++) {
        scaled[term][i] = table[term][i] / sizes[i];
      }
    }
    return scaled;
  }

  /** Tests the regression, for a gauge whose errors grow with this power of the flow. */
  private boolean mayBeChance(double power) {
    List<double[][]> tables = columns.stream().map(table -> scaled(table, power)).toList();
    double squares = 0;
    double neighbours = 0;
    for (double[][] table : tables) {
      double[] errors = table[terms];
      for (int i = 1; i < errors.length; i++) {
        squares += errors[i] * errors[i];
        neighbours += errors[i] * errors[i - 1];
      }
    }
    double share = share(tables, Math.max(0, Math.min(0.999, neighbours / squares)));
    int tested = terms - parameters;
    int freedom = tables.stream().mapToInt(table -> table[0].length - 1).sum() - terms;
    double ratio = share / tested / ((1 - share) / freedom);
    return freedom < tested
        || !(new FDistribution(tested, freedom).cumulativeProbability(ratio) > 1 - CHANCE);
  }
}
