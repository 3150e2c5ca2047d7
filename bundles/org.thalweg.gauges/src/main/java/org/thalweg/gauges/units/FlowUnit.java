package org.thalweg.gauges.units;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.thalweg.gauges.notation.Vocabulary;
import org.thalweg.reports.Text;

/**
 * A unit of flow.
 *
 * @param cubicMetresPerSecond the size of the unit, or NaN if only its name is known
 */
public record FlowUnit(String symbol, double cubicMetresPerSecond) {
  private static final String PER = "[ _.·*-]?(?:/|per|p)?[ _]?";
  private static final String INVERSE = "(?:\\^?-1)?";
  private static final String SECOND = PER + "(?:s(?:ec(?:ond)?|eg|ek|n)?|с|秒)" + INVERSE;
  private static final String HOUR = PER + "h(?:r|our)?" + INVERSE;
  private static final String DAY = PER + "d(?:ay)?" + INVERSE;

  /** With what a wrong code page makes of the raised 3. */
  private static final String CUBIC_METRE =
      "(?:[mм](?:a?3|\\^3|\\*\\*3|[?\uFFFD]+)|mc|cubic[ _]met(?:er|re)s?|cu\\.? ?m|立方米)";

  private static final String CUBIC_FOOT = "(?:ft\\^?3|cubic[ _]f(?:ee|oo)t|cu\\.? ?ft)";
  private static final String LITRE = "(?:l|lt|л|lit(?:er|re)s?|dm3)";

  /** The parameter code, except in the heading of its qualifiers. */
  private static final String USGS_DISCHARGE = "(?<!\\d)00060(?!\\d|.*_cd)";

  /** Any power of ten within brackets, and a thousand anywhere: "Q100 m³/s" is no multiple. */
  private static final String MULTIPLE =
      "(?:((?<=[(\\[x×]|[x×] )(?:10{1,6}|10\\^?-?[2-6])|(?<!\\w)1,?000|thousand)(?:s of|s)? ?)?";

  private static final double CFS = 0.3048 * 0.3048 * 0.3048;
  private static final double US_GALLON = 0.003785411784;

  private static final List<Spelling> SPELLINGS =
      List.of(
          spelling("m³/s", 1, CUBIC_METRE + SECOND + "|cumecs?|cms"),
          spelling("cfs", CFS, CUBIC_FOOT + SECOND + "|cfs|cusecs?|" + USGS_DISCHARGE),
          spelling("l/s", 1e-3, LITRE + "(?=.{2})" + SECOND),
          spelling("ML/d", 1e3 / 86_400, "(?:ml|megalit(?:er|re)s?)" + DAY),
          spelling("1000 cfs", 1e3 * CFS, "kcfs"),
          spelling("m³/h", 1.0 / 3600, CUBIC_METRE + HOUR),
          spelling("m³/d", 1.0 / 86_400, CUBIC_METRE + DAY),
          spelling("l/min", 1e-3 / 60, LITRE + PER + "min"),
          spelling("cm³/s", 1e-6, "(?:cm\\^?3|ml)" + SECOND),
          spelling("US MGD", 1e6 * US_GALLON / 86_400, "mgd"),
          spelling("US gpm", US_GALLON / 60, "gpm"));

  private record Spelling(FlowUnit unit, Pattern pattern) {}

  /** A unit found in a text, and the text without it. */
  public record Mention(FlowUnit unit, String rest) {}

  private static Spelling spelling(String symbol, double size, String names) {
    return new Spelling(
        new FlowUnit(symbol, size),
        Pattern.compile("(?: in )?" + MULTIPLE + "(?<![a-z])(?:" + names + ")(?![a-z])"));
  }

  /** Returns the unit that a text names, if it is a known one. */
  public static Optional<FlowUnit> of(String text) {
    return find(Vocabulary.fold(text)).map(Mention::unit);
  }

  /** Returns a unit that can be shown, but not converted. */
  public static FlowUnit unknown(String symbol) {
    return new FlowUnit(symbol, Double.NaN);
  }

  public static Optional<Mention> find(String folded) {
    for (Spelling spelling : SPELLINGS) {
      Matcher match = spelling.pattern().matcher(folded);
      if (match.find()) {
        FlowUnit unit = spelling.unit();
        return Optional.of(
            new Mention(
                match.group(1) == null ? unit : unit.times(match.group(1)), match.replaceAll(" ")));
      }
    }
    return Optional.empty();
  }

  /** Returns whether the unit can be converted. */
  public boolean isKnown() {
    return !Double.isNaN(cubicMetresPerSecond);
  }

  /** Folding has made 103 of 10³. */
  private FlowUnit times(String multiple) {
    String plain = multiple.replace("thousand", "1000").replaceAll("[,^]", "");
    double factor = Double.parseDouble(plain.matches("10+") ? plain : "1e" + plain.substring(2));
    return new FlowUnit(Text.number(factor) + " " + symbol, factor * cubicMetresPerSecond);
  }
}
