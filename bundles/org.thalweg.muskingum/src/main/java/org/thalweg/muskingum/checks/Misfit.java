package org.thalweg.muskingum.checks;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hipparchus.distribution.continuous.FDistribution;
import org.thalweg.engine.core.Warning;
import org.thalweg.engine.leastsquares.LinearModel;
import org.thalweg.muskingum.Flood;
import org.thalweg.muskingum.fit.FitStatistics;
import org.thalweg.muskingum.hydrograph.Flows;
import org.thalweg.muskingum.uncertainty.Noise;

/**
 * Tells whether a fit's errors are the model's own. A gauge's errors owe nothing to the inflow, so
 * if the recent inflow and the size of the flow foretell the residuals, the model is wrong.
 *
 * <p>The residuals are regressed on those. The F test is made on differences that take out their
 * persistence, since any slow error resembles some flood.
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

  /** The terms, and last the residuals, for each flood. */
  private final List<double[][]> columns = new ArrayList<>();

  private final int terms;
  private final double meanFlow;

  private Misfit(List<Flood> floods, List<double[]> outflows, double travelHours, int lags) {
    terms = 3 + lags;
    meanFlow = Flows.meanFlow(floods);
    for (int i = 0; i < floods.size(); i++) {
      columns.add(columns(floods.get(i), outflows.get(i), travelHours));
    }
  }

  /** Returns the warning {@code model-misfit}, if the fit of these floods deserves it. */
  public static Optional<Warning> check(
      List<Flood> floods, List<double[]> outflows, double travelHours, FitStatistics fit) {
    int lags = Math.min(LAGS.length, fit.points() / POINTS_PER_TERM - 3);
    if (lags < 2 || !(fit.nse() < 0.9999)) {
      return Optional.empty();
    }
    var misfit = new Misfit(floods, outflows, travelHours, lags);
    double share = misfit.regress(0, false).share();
    if (!(share >= LEAST_SHARE) || misfit.mayBeChance()) {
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

  private double[][] columns(Flood flood, double[] routed, double travelHours) {
    int[] rows = sample(flood.observedRows());
    double[][] table = new double[terms + 1][rows.length];
    double travelRows = Math.max(4, travelHours / flood.stepHours());
    for (int i = 0; i < rows.length; i++) {
      int row = rows[i];
      table[0][i] = 1;
      table[1][i] = routed[row];
      table[2][i] = routed[row] * routed[row] / meanFlow;
      for (int term = 3; term < terms; term++) {
        double earlier = flood.inflow()[Math.max(0, row - (int) (LAGS[term - 3] * travelRows))];
        table[term][i] = Double.isNaN(earlier) ? flood.inflow()[row] : earlier;
      }
      table[terms][i] = routed[row] - flood.outflow()[row];
    }
    return table;
  }

  /** Of a very long record, runs of rows from all along it are enough. */
  private static int[] sample(int[] rows) {
    int run = 1000;
    int every = 1 + rows.length / (30 * run);
    return IntStream.range(0, rows.length)
        .filter(i -> i / run % every == 0)
        .map(i -> rows[i])
        .toArray();
  }

  private record Regression(double share, int points) {}

  /** Regresses each row less a share of the one before, perhaps scaled for errors that grow. */
  private Regression regress(double persistence, boolean scaled) {
    var model = new LinearModel(terms);
    int points = 0;
    for (double[][] table : columns) {
      int rows = table[0].length - 1;
      double[][] differences = new double[terms + 1][rows];
      double[] sizes = Noise.sizes(table[1], meanFlow, scaled ? 0.5 : 0);
      for (int term = 0; term <= terms; term++) {
        for (int i = 0; i < rows; i++) {
          differences[term][i] = (table[term][i + 1] - persistence * table[term][i]) / sizes[i + 1];
        }
      }
      model.addRows(differences, differences[terms], rows);
      points += rows;
    }
    return new Regression(1 - model.leastSsq() / model.ssq(), points);
  }

  private boolean mayBeChance() {
    double squares = 0;
    double neighbours = 0;
    for (double[][] table : columns) {
      double[] errors = table[terms];
      for (int i = 1; i < errors.length; i++) {
        squares += errors[i] * errors[i];
        neighbours += errors[i] * errors[i - 1];
      }
    }
    Regression whitened = regress(Math.max(0, Math.min(0.999, neighbours / squares)), true);
    int freedom = whitened.points() - terms;
    if (freedom < terms) {
      return true;
    }
    double ratio = whitened.share() / terms / ((1 - whitened.share()) / freedom);
    return !(new FDistribution(terms, freedom).cumulativeProbability(ratio) > 1 - CHANCE);
  }
}
