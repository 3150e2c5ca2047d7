package org.thalweg.gauges.series;

import java.util.Arrays;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.thalweg.engine.core.BadInputException;
import org.thalweg.engine.core.Warning;
import org.thalweg.gauges.notation.MissingValues;
import org.thalweg.gauges.time.OutsideWindow;
import org.thalweg.gauges.time.Sampling;
import org.thalweg.gauges.time.Steps;
import org.thalweg.gauges.time.TimeWindow;
import org.thalweg.gauges.time.Timeline;
import org.thalweg.gauges.units.FlowUnit;
import org.thalweg.gauges.units.TimeUnit;
import org.thalweg.reports.Text;

/**
 * The rows of one series as its file has them: in any order, and perhaps repeated.
 *
 * @param flow reads the flow of a row, NaN if it is missing. It may refuse the row, so it is asked
 *     only for those that are wanted.
 * @param place names a row for a message
 */
public record Readings(Timeline times, IntToDoubleFunction flow, IntFunction<String> place) {
  /** A run of nines is a code where it stands this many times above every real flow. */
  private static final double IMPLAUSIBLE = 5;

  private static final double MOMENT_SECONDS = 1e-3;
  private static final int DAY = TimeUnit.DAY.seconds();

  /** Returns the rows within a window in order of time, each time once. */
  Hydrograph tidy(String name, @Nullable FlowUnit unit, TimeWindow window, Consumer<Warning> warn) {
    double[] all = times.seconds();
    if (window.isOpen() && Steps.isRising(all)) {
      return asTheyStand(name, unit, warn);
    }
    int[] order = Steps.ascending(all);
    // A day's mean is in the period if its day is, though it is stamped at the next midnight.
    boolean daily =
        times.sampling() == Sampling.MEANS_TO_STAMP && Steps.same(Steps.typical(all), DAY);
    int[] rows =
        window.isOpen()
            ? order
            : Arrays.stream(order)
                .filter(i -> window.contains(all[i] - (daily ? DAY : 0), times.clock()))
                .toArray();
    if (rows.length == 0) {
      throw new OutsideWindow(name, timeOf(order[0]), timeOf(order[order.length - 1]));
    }

    times.warnings().forEach(warn);
    checkOrder(order, warn);
    double[] flows = flows(rows);
    double[] seconds = isSketched(rows) ? withJumpsParted(rows, flows, warn) : all;
    int[] distinct = withoutRepeats(rows, seconds, flows, warn);
    checkFlows(name, distinct, flows, warn);
    return new Hydrograph(
        pick(seconds, distinct), pick(flows, distinct), times.clock(), unit, times.sampling());
  }

  /** Nearly every long record is in order already, and is read in few passes. */
  private Hydrograph asTheyStand(String name, @Nullable FlowUnit unit, Consumer<Warning> warn) {
    times.warnings().forEach(warn);
    int[] rows = new int[times.seconds().length];
    for (int i = 0; i < rows.length; i++) {
      rows[i] = i;
    }
    double[] flows = flows(rows);
    checkFlows(name, rows, flows, warn);
    return new Hydrograph(times.seconds(), flows, times.clock(), unit, times.sampling());
  }

  /** A mistyped time leaves a hole where it belongs, and rows that are only shuffled leave none. */
  private void checkOrder(int[] order, Consumer<Warning> warn) {
    double[] all = times.seconds();
    double direction = all[all.length - 1] < all[0] ? -1 : 1;
    for (int i = 1; i < all.length; i++) {
      if (direction * (all[i] - all[i - 1]) < 0) {
        Warning warning =
            Warning.problem(
                "rows-sorted",
                "The times are out of order, first where %s follows %s, so the rows were sorted. Check that no time is mistyped.",
                timeOf(i),
                timeOf(i - 1));
        double[] sorted = pick(all, order);
        warn.accept(
            Steps.irregular(sorted, Steps.typical(sorted)) == 0 ? warning.asNote() : warning);
        return;
      }
    }
  }

  /** Returns the flow of every row that is wanted, with NaN for each code of a missing value. */
  private double[] flows(int[] rows) {
    double[] flows = new double[times.seconds().length];
    double peak = 0;
    boolean nines = false;
    for (int row : rows) {
      double q = flow.applyAsDouble(row);
      if (q >= 0 && q <= peak) {
        flows[row] = q;
      } else if (MissingValues.isCode(q)) {
        flows[row] = Double.NaN;
      } else {
        flows[row] = q;
        nines |= MissingValues.isNines(q);
        peak = q > peak && !MissingValues.isNines(q) ? q : peak;
      }
    }
    for (int i = 0; nines && peak > 0 && i < rows.length; i++) {
      double q = flows[rows[i]];
      flows[rows[i]] = q > IMPLAUSIBLE * peak && MissingValues.isNines(q) ? Double.NaN : q;
    }
    return flows;
  }

