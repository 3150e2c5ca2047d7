package org.thalweg.gauges.time;

import java.util.Optional;

/**
 * Scans the commonest dates, such as "2024-03-01 06:00" and "1/3/2024", in a tenth of the time that
 * the patterns of {@link WrittenDate} take. It reads nothing that they would read otherwise.
 */
final class PlainDate {
  private static final int MOST_FIGURES = 6;

  private PlainDate() {}

  static Optional<WrittenDate> scan(String text) {
    int[] figures = new int[MOST_FIGURES];
    int count = 0;
    int digits = 0;
    boolean yearFirst = false;
    for (int i = 0; i <= text.length(); i++) {
      char c = i < text.length() ? text.charAt(i) : 0;
      if (c >= '0' && c <= '9') {
        figures[count] = 10 * figures[count] + c - '0';
        digits++;
      } else if (fits(count, digits) && (i == text.length() || follows(count, c))) {
        yearFirst |= count == 0 && digits == 4;
        count++;
        digits = 0;
      } else {
        return Optional.empty();
      }
    }
    boolean timed = count > 4 && figures[3] < 24 && figures[4] < 60 && figures[5] < 60;
    var time =
        timed ? new WrittenTime(3600 * figures[3] + 60 * figures[4] + figures[5], null) : null;
    return timed || count == 3
        ? Optional.of(
            new WrittenDate(
                figures[0], figures[1], figures[2], yearFirst ? DateOrder.YMD : null, time))
        : Optional.empty();
  }

  private static boolean fits(int figure, int digits) {
    boolean mayBeYear = figure == 0 || figure == 2;
    return digits == 2 || (digits == 1 && figure < 4) || (digits == 4 && mayBeYear);
  }

  private static boolean follows(int figure, char separator) {
    return switch (figure) {
      case 0, 1 -> separator == '-' || separator == '/' || separator == '.';
      case 2 -> separator == ' ' || separator == 'T';
      case 3, 4 -> separator == ':';
      default -> false;
    };
  }
}
