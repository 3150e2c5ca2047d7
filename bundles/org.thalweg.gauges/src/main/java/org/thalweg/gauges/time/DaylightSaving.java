package org.thalweg.gauges.time;

import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.zone.ZoneOffsetTransition;
import java.time.zone.ZoneRules;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.thalweg.engine.core.Warning;
import org.thalweg.gauges.units.TimeUnit;

/**
 * Finds the changes of the clock in times that state no zone. An hour that is skipped or repeated
 * is taken for one only if some country changed its clocks at that moment, and if undoing all of
 * that country's changes makes the steps more even.
 */
final class DaylightSaving {
  /** One zone for each rule; its neighbours change at the same time on their own clocks. */
  private static final List<String> ZONES =
      List.of(
          "Europe/Berlin",
          "Europe/London",
          "Europe/Athens",
          "America/New_York",
          "America/Mexico_City",
          "America/Sao_Paulo",
          "America/Santiago",
          "Australia/Sydney",
          "Pacific/Auckland");

  private static final int HOUR = TimeUnit.HOUR.seconds();

  private DaylightSaving() {}

  /** Returns evenly running times, if the wall clock changed during these. */
  static Optional<Timeline> undo(double[] wall) {
    boolean newestFirst = wall.length > 0 && wall[0] > wall[wall.length - 1];
    double[] forward = newestFirst ? reversed(wall) : wall;
    double step = Steps.typical(forward);
    if (Steps.irregular(forward, step) == 0
        || IntStream.range(1, wall.length)
            .noneMatch(i -> Steps.same(Math.abs(forward[i] - forward[i - 1] - step), HOUR))) {
      return Optional.empty();
    }
    long irregular = faults(forward, step);
    return ZONES.stream()
        .flatMap(zone -> standardTime(forward, step, ZoneId.of(zone).getRules()).stream())
        .filter(standard -> faults(standard, step) < irregular)
        .min(Comparator.comparingLong(standard -> faults(standard, step)))
        .map(standard -> timeline(newestFirst ? reversed(standard) : standard, wall));
  }

  private static long faults(double[] times, double step) {
    return IntStream.range(1, times.length)
        .filter(i -> !Steps.same(times[i] - times[i - 1], step))
        .count();
  }

  /** Returns nothing if one of the times never occurred under these rules. */
  private static Optional<double[]> standardTime(double[] wall, double step, ZoneRules rules) {
    double[] standard = new double[wall.length];
    Instant start = Clock.dateTime(wall[0]).toInstant(rules.getOffset(Clock.dateTime(wall[0])));
    long saving = rules.getDaylightSavings(start).toSeconds();
    ZoneOffsetTransition next = rules.nextTransition(start);
    for (int i = 0; i < wall.length; i++) {
      while (i > 0 && next != null && hasPassed(next, wall[i], wall[i] - wall[i - 1] < step)) {
        if (wall[i] < seconds(next.getDateTimeAfter())) {
          return Optional.empty();
        }
        saving += next.getDuration().toSeconds();
        next = rules.nextTransition(next.getInstant());
      }
      standard[i] = wall[i] - saving;
    }
    return Optional.of(standard);
  }

  /** Within the repeated hour of autumn, only a step that falls short shows the change. */
  private static boolean hasPassed(ZoneOffsetTransition change, double wall, boolean shortStep) {
    return wall >= seconds(change.getDateTimeBefore())
        || (shortStep && wall >= seconds(change.getDateTimeAfter()));
  }

  private static Timeline timeline(double[] standard, double[] wall) {
    Clock clock = Timeline.clockOf(Clock.Kind.LOCAL, standard, wall);
    double firstChange = clock.offsets().keySet().stream().skip(1).findFirst().orElse(standard[0]);
    Warning warning =
        Warning.note(
            "daylight-saving",
            "The clock skips or repeats an hour by %s, when daylight saving changed, so the steps"
                + " were counted in true hours. If it is a missing or repeated row instead, mend"
                + " that row.",
            clock.describe(firstChange));
    return new Timeline(standard, clock, List.of(warning));
  }

  private static long seconds(LocalDateTime wall) {
    return wall.toEpochSecond(ZoneOffset.UTC);
  }

  private static double[] reversed(double[] times) {
    return IntStream.range(0, times.length).mapToDouble(i -> times[times.length - 1 - i]).toArray();
  }
}
