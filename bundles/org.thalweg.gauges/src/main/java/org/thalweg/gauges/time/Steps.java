package org.thalweg.gauges.time;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/** The spacing of a run of times, in seconds. */
public final class Steps {
  /** Times that are closer than this are the same time. */
  public static final double TOLERANCE_SECONDS = 1e-4;

  /** The share of a step by which rounding is taken to have moved a time. */
  private static final double ROUNDING = 0.045;

  private Steps() {}

  /** Returns the median distance between neighbours that differ, or NaN if none do. */
  public static double typical(double[] times) {
    int half = times.length / 2;
    // Where most steps are the same, that is the median, and a long record is spared the sorting.
    double middle = half == 0 ? 0 : Math.abs(times[half] - times[half - 1]);
    int alike = 0;
    for (int i = 1; i < times.length && alike < half + 1; i++) {
      double step = times[i] - times[i - 1];
      alike += step == middle || step == -middle ? 1 : 0;
    }
    if (middle > TOLERANCE_SECONDS && alike > half) {
      return middle;
    }
    double[] steps =
        IntStream.range(1, times.length)
            .mapToDouble(i -> Math.abs(times[i] - times[i - 1]))
            .filter(step -> step > TOLERANCE_SECONDS)
            .sorted()
            .toArray();
    return steps.length == 0 ? Double.NaN : steps[(steps.length - 1) / 2];
  }

  /** Counts the neighbours that are not one step apart. */
  public static long irregular(double[] times, double step) {
    long count = 0;
    for (int i = 1; i < times.length; i++) {
      double apart = times[i] - times[i - 1];
      count += apart == step || same(Math.abs(apart), step) ? 0 : 1;
    }
    return count;
  }

  /** Returns where in some rising times the first lies that is not before an instant. */
  public static int firstFrom(double[] times, double instant) {
    int found = Arrays.binarySearch(times, instant);
    return found >= 0 ? found : -found - 1;
  }

  /** Returns times that are so many seconds later. */
  public static double[] shifted(double[] times, double seconds) {
    double[] moved = seconds == 0 ? times : new double[times.length];
    for (int i = 0; seconds != 0 && i < times.length; i++) {
      moved[i] = times[i] + seconds;
    }
    return moved;
  }

  /** Returns whether each time is later than the one before. */
  public static boolean isRising(double[] times) {
    for (int i = 1; i < times.length; i++) {
      if (!(times[i] - times[i - 1] > TOLERANCE_SECONDS)) {
        return false;
      }
    }
    return true;
  }

  /** Returns whether all times lie a whole number of steps from a start. */
  public static boolean inPhase(double[] times, double start, double step) {
    for (double time : times) {
      if (!same(time - start, step * Math.rint((time - start) / step))) {
        return false;
      }
    }
    return true;
  }

  /** Returns whether the times never fall, or never rise. */
  public static boolean isMonotone(double[] times) {
    return neverFalls(times, 1) || neverFalls(times, -1);
  }

  /**
   * Undoes the rounding of an even step, as in 0, 0.17, 0.33, 0.5 hours. Other times are returned
   * as they are.
   */
  public static double[] unrounded(double[] times) {
    int last = times.length - 1;
    if (last < 3 || irregular(times, Math.abs(times[1] - times[0])) == 0) {
      return times;
    }
    for (double grain : new double[] {60, 1}) {
      double step = grain * Math.rint((times[last] - times[0]) / last / grain);
      double start = grain * Math.rint(times[0] / grain);
      if (IntStream.rangeClosed(0, last)
          .allMatch(i -> Math.abs(start + i * step - times[i]) < ROUNDING * Math.abs(step))) {
        return IntStream.rangeClosed(0, last).mapToDouble(i -> start + i * step).toArray();
      }
    }
    return times;
  }

  /** Returns the indices that put the times in order. Equal times keep theirs. */
  public static int[] ascending(double[] times) {
    IntStream indices = IntStream.range(0, times.length);
    return neverFalls(times, 1)
        ? indices.toArray()
        : indices
            .boxed()
            .sorted(Comparator.comparingDouble(i -> times[i]))
            .mapToInt(i -> i)
            .toArray();
  }

  public static boolean same(double time, double other) {
    return Math.abs(time - other) <= TOLERANCE_SECONDS;
  }

  private static boolean neverFalls(double[] times, int sign) {
    for (int i = 1; i < times.length; i++) {
      if (!(sign * (times[i] - times[i - 1]) >= 0)) {
        return false;
      }
    }
    return true;
  }
}
