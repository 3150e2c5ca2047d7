package org.thalweg.gauges.layout;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.thalweg.engine.core.BadInputException;
import org.thalweg.engine.core.Warning;
import org.thalweg.gauges.time.Clock;
import org.thalweg.gauges.time.DateOrder;
import org.thalweg.gauges.time.WrittenDate;
import org.thalweg.gauges.units.TimeUnit;

/**
 * Chooses among the readings of a column of dates.
 *
 * @param readings the column's seconds under each order, NaN where that gives no date
 */
record DateOrders(Cells cells, Map<DateOrder, double[]> readings) {
  private static final int SHORTEST_MONTH = 28 * TimeUnit.DAY.seconds();

  /**
   * Returns the only reading that works. Of several it returns the one that keeps the rows closest
   * together, since a wrong order turns each day into a month.
   */
  double[] choose(boolean given, Consumer<Warning> warn) {
    List<DateOrder> possible =
        readings.keySet().stream()
            .filter(order -> firstFault(order) == cells.size())
            .sorted(Comparator.comparingDouble(this::span))
            .toList();
    if (possible.isEmpty()) {
      throw impossible(given);
    }
    DateOrder best = possible.get(0);
    List<DateOrder> rivals =
        possible.stream()
            .filter(order -> !Arrays.equals(reading(order), reading(best)))
            .filter(order -> order != DateOrder.YMD || span(order) == span(best))
            .toList();
    if (!rivals.isEmpty()) {
      doubt(best, rivals.get(0), warn);
    }
    return reading(best);
  }

  private void doubt(DateOrder best, DateOrder rival, Consumer<Warning> warn) {
    int shown = Arrays.mismatch(reading(best), reading(rival));
    String text = cells.get(shown).text();
    // No country writes the month first with full stops.
    if (best == DateOrder.DMY && text.matches("\\d+\\. ?\\d+\\..*")) {
      return;
    }
    if (best != DateOrder.YMD && isMonthly(reading(rival))) {
      throw cells.fault(
          shown,
          "may have the day or the month first, and no other date shows which. Use --date-order dmy"
              + " or --date-order mdy.");
    }
    warn.accept(
        Warning.problem(
            "date-order-assumed",
            "No date shows whether the day or the month comes first, so '%s' was read as %s (%s)."
                + " If that is wrong, use --date-order %s.",
            text,
            Clock.LOCAL.describe(reading(best)[shown]),
            best.words(),
            rival.name().toLowerCase(Locale.ROOT)));
  }

  private static boolean isMonthly(double[] wall) {
    return IntStream.range(1, wall.length)
        .allMatch(i -> Math.abs(wall[i] - wall[i - 1]) >= SHORTEST_MONTH);
  }

  private BadInputException impossible(boolean given) {
    int row = readings.keySet().stream().mapToInt(this::firstFault).max().orElseThrow();
    boolean inSomeOrder =
        WrittenDate.of(cells.get(row).text()).stream()
            .flatMapToDouble(date -> Stream.of(DateOrder.values()).mapToDouble(date::wallSeconds))
            .anyMatch(Double::isFinite);
    if (!inSomeOrder) {
      return cells.fault(row, "is not a date that exists. Write it like 2024-03-01 06:00.");
    }
    return cells.fault(
        row,
        given
            ? "is not a date in the order of --date-order. Correct one or the other."
            : "has its day and month in another order than the dates above it. Write all of them"
                + " in one order, best like 2024-03-01.");
  }

  private int firstFault(DateOrder order) {
    double[] wall = reading(order);
    return IntStream.range(0, wall.length)
        .filter(i -> Double.isNaN(wall[i]))
        .findFirst()
        .orElse(wall.length);
  }

  /** Returns the time covered in going through the rows, back and forth. */
  private double span(DateOrder order) {
    double[] wall = reading(order);
    return IntStream.range(1, wall.length).mapToDouble(i -> Math.abs(wall[i] - wall[i - 1])).sum();
  }

  private double[] reading(DateOrder order) {
    return Objects.requireNonNull(readings.get(order));
  }
}
