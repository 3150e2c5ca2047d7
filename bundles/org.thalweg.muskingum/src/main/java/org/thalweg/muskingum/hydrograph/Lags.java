package org.thalweg.muskingum.hydrograph;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.thalweg.muskingum.Flood;

/**
 * The delays at which a record's outflow resembles its inflow: the peaks of their correlation.
 *
 * <p>Daily waves give a peak for every day of delay, and only the slower changes say which is the
 * travel time. So all that come near the best are kept, for a fit to judge.
 *
 * @param hours the likeliest first; none if the outflow never resembles the inflow
 * @param unexplained 1 − r² at the likeliest
 */
public record Lags(List<Double> hours, double unexplained) {
  private static final int MOST = 4;

  /** A peak is kept if it leaves at most this many times as much unexplained as the best. */
  private static final double RIVAL = 4;

  /** Long delays are tried in steps of this share of themselves. */
  private static final double RESOLUTION = 0.02;

  private static final int LONGEST_ROWS = 2000;
  private static final int MOST_PAIRS = 6000;

  private record Peak(int rows, double unexplained) {}

  /** Returns the lags of the longest of some floods. */
  public static Lags of(List<Flood> floods) {
    Flood flood = floods.stream().max(Comparator.comparingInt(Flood::size)).orElseThrow();
    return between(flood.inflow(), flood.outflow(), flood.stepHours());
  }

  /** Returns the delays at which one series follows another. */
  public static Lags between(double[] leading, double[] following, double stepHours) {
    int[] rows = scatteredRows(following);
    int longest = Math.min(LONGEST_ROWS, leading.length / 2);
    List<Peak> peaks = new ArrayList<>();
    double before = -1;
    double here = correlation(leading, following, rows, 0);
    for (int lag = 0; lag <= longest; ) {
      int nextLag = lag + Math.max(1, (int) (RESOLUTION * lag));
      double next = correlation(leading, following, rows, nextLag);
      if (here > 0 && here > before && here >= next) {
        peaks.add(new Peak(lag, Math.max(0, 1 - here * here)));
      }
      before = here;
      here = next;
      lag = nextLag;
    }
    peaks.sort(Comparator.comparingDouble(Peak::unexplained));
    double best = peaks.isEmpty() ? 1 : peaks.get(0).unexplained();
    return new Lags(
        peaks.stream()
            .filter(peak -> peak.unexplained() <= RIVAL * best + 0.02)
            .limit(MOST)
            .map(peak -> Math.max(0.5, peak.rows()) * stepHours)
            .toList(),
        best);
  }

  /** Thins a long record by the golden ratio, since an even stride could fall in with its waves. */
  private static int[] scatteredRows(double[] flows) {
    int[] known = Flows.knownRows(flows);
    if (known.length <= MOST_PAIRS) {
      return known;
    }
    double golden = (Math.sqrt(5) - 1) / 2;
    int[] rows = new int[MOST_PAIRS];
    for (int i = 0; i < rows.length; i++) {
      rows[i] = known[(int) ((i + i * golden % 1) * known.length / MOST_PAIRS)];
    }
    return rows;
  }

  private static double correlation(double[] leading, double[] following, int[] rows, int lag) {
    int count = 0;
    double sumA = 0;
    double sumB = 0;
    double sumAa = 0;
    double sumBb = 0;
    double sumAb = 0;
    for (int row : rows) {
      double a = row < lag ? Double.NaN : leading[row - lag];
      if (!Double.isNaN(a)) {
        double b = following[row];
        count++;
        sumA += a;
        sumB += b;
        sumAa += a * a;
        sumBb += b * b;
        sumAb += a * b;
      }
    }
    double spread = (count * sumAa - sumA * sumA) * (count * sumBb - sumB * sumB);
    return count > 2 && spread > 0 ? (count * sumAb - sumA * sumB) / Math.sqrt(spread) : 0;
  }

  /** Returns the likeliest lag; 0 if there is none. */
  public double likeliestHours() {
    return hours.isEmpty() ? 0 : hours.get(0);
  }
}
