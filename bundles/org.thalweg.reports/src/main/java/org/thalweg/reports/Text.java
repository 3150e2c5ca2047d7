package org.thalweg.reports;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.thalweg.engine.core.Warning;
import org.thalweg.tables.write.Formula;
import org.thalweg.tables.write.Table;

/** Numbers, tables and paragraphs as plain text, alike in every locale. */
public final class Text {
  private static final int LINE_LENGTH = 100;

  private Text() {}

  /** Returns a number to six significant digits. */
  public static String number(double value) {
    return number(value, 6);
  }

  /** Returns a number to so many significant digits, without trailing zeros; "n/a" for NaN. */
  public static String number(double value, int digits) {
    if (!Double.isFinite(value)) {
      return Double.isNaN(value) ? "n/a" : value > 0 ? "∞" : "-∞";
    }
    BigDecimal rounded = new BigDecimal(value).round(new MathContext(digits)).stripTrailingZeros();
    int exponent = rounded.precision() - rounded.scale() - 1;
    return exponent >= -4 && exponent < 9
        ? rounded.toPlainString()
        : rounded.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
  }

  /** Returns a count with its noun, as in "1 run" and "1,200 runs". */
  public static String count(long count, String noun) {
    return String.format(Locale.ROOT, "%,d %s%s", count, noun, count == 1 ? "" : "s");
  }

  /** Returns a table in aligned columns under its headers, with no final line break. */
  public static String table(Table table) {
    List<List<String>> columns =
        IntStream.range(0, table.headers().size()).mapToObj(j -> column(table, j)).toList();
    return IntStream.rangeClosed(0, table.rowCount())
        .mapToObj(row -> columns.stream().map(c -> c.get(row)).collect(Collectors.joining("  ")))
        .map(String::stripTrailing)
        .collect(Collectors.joining("\n"));
  }

  /** Returns a paragraph after a lead such as "Warning: ", wrapped to hang under its first word. */
  public static String paragraph(String lead, String text) {
    var wrapped = new StringBuilder(lead);
    int column = lead.length();
    for (String word : text.split(" ", -1)) {
      if (column > lead.length()) {
        boolean fits = column + 1 + word.length() <= LINE_LENGTH;
        wrapped.append(fits ? " " : "\n" + " ".repeat(lead.length()));
        column = fits ? column + 1 : lead.length();
      }
      wrapped.append(word);
      column += word.length();
    }
    return wrapped.toString();
  }

  /** Returns a paragraph for each warning, the problems before the notes. */
  public static List<String> warnings(List<Warning> warnings) {
    return Warning.problemsFirst(warnings).stream()
        .map(
            warning ->
                paragraph(
                    warning.isProblem() ? "Problem: " : "Note: ",
                    warning.message() + " [" + warning.code() + "]"))
        .toList();
  }

  private static List<String> column(Table table, int column) {
    List<String> cells = new ArrayList<>(List.of(table.headers().get(column)));
    boolean numeric = false;
    for (int row = 0; row < table.rowCount(); row++) {
      Object cell = table.cell(row, column);
      numeric |= cell instanceof Number;
      cells.add(cell(cell));
    }
    int width = cells.stream().mapToInt(String::length).max().orElseThrow();
    String padded = "%" + (numeric ? "" : "-") + Math.max(1, width) + "s";
    return cells.stream().map(padded::formatted).toList();
  }

  private static String cell(@Nullable Object cell) {
    if (cell instanceof Formula formula) {
      return number(formula.value());
    }
    return cell instanceof Double value ? number(value) : cell == null ? "" : cell.toString();
  }
}
