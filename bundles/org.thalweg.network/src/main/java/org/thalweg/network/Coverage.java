package org.thalweg.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.thalweg.muskingum.Flood;

/**
 * What the gaps in a basin's record leave known.
 *
 * <p>Every gap in a source is bridged by a straight line, so that the sweep never stops. A short
 * gap is then trusted, as in a single {@link Flood}. A long one leaves the flow downstream unknown,
 * until the sources that are missing have become a negligible share of it.
 */
public final class Coverage {
  /** Sources that make up less than this share of a point's mean flow cannot spoil it. */
  private static final double NEGLIGIBLE = 0.02;

  /** The bridge's water is still on its way for as long as the gap lasted, up to this. */
  private static final double WASH_OUT_HOURS = 72;

  private final Basin original;
  private final Basin bridged;
  private final BitSet[] unknown;

  /**
   * Bridges the gaps of a basin, and follows them downstream.
   *
   * @param feeds whether a point passes on what was observed there
   */
  public Coverage(Basin basin, IntPredicate feeds) {
    original = basin;
    Network network = basin.network();
    unknown = new BitSet[network.size()];
    var filled = new ArrayList<>(basin.flows());
    double[] meanFlow = new double[network.size()];
    // The mean flow of the sources that are missing at each step; null where none ever is.
    float[][] missing = new float[network.size()][];
    for (int point : network.order()) {
      PointFlows flows = basin.at(point);
      double[] source = flows.source();
      double mean = source == null ? 0 : Math.abs(Basin.mean(source));
      if (flows.given() != null) {
        meanFlow[point] = 0;
        missing[point] = null;
      }
      meanFlow[point] += mean;
      if (source != null && hasGaps(source)) {
        double[] trusted = shortGapsFilled(source);
        missing[point] = plus(missing[point], missingIn(trusted, mean));
        double[] whole = bridge(trusted);
        flows =
            flows.given() != null
                ? new PointFlows(whole, null, flows.observed())
                : new PointFlows(null, whole, flows.observed());
      }
      unknown[point] = above(missing[point], NEGLIGIBLE * meanFlow[point]);
      double[] observed = flows.observed();
      if (feeds.test(point) && observed != null && missing[point] != null) {
        double[] passed = shortGapsFilled(observed);
        for (int t = 0; t < passed.length; t++) {
          missing[point][t] *= Double.isNaN(passed[t]) ? 1 : 0;
        }
      }
      filled.set(point, flows);
      if (!network.isOutlet(point)) {
        int next = network.downstream(point);
        meanFlow[next] += meanFlow[point];
        missing[next] = plus(missing[next], missing[point]);
      }
      missing[point] = null;
    }
    bridged = basin.with(List.copyOf(filled));
  }

  /** Returns the basin with no gap in any given or local series. */
  public Basin bridged() {
    return bridged;
  }

  /**
   * Returns a point's computed flow with NaN where it is unknown; the same array if it never is.
   */
  public double[] known(int point, double[] flow) {
    return without(unknown[point], flow);
  }

  /**
   * Returns the observations at a point that can be compared with a routing, with NaN elsewhere.
   */
  public double @Nullable [] comparable(int point) {
    double[] observed = original.at(point).observed();
    BitSet gaps = unknown[point];
    var doubtful = new BitSet();
    int longest = (int) Math.ceil(WASH_OUT_HOURS / original.stepHours());
    for (int from = gaps.nextSetBit(0); from >= 0; ) {
      int to = gaps.nextClearBit(from);
      doubtful.set(from, Math.min(original.steps(), to + Math.min(to - from, longest)));
      from = gaps.nextSetBit(to);
    }
    return observed == null ? null : without(doubtful, observed);
  }

  /** Returns whether a point has at least two such observations. */
  public boolean canCompare(int point) {
    double[] observed = comparable(point);
    return observed != null && hasTwoValues(observed);
  }

  /** Returns whether at least two values are not missing. */
  public static boolean hasTwoValues(double[] series) {
    return Arrays.stream(series).filter(Double::isFinite).limit(2).count() == 2;
  }

  boolean hasLongGap(int point) {
    double[] source = original.at(point).source();
    return source != null && hasGaps(shortGapsFilled(source));
  }

  /**
   * Returns what a gauge passes on under {@link Feed#OBSERVED}. In a long gap that is the computed
   * flow, shifted to meet the observed one at either end; the shift fades as the wash-out does.
   */
  public double[] passedOn(double[] observed, double[] computed) {
    double[] known = shortGapsFilled(observed);
    if (!hasGaps(known)) {
      return known;
    }
    double[] passed = known.clone();
    double fade = WASH_OUT_HOURS / original.stepHours();
    for (int before = -1, after = 0; after <= known.length; after++) {
      if (after == known.length || !Double.isNaN(known[after])) {
        double first = before < 0 ? 0 : known[before] - computed[before];
        double last = after == known.length ? 0 : known[after] - computed[after];
        double span = Math.min(fade, after - before);
        for (int t = before + 1; t < after; t++) {
          passed[t] =
              computed[t]
                  + first * Math.max(0, 1 - (t - before) / span)
                  + last * Math.max(0, 1 - (after - t) / span);
        }
        before = after;
      }
    }
    return passed;
  }

  /** Returns a series in which only the long gaps, and those at its ends, are left. */
  public double[] shortGapsFilled(double[] series) {
    boolean fillable = hasGaps(series) && hasTwoValues(series);
    return fillable ? Flood.of(original.hours(), series).inflow() : series;
  }

  /** Returns whether any value is missing. */
  public static boolean hasGaps(double[] series) {
    for (double value : series) {
      if (Double.isNaN(value)) {
        return true;
      }
    }
    return false;
  }

  private static double[] without(BitSet steps, double[] series) {
    if (steps.isEmpty()) {
      return series;
    }
    double[] masked = series.clone();
    steps.stream().forEach(t -> masked[t] = Double.NaN);
    return masked;
  }

  /** Draws a straight line across each gap, and a level one across a gap at either end. */
  private static double[] bridge(double[] series) {
    double[] whole = series.clone();
    int last = -1;
    for (int t = 0; t <= whole.length; t++) {
      if (t < whole.length && Double.isNaN(whole[t])) {
        continue;
      }
      double to = t < whole.length ? whole[t] : last < 0 ? 0 : whole[last];
      double from = last < 0 ? to : whole[last];
      for (int gap = last + 1; gap < t; gap++) {
        whole[gap] = from + (to - from) * (gap - last) / (t - last);
      }
      last = t;
    }
    return whole;
  }

  private static float[] missingIn(double[] series, double meanFlow) {
    float[] missing = new float[series.length];
    for (int t = 0; t < series.length; t++) {
      missing[t] = Double.isNaN(series[t]) ? (float) meanFlow : 0;
    }
    return missing;
  }

  /** Adds the second to the first in place. */
  private static float @Nullable [] plus(float @Nullable [] sum, float @Nullable [] more) {
    if (sum == null || more == null) {
      return sum == null ? more : sum;
    }
    for (int t = 0; t < sum.length; t++) {
      sum[t] += more[t];
    }
    return sum;
  }

  private static BitSet above(float @Nullable [] missing, double limit) {
    var steps = new BitSet(0);
    for (int t = 0; missing != null && t < missing.length; t++) {
      steps.set(t, missing[t] > limit);
    }
    return steps;
  }
}
