package org.thalweg.gauges.layout;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.thalweg.engine.core.Warning;
import org.thalweg.gauges.time.Steps;
import org.thalweg.gauges.time.WrittenDate;
import org.thalweg.gauges.time.WrittenTime;
import org.thalweg.gauges.units.TimeUnit;
import org.thalweg.tables.read.Cell;

/** Turns a column of times that have no date into seconds. */
final class ElapsedTimes {
  private static final int DAY = TimeUnit.DAY.seconds();
  private static final int HOUR = TimeUnit.HOUR.seconds();
  private static final Pattern PERIOD =
      Pattern.compile("[(\\[][x×]? ?([2-9]|1\\d|[3-6]0)[- ]?(?i:h|min|s|d)");

  private ElapsedTimes() {}

  /** Reads plain numbers, in the unit that the user or the heading gives, or else in hours. */
  static double[] ofCounts(double[] counts, Column column, Hints hints, Consumer<Warning> warn) {
    double unit = secondsPerCount(counts, column, hints, warn);
    double[] seconds = inSeconds(counts, unit);
    double[] running = pastMidnight(seconds);
    // Hours that start again at 0 are times of day only if that makes every step the same.
    double[] elapsed = unevenSteps(running) == 0 ? running : seconds;
    return column.sample().isWhole() ? elapsed : Steps.unrounded(elapsed);
  }

  /** Converts counts of a unit. Hours of 6.00, 6.30 and 7.00 have minutes after their point. */
  static double[] inSeconds(double[] counts, double unitSeconds) {
    double[] decimal = Arrays.stream(counts).map(count -> count * unitSeconds).toArray();
    if (unitSeconds != HOUR
        || Arrays.stream(counts).allMatch(n -> n % 1 == 0)
        || Arrays.stream(counts).anyMatch(n -> n % 1 > 0.595)) {
      return decimal;
    }
    double[] clock =
        Arrays.stream(counts)
            .map(n -> Math.floor(n) * HOUR + Math.rint(n % 1 * 100) * 60)
            .toArray();
    return 2 * unevenSteps(clock) < unevenSteps(decimal) ? clock : decimal;
  }

  private static long unevenSteps(double[] seconds) {
    return Steps.irregular(seconds, Steps.typical(seconds));
  }

  private static double secondsPerCount(
      double[] counts, Column column, Hints hints, Consumer<Warning> warn) {
    Optional<TimeUnit> stated = Optional.ofNullable(hints.timeUnit()).or(column::timeUnit);
    if (stated.isPresent()) {
      return stated.get().seconds() * (hints.timeUnit() == null ? unitsPerCount(column, warn) : 1);
    }
    // A given step says what 0, 1, 2 count, and that 0, 15, 30 at 15 min are minutes.
    if (hints.hasStep()) {
      double increment = Steps.typical(counts);
      double seconds = hints.stepSeconds() / increment;
      boolean inSomeUnit =
          Stream.of(TimeUnit.values())
              .anyMatch(unit -> Math.abs(seconds / unit.seconds() - 1) < 1e-9);
      if (increment == 1 || inSomeUnit) {
        return seconds;
      }
    }

    warn.accept(
        Warning.problem(
            "time-unit-assumed",
            "The times of %s state no unit, so they were taken as hours. If that is wrong, use"
                + " --time-unit, or head the column like 'Time (min)'.",
            column.describe()));
    return HOUR;
  }

  /** Under "Time (6-hour periods)", a column that counts by one counts such periods. */
  private static int unitsPerCount(Column column, Consumer<Warning> warn) {
    Optional<String> length =
        column
            .ownHeadings()
            .map(heading -> PERIOD.matcher(heading.text()))
            .filter(Matcher::find)
            .map(period -> period.group(1))
            .findFirst();
    if (length.isEmpty() || !column.sample().countsByOne()) {
      return 1;
    }
    warn.accept(
        Warning.problem(
            "time-unit-assumed",
            "The numbers of %s were taken to count periods of %s units. If they are plain times,"
                + " give their unit with --time-unit.",
            column.describe(),
            length.get()));
    return Integer.parseInt(length.get());
  }

  /** Counts dates such as "1-Mar", which were read in a leap year, from the first midnight. */
  static double[] ofYearless(double[] wall, Column column, Consumer<Warning> warn) {
    warn.accept(
        Warning.note(
            "year-unknown",
            "The dates of %s have no year, so time is counted from the first day, with no 29"
                + " February unless there is a row for it. Add the year to keep the dates.",
            column.describe()));
    double leapDay = WrittenDate.midnight(WrittenDate.NO_YEAR, 2, 29);
    boolean leap = Arrays.stream(wall).anyMatch(time -> time >= leapDay && time < leapDay + DAY);
    double year = (leap ? 366.0 : 365.0) * DAY;
    double[] inYear = Arrays.stream(wall).map(t -> !leap && t > leapDay ? t - DAY : t).toArray();
    return unwrapped(inYear, year);
  }

  /** Reads durations such as "126:00" and "6 h", and times of day that run past midnight. */
  static double[] ofClock(Cells cells, Column column) {
    boolean minutesFirst =
        column.headings().stream().anyMatch(h -> h.text().matches("(?i).*(?<!h:)\\b(mm|min):s.*"));
    double[] seconds = new double[cells.size()];
    for (int i = 0; i < seconds.length; i++) {
      seconds[i] = duration(cells, i, minutesFirst);
    }
    return column.sample().content() == Content.CLOCK ? pastMidnight(seconds) : seconds;
  }

  private static double duration(Cells cells, int index, boolean minutesFirst) {
    Cell cell = cells.get(index);
    double seconds = seconds(cell);
    if (Double.isNaN(seconds)) {
      throw cells.fault(index, "is not a time like the others of its column. Correct it.");
    }
    return minutesFirst && cell.kind() == Cell.Kind.TEXT && cell.text().contains(":")
        ? seconds / 60
        : seconds;
  }

  /** Returns the duration in a cell, or NaN if it holds none. */
  static double seconds(Cell cell) {
    if (cell.kind() == Cell.Kind.DURATION) {
      return cell.number();
    }
    return WrittenTime.of(cell.text())
        .map(WrittenTime::seconds)
        .orElseGet(
            () -> TimeUnit.secondsIn(cell.text()).orElse(cell.text().equals("0") ? 0 : Double.NaN));
  }

  /** Lets times of day run on past midnight, and leaves longer durations as they are. */
  private static double[] pastMidnight(double[] seconds) {
    return Arrays.stream(seconds).allMatch(t -> t >= 0 && t <= DAY)
        ? unwrapped(seconds, DAY)
        : seconds;
  }

  /**
   * Takes each step the short way round a day or a year, and a step of half of it forward. The
   * result counts from the earliest midnight.
   */
  private static double[] unwrapped(double[] seconds, double cycle) {
    double[] running = seconds.clone();
    for (int i = 1; i < seconds.length; i++) {
      double step = seconds[i] - seconds[i - 1];
      double turn = step <= -cycle / 2 ? cycle : step > cycle / 2 && step < cycle ? -cycle : 0;
      running[i] = running[i - 1] + step + turn;
    }

    double earliest = Arrays.stream(running).min().orElse(0);
    return Arrays.stream(running).map(time -> time - Math.floor(earliest / DAY) * DAY).toArray();
  }
}
