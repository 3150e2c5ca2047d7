package org.thalweg.gauges.layout;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.thalweg.gauges.time.Steps;
import org.thalweg.tables.read.Cell;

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
    int[] entries =
        IntStream.range(0, cells.size())
            .filter(i -> cells.grid().holdsEntry(cells.rows()[i], cells.column()))
            .limit(SIZE)
            .toArray();
    List<Cell> sample = Arrays.stream(entries).mapToObj(cells::get).toList();
    List<String> texts = sample.stream().map(Cell::text).toList();
    return new Sample(
        sample.stream().mapToDouble(Content::roughNumber).filter(Double::isFinite).toArray(),
        commonest(sample.stream().map(Content::of).toList()),
        sample.size(),
        texts.stream().anyMatch(text -> text.chars().anyMatch(Character::isDigit)),
        entries.length == 0 ? 0 : entries[entries.length - 1] - entries[0] + 1,
        (int)
            IntStream.range(1, texts.size())
                .filter(i -> !texts.get(i).equals(texts.get(i - 1)))
                .count());
  }

  private static Content commonest(List<Content> contents) {
    return Stream.of(Content.values())
        .filter(contents::contains)
        .max(Comparator.comparingInt(content -> Collections.frequency(contents, content)))
        .orElse(Content.OTHER);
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
    return IntStream.range(1, numbers.length)
        .filter(i -> test.test(numbers[i] - numbers[i - 1]))
        .count();
  }
}
