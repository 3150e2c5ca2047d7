package org.thalweg.gauges.time;

import java.time.Duration;
import java.time.ZoneOffset;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.thalweg.gauges.units.TimeUnit;

/**
 * A time of day or a duration, as in "06:00", "6 PM", "2400", "23:59:59.5+10:00" and "126:00".
 *
 * @param seconds since midnight, so that 24:00 is a whole day
 * @param offset from UTC, if one is written
 */
public record WrittenTime(double seconds, @Nullable ZoneOffset offset) {
  private static final String SUFFIX =
      "(?:\\h*([ap])\\.?\\h?m\\.?)?(?:\\h*(?:uhr|hrs?|h))?\\h*(z|[-+][\\d:]+|[a-z]{3,4}(?:[-+][\\d:]+)?)?";
  private static final Pattern PARTED =
      Pattern.compile(
          "(?i)(\\d{1,6})(?:[:.h时時]([0-5]\\d)分?(?:[:.]([0-5]\\d(?:[.,]\\d+)?)秒?)?|[时時])?" + SUFFIX);
  private static final Pattern PACKED =
      Pattern.compile("(?i)(\\d?\\d)([0-5]\\d)([0-5]\\d)?" + SUFFIX);

  private static final Pattern DAYS_FIRST = Pattern.compile("(\\d{1,6}) days?,? (\\d\\d?:.*)");

  private static final Pattern ISO =
      Pattern.compile(
          "P(?=.)(\\d{1,6}D)?(T(?=.)(\\d{1,6}H)?(\\d{1,9}M)?(\\d{1,9}(\\.\\d{1,9})?S)?)?");

  /** Reads a text that nothing but a time can be: it has a colon or AM or PM, or is like PT6H. */
  public static Optional<WrittenTime> of(String text) {
    if (text.startsWith("P")) {
      return ISO.matcher(text).matches()
          ? Optional.of(new WrittenTime(Duration.parse(text).toMillis() / 1e3, null))
          : Optional.empty();
    }
    Matcher days = DAYS_FIRST.matcher(text);
    if (days.matches()) {
      double whole = Double.parseDouble(days.group(1)) * TimeUnit.DAY.seconds();
      return of(days.group(2)).map(time -> new WrittenTime(whole + time.seconds, null));
    }
    boolean marked = text.indexOf(':') > 0 || text.matches("(?i)\\d\\d?(\\h*[ap]m|h\\d\\d)");
    return marked ? read(PARTED.matcher(text)) : Optional.empty();
  }

  /** Reads a text that is known to be a time of day, so that "0600" and "6" will do. */
  public static Optional<WrittenTime> ofDay(String text) {
    return read(PARTED.matcher(text))
        .filter(WrittenTime::isWithinDay)
        .filter(time -> !text.matches("00\\d\\d"))
        .or(() -> read(PACKED.matcher(text)).filter(WrittenTime::isWithinDay));
  }

  private boolean isWithinDay() {
    return seconds <= TimeUnit.DAY.seconds();
  }

  private static Optional<WrittenTime> read(Matcher time) {
    if (!time.matches()) {
      return Optional.empty();
    }
    int hour = Integer.parseInt(time.group(1));
    if (time.group(4) != null && hour <= 12) {
      hour = hour % 12 + (time.group(4).equalsIgnoreCase("p") ? 12 : 0);
    }
    double seconds = 3600.0 * hour + 60 * number(time.group(2)) + number(time.group(3));
    return time.group(5) == null
        ? Optional.of(new WrittenTime(seconds, null))
        : Zones.offset(time.group(5)).map(offset -> new WrittenTime(seconds, offset));
  }

  private static double number(@Nullable String digits) {
    return digits == null ? 0 : Double.parseDouble(digits.replace(',', '.'));
  }
}
