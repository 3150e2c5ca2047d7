package org.thalweg.gauges.time;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DaylightSavingTest {
  @ParameterizedTest
  @CsvSource({
    "Europe/Paris, 15",
    "Europe/Lisbon, 60",
    "America/Denver, 360",
    "Australia/Melbourne, 30"
  })
  void evensOutAYearOfWallClockTimes(ZoneId zone, int stepMinutes) {
    double[] wall = year(zone, stepMinutes);

    Timeline times = DaylightSaving.undo(wall).orElseThrow();

    assertEquals(0, Steps.irregular(times.seconds(), 60.0 * stepMinutes));
    assertArrayEquals(wall, Arrays.stream(times.seconds()).map(times.clock()::wall).toArray());
  }

  @Test
  void leavesAloneALoggerOnStandardTimeThatMissedTheHourOfTheChange() {
    double skipped = LocalDateTime.parse("2023-03-26T02:00").toEpochSecond(ZoneOffset.UTC);
    double[] wall =
        Arrays.stream(year(ZoneOffset.UTC, 60)).filter(time -> time != skipped).toArray();

    assertEquals(Optional.empty(), DaylightSaving.undo(wall));
  }

  private static double[] year(ZoneId zone, int stepMinutes) {
    var start = LocalDate.of(2023, 1, 1).atStartOfDay(zone);
    return IntStream.range(0, 365 * 24 * 60 / stepMinutes)
        .mapToObj(i -> start.plusMinutes((long) i * stepMinutes).toLocalDateTime())
        .mapToDouble(time -> time.toEpochSecond(ZoneOffset.UTC))
        .toArray();
  }
}
