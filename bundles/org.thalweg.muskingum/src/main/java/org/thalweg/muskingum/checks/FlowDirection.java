package org.thalweg.muskingum.checks;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.thalweg.engine.core.BadInputException;
import org.thalweg.engine.core.Progress;
import org.thalweg.engine.core.Warning;
import org.thalweg.muskingum.Flood;
import org.thalweg.muskingum.Initial;
import org.thalweg.muskingum.Reach;
import org.thalweg.muskingum.fit.Calibrator;
import org.thalweg.muskingum.hydrograph.Flows;
import org.thalweg.muskingum.hydrograph.Lags;
import org.thalweg.muskingum.hydrograph.Volumes;
import org.thalweg.muskingum.search.LinearSurvey;
import org.thalweg.muskingum.search.ReachSearch;

/**
 * Tells whether two gauges were given the wrong way round.
 *
 * <p>Which peaks first says nothing on a long record, and under daily waves a lag of 19 h looks
 * like a lead of 5. But a reach can only delay and smooth its inflow, slow changes and quick ones
 * alike. So the flows are routed both ways, and the better way must be the given one.
 */
public final class FlowDirection {
  /** The other way round must leave under this share of what the given way leaves unexplained. */
  private static final double CLEARLY = 0.75;

  /** It must also explain this much, or the gauges may have nothing to do with each other. */
  private static final double LEAST_NSE = 0.5;

  private static final int LEAST_ROWS = 6;
  private static final int PARTS = 10;

  private FlowDirection() {}

  /** Returns the warning {@code columns-swapped}, if the flood deserves it. */
  public static Optional<Warning> check(Flood flood) {
    if (flood.observedRows().length < LEAST_ROWS) {
      return Optional.empty();
    }
    Lags given = Lags.between(flood.inflow(), flood.outflow(), flood.stepHours());
    Lags opposite = Lags.between(flood.outflow(), flood.inflow(), flood.stepHours());
    if (given.unexplained() < opposite.unexplained() / 2) {
      return Optional.empty();
    }
    if (Math.max(given.likeliestHours(), opposite.likeliestHours()) < flood.stepHours()
        && given.unexplained() < 1 - LEAST_NSE
        && leadsThroughout(flood)) {
      return Optional.of(
          Warning.problem(
              "columns-swapped",
              "The outflow leads the inflow, by less than a step but throughout the record, so the"
                  + " gauges are probably swapped."));
    }
    try {
      double forward = bestNse(flood);
      double backward =
          bestNse(
              Flood.of(
                  flood.hours(), /* inflow= */ flood.outflow(), /* outflow= */ flood.inflow()));
      return backward > LEAST_NSE && 1 - backward < CLEARLY * (1 - forward) - 1e-9
          ? Optional.of(swapped(forward, backward))
          : Optional.empty();
    } catch (BadInputException steadyFlow) {
      return Optional.empty();
    }
  }

  /**
   * A lead of part of a step changes a fit too little to judge by. It shows in the direction in
   * which the loop of outflow against inflow turns, if the parts of the record agree on that. A
   * tributary can make an outflow lead too, so this is not said of a reach that gains much water.
   */
  private static boolean leadsThroughout(Flood flood) {
    double[] in = flood.inflow();
    double[] out = flood.outflow();
    double meanIn = Flows.mean(Flows.select(in, flood.observedRows()));
    double meanOut = Flows.mean(Flows.select(out, flood.observedRows()));
    double[] areas = new double[PARTS];
    double[] swept = new double[PARTS];
    for (int row = 1; row < in.length; row++) {
      double turn =
          (in[row - 1] - meanIn) * (out[row] - meanOut)
              - (out[row - 1] - meanOut) * (in[row] - meanIn);
      if (Double.isFinite(turn)) {
        areas[(int) ((long) row * PARTS / in.length)] += turn;
        swept[(int) ((long) row * PARTS / in.length)] += Math.abs(turn);
      }
    }
    Arrays.setAll(areas, part -> swept[part] > 0 ? areas[part] / swept[part] : 0);
    double standardError = Flows.deviation(areas) / Math.sqrt(PARTS - 1);
    return Flows.mean(areas) < -3 * standardError && Volumes.of(flood).gain() < 1.1;
  }

  private static double bestNse(Flood flood) {
    ReachSearch search = ReachSearch.of(Calibrator.DEFAULT, List.of(flood), Progress.NONE).sample();
    Reach best = LinearSurvey.valleys(search, Initial.OBSERVED).get(0).reach();
    List<Flood> parts = search.floods();
    return Flows.nse(parts, parts.stream().map(part -> best.route(part).outflow()).toList());
  }

  private static Warning swapped(double forward, double backward) {
    return Warning.problem(
        "columns-swapped",
        "The outflow leads the inflow, so the gauges are probably swapped: a linear reach explains"
            + " the flows with an NSE of %.3f the other way round, and of %.3f as given.",
        backward,
        forward);
  }
}
