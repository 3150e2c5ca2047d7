package org.thalweg.gauges;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.Month;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.thalweg.engine.core.BadInputException;
import org.thalweg.engine.core.Extensions;
import org.thalweg.gauges.series.GaugeRecord;
import org.thalweg.gauges.time.TimeWindow;

/** Tables in which a row holds a day or a month, and their look-alikes in which it does not. */
class PeriodRowsTest {
  @TempDir Path folder;

  private Gauges open(String text) throws IOException {
    return Gauges.open(
        List.of(Files.writeString(folder.resolve("t.csv"), text)),
        InputOptions.NONE,
        Extensions.of());
  }

  private static String cells(int from, int to, IntFunction<Object> cell) {
    return IntStream.rangeClosed(from, to)
            .mapToObj(i -> "," + cell.apply(i))
            .collect(Collectors.joining())
        + "\n";
  }

  private static double wave(int step) {
    return Math.rint(500 + 400 * Math.sin(step / 30.0));
  }

  private static void assertWave(
      Gauges gauges, GaugeRecord record, String start, int steps, double stepHours) {
    JoinedFlows flows = gauges.join(Map.of("it", record), Set.of());
    assertEquals(start, flows.start());
    assertArrayEquals(
        IntStream.range(0, steps).mapToDouble(i -> i * stepHours).toArray(), flows.hours());
    assertArrayEquals(
        IntStream.range(0, steps).mapToDouble(PeriodRowsTest::wave).toArray(),
        flows.flows().get("it"));
  }

  @ParameterizedTest
  @CsvSource({
    "%d,1",
    "%d,0",
    "H%02d,1",
    "HE%d,1",
    "%02d:00,0",
    "%d:00,1",
    "%02d00,1",
    "Q%d,1",
    "%dh,0",
    "Hour %d,1"
  })
  void readsADayOfHours(String heading, int first) throws IOException {
    var text = new StringBuilder("Date" + cells(first, first + 23, heading::formatted));
    for (int day = 0; day < 4; day++) {
      int before = 24 * day;
      text.append("2024-03-1" + day + cells(0, 23, hour -> wave(before + hour)));
    }

    Gauges gauges = open(text.toString());

    assertEquals(1, gauges.records().size());
    assertWave(gauges, gauges.records().get(0), "2024-03-10T0" + first + ":00:00", 96, 1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Date|01/0%d/2024|%d|''",
        "Date|0%d/01/2024|Q%02d|-999",
        "Month|2024-0%d|D%d|NA",
        "YEAR,MONTH|2024,%d|FLOW%d|''",
        "Year,Month|2024,%d|Day %d|0"
      })
  void readsAMonthOfDays(String lead, String stamp, String heading, String padding)
      throws IOException {
    var text = new StringBuilder(lead + cells(1, 31, heading::formatted));
    for (int month = 3; month >= 1; month--) {
      var days = YearMonth.of(2024, month);
      text.append(
          stamp.formatted(month)
              + cells(
                  1,
                  31,
                  day ->
                      days.isValidDay(day) ? wave(days.atDay(day).getDayOfYear() - 1) : padding));
    }

    Gauges gauges = open(text.toString());

    assertWave(gauges, gauges.records().get(0), "2024-01-01T00:00:00", 91, 24);
  }

  @Test
  void keepsApartTheGradesOfAMonthThatIsGivenTwiceAndPassesOverTheFlags() throws IOException {
    var text =
        new StringBuilder("//Vazoes\nEstacaoCodigo,NivelConsistencia,Data,Hora,Maxima,DiaMaxima");
    text.append(cells(1, 31, "Vazao%02d"::formatted).strip())
        .append(cells(1, 31, "Vazao%02dStatus"::formatted));
    for (String row : List.of("2,01/01/2024", "1,01/01/2024", "1,01/03/2024")) {
      text.append("99990000," + row + ",,900," + text.length() % 28)
          .append(cells(1, 31, day -> row.startsWith("2") ? wave(day - 1) : 7).strip())
          .append(cells(1, 31, day -> 1));
    }

    Gauges gauges = open(text.toString());

    assertEquals(2, gauges.records().size());
    assertWave(
        gauges,
        gauges.find("NivelConsistencia 2 Vazao").orElseThrow(),
        "2024-01-01T00:00:00",
        31,
        24);
  }

  @ParameterizedTest
  @ValueSource(ints = {24, 31})
  void leavesNumberedGaugesAsTheyAre(int count) throws IOException {
    var text = new StringBuilder("Date" + cells(1, count, "G%d"::formatted));
    for (int day = 1; day < 10; day++) {
      double flow = wave(9 * day);
      text.append("2024-03-0" + day + cells(1, count, gauge -> flow * (1 + gauge / 20.0)));
    }

    assertEquals(count, open(text.toString()).records().size());
  }

  @Test
  void takesNeitherTheNumberOfDaysNorThatOfThePeakForTheDay() throws IOException {
    var text =
        new StringBuilder(
            "STATION_NUMBER,YEAR,MONTH,NO_DAYS,FIRST_DAY_MAX"
                + cells(1, 31, "FLOW%d,FLOW_SYMBOL%<d"::formatted));
    for (int month = 1; month <= 3; month++) {
      var days = YearMonth.of(2024, month);
      text.append("05AA001,2024,%d,%d,9".formatted(month, days.lengthOfMonth()))
          .append(
              cells(
                  1,
                  31,
                  day ->
                      days.isValidDay(day)
                          ? wave(days.atDay(day).getDayOfYear() - 1) + ",B"
                          : ","));
    }

    Gauges gauges = open(text.toString());

    assertWave(gauges, gauges.find("05AA001").orElseThrow(), "2024-01-01T00:00:00", 91, 24);
  }

  private static String yearbook(String title, int year) {
    var text =
        new StringBuilder(
            title + "\nDay" + cells(1, 12, month -> Month.of(month).name().substring(0, 3)));
    for (int day = 1; day <= 31; day++) {
      int date = day;
      IntFunction<Object> flow =
          month ->
              YearMonth.of(year, month).isValidDay(date)
                  ? wave(365 * (year - 2023) + LocalDate.of(year, month, date).getDayOfYear() - 1)
                  : "";
      text.append(day + cells(1, 12, flow));
    }
    return text + "Max" + cells(1, 12, month -> 1999) + "\n";
  }

  @Test
  void readsTheYearsOfAYearbook() throws IOException {
    Gauges gauges =
        open(yearbook("Daily discharge (m3/s) 2023", 2023) + yearbook("Year 2024", 2024));

    assertWave(gauges, gauges.records().get(0), "2023-01-01T00:00:00", 731, 24);
  }

  @Test
  void refusesAYearbookWithoutItsYear() throws IOException {
    GaugeRecord record = open(yearbook("Daily discharge", 2023)).records().get(0);

    String message =
        assertThrows(BadInputException.class, () -> record.read(TimeWindow.ALL, warning -> {}))
            .getMessage();

    assertTrue(message.contains("each column holds a month"), message);
  }

  @Test
  void readsTheHoursOfDaylightAlone() throws IOException {
    Gauges gauges =
        open(
            "Date"
                + cells(6, 18, "%dh"::formatted)
                + "2024-03-10"
                + cells(0, 12, PeriodRowsTest::wave));

    assertWave(gauges, gauges.records().get(0), "2024-03-10T06:00:00", 13, 1);
  }
}
