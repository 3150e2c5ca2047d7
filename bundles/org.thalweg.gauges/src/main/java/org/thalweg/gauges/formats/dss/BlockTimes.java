package org.thalweg.gauges.formats.dss;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.thalweg.gauges.series.Pathname;
import org.thalweg.gauges.units.TimeUnit;
import org.thalweg.tables.read.TableFile;

/**
 * The times of one record's values, in seconds since 1970.
 *
 * @param start the record's first midnight, which its pathname gives
 * @param interval the pathname's E part, in upper case
 */
record BlockTimes(LocalDate start, String interval) {
  private static final Pattern DATE = Pattern.compile("(\\d\\d?)([A-Za-z]{3})(\\d{4})");
  private static final Pattern STEP =
      Pattern.compile("([1-9]\\d?)(SEC|MIN|HOUR|DAY|MON|YEAR)[A-Z]*");
  private static final String MONTHS = "JAN FEB MAR APR MAY JUN JUL AUG SEP OCT NOV DEC";
  private static final int DAY = TimeUnit.DAY.seconds();

  /** A day of seconds is the longest regular block. */
  private static final int MOST_SLOTS = DAY;

  /** Returns nothing if the pathname has no date, as a unit hydrograph's pattern has not. */
  static Optional<BlockTimes> of(Pathname pathname) {
    Matcher date = DATE.matcher(pathname.date());
    int month = date.matches() ? MONTHS.indexOf(date.group(2).toUpperCase(Locale.ROOT)) : -1;
    if (month < 0) {
      return Optional.empty();
    }
    var first = YearMonth.of(Integer.parseInt(date.group(3)), month / 4 + 1);
    int day = Integer.parseInt(date.group(1));
    return first.isValidDay(day)
        ? Optional.of(
            new BlockTimes(first.atDay(day), pathname.interval().toUpperCase(Locale.ROOT)))
        : Optional.empty();
  }

  static int checkedCount(long count) throws Unreadable {
    if (count < 0 || count > TableFile.MOST_ROWS) {
      throw Unreadable.damaged("a record has an impossible number of values");
    }
    return (int) count;
  }

  boolean isCentury() {
    return interval.contains("CENTURY");
  }

  /**
   * Returns the times of some slots. Slot 0 ends one step into the block.
   *
   * @param offsetSeconds how far into its step each value lies, or 0 for the end
   */
  double[] regular(int firstSlot, int count, long offsetSeconds) throws Unreadable {
    Matcher step = STEP.matcher(interval);
    if (!step.matches()) {
      throw new Unreadable(
          "has the interval %s, which is not read. Export it from HEC-DSSVue as a table."
              .formatted(interval));
    }
    if (firstSlot < 0 || count > MOST_SLOTS - firstSlot) {
      throw Unreadable.damaged("a record has more values than its block can hold");
    }
    long multiple = Integer.parseInt(step.group(1));
    IntToDoubleFunction slotStart =
        switch (step.group(2)) {
          case "SEC" -> every(multiple);
          case "MIN" -> every(multiple * 60);
          case "HOUR" -> every(multiple * 3600);
          case "DAY" -> every(multiple * DAY);
          case "MON" -> slot -> seconds(start.plusMonths(slot * multiple));
          default -> slot -> seconds(start.plusYears(slot * multiple));
        };
    double[] seconds = new double[count];
    int first = offsetSeconds == 0 ? firstSlot + 1 : firstSlot;
    Arrays.setAll(seconds, i -> slotStart.applyAsDouble(first + i) + offsetSeconds);
    return seconds;
  }

  /** Returns times that are stored as counts of a unit from the block's start. */
  double[] irregular(int count, IntUnaryOperator stored, int unitSeconds) {
    double origin = seconds(start);
    double[] seconds = new double[count];
    Arrays.setAll(seconds, i -> origin + (double) stored.applyAsInt(i) * unitSeconds);
    return seconds;
  }

  private IntToDoubleFunction every(long stepSeconds) {
    double origin = seconds(start);
    return slot -> origin + (double) slot * stepSeconds;
  }

  private static double seconds(LocalDate date) {
    return (double) date.toEpochDay() * DAY;
  }
}
