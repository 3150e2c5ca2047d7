package org.thalweg.tables.read;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Works out what parts the fields of a text file, from the lines that hold numbers. */
final class Separators {
  /** Stands for any run of white space. */
  static final char SPACE = ' ';

  private static final int SAMPLE_LINES = 300;
  private static final int LONGEST_LINE = 2_000;
  private static final Pattern DECLARATION = Pattern.compile("\"?sep=(.)\"?\\R");
  private static final Pattern NUMBER =
      Pattern.compile("[\\s\"]*[-+−]?[.,]?\\d([\\d.,'\\h]*\\d)?\\.?([eE][-+]?\\d+)?[\\s\"]*");
  private static final Pattern QUOTED = Pattern.compile("\"[^\"]*\"");

  private Separators() {}

  static char detect(String head) {
    Matcher declaration = DECLARATION.matcher(head);
    if (declaration.lookingAt()) {
      return declaration.group(1).charAt(0);
    }
    List<String> lines =
        head.lines()
            .filter(line -> !line.isBlank() && !line.startsWith("#"))
            .limit(SAMPLE_LINES)
            .map(line -> line.substring(0, Math.min(line.length(), LONGEST_LINE)))
            .map(Separators::maskQuotes)
            .toList();
    long most = 0;
    for (char candidate : "\t;|, ".toCharArray()) {
      most = Math.max(most, linesWithNumbers(lines, candidate));
    }
    // Commas and spaces also occur within numbers and dates, so the others come first.
    for (char candidate : "\t;|,".toCharArray()) {
      if (2 * linesWithNumbers(lines, candidate) > most) {
        boolean misleading =
            (candidate == ',' && commasAreDecimal(lines)) || (candidate == '\t' && tabsPad(lines));
        return misleading ? SPACE : candidate;
      }
    }
    return most > 0 ? SPACE : commonest(lines);
  }

  static String name(char separator) {
    return switch (separator) {
      case ',' -> "commas";
      case ';' -> "semicolons";
      case '\t' -> "tabs";
      case SPACE -> "spaces";
      default -> "'" + separator + "'";
    };
  }

  /** Hides the separators within quotes, leaving a number a number. */
  private static String maskQuotes(String line) {
    return QUOTED
        .matcher(line)
        .replaceAll(quoted -> NUMBER.matcher(quoted.group()).matches() ? "0" : "text");
  }

  private static long linesWithNumbers(List<String> lines, char separator) {
    return lines.stream()
        .map(line -> split(line, separator))
        .filter(fields -> fields.length > 1 && Arrays.stream(fields).anyMatch(Separators::isNumber))
        .count();
  }

  /** True of "6 22,5 21,3", or of a lone "22,5" under a header, if no header has a comma. */
  private static boolean commasAreDecimal(List<String> lines) {
    String header = "";
    boolean spaced = false;
    boolean inData = false;
    for (String line : lines) {
      String[] words = split(line, SPACE);
      if (!Character.isDigit(words[0].charAt(0))) {
        header = inData ? header : line;
        continue;
      }
      inData = true;
      spaced |= words.length > 1;
      if (Arrays.stream(words).anyMatch(w -> w.contains(",") && !w.matches("-?[\\d.]+,\\d+"))) {
        return false;
      }
    }
    return inData && !header.contains(",") && (spaced || !header.isEmpty());
  }

  /** True where runs of tabs only line the columns up: no line has fewer values than another. */
  private static boolean tabsPad(List<String> lines) {
    List<String> rows = lines.stream().filter(line -> line.matches("\\s*\\d.*")).toList();
    return rows.stream().map(row -> split(row, SPACE).length).distinct().count() == 1
        && rows.stream().map(row -> split(row.strip(), '\t').length).distinct().count() > 1
        && rows.stream()
            .allMatch(row -> Arrays.stream(split(row, SPACE)).allMatch(Separators::isNumber));
  }

  private static char commonest(List<String> lines) {
    String text = String.join("", lines);
    return text.contains("\t") ? '\t' : text.contains(";") ? ';' : ',';
  }

  private static String[] split(String line, char separator) {
    return separator == SPACE
        ? line.strip().split("\\s+", -1)
        : line.split(Pattern.quote(String.valueOf(separator)), -1);
  }

  private static boolean isNumber(String field) {
    return field.length() < 100 && NUMBER.matcher(field).matches();
  }
}
