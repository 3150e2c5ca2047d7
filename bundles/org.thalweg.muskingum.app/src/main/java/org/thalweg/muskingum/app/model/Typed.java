package org.thalweg.muskingum.app.model;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.thalweg.engine.core.BadInputException;
import org.thalweg.muskingum.Bounds;
import org.thalweg.muskingum.Initial;
import org.thalweg.muskingum.Model;
import org.thalweg.muskingum.Scheme;

/**
 * Reads a model's settings as users type them. Each method refuses bad text, saying what is wanted.
 */
public final class Typed {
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
    return pairs(text, "K=2.3,x=0.15", Typed::number);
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
        ends[0].isBlank() ? Double.NaN : number(ends[0]),
        ends[1].isBlank() ? Double.NaN : number(ends[1]));
  }

  private static double number(String text) {
    double value = new BigDecimal(text.strip()).doubleValue();
    if (Double.isInfinite(value)) {
      throw new NumberFormatException();
    }
    return value;
  }

  private static <T> Map<String, T> pairs(String text, String example, Function<String, T> reader) {
    Map<String, T> pairs = new LinkedHashMap<>();
    for (String pair : text.isBlank() ? new String[0] : text.split(",", -1)) {
      String[] sides = pair.split("=", -1);
      String name = sides[0].strip();
      try {
        if (sides.length != 2 || name.isEmpty()) {
          throw new NumberFormatException();
        }
        // Textbooks and HEC-HMS write k and X as often as K and x.
        if (pairs.put(
                name.equals("k") ? "K" : name.equals("X") ? "x" : name, reader.apply(sides[1]))
            != null) {
          throw new BadInputException(name + " is given twice in '" + text + "'. Give it once.");
        }
      } catch (NumberFormatException e) {
        throw new BadInputException(
            "Cannot read '"
                + pair
                + "' in '"
                + text
                + "'. Write it as in "
                + example
                + ", with decimal points.",
            e);
      }
    }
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
