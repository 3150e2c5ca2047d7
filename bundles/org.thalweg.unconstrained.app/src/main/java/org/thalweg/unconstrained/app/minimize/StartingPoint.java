package org.thalweg.unconstrained.app.minimize;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.thalweg.cli.typed.Range;
import org.thalweg.engine.Bounds;
import org.thalweg.engine.core.BadInputException;
import org.thalweg.engine.core.Warning;
import org.thalweg.reports.Text;

/** Lays a choice's start and bounds out over the variables of its function. */
final class StartingPoint {
  private static final int MOST_NAMES_SHOWN = 8;

  final double[] x;
  final @Nullable Bounds bounds;
  final List<Warning> warnings = new ArrayList<>();

  private final FunctionChoice choice;
  private final int size;
  private final IntFunction<String> names;

  StartingPoint(
      FunctionChoice choice, int size, IntFunction<String> names, Supplier<double[]> standard) {
    this.choice = choice;
    this.size = size;
    this.names = names;
    x = choice.start().isEmpty() ? standard.get() : repeated(choice.start());
    choice.namedStart().forEach((name, value) -> x[position(name, "start")] = value);
    warnOfFilling();
    bounds = choice.isBounded() ? box() : null;
    if (bounds != null) {
      moveInto(bounds);
    }
  }

  private double[] repeated(List<Double> pattern) {
    if (pattern.size() > size) {
      throw new BadInputException(
          "The start has %s, but the function has %s. Shorten the start, or raise the size."
              .formatted(Text.count(pattern.size(), "number"), Text.count(size, "variable")));
    }
    if (!pattern.stream().allMatch(Double::isFinite)) {
      throw new BadInputException(
          "A number in the start is missing or too large. The limit is 1.79e308.");
    }
    double[] start = new double[size];
    Arrays.setAll(start, i -> pattern.get(i % pattern.size()));
    return start;
  }

  /** A pattern suits x[1] to x[n]. Among names, a start that falls short is more likely a slip. */
  private void warnOfFilling() {
    int given = Math.max(choice.start().size(), choice.namedStart().size());
    if (isIndexed() || given == 0 || given == size || choice.start().size() == 1) {
      return;
    }
    warnings.add(
        Warning.note(
            "start-filled",
            "The start gives %d of the %d variables, so the run began at %s. Give each by name, as in %s=1.",
            given,
            size,
            list(IntStream.range(0, size), i -> names.apply(i) + "=" + Text.number(x[i])),
            names.apply(0)));
  }

  private Bounds box() {
    double[] lower = new double[size];
    double[] upper = new double[size];
    Arrays.fill(lower, choice.range().low());
    Arrays.fill(upper, choice.range().high());
    for (Map.Entry<String, Range> named : choice.namedRanges().entrySet()) {
      int i = position(named.getKey(), "bounds");
      lower[i] = named.getValue().low();
      upper[i] = named.getValue().high();
    }
    return Bounds.of(lower, upper);
  }

  /** Says so only of coordinates that the user gave. */
  private void moveInto(Bounds box) {
    int[] moved =
        IntStream.range(0, size)
            .filter(i -> box.clamp(i, x[i]) != x[i])
            .filter(
                i ->
                    !choice.start().isEmpty()
                        || (!choice.namedStart().isEmpty()
                            && choice.namedStart().containsKey(names.apply(i))))
            .limit(MOST_NAMES_SHOWN + 1)
            .toArray();
    Arrays.setAll(x, i -> box.clamp(i, x[i]));
    if (moved.length > 0) {
      warnings.add(
          Warning.note(
              "start-moved",
              "The start lies outside the bounds, so the run began at %s.",
              list(IntStream.of(moved), i -> names.apply(i) + "=" + Text.number(x[i]))));
    }
  }

  private int position(String name, String place) {
    IntStream candidates =
        isIndexed() && name.matches("x\\[\\d{1,9}]")
            ? IntStream.of(Integer.parseInt(name.replaceAll("\\D", "")) - 1)
            : IntStream.range(0, isIndexed() ? 0 : size);
    return candidates
        .filter(i -> i >= 0 && i < size && names.apply(i).equals(name))
        .findFirst()
        .orElseThrow(
            () ->
                new BadInputException(
                    "There is no variable '%s', as named in the %s. The function has %s."
                        .formatted(
                            name,
                            place,
                            isIndexed()
                                ? "x[1] to x[" + size + "]"
                                : list(IntStream.range(0, size), names))));
  }

  private boolean isIndexed() {
    return names.apply(0).equals("x[1]");
  }

  private static String list(IntStream positions, IntFunction<String> words) {
    List<String> shown =
        new ArrayList<>(positions.limit(MOST_NAMES_SHOWN + 1).mapToObj(words).toList());
    if (shown.size() > MOST_NAMES_SHOWN) {
      shown.set(MOST_NAMES_SHOWN, "...");
    }
    return String.join(", ", shown);
  }
}
