package org.thalweg.gauges.layout;

import java.util.Arrays;
import java.util.Optional;
import org.thalweg.engine.core.Warning;
import org.thalweg.gauges.notation.Term;
import org.thalweg.gauges.time.Clock;
import org.thalweg.gauges.time.DateOrder;
import org.thalweg.gauges.time.Steps;
import org.thalweg.gauges.time.WrittenDate;
import org.thalweg.gauges.units.TimeUnit;

/** The ways in which a plain number stands for a date. */
enum NumericDates {
  /** 20240301, with or without hours, minutes and seconds. */
  PACKED,
  /** Days as a spreadsheet counts them, from the end of 1899. */
  SERIAL,
  UNIX_SECONDS,
  UNIX_MILLISECONDS;

  private static final int SERIAL_OF_1970 = 25_569;

  /** Returns the way that fits a column of numbers which is known to be a time, if any does. */
  static Optional<NumericDates> fit(Column column) {
    Sample sample = column.sample();
    if (sample.content() != Content.NUMBER && !sample.isWithin(3_000, 80_000)) {
      return Optional.empty();
    }
    if (sample.isWhole()
        && Arrays.stream(sample.numbers()).allMatch(n -> n > 1e7 && packed(n).isPresent())) {
      return Optional.of(PACKED);
    }
    boolean called = column.has(Term.DATE);
    if (!called && column.timeUnit().isPresent()) {
      return Optional.empty();
    }
    boolean byDays = called || Steps.typical(sample.numbers()) <= 1;
    if (byDays && sample.isWithin(called ? 3_000 : 20_000, 80_000)) {
      return Optional.of(SERIAL);
    }
    if (sample.isWithin(1e8, 5e9)) {
      return Optional.of(UNIX_SECONDS);
    }
    return sample.isWithin(1e11, 5e12) ? Optional.of(UNIX_MILLISECONDS) : Optional.empty();
  }

  /** Returns the seconds since 1970, or NaN if the number is no such date. */
  double seconds(double number) {
    return switch (this) {
      case PACKED -> packed(number).map(date -> date.wallSeconds(DateOrder.YMD)).orElse(Double.NaN);
      case SERIAL -> number > 0 && number < 1e6 ? serial(number) : Double.NaN;
      case UNIX_SECONDS -> Math.abs(number) < 1e11 ? number : Double.NaN;
      case UNIX_MILLISECONDS -> Math.abs(number) < 1e14 ? number / 1000 : Double.NaN;
    };
  }

  /** Returns a warning if the numbers may as well be elapsed times. */
  Optional<Warning> doubt(Column column, double firstSeconds) {
    return this == PACKED || column.has(Term.DATE)
        ? Optional.empty()
        : Optional.of(
            Warning.problem(
                "dates-assumed",
                "The numbers of %s were taken as dates, from %s. If they are elapsed times, give"
                    + " their unit with --time-unit.",
                column.describe(),
                Clock.LOCAL.describe(firstSeconds)));
  }

  private static double serial(double days) {
    return Math.rint((days - SERIAL_OF_1970) * TimeUnit.DAY.seconds());
  }

  private static Optional<WrittenDate> packed(double number) {
    return WrittenDate.of(String.valueOf((long) number));
  }
}
