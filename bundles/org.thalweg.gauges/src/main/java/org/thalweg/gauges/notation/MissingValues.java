package org.thalweg.gauges.notation;

import java.util.Set;
import java.util.regex.Pattern;

/** The words and numbers that stand for a value nobody measured. */
public final class MissingValues {
  private static final Pattern SIGNS = Pattern.compile("[-–—−*?./_: ]+");

  /** With the −901 and −902 of HEC-DSS and the −777 of ZRXP. */
  private static final Set<Double> CODES =
      Set.of(-99.0, -99.9, -99.99, -777.0, -888.0, -901.0, -902.0, -998.0, -8888.0, -32768.0);

  private static final Pattern SPREADSHEET_ERROR = Pattern.compile("#[\\p{Lu}/0¡¿]+[!?]|Err:\\d+");

  private MissingValues() {}

  /** Returns whether a text stands for a missing value, as "NA", "Ice", "--" and "#DIV/0!" do. */
  public static boolean isWord(String text) {
    return text.length() < 20
        && (SIGNS.matcher(text).matches()
            || Vocabulary.meansMissing(text)
            || SPREADSHEET_ERROR.matcher(text).matches());
  }

  /** Returns whether a number stands for a missing value, as −999 and −3.4e38 do. */
  public static boolean isCode(double value) {
    return Math.abs(value) >= 1e20 || (value < 0 && (CODES.contains(value) || isNines(-value)));
  }

  /** Returns whether a number is 999, 9999.9 or the like. */
  public static boolean isNines(double value) {
    return value >= 999 && Math.floor(value) + 1 == Math.pow(10, Math.ceil(Math.log10(value)));
  }
}
