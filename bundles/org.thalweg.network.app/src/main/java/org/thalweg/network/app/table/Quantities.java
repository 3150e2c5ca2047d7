package org.thalweg.network.app.table;

import java.math.BigDecimal;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.thalweg.gauges.notation.Numeral;
import org.thalweg.gauges.notation.Vocabulary;
import org.thalweg.gauges.units.TimeUnit;

/**
 * Reads the numbers of one row, each of which may be followed by its unit. NaN is an empty cell.
 */
public final class Quantities {
  /** A number, and then whatever is left. */
  static final Pattern AMOUNT =
      Pattern.compile("([-+−]?[\\d.,]*\\d[.,]?(?:[eE][-+]?\\d+)?)\\h*(\\P{N}.*)?");

  private static final double MILE = 1609.344;
  private static final Map<String, Double> METRES =
      Map.of(
          "m", 1.0, "metres", 1.0, "meters", 1.0, "km", 1e3, "ft", 0.3048, "feet", 0.3048, "mi",
          MILE, "miles", MILE);
  private static final Map<String, Double> SQUARE_METRES =
      Map.of(
          "m2",
          1.0,
          "km2",
          1e6,
          "sqkm",
          1e6,
          "ha",
          1e4,
          "mi2",
          MILE * MILE,
          "sqmi",
          MILE * MILE,
          "ac",
          MILE * MILE / 640,
          "acres",
          MILE * MILE / 640);
  private static final Map<String, Double> SLOPES =
      Map.of("m/m", 1.0, "ft/ft", 1.0, "%", 0.01, "m/km", 1e-3, "‰", 1e-3, "ft/mi", 1 / 5280.0);

  private final NetworkTable table;
  private final PointRow row;

  /** Prepares to read a row of a table. */
  public Quantities(NetworkTable table, PointRow row) {
    this.table = table;
    this.row = row;
  }

  /** Writes a number so that it reads back exactly. */
  public static String text(double value) {
    BigDecimal exact = BigDecimal.valueOf(value).stripTrailingZeros();
    return Math.abs(exact.scale()) < 20 ? exact.toPlainString() : exact.toString();
  }

  /** Returns whether a word is a unit that some column may have. */
  static boolean isUnit(String word) {
    String plain = plain(word);
    return METRES.containsKey(plain)
        || SQUARE_METRES.containsKey(plain)
        || SLOPES.containsKey(plain)
        || TimeUnit.of(plain).isPresent();
  }

  /** Returns a number that has no unit. */
  public double number(String key) {
    return inUnits(key, Map.of(), "Leave the unit out");
  }

  /** Returns a time in hours, which is also what a plain number is. */
  public double hours(String key) {
    String unit = unit(key);
    if (unit.isEmpty()) {
      return amount(key);
    }
    TimeUnit known = TimeUnit.of(unit).orElseThrow(() -> unknownUnit(key, "Use h, min, s or d"));
    return known == TimeUnit.HOUR ? amount(key) : amount(key) * known.seconds() / 3600;
  }

  /** Returns a length in metres if it has a unit, and else as it is. */
  public double length(Column column) {
    return inUnits(column.key(), METRES, "Use m, km, ft or mi");
  }

  /** Returns the area in square metres if it has a unit, and else as it is. */
  public double area() {
    return inUnits(Column.AREA.key(), SQUARE_METRES, "Use km2, mi2, ha or acres");
  }

  /** Returns the slope as a ratio. */
  public double slope() {
    return inUnits(Column.SLOPE.key(), SLOPES, "Use m/m, m/km, ft/mi or %");
  }

  /** Returns whether a cell states its unit. */
  public boolean hasUnit(Column column) {
    return !unit(column.key()).isEmpty();
  }

  /** Returns a cell's number, if it holds one and nothing else. */
  public static OptionalDouble plainNumber(String text) {
    Numeral numeral = Numeral.of(text);
    return !text.isEmpty() && numeral.isNumber()
        ? OptionalDouble.of(numeral.value())
        : OptionalDouble.empty();
  }

  private double inUnits(String key, Map<String, Double> sizes, String fix) {
    String unit = unit(key);
    Double size = unit.isEmpty() ? Double.valueOf(1) : sizes.get(unit);
    if (size == null) {
      throw unknownUnit(key, fix);
    }
    return size * amount(key);
  }

  private RuntimeException unknownUnit(String key, String fix) {
    return table.fault(
        row, "%s is '%s', in a unit that does not suit it. %s.".formatted(key, row.get(key), fix));
  }

  private double amount(String key) {
    if (row.get(key).isEmpty()) {
      return Double.NaN;
    }
    double value = plainNumber(parts(key).group(1)).orElse(Double.NaN);
    if (!Double.isFinite(value)) {
      throw notANumber(key);
    }
    return value;
  }

  private String unit(String key) {
    String unit = row.get(key).isEmpty() ? null : parts(key).group(2);
    return unit == null ? "" : plain(unit);
  }

  private Matcher parts(String key) {
    Matcher parts = AMOUNT.matcher(row.get(key));
    if (!parts.matches()) {
      throw notANumber(key);
    }
    return parts;
  }

  private RuntimeException notANumber(String key) {
    return table.fault(
        row,
        "%s is '%s', which is not a number. Correct it, or leave the cell empty."
            .formatted(key, row.get(key)));
  }

  private static String plain(String unit) {
    return Vocabulary.fold(unit).replaceAll("[\\h^._]", "");
  }
}
