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
  private static final String CANDIDATES = "\t;|, ";
  private static final Pattern DECLARATION = Pattern.compile("\"?sep=(.)\"?\\R");
  private static final Pattern NUMBER =
      Pattern.compile("[\\s\"]*[-+−]?[.,]?\\d([\\d.,'\\h]*\\d)?\\.?([eE][-+]?\\d+)?[\\s\"]*");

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
    long[] counts = new long[CANDIDATES.length()];
    long most = 0;
    for (int i = 0; i < counts.length; i++) {
      // Once one splits nearly every line, no later one can change the choice.
      counts[i] =
          most >= lines.size() - 1 && most > 2 ? 0 : linesWithNumbers(lines, CANDIDATES.charAt(i));
      most = Math.max(most, counts[i]);
    }

    // Commas and spaces also occur within numbers and dates, so the others come first.
    for (int i = 0; i < counts.length - 1; i++) {
      char candidate = CANDIDATES.charAt(i);
      if (2 * counts[i] > most) {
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
    StringBuilder masked = new StringBuilder();
    int done = 0;
    for (int open = line.indexOf('"'); open >= 0; open = line.indexOf('"', done)) {
      int close = line.indexOf('"', open + 1);
      if (close < 0) {
        break;
      }
      masked
          .append(line, done, open)
          .append(isNumber(line.substring(open + 1, close)) ? "0" : "text");
      done = close + 1;
    }
    return done == 0 ? line : masked.append(line.substring(done)).toString();
  }

  private static long linesWithNumbers(List<String> lines, char separator) {
    long count = 0;
    for (String line : lines) {
      String[] fields =
          separator == SPACE || line.indexOf(separator) >= 0
              ? split(line, separator)
              : new String[0];
      int at = fields.length > 1 ? fields.length - 1 : -1;
      while (at >= 0 && !isNumber(fields[at])) {
        at--;
      }
      count += at >= 0 ? 1 : 0;
    }
    return count;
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
    List<String> rows =
        lines.stream()
            .map(String::strip)
            .filter(line -> !line.isEmpty() && Character.isDigit(line.charAt(0)))
            .toList();
    return rows.stream().map(row -> split(row, '\t').length).distinct().count() > 1
        && rows.stream().map(row -> split(row, SPACE).length).distinct().count() == 1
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
        : line.split(separator == '|' ? "\\|" : String.valueOf(separator), -1);
  }

  private static boolean isNumber(String field) {
    if (field.isEmpty() || field.length() >= 100 || field.indexOf(':') >= 0) {
      return false;
    }
    return PackedText.ofNumber(field.toCharArray(), 0, field.length()) != PackedText.NONE
        || NUMBER.matcher(field).matches();
  }
}