  /** True of points picked along a curve, which keep no step and may share a time. */
  private boolean isSketched(int[] rows) {
    double[] seconds = pick(times.seconds(), rows);
    long repeats =
        IntStream.range(1, rows.length).filter(i -> seconds[i] == seconds[i - 1]).count();
    return repeats > 0
        && repeats <= rows.length / 10
        && Steps.irregular(seconds, Steps.typical(seconds)) > 0.7 * rows.length;
  }

  /** Keeps both ends of a sudden jump in the flow, a moment apart. */
  private double[] withJumpsParted(int[] rows, double[] flows, Consumer<Warning> warn) {
    double[] seconds = times.seconds().clone();
    for (int i = 1; i < rows.length; i++) {
      int row = rows[i];
      if (row == rows[i - 1] + 1
          && seconds[row] == seconds[row - 1]
          && differ(flows, row, row - 1)) {
        seconds[row] += MOMENT_SECONDS;
        warn.accept(
            Warning.problem(
                "duplicate-times",
                "Two rows have the time %s but different flows (%s), which was read as a sudden"
                    + " jump. If it is a mistake, correct the time.",
                timeOf(row),
                place.apply(row)));
      }
    }
    return seconds;
  }

  private static boolean differ(double[] flows, int row, int other) {
    return flows[row] < flows[other] || flows[row] > flows[other];
  }

  private int[] withoutRepeats(
      int[] rows, double[] seconds, double[] flows, Consumer<Warning> warn) {
    int[] kept = new int[rows.length];
    int count = 0;
    int firstRepeat = -1;
    for (int row : rows) {
      if (count == 0 || !Steps.same(seconds[row], seconds[kept[count - 1]])) {
        kept[count++] = row;
      } else {
        kept[count - 1] = oneOf(kept[count - 1], row, flows);
        firstRepeat = firstRepeat < 0 ? row : firstRepeat;
      }
    }
    if (firstRepeat >= 0) {
      warn.accept(
          Warning.note(
              "duplicate-rows",
              "Left out %s with the same time and flow as another, the first at %s.",
              Text.count(rows.length - count, "row"),
              timeOf(firstRepeat)));
    }
    return Arrays.copyOf(kept, count);
  }

  private int oneOf(int row, int repeat, double[] flows) {
    if (differ(flows, row, repeat)) {
      throw new BadInputException(
          ("%s: the time %s is a duplicate, with different flows (%s and %s). Delete or correct one of"
                  + " the rows, or leave them out with --from and --to. If the dates lack their hours, give --step.")
              .formatted(
                  place.apply(repeat),
                  timeOf(row),
                  Text.number(flows[row]),
                  Text.number(flows[repeat])));
    }
    return Double.isNaN(flows[row]) ? repeat : row;
  }

  private void checkFlows(String name, int[] rows, double[] flows, Consumer<Warning> warn) {
    IntStream.Builder suspects = IntStream.builder();
    for (int row : rows) {
      if (!(flows[row] >= 0)) {
        suspects.add(row);
      }
    }
    int[] unusual = suspects.build().toArray();
    int[] missing = Arrays.stream(unusual).filter(row -> Double.isNaN(flows[row])).toArray();
    if (missing.length > 0) {
      warn.accept(
          Warning.note(
              "missing-values",
              "%s is missing at %,d of %s, first at %s (%s). These are not taken as zero.",
              name,
              missing.length,
              Text.count(rows.length, "time"),
              timeOf(missing[0]),
              place.apply(missing[0])));
    }
    int[] negative = Arrays.stream(unusual).filter(row -> flows[row] < 0).toArray();
    if (negative.length > 0) {
      warn.accept(
          Warning.problem(
              "negative-values",
              "%s has %s, first %s (%s). If such a number stands for a missing value, clear it.",
              name,
              Text.count(negative.length, "negative value"),
              Text.number(flows[negative[0]]),
              place.apply(negative[0])));
    }
  }

  private String timeOf(int row) {
    return times.clock().describe(times.seconds()[row]);
  }

  private static double[] pick(double[] values, int[] rows) {
    return Arrays.stream(rows).mapToDouble(row -> values[row]).toArray();
  }
}
