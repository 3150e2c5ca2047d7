package org.thalweg.muskingum.app.input;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.thalweg.engine.core.Extensions;
import org.thalweg.engine.core.Warning;
import org.thalweg.gauges.InputOption;
import org.thalweg.gauges.InputOptions;
import org.thalweg.gauges.formats.AgencyFormats;

/**
 * Invented files in the shapes of real downloads. Each row gives what the file was made to hold.
 */
class DownloadsTest {
  private static Path file(String name) throws Exception {
    return Path.of(DownloadsTest.class.getResource("downloads/" + name).toURI());
  }

  private static List<ImportedFlood> read(String name, String... options) throws Exception {
    var typed = new InputMixin();
    new picocli.CommandLine(typed).parseArgs(options);
    InputOptions given = typed.options();
    if (given.has(InputOption.OUTFLOW_FILE)) {
      given =
          given.with(
              InputOption.OUTFLOW_FILE,
              file(given.get(InputOption.OUTFLOW_FILE).orElseThrow()).toString());
    }
    return new FloodReader(Extensions.of(new AgencyFormats())).read(file(name), given);
  }

  private static double sum(double[] flows) {
    return Arrays.stream(flows).filter(Double::isFinite).sum();
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          dssvue_export.xlsx | 20 | 2019-04-14T00:00:00 | 456 | 7115 | 7099 | ''
          dssvue_export.xlsx --time B --inflow D --outflow E | 20 | 2019-04-14T00:00:00 | 456 | 7115 | 7099 | ''
          day_per_row.csv --unit m3/s | 72 | 2019-04-14T01:00:00 | 71 | 215.28 | 0 | period-rows
          month_per_row.csv | 90 | 2019-01-01T00:00:00 | 2136 | 21281 | 0 | period-rows
          clock_and_elapsed.xlsx | 20 | | 3.16667 | 7115 | 7099 | ''
          clock_and_elapsed.xlsx --time A | 20 | | 3.16667 | 7115 | 7099 | ''
          clock_and_elapsed.xlsx --time B --time-unit d | 20 | | 4560 | 7115 | 7099 | ''
          dss_daily_2400_upstream.csv --outflow-file plain_daily_downstream.csv | 20 | 2019-04-14T00:00:00 | 456 | 7115 | 7099 | period-end
          dss_daily_2400_upstream.csv --from 2019-04-14 --to 2019-04-16 | 3 | 2019-04-15T00:00:00 | 48 | 557 | 0 | period-end
          midnight_on_old_day.csv | 20 | 2019-04-14T18:00:00 | 19 | 7115 | 7099 | midnight-moved
          ehyd_station_header.csv | 21 | 2019-04-14T00:00:00 | 20 | 71.15 | 0 | decimal-assumed missing-values
          id_then_ymd.txt | 20 | 2019-04-14T00:00:00 | 456 | 7115 | 0 | flow-assumed
          id_then_ymd.txt --time B+C+D --inflow E | 20 | 2019-04-14T00:00:00 | 456 | 7115 | 0 | ''
          id_then_dmy.txt | 20 | 2019-04-14T00:00:00 | 456 | 7115 | 0 | flow-assumed
          slash_stamp.txt | 20 | 2019-04-14T12:00:00 | 456 | 7115 | 0 | flow-assumed
          two_structures.csv --inflow Alder --outflow Birch | 20 | 2019-04-14T00:00:00 | 114 | 7115 | 7099 | ''
          window_misses_one_flood.csv --from 2019-04-01 --to 2019-05-31 | 19 | 2019-04-14T00:00:00 | 432 | 7013 | 6986 | floods-left-out
          usgs-api-temperature-unsorted.csv --inflow USGS-01000100 --outflow 01000200 | 22 | 2024-03-13T00:00:00Z | 126 | 1079 | 1062 | rows-sorted rows-sorted
          many-escapes.xlsx | 22 | | 126 | 1079 | 1062 | ''
          strict-durations.xlsx | 22 | | 126 | 1079 | 1062 | ''
          hidden-rows.xlsx | 22 | | 126 | 1079 | 1062 | hidden-rows
          hast.rdb | 22 | 2024-03-13T00:00:00-10:00 | 126 | 1079 | 0 | ''
          tidal.rdb --outflow-file down.rdb | 22 | 2024-03-13T00:00:00-05:00 | 126 | 1079 | 1062 | ''
          tidal.rdb --inflow filtered | 22 | 2024-03-13T00:00:00-05:00 | 126 | 1062 | 0 | ''
          zero-flow.rdb | 22 | 2024-03-13T00:00:00-05:00 | 126 | 999 | 0 | zero-flow
          """)
  void reads(
      String command,
      int rows,
      String start,
      double lastHour,
      double inflow,
      double outflow,
      String warnings)
      throws Exception {
    String[] words = command.split(" ");

    List<ImportedFlood> floods = read(words[0], Arrays.copyOfRange(words, 1, words.length));

    ImportedFlood flood = floods.get(0);
    assertEquals(1, floods.size());
    assertEquals(rows, flood.hours().length);
    assertEquals(start, flood.start());
    assertEquals(lastHour, flood.hours()[rows - 1], 1e-5);
    assertEquals(inflow, sum(flood.inflow()), 1e-9);
    assertEquals(outflow, sum(flood.outflow()), 1e-9);
    assertEquals(
        warnings, flood.warnings().stream().map(Warning::code).collect(Collectors.joining(" ")));
  }

  @Test
  void everyNameOnOfferChoosesItsSeriesAndTheResultRepeatsIt() throws Exception {
    FloodFile file = new FloodReader(Extensions.of()).open(file("two_structures.csv"));
    List<String> names = file.choices(InputOptions.NONE).inflows();

    assertEquals(4, names.size());
    for (String name : names) {
      assertTrue(name.matches("(Alder|Birch) Weir: .*"), name);
      assertEquals(
          name,
          file.floods(InputOptions.NONE.with(InputOption.INFLOW, name)).get(0).source().inflow());
    }
  }
}
