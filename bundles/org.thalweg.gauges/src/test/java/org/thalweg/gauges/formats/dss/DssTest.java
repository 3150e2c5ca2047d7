package org.thalweg.gauges.formats.dss;

import static java.lang.Double.NaN;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.thalweg.engine.core.BadInputException;
import org.thalweg.engine.core.Extensions;
import org.thalweg.gauges.Gauges;
import org.thalweg.gauges.InputOptions;
import org.thalweg.gauges.JoinedFlows;
import org.thalweg.gauges.formats.AgencyFormats;
import org.thalweg.gauges.formats.dss.DssWriter.Block;
import org.thalweg.gauges.series.GaugeRecord;
import org.thalweg.gauges.series.Names;
import org.thalweg.gauges.time.TimeWindow;

class DssTest {
  @TempDir Path folder;

  private Gauges open(byte[] bytes) throws IOException {
    Path file = Files.write(folder.resolve("made.dss"), bytes);
    return Gauges.open(List.of(file), InputOptions.NONE, Extensions.of(new AgencyFormats()));
  }

  private JoinedFlows read(int version, Block... blocks) throws IOException {
    Gauges gauges = open(DssWriter.bytes(version, blocks));
    return gauges.join(Map.of("it", gauges.find("weir").orElseThrow()), Set.of());
  }

  private String refusal(int version, Block... blocks) {
    return assertThrows(BadInputException.class, () -> read(version, blocks)).getMessage();
  }

  @ParameterizedTest
  @CsvSource({
    "6,100,false",
    "6,100,true",
    "6,105,false",
    "6,105,true",
    "7,100,false",
    "7,105,false"
  })
  void joinsTheBlocksOfARegularSeriesWithoutTheirPadding(int version, int type, boolean flags)
      throws IOException {
    Consumer<Block> kind =
        block -> {
          block.type = type;
          block.flags = flags;
        };

    JoinedFlows flows =
        read(
            version,
            new Block("/B/WEIR/FLOW/01FEB2020/6HOUR/OBS/", -901, 52, -902, -3.4028235e38)
                .with(kind),
            new Block("/B/WEIR/FLOW/01JAN2020/6HOUR/OBS/", 22, 35.5)
                .with(kind)
                .with(b -> b.firstSlot = 122),
            new Block("/B/WEIR/FLOW/01MAR2020/6HOUR/OBS/", 9).with(b -> b.deleted = true));

    // Slot 122 ends 123 quarter days into January.
    assertEquals("2020-01-31T18:00:00", flows.start());
    assertArrayEquals(new double[] {0, 6, 12, 18}, flows.hours());
    assertArrayEquals(new double[] {22, 35.5, NaN, 52}, flows.flows().get("it"));
    assertEquals("cfs", flows.unit());
  }

  @ParameterizedTest
  @CsvSource({"6,110,IR-MONTH", "6,115,IR-CENTURY", "7,110,IR-Month", "7,115,IR-CENTURY"})
  void readsIrregularTimesAndTheirZone(int version, int type, String interval) throws IOException {
    var block = new Block("//WEIR/FLOW/01Jan2000/" + interval + "//", 1, 4, 2);
    block.type = type;
    block.minutes = new int[] {90, 120, 1530};
    block.flags = true;
    block.zone = "GMT-06:00";

    JoinedFlows flows = read(version, block);

    assertEquals("2000-01-01T01:30:00-06:00", flows.start());
    assertArrayEquals(new double[] {0, 0.5, 24}, flows.hours());
    assertArrayEquals(new double[] {1, 4, 2}, flows.flows().get("it"));
  }

  @ParameterizedTest
  @CsvSource({
    "6,1HOUR,15,2020-01-01T00:15:00,1",
    "7,1Day,420,2020-01-01T07:00:00,24",
    "6,1MON,0,2020-02-01T00:00:00,696",
    "7,1Month,0,2020-02-01T00:00:00,696"
  })
  void placesOffsetsAndCalendarSteps(
      int version, String interval, int offset, String start, double secondHour)
      throws IOException {
    JoinedFlows flows =
        read(
            version,
            new Block("//WEIR/FLOW/01JAN2020/" + interval + "//", 1, 2, 3)
                .with(b -> b.offsetMinutes = offset));

    assertEquals(start, flows.start());
    assertEquals(secondHour, flows.hours()[1]);
  }

  @Test
  void undoesTheCompressionOfVersion7() throws IOException {
    for (double[] values : new double[][] {{5, 5, 5, 7, 7, 1, 2, 2, 2, 2, 3}, {4, 4, 4}}) {
      var block = new Block("//WEIR/FLOW/01JAN2020/1HOUR//", values).with(b -> b.compressed = true);
      assertArrayEquals(values, read(7, block).flows().get("it"));
    }
  }

  @Test
  void refusesWhatItCannotReadByTheSeriesName() {
    String packed =
        refusal(6, new Block("//WEIR/FLOW/01JAN2020/1HOUR//", 1, 2).with(b -> b.compressed = true));
    String weekly = refusal(7, new Block("//WEIR/FLOW/01JAN2020/1Week//", 1, 2));
    String mixed =
        refusal(
            7,
            new Block("//WEIR/FLOW/01JAN2020/1HOUR//", 1),
            new Block("//WEIR/FLOW/01FEB2020/1HOUR//", 1).with(b -> b.unit = "CMS"));

    assertTrue(packed.contains("//WEIR/FLOW//1HOUR//") && packed.contains("compression"), packed);
    assertTrue(weekly.contains("interval 1WEEK"), weekly);
    assertTrue(mixed.contains("from 'CFS' to 'CMS' on 2020-02-01"), mixed);
  }

