package org.thalweg.studies;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.thalweg.engine.core.BadInputException;
import org.thalweg.engine.core.Catalogue;
import org.thalweg.engine.core.Extensions;
import org.thalweg.engine.core.Progress;
import org.thalweg.reports.Report;

class LongSeriesTest {
  record Rating(double exponent, double[] flows) {}

  record Station(double[] stages, List<double[]> copies, List<Rating> ratings) {}

  record Kind(String id, String name, Class<Station> type) implements StudyKind<Station> {
    @Override
    public Report run(Station study, Extensions extensions, Progress progress) {
      throw new UnsupportedOperationException();
    }

    @Override
    public List<Derivation> derivations(Station study) {
      return study.ratings().stream()
          .map(
              rating ->
                  new Derivation(
                      List.of(rating.flows()),
                      () -> List.of(rate(study.stages(), rating.exponent()).flows())))
          .toList();
    }
  }

  private static final Kind KIND = new Kind("station", "Station", Station.class);
  private static final Extensions INSTALLED = Extensions.of((Catalogue<Kind>) () -> List.of(KIND));
  private static final double[] STAGES = stages(100_000);

  @TempDir Path folder;

  @Property(seed = "17", tries = 300)
  void aBlockKeepsEveryBit(@ForAll("numbers") List<Double> list) throws IOException {
    double[] numbers = list.stream().mapToDouble(x -> x).toArray();

    assertArrayEquals(numbers, Block.of(numbers).numbers());
  }

  @Provide
  Arbitrary<List<Double>> numbers() {
    Arbitrary<Double> readings = Arbitraries.longs().map(i -> i % 10_000_000 / 100.0);
    Arbitrary<Double> anyBits = Arbitraries.longs().map(Double::longBitsToDouble);
    Arbitrary<Double> odd =
        Arbitraries.of(
            -0.0, Double.NaN, 1 / 0.0, -1 / 0.0, 0x1p63, -0x1p63, Double.MIN_VALUE, 0.1 + 0.2);
    return Arbitraries.oneOf(
        readings.list(), anyBits.list(), Arbitraries.oneOf(readings, odd).list().ofMaxSize(4));
  }

  /** The block was packed by Python's zlib, from the manual's account of the format. */
  @Test
  void readsABlockPackedByAnotherProgram() throws IOException {
    assertArrayEquals(
        new double[] {22.5, 22.25, Double.NaN, 1000},
        new Block(2, "eJybYjhvvyDDu08MDP//APF/dAwA+5cQBQ==").numbers());
  }

  @Test
  void gaugeReadingsTakeUnderTwoBytesEach() throws IOException {
    assertTrue(sizeOf(station(List.of())) < 2 * STAGES.length);
  }

  @Test
  void copiesPartsAndEditsAddLittle() throws IOException {
    List<double[]> copies = new ArrayList<>(List.of(STAGES.clone()));
    for (int i = 1; i <= 3; i++) {
      copies.add(Arrays.copyOfRange(STAGES, 777 * i, STAGES.length - 1234 * i));
      copies.add(STAGES.clone());
      copies.get(2 * i)[20_011 * i] = Double.NaN;
    }

    assertTrue(sizeOf(station(copies)) < 1.5 * sizeOf(station(List.of())));
    Station read = roundTrip(station(copies));
    assertArrayEquals(copies.toArray(), read.copies().toArray());
    assertSame(read.stages(), read.copies().get(0));
  }

  @Test
  void whatCanBeWorkedOutAgainTakesNoRoom() throws IOException {
    var rated = new Station(STAGES, List.of(), List.of(rate(STAGES, 1.5), rate(STAGES, 2.5)));

    assertTrue(sizeOf(rated) < sizeOf(station(List.of())) + 500);
    Station read = roundTrip(roundTrip(rated));
    assertArrayEquals(rated.ratings().get(0).flows(), read.ratings().get(0).flows());
    assertArrayEquals(rated.ratings().get(1).flows(), read.ratings().get(1).flows());
  }

  @Test
  void aSeriesThatComesOutOtherwiseIsStored() {
    Rating older = rate(STAGES, 1.5);
    older.flows()[5] = Math.nextUp(older.flows()[5]);

    Station read = roundTrip(new Station(STAGES, List.of(), List.of(older)));

    assertArrayEquals(older.flows(), read.ratings().get(0).flows());
  }

  @Test
  void dataThatAreTheirOwnResultAreStored() {
    Station read = roundTrip(new Station(STAGES, List.of(), List.of(new Rating(1, STAGES))));

    assertArrayEquals(STAGES, read.stages());
  }

  @Test
  void aLongSeriesOfFormat1IsSavedAgainInFormat2() throws IOException {
    Files.writeString(
        file(),
        """
        {"format": "thalweg-study", "version": 1, "kind": "station",
         "study": {"stages": %s, "copies": [], "ratings": []}}"""
            .formatted(Arrays.toString(STAGES).replace("NaN", "null")));

    Station migrated = roundTrip((Station) StudyFile.read(file(), INSTALLED).content());

    assertArrayEquals(STAGES, migrated.stages());
    assertTrue(Files.readString(file()).contains("\"version\": 2"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          ("packed": ".{40}).{4} | $1AAAA          | the numbers in $.blocks[0] cannot be unpacked
          "decimals": 2          | "decimals": 12  | a block has 12 decimals
          "blocks": \\[0,        | "blocks": [999, | $.study.stages needs block 999, which is missing
          "derived": 100000      | "derived": 99   | cannot be worked out again
          "derived": 100000      | "derived": -1   | flows has no length
          "derived"              | "other"         | flows is not a series
          """)
  void damageIsNamed(String pattern, String replacement, String message) throws IOException {
    sizeOf(new Station(STAGES, List.of(), List.of(rate(STAGES, 2))));
    Files.writeString(file(), Files.readString(file()).replaceFirst(pattern, replacement));

    var refusal = assertThrows(BadInputException.class, () -> StudyFile.read(file(), INSTALLED));

    assertTrue(refusal.getMessage().contains("is damaged: "), refusal.getMessage());
    assertTrue(refusal.getMessage().contains(message), refusal.getMessage());
  }

  @Test
  void anInterruptedSaveLeavesNoFile() {
    Thread.currentThread().interrupt();
    try {
      assertThrows(BadInputException.class, () -> sizeOf(station(List.of())));
    } finally {
      assertTrue(Thread.interrupted());
    }
    assertFalse(Files.exists(file()));
    assertEquals(0, folder.toFile().list().length);
  }

  private static Rating rate(double[] stages, double exponent) {
    return new Rating(exponent, Arrays.stream(stages).map(h -> Math.pow(h, exponent)).toArray());
  }

  /** A noisy hydrograph to two decimals, with gaps. */
  private static double[] stages(int rows) {
    var random = new Random(17);
    return DoubleStream.iterate(0, i -> i + 1)
        .limit(rows)
        .map(i -> 3 + 2 * Math.sin(i / 50) + 0.05 * random.nextGaussian())
        .map(stage -> random.nextInt(500) == 0 ? Double.NaN : Math.round(100 * stage) / 100.0)
        .toArray();
  }

  private static Station station(List<double[]> copies) {
    return new Station(STAGES, copies, List.of());
  }

  private Path file() {
    return folder.resolve("a.thalweg");
  }

  private long sizeOf(Station station) throws IOException {
    StudyFile.write(new Study<>(KIND, station), file());
    return Files.size(file());
  }

  private Station roundTrip(Station station) {
    StudyFile.write(new Study<>(KIND, station), file());
    return (Station) StudyFile.read(file(), INSTALLED).content();
  }
}
