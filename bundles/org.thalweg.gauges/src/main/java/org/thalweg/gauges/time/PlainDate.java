package org.thalweg.gauges.time;

import java.time.ZoneOffset;
import java.util.Optional;

/**
 * Scans the commonest dates, such as "2024-03-01 06:00" and "1/3/2024", in a tenth of the time that
 * the patterns of {@link WrittenDate} take. It reads nothing that they would read otherwise.
 */
final class PlainDate {
  private static final int MOST_FIGURES = 6;

  private PlainDate() {}

  static Optional<WrittenDate> scan(String text) {
    int end = text.length();
    boolean utc = text.endsWith("Z");
    if (end < 17
        || !(utc
            || (end > 21
                && text.charAt(end - 3) == ':'
                && "+-".indexOf(text.charAt(end - 6)) >= 0))) {
      return local(text);
    }
    String before = text.substring(0, end - (utc ? 1 : 6));
    WrittenDate date =
        local(before.endsWith(".000") && before.length() == 23 ? before.substring(0, 19) : before)
            .orElse(null);
    Optional<ZoneOffset> offset = utc ? Optional.of(ZoneOffset.UTC) : offset(text, end - 6);
    if (date == null || date.time() == null || offset.isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        new WrittenDate(
            date.first(),
            date.second(),
            date.third(),
            date.order(),
            new WrittenTime(date.time().seconds(), offset.get())));
  }

  private static Optional<ZoneOffset> offset(String text, int sign) {
    int hours = twoDigits(text, sign + 1);
    int minutes = twoDigits(text, sign + 4);
    int seconds = (text.charAt(sign) == '-' ? -60 : 60) * (60 * hours + minutes);
    return hours <= 14 && minutes < 60
        ? Optional.of(ZoneOffset.ofTotalSeconds(seconds))
        : Optional.empty();
  }

  /** Returns 100 if they are no digits. */
  private static int twoDigits(String text, int at) {
    int tens = text.charAt(at) - '0';
    int ones = text.charAt(at + 1) - '0';
    return tens < 0 || tens > 9 || ones < 0 || ones > 9 ? 100 : 10 * tens + ones;
  }

  private static Optional<WrittenDate> local(String text) {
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
