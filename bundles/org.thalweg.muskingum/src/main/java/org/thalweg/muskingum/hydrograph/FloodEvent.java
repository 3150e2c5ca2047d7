package org.thalweg.muskingum.hydrograph;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.thalweg.muskingum.Flood;

/**
 * One flood of a longer record: a rise of the observed outflow and the fall after it.
 *
 * @param from its first row
 * @param peak the row of its highest observed outflow
 * @param to the row after its last
 */
public record FloodEvent(int from, int peak, int to) {
  /** With fewer floods than this, a record is taken as one. */
  public static final int MANY = 3;

  /** A flood's own rows are those above this share of its rise, and half as many on each side. */
  private static final double FOOT = 0.25;

  /**
   * How a routing matches one flood. Errors are routed minus observed.
   *
   * @param delayHours the shift that best lays the routed flood on the observed. Unlike the time
   *     between two highest readings, it has a meaning for a flat or a double crest
   */
  public record Match(
      double observedPeak,
      double routedPeak,
      double peakErrorPercent,
      double delayHours,
      double volumeErrorPercent) {}

  /**
   * Returns the floods of a record, the highest first. To count, the outflow must rise and then
   * fall by its standard deviation.
   */
  public static List<FloodEvent> allOf(Flood flood) {
    return among(flood.outflow(), flood.observedRows());
  }

  /** Returns the floods of any hydrograph, of which only some rows count. */
  public static List<FloodEvent> among(double[] flows, int[] rows) {
    double least = Flows.deviation(Flows.select(flows, rows));
    if (!(least > 0)) {
      return List.of();
    }
    List<Integer> turns = new ArrayList<>();
    int extreme = rows[0];
    for (int row : rows) {
      // Troughs and peaks come by turns, beginning with a trough.
      double beyond = (turns.size() % 2 == 0 ? -1 : 1) * (flows[row] - flows[extreme]);
      if (beyond < -least) {
        turns.add(extreme);
      }
      extreme = beyond > 0 || beyond < -least ? row : extreme;
    }
    turns.add(extreme);
    List<FloodEvent> events = new ArrayList<>();
    for (int i = 1; i + 1 < turns.size(); i += 2) {
      events.add(between(flows, turns.get(i - 1), turns.get(i), turns.get(i + 1)));
    }
    events.sort(Comparator.comparingDouble(event -> -flows[event.peak]));
    return events;
  }

  private static FloodEvent between(double[] flows, int before, int peak, int after) {
    double base = Math.max(flows[before], flows[after]);
    double foot = base + FOOT * (flows[peak] - base);
    int rise = peak;
    int fall = peak;
    while (rise > before && !(flows[rise] < foot)) {
      rise--;
    }
    while (fall < after && !(flows[fall] < foot)) {
      fall++;
    }
    int margin = (fall - rise) / 2;
    return new FloodEvent(
        Math.max(before, rise - margin), peak, Math.min(after, fall + margin) + 1);
  }

  /** Compares a routed outflow of the whole record with this flood. */
  public Match match(Flood flood, double[] routed) {
    double[] observed = flood.outflow();
    double highest = routed[peak];
    double routedSum = 0;
    double observedSum = 0;
    for (int row = from; row < to; row++) {
      if (Double.isFinite(observed[row] + routed[row])) {
        highest = Math.max(highest, routed[row]);
        routedSum += routed[row];
        observedSum += observed[row];
      }
    }
    return new Match(
        observed[peak],
        highest,
        100 * (highest / observed[peak] - 1),
        delayRows(observed, routed) * flood.stepHours(),
        100 * (routedSum / observedSum - 1));
  }

  /** Takes the nearest best shift, so that one daily wave is not laid on the next. */
  private int delayRows(double[] observed, double[] routed) {
    int direction = mismatch(observed, routed, 1) < mismatch(observed, routed, -1) ? 1 : -1;
    int shift = 0;
    double least = mismatch(observed, routed, 0);
    while (Math.abs(shift) < to - from) {
      double next = mismatch(observed, routed, shift + direction);
      if (!(next < least)) {
        break;
      }
      least = next;
      shift += direction;
    }
    return shift;
  }

  /** Returns the variance of the errors, which a flood that is merely too high leaves alone. */
  private double mismatch(double[] observed, double[] routed, int shift) {
    int count = 0;
    double sum = 0;
    double squares = 0;
    for (int row = Math.max(from, -shift); row < Math.min(to, routed.length - shift); row++) {
      double error = routed[row + shift] - observed[row];
      if (Double.isFinite(error)) {
        count++;
        sum += error;
        squares += error * error;
      }
    }
    return (squares - sum * sum / count) / count;
  }
}
