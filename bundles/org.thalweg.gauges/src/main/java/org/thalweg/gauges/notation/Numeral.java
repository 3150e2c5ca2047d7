package org.thalweg.gauges.notation;

import java.text.Normalizer;
import java.util.regex.Pattern;

/**
 * A number written as text, read under each decimal mark. A reading is NaN where the text cannot be
 * meant that way: "1,5" has one reading, "1,500" has two, and "Ice" has none.
 */
public record Numeral(double withPoint, double withComma) {
  private static final Numeral NONE = new Numeral(Double.NaN, Double.NaN);
  private static final int LONGEST = 60;
  private static final Pattern POINTED = grammar("\\.", ",");
  private static final Pattern COMMAED = grammar(",", "\\.");
  private static final Pattern GROUPING = Pattern.compile("[ '’]");

  /** The ways of keeping a spreadsheet from converting a value: {@code '22} and {@code ="22"}. */
  private static final Pattern GUARD = Pattern.compile("^'|^=\"|[\"']$");

  private static Pattern grammar(String decimal, String group) {
    String western = "[1-9]\\d{0,2}(?:[" + group + " '’]\\d{3})+";
    String indian = "[1-9]\\d?(?:" + group + "\\d\\d)+" + group + "\\d{3}";
    return Pattern.compile(
        "[-+]?(?=%3$s?\\d)(?:%1$s|%2$s|\\d*)(?:%3$s\\d*)?(?:[eE][-+]?\\d{1,3})?"
            .formatted(western, indian, decimal));
  }

  /** Reads a text that has no space around it. */
  public static Numeral of(String text) {
    int marks = 0;
    int mark = -1;
    int first = text.startsWith("-") ? 1 : 0;
    for (int i = first; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '.' || c == ',') {
        marks++;
        mark = i;
      } else if (c < '0' || c > '9') {
        return c == '-' || c == '/' || text.indexOf(':') >= 0 ? NONE : ofAnyForm(text);
      }
    }
    if (marks > 1 || text.length() == first + marks || text.length() > LONGEST) {
      return ofAnyForm(text);
    }
    return marks == 0 ? ofWhole(text) : ofOneMark(text, first, mark);
  }

  /**
   * Reads a number that is known to be written with so many digits after a point, and no grouping.
   */
  public static Numeral ofPlain(double value, int decimals) {
    boolean mayGroup = decimals == 3 && Math.abs(value) >= 1 && Math.abs(value) < 1000;
    return new Numeral(
        value, decimals == 0 ? value : mayGroup ? Math.rint(value * 1000) : Double.NaN);
  }

  private static Numeral ofWhole(String text) {
    double value = Double.parseDouble(text);
    return new Numeral(value, value);
  }

  /** The common case, which spares a long file the regular expressions. */
  private static Numeral ofOneMark(String text, int first, int mark) {
    double asDecimal = Double.parseDouble(text.replace(',', '.'));
    boolean mayGroup =
        text.length() - mark == 4 && mark > first && mark - first <= 3 && text.charAt(first) != '0';
    double asGrouped = mayGroup ? Math.rint(asDecimal * 1000) : Double.NaN;
    return text.charAt(mark) == '.'
        ? new Numeral(asDecimal, asGrouped)
        : new Numeral(asGrouped, asDecimal);
  }

  private static Numeral ofAnyForm(String written) {
    if (written.length() > LONGEST || written.chars().noneMatch(Character::isDigit)) {
      return NONE;
    }
    String text = Normalizer.normalize(written, Normalizer.Form.NFKC);
    text = GUARD.matcher(text.replace('−', '-').replace('–', '-')).replaceAll("");
    return new Numeral(
        POINTED.matcher(text).matches() ? parse(text.replace(",", "")) : Double.NaN,
        COMMAED.matcher(text).matches()
            ? parse(text.replace(".", "").replace(',', '.'))
            : Double.NaN);
  }

  private static double parse(String text) {
    return Double.parseDouble(GROUPING.matcher(text).replaceAll(""));
  }

  /** Returns whether there is any reading. */
  public boolean isNumber() {
    return !Double.isNaN(withPoint) || !Double.isNaN(withComma);
  }

  /** Returns whether there are two readings, a thousand times apart. */
  public boolean isAmbiguous() {
    return withPoint < withComma || withPoint > withComma;
  }

  /** Returns the reading under one mark. */
  public double with(DecimalMark mark) {
    return mark == DecimalMark.POINT ? withPoint : withComma;
  }

  /** Returns the only reading, or of two the one with a decimal point. */
  public double value() {
    return Double.isNaN(withPoint) ? withComma : withPoint;
  }
}
