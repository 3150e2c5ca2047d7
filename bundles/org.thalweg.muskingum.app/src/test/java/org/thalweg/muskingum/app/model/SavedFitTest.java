package org.thalweg.muskingum.app.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.thalweg.engine.core.BadInputException;

class SavedFitTest {
  private static final String SOUND =
      """
      {"model": "linear", "unit": "m³/s",
       "parameters": {"K": 2.3, "x": 0.15}}""";

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void followsAByteOrderMark(String charset) throws IOException {
    Path file = fileOf("\uFEFF" + SOUND, charset);

    assertEquals("m³/s", SavedFit.read(file, null).parameters().unit());
  }

  @Test
  void doesNotGuessACodePage() throws IOException {
    assertRefused(fileOf(SOUND, "windows-1252"), "it is not UTF-8 text");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          2.3 | "n/a" | $.parameters.K is not a number
          }}  | ,}}   | there is something unexpected at line 2
          }}  | }     | it ends too soon
          """)
  void namesThePlaceAndTheCause(String part, String swapped, String cause) throws IOException {
    assertRefused(fileOf(SOUND.replace(part, swapped), "UTF-8"), cause);
  }

  private Path fileOf(String text, String charset) throws IOException {
    return Files.writeString(folder.resolve("fit.json"), text, Charset.forName(charset));
  }

  private static void assertRefused(Path file, String cause) {
    String message =
        assertThrows(BadInputException.class, () -> SavedFit.read(file, null)).getMessage();
    assertTrue(message.contains(file.toString()) && message.contains(cause), message);
  }
}