  private static Block[] basin() {
    List<Block> blocks = new ArrayList<>();
    for (String place : List.of("Reach-1", "Reach-10", "Outlet", "Head Weir")) {
      blocks.add(new Block("//" + place + "/FLOW/01JAN2020/30MIN/RUN:A/", 1, 2, 2, 3));
      blocks.add(new Block("//" + place + "/FLOW-BASE/01JAN2020/30MIN/RUN:A/", 1, 1, 1));
      blocks.add(
          new Block("//" + place + "/STAGE/01JAN2020/30MIN/RUN:A/", 1, 2, 3)
              .with(b -> b.unit = "FEET"));
    }
    blocks.add(
        new Block("//Outlet/FLOW/01JAN2020/IR-DAY/GAGE/", 3, 4)
            .with(b -> b.type = 115)
            .with(b -> b.minutes = new int[] {5, 9}));
    return blocks.toArray(Block[]::new);
  }

  @ParameterizedTest
  @CsvSource({
    "reach-1, //Reach-1/FLOW//30MIN/RUN:A/",
    "HEAD WEIR, //Head Weir/FLOW//30MIN/RUN:A/",
    "//reach-1/flow-base/, //Reach-1/FLOW-BASE//30MIN/RUN:A/",
    "//OUTLET/FLOW/01Jan2020/30Minute/RUN:A/, //Outlet/FLOW//30MIN/RUN:A/",
    "//OUTLET/FLOW///GA*/, //Outlet/FLOW//IR-DAY/GAGE/"
  })
  void findsASeriesByItsPlaceOrAPattern(String name, String pathname) throws IOException {
    for (int version : new int[] {6, 7}) {
      Gauges gauges = open(DssWriter.bytes(version, basin()));

      assertEquals(13, gauges.records().size());
      assertEquals(pathname, gauges.find(name).orElseThrow().describe());
    }
  }

  @Test
  void aUserMayNameAnyPartsInAnyOrder() throws IOException {
    List<GaugeRecord> records = open(DssWriter.bytes(7, basin())).records();

    for (String name : List.of("gage", "Gage/Outlet", "IR-DAY")) {
      List<GaugeRecord> found = Names.matching(name, records, GaugeRecord::label);
      assertEquals("//Outlet/FLOW//IR-DAY/GAGE/", Names.listOf(found));
    }
  }

  @Test
  void listsASeriesWhoseValuesAreOutOfReach() throws IOException {
    byte[] bytes = DssWriter.bytes(7, new Block("//WEIR/FLOW/01JAN2020/1HOUR//", 1, 2, 3));
    ByteBuffer words = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    words.putLong(8 * ((int) words.getLong(8 * 113) + 19), 1L << 40);

    GaugeRecord record = open(bytes).records().get(0);

    assertThrows(BadInputException.class, () -> record.read(TimeWindow.ALL, warning -> {}));
  }

  @Test
  void refusesACatalogueThatRunsInACircle() {
    byte[] bytes = DssWriter.bytes(7, basin());
    ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).putLong(8 * 309, 110);

    String message = assertThrows(BadInputException.class, () -> open(bytes)).getMessage();

    assertTrue(message.contains("circle"), message);
  }

  @ParameterizedTest
  @ValueSource(ints = {6, 7})
  void refusesEveryTruncation(int version) {
    byte[] whole = DssWriter.bytes(version, basin());
    for (int length = 4; length < whole.length - 520; length += 97) {
      byte[] cut = Arrays.copyOf(whole, length);
      String message = assertThrows(BadInputException.class, () -> open(cut)).getMessage();
      assertTrue(message.contains("damaged or incomplete"), message);
    }
  }

  /** Any exception but a refusal fails this, and so does an allocation beyond the heap. */
  @ParameterizedTest
  @ValueSource(ints = {6, 7})
  void readsOrRefusesWhateverWordIsDamaged(int version) throws IOException {
    byte[] whole = DssWriter.bytes(version, basin());
    ByteBuffer original = ByteBuffer.wrap(whole);
    int[] used =
        IntStream.range(1, whole.length / 4).filter(i -> original.getInt(4 * i) != 0).toArray();
    int[] extremes = {0, -1, 1, 110, 128, 4_000_000, Integer.MAX_VALUE, Integer.MIN_VALUE};
    var random = new Random(version);
    int refused = 0;
    for (int trial = 0; trial < 1500; trial++) {
      ByteBuffer damaged = ByteBuffer.wrap(whole.clone()).order(ByteOrder.LITTLE_ENDIAN);
      for (int n = 1 + random.nextInt(3); n > 0; n--) {
        int word =
            Math.min(used[random.nextInt(used.length)] + random.nextInt(2), whole.length / 4 - 1);
        damaged.putInt(
            4 * word,
            random.nextBoolean()
                ? extremes[random.nextInt(extremes.length)]
                : random.nextInt() >> random.nextInt(32));
      }
      try {
        open(damaged.array())
            .records()
            .forEach(record -> record.read(TimeWindow.ALL, warning -> {}));
      } catch (BadInputException e) {
        assertTrue(e.getMessage().contains("made.dss"), e.getMessage());
        refused++;
      }
    }
    assertTrue(refused > 300, "refused " + refused);
  }
}
