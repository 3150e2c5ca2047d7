package org.thalweg.muskingum.selection;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.thalweg.muskingum.Flood;
import org.thalweg.muskingum.Reach;
import org.thalweg.muskingum.fit.Calibration;
import org.thalweg.muskingum.hydrograph.FloodEvent;
import org.thalweg.muskingum.hydrograph.Flows;
import org.thalweg.muskingum.search.Excerpts;
import org.thalweg.muskingum.search.ReachSearch;

/**
 * Scores a model on floods that it was not fitted to. Whole floods are left out, a part of the
 * record at a time, since neighbouring rows share their errors and would vouch for one another.
 */
public final class CrossValidation {
  private static final int PARTS = 5;
  private static final int LEAST_PARTS = 3;
  private static final int LEAST_ROWS = 40;

  private final ReachSearch search;
  private final List<List<Flood>> parts = new ArrayList<>();

  /**
   * A model's scores on what was left out.
   *
   * @param values the objective on each part
   * @param nseByPart likewise
   * @param nse over all the parts together
   */
  public record Scores(double[] values, double[] nseByPart, double nse) {}

  CrossValidation(ReachSearch search) {
    this.search = search;
    List<Flood> pieces =
        search.floods().size() >= LEAST_PARTS
            ? search.floods()
            : search.floods().stream().flatMap(flood -> split(flood).stream()).toList();
    for (int i = 0; i < pieces.size() && pieces.size() >= LEAST_PARTS; i++) {
      if (i < PARTS) {
        parts.add(new ArrayList<>());
      }
      parts.get(i % PARTS).add(pieces.get(i));
    }
  }

  /** Cuts a record, at its low points, into parts that hold about as many floods each. */
  private List<Flood> split(Flood flood) {
    double lag = search.lags().likeliestHours();
    int[] peaks = FloodEvent.allOf(flood).stream().mapToInt(FloodEvent::peak).sorted().toArray();
    int longEnough = (int) (flood.size() / Math.max(LEAST_ROWS, 6 * lag / flood.stepHours()));
    int count = Math.min(PARTS, Math.min(peaks.length, longEnough));
    if (count < LEAST_PARTS) {
      return List.of(flood);
    }
    List<Flood> pieces = new ArrayList<>();
    int from = 0;
    for (int i = 1; i <= count; i++) {
      int next = i * peaks.length / count;
      int to = i == count ? flood.size() : trough(flood, peaks[next - 1], peaks[next]);
      pieces.add(Excerpts.cut(flood, from, to, lag));
      from = to;
    }
    return pieces;
  }

  private static int trough(Flood flood, int from, int to) {
    int lowest = from;
    for (int row = from; row < to; row++) {
      boolean lower = flood.outflow()[row] < flood.outflow()[lowest];
      lowest = lower && Double.isFinite(flood.inflow()[row]) ? row : lowest;
    }
    return lowest;
  }

  /** Returns how many parts are left out in turn; 0 if the record has too few floods. */
  int size() {
    return parts.size();
  }

  /** Refits a reach without each part in turn. Returns null if there are no parts. */
  @Nullable Scores scores(Reach reach) {
    if (parts.isEmpty()) {
      return null;
    }
    double[] values = new double[parts.size()];
    double[] nse = new double[parts.size()];
    List<Flood> floods = new ArrayList<>();
    List<double[]> outflows = new ArrayList<>();
    for (int i = 0; i < values.length; i++) {
      List<Flood> part = parts.get(i);
      List<Flood> rest =
          parts.stream().filter(other -> !other.equals(part)).flatMap(List::stream).toList();
      Reach refitted =
          search
              .on(rest)
              .local(reach.model(), List.of(reach), 3 * ReachSearch.ROUGH)
              .map(Calibration::reach)
              .orElse(reach);
      List<double[]> routed = part.stream().map(flood -> refitted.route(flood).outflow()).toList();
      for (int j = 0; j < part.size(); j++) {
        values[i] += objective(part.get(j), routed.get(j));
      }
      nse[i] = Flows.nse(part, routed);
      floods.addAll(part);
      outflows.addAll(routed);
    }
    return new Scores(values, nse, Flows.nse(floods, outflows));
  }

  private double objective(Flood flood, double[] routed) {
    int[] rows = flood.observedRows();
    double value =
        search
            .calibrator()
            .objective()
            .value(
                Flows.select(flood.outflow(), rows),
                Flows.select(routed, rows),
                new double[rows.length]);
    return Double.isNaN(value) ? Double.POSITIVE_INFINITY : value;
  }
}
