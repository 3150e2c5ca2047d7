package org.thalweg.gauges.layout;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.function.DoublePredicate;
import org.thalweg.gauges.time.Steps;

/**
 * What the first rows of a column are like.
 *
 * @param numbers those of its cells that are numbers
 * @param content what most of its filled cells hold
 * @param filled how many cells hold more than a missing value
 * @param figures whether any of them has a digit
 * @param rows how many rows they spread over
 * @param changes how many of them differ from the one before
 */
record Sample(
    double[] numbers, Content content, int filled, boolean figures, int rows, int changes) {
  private static final int SIZE = 400;
  private static final double NEARLY_ALL = 0.85;

  static Sample of(Cells cells) {
    Grid grid = cells.grid();
    int column = cells.column();
    int[] rows = cells.rows();
    double[] numbers = new double[SIZE];
    var contents = new EnumMap<Content, Integer>(Content.class);
    int count = 0;
    int filled = 0;
    int changes = 0;
    int first = 0;
    int last = -1;
    boolean figures = false;
    for (int i = 0; i < rows.length && filled < SIZE; i++) {
      if (grid.holdsEntry(rows[i], column)) {
        Content content = grid.content(rows[i], column);
        contents.put(content, contents.getOrDefault(content, 0) + 1);
        double number = content == Content.NUMBER ? grid.roughNumber(rows[i], column) : Double.NaN;
        if (Double.isFinite(number)) {
          numbers[count++] = number;
        }
        figures =
            figures
                || content.isValue()
                || cells.get(i).text().chars().anyMatch(Character::isDigit);
        changes += last >= 0 && !grid.areAlike(rows[i], rows[last], column) ? 1 : 0;
        first = filled++ == 0 ? i : first;
        last = i;
      }
    }
    Content commonest =
        contents.entrySet().stream()
            .max(Map.Entry.comparingByValue())
            .map(Map.Entry::getKey)
            .orElse(Content.OTHER);
    return new Sample(
        Arrays.copyOf(numbers, count), commonest, filled, figures, last - first + 1, changes);
  }

  /** Returns whether an entry often holds for the next row too, as a date does beside its hours. */
  boolean repeats() {
    return changes <= 0.75 * (rows - 1);
  }

  /** Returns whether the numbers move one way, but for a restart or a slip here and there. */
  boolean progresses() {
    long rises = count(step -> step > 0);
    long falls = count(step -> step < 0);
    return rises + falls > 0 && Math.max(rises, falls) >= NEARLY_ALL * (rises + falls);
  }

  /** Returns whether each number is above the last, or each below. */
  boolean isStrictlyMonotone() {
    return progresses() && Steps.isMonotone(numbers) && count(step -> step == 0) == 0;
  }

  /** Returns whether nearly every step is the same. */
  boolean isEven() {
    double typical = Steps.typical(numbers);
    return progresses() && nearlyAll(step -> Math.abs(Math.abs(step) / typical - 1) < 0.1);
  }

  /** Returns whether the numbers are times of day without their colons, such as 630 and 2400. */
  boolean isHoursAndMinutes() {
    return isWhole()
        && isWithin(0, 2400)
        && Arrays.stream(numbers).anyMatch(number -> number >= 100)
        && Arrays.stream(numbers).allMatch(number -> number % 100 % 5 == 0 && number % 100 < 60);
  }

  boolean countsByOne() {
    return numbers.length > 2 && nearlyAll(step -> Math.abs(step) == 1) && progresses();
  }

  boolean isConstant() {
    return count(step -> step != 0) == 0;
  }

  boolean isWhole() {
    return Arrays.stream(numbers).allMatch(number -> number == Math.rint(number));
  }

  boolean isWithin(double low, double high) {
    return numbers.length > 0 && Arrays.stream(numbers).allMatch(x -> x >= low && x <= high);
  }

  /** Returns whether the numbers are few and whole, as ids are. */
  boolean isCategorical() {
    return isWhole()
        && 3 * Arrays.stream(numbers).distinct().count() <= Math.max(3, numbers.length);
  }

  private boolean nearlyAll(DoublePredicate test) {
    return count(test) >= NEARLY_ALL * (numbers.length - 1);
  }

  private long count(DoublePredicate test) {
    long count = 0;
    for (int i = 1; i < numbers.length; i++) {
      count += test.test(numbers[i] - numbers[i - 1]) ? 1 : 0;
    }
    return count;
  }
}
