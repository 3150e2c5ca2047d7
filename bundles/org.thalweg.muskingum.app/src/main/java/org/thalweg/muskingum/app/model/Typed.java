package org.thalweg.muskingum.app.model;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.thalweg.cli.typed.Assignments;
import org.thalweg.engine.core.BadInputException;
import org.thalweg.muskingum.Bounds;
import org.thalweg.muskingum.Initial;
import org.thalweg.muskingum.Model;
import org.thalweg.muskingum.Scheme;

/**
 * Reads a model's settings as users type them. Each method refuses bad text, saying what is wanted.
 */
public final class Typed {
  /** Textbooks and HEC-HMS write k and X as often as K and x. */
  private static final Map<String, String> SPELLINGS = Map.of("k", "K", "X", "x", "qlat", "qLat");

  private Typed() {}

  public static Scheme scheme(String text) {
    return choice("scheme", text, Scheme.values(), Scheme::id);
  }

  public static Initial initial(String text) {
    return choice("initial outflow", text, Initial.values(), Initial::id);
  }

  /** Reads a count, or "auto" as {@link ModelOptions#AUTO}. */
  public static int subreaches(String text) {
    if (text.strip().equalsIgnoreCase("auto")) {
      return ModelOptions.AUTO;
    }
    int count = text.strip().matches("[0-9]{1,9}") ? Integer.parseInt(text.strip()) : 0;
    if (count < 1 || count > Model.MAX_SUBREACHES) {
      throw new BadInputException(
          "The number of subreaches must be 'auto' or a whole number from 1 to "
              + Model.MAX_SUBREACHES
              + ", not '"
              + text
              + "'.");
    }
    return count;
  }

  /** Reads values such as "K=2.3,x=0.15". */
  public static Map<String, Double> values(String text) {
    return pairs(text, "K=2.3,x=0.15", Assignments::number);
  }

  /** Reads bounds such as "x=-1:0.99,m=1:". An end that is left out is NaN. */
  public static Map<String, Bounds> bounds(String text) {
    return pairs(text, "x=0:0.5,m=1:3", Typed::range);
  }

  private static Bounds range(String text) {
    String[] ends = text.split(":", -1);
    if (ends.length != 2) {
      throw new NumberFormatException();
    }
    return new Bounds(
        ends[0].isBlank() ? Double.NaN : Assignments.number(ends[0]),
        ends[1].isBlank() ? Double.NaN : Assignments.number(ends[1]));
  }

  private static <T> Map<String, T> pairs(String text, String example, Function<String, T> reader) {
    Map<String, T> pairs = new LinkedHashMap<>();
    Assignments.of(text, example, reader)
        .forEach(
            (name, value) -> {
              if (pairs.put(SPELLINGS.getOrDefault(name, name), value) != null) {
                throw new BadInputException(
                    name + " is given twice in '" + text + "'. Give it once.");
              }
            });
    return pairs;
  }

  private static <T> T choice(String what, String text, T[] choices, Function<T, String> id) {
    return Arrays.stream(choices)
        .filter(choice -> id.apply(choice).equalsIgnoreCase(text.strip()))
        .findFirst()
        .orElseThrow(
            () ->
                new BadInputException(
                    "There is no %s '%s'. Choose one of: %s."
                        .formatted(
                            what,
                            text,
                            Arrays.stream(choices).map(id).collect(Collectors.joining(", ")))));
  }
}
