package org.thalweg.muskingum.app.channel;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.thalweg.engine.core.BadInputException;

/** Reads the quantities of a channel with their units. One whose unit is in doubt is refused. */
final class Quantities {
  static final double FOOT = 0.3048;

  private static final String NUMBER = "([-+]?(?:\\d+\\.?\\d*|\\.\\d+)(?:e[-+]?\\d{1,3})?)";
  private static final Pattern WITH_UNIT = Pattern.compile(NUMBER + " *(.*)");
  private static final Pattern ONE_IN = Pattern.compile("1 *(?::|/|in) *" + NUMBER);
  private static final Pattern RUN_TO_RISE =
      Pattern.compile(NUMBER + " *h *: *1 *v|1 *v *: *" + NUMBER + " *h");

  private static final Map<String, Double> SLOPES =
      Map.of(
          "m/m",
          1.0,
          "ft/ft",
          1.0,
          "%",
          0.01,
          "‰",
          1e-3,
          "m/km",
          1e-3,
          "cm/km",
          1e-5,
          "ft/mi",
          1 / 5280.0,
          "ft/mile",
          1 / 5280.0);
  private static final Map<String, Double> HOURS =
      Map.of("h", 1.0, "min", 1 / 60.0, "s", 1 / 3600.0);

  /** A bare slope this steep is more likely a percentage, or metres to the kilometre. */
  private static final double STEEPEST_BARE = 0.1;

  private record Typed(double number, String unit) {}

  private Quantities() {}

  private static String plain(String text) {
    return text.strip().toLowerCase(Locale.ROOT).replace('−', '-');
  }

  private static Typed typed(String name, String text, String example) {
    Matcher match = WITH_UNIT.matcher(plain(text));
    if (!match.matches()) {
      throw unread(name, text, example);
    }
    return new Typed(Double.parseDouble(match.group(1)), match.group(2));
  }

  private static BadInputException unread(String name, String text, String example) {
    return new BadInputException(
        "Cannot read '%s' as the %s. Write it as in %s, with a decimal point."
            .formatted(text, name, example));
  }

  /** Returns the size in metres of a unit of length. */
  static Optional<Double> metresIn(String unit) {
    return Optional.ofNullable(
        switch (plain(unit)) {
          case "m", "metre", "metres", "meter", "meters" -> Double.valueOf(1);
          case "km" -> Double.valueOf(1000);
          case "ft", "foot", "feet" -> Double.valueOf(FOOT);
          case "mi", "mile", "miles" -> Double.valueOf(5280 * FOOT);
          default -> null;
        });
  }

  static double metres(String name, String text) {
    Typed typed = typed(name, text, "50m, 12km, 160ft or 8mi");
    if (typed.unit.isEmpty() && typed.number != 0) {
      throw new BadInputException(
          "The %s, %s, has no unit. Write %2$sm, %2$skm, %2$sft or %2$smi."
              .formatted(name, text.strip()));
    }
    return typed.unit.isEmpty()
        ? 0
        : typed.number
            * metresIn(typed.unit).orElseThrow(() -> unread(name, text, "50m, 12km, 160ft or 8mi"));
  }

  static boolean isUs(String length) {
    return plain(length).matches(".*(ft|foot|feet|mi|miles?)");
  }

  static double slope(String text) {
    Matcher ratio = ONE_IN.matcher(plain(text));
    if (ratio.matches()) {
      return 1 / Double.parseDouble(ratio.group(1));
    }
    String example = "0.0005, 0.5m/km, 2.6ft/mi, 0.05% or 1:2000";
    Typed typed = typed("slope", text, example);
    if (typed.unit.isEmpty() && typed.number >= STEEPEST_BARE) {
      throw new BadInputException(
          "A slope of %s is too steep to be meant as it stands. Give its unit: %1$s%%, %1$sm/km, %1$sft/mi or %1$sm/m."
              .formatted(text.strip()));
    }
    Double size = SLOPES.get(typed.unit.isEmpty() ? "m/m" : typed.unit);
    if (size == null) {
      throw unread("slope", text, example);
    }
    return typed.number * size;
  }

  static double sideSlope(String text) {
    Matcher ratio = RUN_TO_RISE.matcher(plain(text));
    if (ratio.matches()) {
      return Double.parseDouble(ratio.group(ratio.group(1) == null ? 2 : 1));
    }
    if (text.contains(":")) {
      throw new BadInputException(
          "The side slope %s can be read either way round. Give the run for a rise of 1, as in 2, or write 2H:1V."
              .formatted(text.strip()));
    }
    return number("side slope", text, "2");
  }

  static double number(String name, String text, String example) {
    Typed typed = typed(name, text, example);
    if (!typed.unit.isEmpty()) {
      throw unread(name, text, example);
    }
    return typed.number;
  }

  static double hours(String name, String text) {
    Typed typed = typed(name, text, "15min or 0.5h");
    Double size = HOURS.get(typed.unit);
    if (size == null) {
      throw unread(name, text, "15min or 0.5h");
    }
    return typed.number * size;
  }
}
