package org.thalweg.gauges.time;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WrittenDateTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      31Jan1990 2400               | 1990-02-01T00:00
      31 Jan 1990, 24:00           | 1990-02-01T00:00
      1990-12-31 24:00:00          | 1991-01-01T00:00
      1-Mar-24 0015                | 2024-03-01T00:15
      March 1st, 2024 12:30 AM     | 2024-03-01T00:30
      Fri, 01 Mar 2024 6 pm        | 2024-03-01T18:00
      1. März 2024 06.30 Uhr       | 2024-03-01T06:30
      1 de marzo de 2024 6h30      | 2024-03-01T06:30
      2024年3月1日6时               | 2024-03-01T06:00
      20240301063000               | 2024-03-01T06:30
      """)
  void readsADateThatShowsItsOrder(String text, LocalDateTime expected) {
    assertEquals(
        expected.toEpochSecond(ZoneOffset.UTC),
        WrittenDate.of(text).orElseThrow().wallSeconds(DateOrder.MDY));
  }

  @ParameterizedTest
  @CsvSource({
    "T06:00Z, Z",
    "T06:00:00.000+10:00, +10:00",
    " 06:00-0330, -03:30",
    " 06:00 EDT, -04:00",
    " 06:00 UTC+1, +01:00"
  })
  void readsTheOffset(String time, ZoneOffset offset) {
    String text = "2024-03-01" + (time.startsWith("T") ? "" : " ") + time;

    assertEquals(offset, WrittenDate.of(text).orElseThrow().offset());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Printed 2024-03-01",
        "2024-03-01 25:00",
        "2024-03-01 06:61",
        "Out 1",
        "Gauge 12 2020"
      })
  void seesNoDateIn(String text) {
    assertEquals(Optional.empty(), WrittenDate.of(text));
  }

  @Property(seed = "1", tries = 200)
  void readsWhatJavaPrints(@ForAll @IntRange(min = -10_000_000, max = 40_000_000) int minutes) {
    LocalDateTime time = LocalDateTime.ofEpochSecond(60L * minutes, 0, ZoneOffset.UTC);
    Map.of(
            "uuuu-MM-dd'T'HH:mm:ss", DateOrder.DMY,
            "d.M.uuuu H:mm", DateOrder.DMY,
            "M/d/uu h:mm a", DateOrder.MDY,
            "ddMMMuuuu HHmm", DateOrder.MDY)
        .forEach(
            (pattern, order) -> {
              String text = DateTimeFormatter.ofPattern(pattern, Locale.US).format(time);
              assertEquals(
                  60.0 * minutes, WrittenDate.of(text).orElseThrow().wallSeconds(order), text);
            });
  }
}
