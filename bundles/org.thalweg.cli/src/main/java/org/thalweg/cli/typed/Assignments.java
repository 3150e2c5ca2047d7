package org.thalweg.cli.typed;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import org.thalweg.engine.core.BadInputException;

/** Reads lists such as {@code a=1,b=2.5} and {@code a=0:,b=1:3}, keeping their order. */
public final class Assignments {
  private Assignments() {}

  /** Reads numbers by name, or refuses the text with an example of what is wanted. */
  public static Map<String, Double> values(String text, String example) {
    return of(text, example, Assignments::number);
  }

  /** Reads ranges by name likewise. Either end may be left out. */
  public static Map<String, Range> ranges(String text, String example) {
    return of(text, example, Assignments::range);
  }

  /**
   * Reads anything by name.
   *
   * @param reader throws {@link NumberFormatException} for a value that it cannot read
   */
  public static <T> Map<String, T> of(String text, String example, Function<String, T> reader) {
    Map<String, T> pairs = new LinkedHashMap<>();
    for (String pair : text.isBlank() ? new String[0] : text.split(",", -1)) {
      String[] sides = pair.split("=", -1);
      String name = sides[0].strip();
      try {
        if (sides.length != 2 || name.isEmpty()) {
          throw new NumberFormatException();
        }
        if (pairs.put(name, reader.apply(sides[1].strip())) != null) {
          throw new BadInputException(name + " is given twice in '" + text + "'. Give it once.");
        }
      } catch (NumberFormatException e) {
        throw new BadInputException(
            "Cannot read '%s' in '%s'. Write it as in %s, with decimal points."
                .formatted(pair, text, example),
            e);
      }
    }
    return pairs;
  }

  /** Reads one range, or throws {@link NumberFormatException}. */
  public static Range range(String text) {
    String[] ends = text.split(":", -1);
    if (ends.length != 2) {
      throw new NumberFormatException();
    }
    var range =
        new Range(
            ends[0].isBlank() ? Range.ALL.low() : number(ends[0]),
            ends[1].isBlank() ? Range.ALL.high() : number(ends[1]));
    if (range.low() > range.high()) {
      throw new BadInputException("The range " + text + " runs backwards. Put its low end first.");
    }
    return range;
  }

  /** Reads one finite number, or throws {@link NumberFormatException}. */
  public static double number(String text) {
    double value = new BigDecimal(text.strip()).doubleValue();
    if (Double.isInfinite(value)) {
      throw new NumberFormatException();
    }
    return value;
  }
}
