package org.thalweg.muskingum.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.thalweg.muskingum.Flood;
import org.thalweg.muskingum.Flood.Stretch;
import org.thalweg.muskingum.hydrograph.Flows;

/**
 * Cuts a long record down to some of its greatest floods, on which a search is cheap. They come
 * from different parts of it, so that one faulty reading or one season cannot mislead.
 *
 * @param mostParts how many excerpts a flood may give
 * @param leastRows the length of each, unless its flood or the lag asks for more
 */
public record Excerpts(int mostParts, int leastRows) {
  /** Enough to find the valleys of one model. */
  static final Excerpts BRIEF = new Excerpts(4, 500);

  /** Enough to tell models apart. */
  public static final Excerpts AMPLE = new Excerpts(5, 2000);

  /** An excerpt lasts at least this many lags. */
  private static final int LAGS = 12;

  /** Returns the short floods as they are, and excerpts in place of the long ones. */
  public List<Flood> of(List<Flood> floods, double lagHours) {
    return floods.stream().flatMap(flood -> of(flood, lagHours).stream()).toList();
  }

  private List<Flood> of(Flood flood, double lagHours) {
    int least = (int) Math.max(leastRows, LAGS * lagHours / flood.stepHours());
    int[] rows = flood.observedRows();
    int parts = Math.min(mostParts, rows.length / (3 * least / 2));
    if (parts < mostParts - 1) {
      return List.of(flood);
    }
    double[] outflow = Flows.select(flood.outflow(), rows);
    int partLength = rows.length / parts;
    List<Flood> excerpts = new ArrayList<>();
    for (int start = 0; excerpts.size() < parts; start += partLength) {
      var part = new Stretch(start, start + partLength);
      int peak = Flows.peak(outflow, part);
      Stretch event = Flows.floodAbout(outflow, peak);
      int length = Math.min(partLength, Math.max(least, event.to() - event.from()));
      int from = Math.max(start, Math.min(part.to() - length, peak - length / 2));
      excerpts.add(cut(flood, rows[from], rows[from + length - 1] + 1, lagHours));
    }
    return excerpts;
  }

  /**
   * Returns some rows as a flood of their own. The water that was already in the reach is unknown,
   * so the outflows of the first lag and a half are not compared.
   */
  public static Flood cut(Flood flood, int from, int to, double lagHours) {
    Flood window = flood.window(from, to);
    double[] outflow = window.outflow().clone();
    int unknown = (int) Math.min(outflow.length / 4.0, 1.5 * lagHours / flood.stepHours());
    Arrays.fill(outflow, 1, 1 + unknown, Double.NaN);
    Flood masked = window.withOutflow(outflow);
    return masked.observedRows().length > 2 ? masked : window;
  }
}
