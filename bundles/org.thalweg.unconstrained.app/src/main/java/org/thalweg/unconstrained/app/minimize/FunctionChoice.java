package org.thalweg.unconstrained.app.minimize;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.thalweg.cli.typed.Assignments;
import org.thalweg.cli.typed.Range;
import org.thalweg.engine.core.BadInputException;
import org.thalweg.reports.Text;

/**
 * What to minimise, from where, and within what bounds.
 *
 * @param problem the id of a test problem, or null for a formula
 * @param formula the text of a formula, or null for a test problem
 * @param size the number of variables; null for a problem's usual size, or a formula's own
 * @param start coordinates that are repeated to fill the point; none for the standard start
 * @param namedStart coordinates by the variable's name, which override those
 * @param range of every variable that has none of its own
 * @param namedRanges by the variable's name
 */
public record FunctionChoice(
    @Nullable String problem,
    @Nullable String formula,
    @Nullable Integer size,
    List<Double> start,
    Map<String, Double> namedStart,
    Range range,
    Map<String, Range> namedRanges) {
  private static final String START_EXAMPLE = "-1.2,1 or x=-1.2,y=1";
  private static final String BOUNDS_EXAMPLE = "x=0:1,y=:5 or, for every variable, 0:1";

  /** Refuses a choice of both a problem and a formula, or of neither. */
  public FunctionChoice {
    if ((problem == null) == (formula == null)) {
      throw new BadInputException(
          "Give either a test problem, as in --problem ext-rosenbrock, or a formula, as in"
              + " --formula \"(x-1)^2 + y^2\".");
    }
    start = List.copyOf(start);
    namedStart = Collections.unmodifiableMap(new LinkedHashMap<>(namedStart));
    namedRanges = Collections.unmodifiableMap(new LinkedHashMap<>(namedRanges));
  }

  /** Makes a choice without names or bounds, as a study of format 1 holds it. */
  public FunctionChoice(
      @Nullable String problem,
      @Nullable String formula,
      @Nullable Integer size,
      List<Double> start) {
    this(problem, formula, size, start, Map.of(), Range.ALL, Map.of());
  }

  public FunctionChoice withFormula(String value) {
    return new FunctionChoice(null, value, size, start, namedStart, range, namedRanges);
  }

  public FunctionChoice withSize(@Nullable Integer value) {
    return new FunctionChoice(problem, formula, value, start, namedStart, range, namedRanges);
  }

  /** Reads the start as it is typed: numbers in order, numbers by name, or both. */
  public FunctionChoice withStart(String text) {
    List<Double> numbers = unnamed(text, START_EXAMPLE, Assignments::number);
    Map<String, Double> named = Assignments.values(named(text), START_EXAMPLE);
    if (numbers.size() > 1 && !named.isEmpty()) {
      throw new BadInputException(
          "The start '%s' mixes an order with names. Name them all, or all but one number for the rest."
              .formatted(text));
    }
    return new FunctionChoice(problem, formula, size, numbers, named, range, namedRanges);
  }

  /** Reads the bounds as they are typed: ranges by name, one for all the rest, or both. */
  public FunctionChoice withBounds(String text) {
    List<Range> common = unnamed(text, BOUNDS_EXAMPLE, Assignments::range);
    if (common.size() > 1) {
      throw new BadInputException(
          "Only one range in '%s' may go without a name. Write it as in %s."
              .formatted(text, BOUNDS_EXAMPLE));
    }
    return new FunctionChoice(
        problem,
        formula,
        size,
        start,
        namedStart,
        common.isEmpty() ? Range.ALL : common.get(0),
        Assignments.ranges(named(text), BOUNDS_EXAMPLE));
  }

  /** Returns the start as it is typed. */
  public String startText() {
    return typed(start.stream(), namedStart, number -> Text.number(number, 15));
  }

  /** Returns the bounds as they are typed. */
  public String boundsText() {
    return typed(
        Stream.of(range).filter(one -> !one.equals(Range.ALL)), namedRanges, Range::toString);
  }

  public boolean isBounded() {
    return !range.equals(Range.ALL) || !namedRanges.isEmpty();
  }

  private static <T> String typed(
      Stream<T> unnamed, Map<String, T> named, Function<T, String> writer) {
    Stream<String> pairs =
        named.entrySet().stream().map(pair -> pair.getKey() + "=" + writer.apply(pair.getValue()));
    return Stream.concat(unnamed.map(writer), pairs).collect(Collectors.joining(", "));
  }

  private static String named(String text) {
    return items(text).filter(item -> item.contains("=")).collect(Collectors.joining(","));
  }

  private static <T> List<T> unnamed(String text, String example, Function<String, T> reader) {
    List<T> values = new ArrayList<>();
    for (String item : items(text).filter(item -> !item.contains("=")).toList()) {
      try {
        values.add(reader.apply(item));
      } catch (NumberFormatException e) {
        throw new BadInputException(
            "Cannot read '%s' in '%s'. Write it as in %s, with decimal points."
                .formatted(item, text, example),
            e);
      }
    }
    return values;
  }

  private static Stream<String> items(String text) {
    return text.isBlank() ? Stream.of() : Stream.of(text.strip().split(",")).map(String::strip);
  }
}
