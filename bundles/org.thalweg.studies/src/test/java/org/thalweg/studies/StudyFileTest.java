package org.thalweg.studies;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.AbstractList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.thalweg.engine.core.BadInputException;
import org.thalweg.engine.core.Catalogue;
import org.thalweg.engine.core.Extension;
import org.thalweg.engine.core.Extensions;
import org.thalweg.engine.core.Progress;
import org.thalweg.reports.Report;

class StudyFileTest {
  record Gauging(String meter, List<String> crew, double[] depths, Gauging earlier) {
    Gauging {
      if (depths.length == 0) {
        throw new IllegalArgumentException("there are no depths");
      }
    }
  }

  interface CurrentMeter extends Extension {}

  record Kind(String id, String name, Class<Gauging> type) implements StudyKind<Gauging> {
    @Override
    public Report run(Gauging study, Extensions extensions, Progress progress) {
      throw new UnsupportedOperationException();
    }

    @Override
    public List<Need> needs(Gauging study) {
      return List.of(new Need(CurrentMeter.class, study.meter()));
    }
  }

  private static final Kind KIND = new Kind("gauging", "Gauging", Gauging.class);
  private static final Extensions INSTALLED = Extensions.of((Catalogue<Kind>) () -> List.of(KIND));
  private static final String SOUND =
      """
      {"study": {"meter": "ott", "crew": [], "depths": [1.5], "earlier": null},
       "version": 1, "kind": "gauging", "format": "thalweg-study"}""";

  @TempDir Path folder;

  @Test
  void readsBackEveryBitOfEveryNumber() {
    double[] depths = {0.1 + 0.2, -0.0, Double.MIN_VALUE, Double.NaN, Double.NEGATIVE_INFINITY};
    Path file = folder.resolve("a.thalweg");
    StudyFile.write(new Study<>(KIND, new Gauging("ott", List.of("Å \"b\""), depths, null)), file);

    var read = (Gauging) StudyFile.read(file, INSTALLED).content();

    assertArrayEquals(depths, read.depths());
    assertEquals(List.of("Å \"b\""), read.crew());
    assertNull(read.earlier());
  }

  @Test
  void takesKeysInAnyOrderAndNamesWhatIsMissing() throws IOException {
    Study<?> study = StudyFile.read(fileOf(SOUND), INSTALLED);

    assertEquals(List.of("current meter 'ott'"), study.missing(INSTALLED));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          "version": 1     | "version": 3     | saved by a newer Thalweg, in format 3
          "version": 1     | "version": "one" | is damaged: it lacks its version
          thalweg-study    | recipe           | is not a Thalweg study
          "gauging"        | "tides"          | the kind 'tides', which no installed plug-in supplies
          "meter": "ott",  | ``               | is damaged: 'meter' is missing from $.study
          "crew": []       | "crew": null     | is damaged: 'crew' is missing
          "crew": []       | "crew": 3        | is damaged: there is something unexpected at line 1
          [1.5]            | ["deep"]         | is damaged: $.study.depths[0] is not a number
          [1.5]            | []               | is damaged: there are no depths
          study"}          | study"} {}       | is damaged: there is something unexpected at line 2
          """)
  void refusesAndLeavesUntouched(String part, String swapped, String message) throws IOException {
    String text = SOUND.replace(part, swapped);
    Path file = fileOf(text);

    String refusal = refusal(file);

    assertTrue(refusal.startsWith(file.toString()) && refusal.contains(message), refusal);
    assertEquals(text, Files.readString(file));
  }

  @Test
  void opensAStudySavedAgainAsUtf16() throws IOException {
    Path file = Files.writeString(folder.resolve("a.thalweg"), SOUND, UTF_16);

    assertEquals("ott", ((Gauging) StudyFile.read(file, INSTALLED).content()).meter());
  }

  @Test
  void refusesAFileCutShortAnywhere() throws IOException {
    for (int length = 0; length < SOUND.length(); length++) {
      assertTrue(refusal(fileOf(SOUND.substring(0, length))).contains("is damaged"));
    }
  }

  @Test
  void doesNotCallASpreadsheetDamaged() throws IOException {
    Path table = Files.writeString(folder.resolve("flood.csv"), "time,inflow");

    assertTrue(refusal(table).contains("is not a Thalweg study"));
  }

  @Test
  void keepsTheOldFileWhenASaveFails() throws IOException {
    Path file = fileOf(SOUND);
    List<String> failing =
        new AbstractList<>() {
          @Override
          public String get(int index) {
            throw new IllegalStateException("halfway");
          }

          @Override
          public int size() {
            return 1;
          }
        };
    var study = new Study<>(KIND, new Gauging("ott", failing, new double[1], null));

    assertThrows(IllegalStateException.class, () -> StudyFile.write(study, file));

    assertEquals(SOUND, Files.readString(file));
    assertArrayEquals(new String[] {"a.thalweg"}, folder.toFile().list());
  }

  private Path fileOf(String text) throws IOException {
    return Files.writeString(folder.resolve("a.thalweg"), text);
  }

  private static String refusal(Path file) {
    return assertThrows(BadInputException.class, () -> StudyFile.read(file, INSTALLED))
        .getMessage();
  }
}
