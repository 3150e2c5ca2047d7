package org.thalweg.gauges.time;

import java.time.LocalDate;
import java.time.Month;
import java.time.Year;
import java.time.ZoneOffset;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.thalweg.gauges.notation.Vocabulary;

/**
 * A date as it is written, perhaps with a time. What 01/02/03 means is left to whoever can see the
 * whole column.
 *
 * @param order of the three figures, or null if the text does not show it
 * @param time null if there is none
 */
public record WrittenDate(
    int first, int second, int third, @Nullable DateOrder order, @Nullable WrittenTime time) {

  private static final String WEEKDAY =
      "(?:(?i:\\p{L}+(?:day|tag)|mon|tue|wed|thu|fri|sat|sun|mo|di|mi|do|fr|sa|so)\\.?,? )?";
  private static final String TIME = "(?:(?:[T_:]|,?\\h+(?:at |- )?|,|(?<=日))(\\d.*))?";
  private static final String CLOCK = "(?:,? (\\d\\d?:.*))?";
  private static final String MONTH = "(\\p{L}{3,10})\\.?";
  private static final String DAY = "(\\d\\d?)(?:st|nd|rd|th|er|\\.)?";
  private static final String YEAR = "(\\d{4}|\\d\\d)";
  private static final String GAP = "(?: de |[-/ ])?";

  private static final Pattern FIGURES =
      Pattern.compile(WEEKDAY + "(\\d{1,4})[-/.年] ?(\\d\\d?)[-/.月] ?(\\d{1,4})[日.Z]?" + TIME);
  private static final Pattern DAY_FIRST =
      Pattern.compile(WEEKDAY + DAY + GAP + MONTH + ",?" + GAP + YEAR + TIME);
  private static final Pattern MONTH_FIRST =
      Pattern.compile(WEEKDAY + MONTH + GAP + DAY + "(?:, ?|[-/ ])" + YEAR + TIME);
  private static final Pattern YEAR_FIRST =
      Pattern.compile("(\\d{4})" + GAP + MONTH + GAP + DAY + TIME);
  private static final Pattern PACKED =
      Pattern.compile("((?:1[89]|2[01])\\d\\d)(0[1-9]|1[0-2])([0-3]\\d)(?:[-T_ /:]?(\\d\\d.*))?");

  /** Only English, since "Out 1" or "Set 2" is more likely a heading than a date. */
  private static final String SHORT_MONTH =
      "((?i:jan|feb|mar|apr|may|june?|july?|aug|sep|oct|nov|dec|march|april))";

  private static final Pattern DAY_AND_MONTH =
      Pattern.compile("()" + DAY + "[- ]" + SHORT_MONTH + CLOCK);
  private static final Pattern MONTH_AND_DAY =
      Pattern.compile("()" + SHORT_MONTH + "[- ]" + DAY + CLOCK);

  /** The year of a date that has none: a leap year that no record has. */
  public static final int NO_YEAR = 9996;

  /** Two-digit years run from 1950 to 2049. */
  private static final int CENTURY_PIVOT = 50;

  /** Reads a date. That includes 20240301, so a caller that also takes numbers tries them first. */
  public static Optional<WrittenDate> of(String text) {
    if (text.length() < 5 || text.length() > 60) {
      return Optional.empty();
    }
    Optional<WrittenDate> plain = PlainDate.scan(text);
    return plain.isPresent()
        ? plain
        : inFigures(FIGURES.matcher(text))
            .or(() -> inFigures(PACKED.matcher(text)))
            .or(() -> withMonthName(DAY_AND_MONTH.matcher(text), 1, 3, 2))
            .or(() -> withMonthName(MONTH_AND_DAY.matcher(text), 1, 2, 3))
            .or(() -> withMonthName(DAY_FIRST.matcher(text), 3, 2, 1))
            .or(() -> withMonthName(MONTH_FIRST.matcher(text), 3, 1, 2))
            .or(() -> withMonthName(YEAR_FIRST.matcher(text), 1, 2, 3));
  }

  private static Optional<WrittenDate> inFigures(Matcher date) {
    if (!date.matches()) {
      return Optional.empty();
    }
    DateOrder order = date.group(1).length() == 4 ? DateOrder.YMD : null;
    return new WrittenDate(figure(date, 1), figure(date, 2), figure(date, 3), order, null)
        .at(date.group(4));
  }

  private static Optional<WrittenDate> withMonthName(Matcher date, int year, int month, int day) {
    if (!date.matches()) {
      return Optional.empty();
    }
    return Vocabulary.month(date.group(month))
        .map(Month::getValue)
        .map(m -> new WrittenDate(figure(date, year), m, figure(date, day), DateOrder.YMD, null))
        .flatMap(found -> found.at(date.group(4)));
  }

  private static int figure(Matcher date, int group) {
    return date.group(group).isEmpty() ? NO_YEAR : Integer.parseInt(date.group(group));
  }

  private Optional<WrittenDate> at(@Nullable String clock) {
    return clock == null
        ? Optional.of(this)
        : WrittenTime.ofDay(clock).map(t -> new WrittenDate(first, second, third, order, t));
  }

  /** Returns the offset from UTC, if one is written. */
  public @Nullable ZoneOffset offset() {
    return time == null ? null : time.offset();
  }

  /**
   * Returns the seconds since 1970 on the writer's clock, or NaN if there is no such date.
   *
   * @param assumed the order to take if the text does not show its own
   */
  public double wallSeconds(DateOrder assumed) {
    double midnight =
        switch (order == null ? assumed : order) {
          case DMY -> midnight(third, second, first);
          case MDY -> midnight(third, first, second);
          case YMD -> midnight(first, second, third);
        };
    return midnight + (time == null ? 0 : time.seconds());
  }

  /** Returns the seconds from 1970 to the start of a day, or NaN if there is no such day. */
  public static double midnight(int year, int month, int day) {
    int full = year >= 100 ? year : year + (year < CENTURY_PIVOT ? 2000 : 1900);
    boolean exists =
        full >= 1000
            && full <= 9999
            && month >= 1
            && month <= 12
            && day >= 1
            && day <= Month.of(month).length(Year.isLeap(full));
    return exists ? LocalDate.of(full, month, day).toEpochDay() * 86_400.0 : Double.NaN;
  }
}
