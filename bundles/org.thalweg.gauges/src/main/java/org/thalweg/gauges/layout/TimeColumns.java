package org.thalweg.gauges.layout;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.thalweg.gauges.layout.Column.Use;
import org.thalweg.gauges.notation.Term;
import org.thalweg.gauges.units.TimeUnit;

/**
 * The columns that together give the time of a row.
 *
 * @param day those that give its day, or else the one that gives its elapsed time
 * @param timeOfDay those that add hours and minutes to the day
 * @param zone the column that gives its offset from UTC
 */
record TimeColumns(Scheme scheme, List<Column> day, List<Column> timeOfDay, @Nullable Column zone) {
  /** What {@link #day} holds. */
  enum Scheme {
    DATE,
    /** A month and a day, after a year if there is one. */
    CALENDAR,
    /** A count of days, which a time of day completes. */
    DAYS,
    ELAPSED,
    NONE
  }

  /** Picks from the columns of one block, which may give the time in more ways than one. */
  static TimeColumns among(List<Column> columns) {
    return new Choice(columns).best();
  }

  List<Column> parts() {
    return timeOfDay.isEmpty() ? day : Stream.concat(day.stream(), timeOfDay.stream()).toList();
  }

  /** Returns whether the headings leave no doubt about the unit of time. */
  boolean statesUnit() {
    return scheme != Scheme.ELAPSED || day.get(0).timeUnit().isPresent();
  }

  /** Names the columns for a message. */
  String describe() {
    return parts().stream().map(Column::describe).collect(Collectors.joining(" + "));
  }

  private record Choice(List<Column> columns) {
    TimeColumns best() {
      return byDate()
          .or(this::byCalendar)
          .or(this::byDays)
          .or(() -> elapsed().filter(column -> column.sample().progresses()).map(Choice::alone))
          .or(() -> all(Use.CLOCK).findFirst().map(Choice::alone))
          .or(() -> elapsed().map(Choice::alone))
          .orElse(new TimeColumns(Scheme.NONE, List.of(), List.of(), null));
    }

    private Optional<TimeColumns> byDate() {
      return all(Use.DATE)
          .max(Comparator.comparingInt(c -> c.sample().changes()))
          .map(this::withDate);
    }

    /** Beside dates that repeat, hours are a time of day if they start again, and else elapsed. */
    private TimeColumns withDate(Column date) {
      boolean clocked = all(Use.CLOCK).findAny().isPresent();
      boolean repeats = date.sample().repeats();
      Optional<Column> running = elapsed().filter(column -> column.sample().isStrictlyMonotone());
      boolean oneDay = date.sample().changes() == 0 && !timeOfDay().isEmpty();
      if (repeats && !clocked && !oneDay && running.isPresent() && !date.chosen()) {
        return alone(running.get());
      }
      return new TimeColumns(
          Scheme.DATE,
          List.of(date),
          repeats || clocked || all(Use.COUNT).anyMatch(Column::chosen) ? timeOfDay() : List.of(),
          zone());
    }

    private Optional<TimeColumns> byCalendar() {
      Optional<Column> month = count(column -> column.has(Term.MONTH));
      Optional<Column> day = count(column -> column.has(Term.DAY) && !column.has(Term.MONTH));
      List<Column> parts =
          Stream.of(count(column -> column.has(Term.YEAR)), month, day)
              .flatMap(Optional::stream)
              .toList();
      return month.isPresent() && day.isPresent()
          ? Optional.of(new TimeColumns(Scheme.CALENDAR, parts, timeOfDay(), zone()))
          : Optional.empty();
    }

    private Optional<TimeColumns> byDays() {
      return count(c -> c.has(Term.DAY) && c.sample().isWhole() && c.sample().repeats())
          .filter(
              days ->
                  !timeOfDay().isEmpty()
                      && elapsed().filter(c -> c.sample().isStrictlyMonotone()).isEmpty())
          .map(days -> new TimeColumns(Scheme.DAYS, List.of(days), timeOfDay(), null));
    }

    private static TimeColumns alone(Column elapsed) {
      return new TimeColumns(Scheme.ELAPSED, List.of(elapsed), List.of(), null);
    }

    /** Prefers a column that moves steadily, then one that states its unit. */
    private Optional<Column> elapsed() {
      boolean anyChosen = columns.stream().anyMatch(Column::chosen);
      return all(Use.COUNT)
          .filter(column -> column.chosen() || !anyChosen)
          .filter(column -> !column.has(Term.YEAR, Term.MONTH))
          .filter(column -> !column.sample().isConstant() || column.sample().filled() == 1)
          .max(
              Comparator.comparing((Column column) -> column.sample().isStrictlyMonotone())
                  .thenComparing(column -> column.sample().progresses())
                  .thenComparing(column -> column.timeUnit().isPresent()));
    }

    private List<Column> timeOfDay() {
      Optional<Column> clock = all(Use.CLOCK).findFirst();
      Optional<Column> hour = count(Choice::isHourOfDay);
      if (clock.isPresent() || hour.isEmpty()) {
        return clock.stream().toList();
      }
      Optional<Column> minute =
          count(c -> c.has(Term.MINUTE) && !c.equals(hour.get()) && c.sample().isWithin(0, 59));
      return Stream.concat(hour.stream(), minute.stream()).toList();
    }

    private static boolean isHourOfDay(Column column) {
      return !column.has(Term.YEAR, Term.MONTH)
          && column.timeUnit().orElse(TimeUnit.HOUR) == TimeUnit.HOUR
          && (column.sample().isWithin(0, 24) || column.sample().isHoursAndMinutes());
    }

    private @Nullable Column zone() {
      return all(Use.ZONE).findFirst().orElse(null);
    }

    private Optional<Column> count(Predicate<Column> test) {
      return all(Use.COUNT).filter(test).findFirst();
    }

    private Stream<Column> all(Use use) {
      return columns.stream().filter(column -> column.use() == use);
    }
  }
}
