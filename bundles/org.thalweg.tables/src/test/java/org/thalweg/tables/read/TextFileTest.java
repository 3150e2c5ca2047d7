package org.thalweg.tables.read;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.thalweg.engine.core.BadInputException;

class TextFileTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "UTF-8",
        "UTF-16",
        "UTF-16LE",
        "UTF-16BE",
        "x-UTF-16LE-BOM",
        "X-UTF-32LE-BOM",
        "windows-1252"
      })
  void findsTheEncoding(String encoding) throws IOException {
    assertEquals("Zeit|Débit (m³/s) / 0|22", rows("Zeit;Débit (m³/s)\n0;22\n".getBytes(encoding)));
  }

  @Test
  void takesTheCodePageThatGivesFamiliarWords() throws IOException {
    Path file = Files.write(folder.resolve("t"), "t,入流\n0,22\n".getBytes("GBK"));

    Sheet sheet = TableFile.open(file, text -> text.contains("入流") ? 1 : 0).sheets().get(0);

    assertEquals("入流", sheet.cell(0, 1).text());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "\uFEFFt;Q\r\n0;22,5\r\n6;35\r\n",
        "t\tQ\r0\t22,5\r6\t35",
        "t,Q\n0,\"22,5\"\n6, 35\n",
        "t|Q\n0|22,5\n6|35\n",
        "t    Q\n0    22,5\n6    35\n"
      })
  void findsTheSeparatorAndTheLineEnd(String text) throws IOException {
    assertEquals("t|Q / 0|22,5 / 6|35", rows(text.getBytes(StandardCharsets.UTF_8)));
  }

  @Test
  void keepsAValueInItsColumnWhenSpacesStandForABlank() throws IOException {
    String text = " 0   22   20\n 6        21\n";

    assertEquals("0|22|20 / 6||21", rows(text.getBytes(StandardCharsets.UTF_8)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      ``                     | is empty
      %PDF-1.7               | a PDF document
      <html><table>          | a web page
      {"flow": [1, 2]}       | a JSON document
      0,22,"never closed     | quotation mark
      """)
  void saysWhyAFileIsNoTable(String text, String reason) {
    var refusal =
        assertThrows(BadInputException.class, () -> rows(text.getBytes(StandardCharsets.UTF_8)));

    assertTrue(refusal.getMessage().contains(reason), refusal.getMessage());
  }

  @Test
  void refusesAMissingFileAndAFolder() {
    assertTrue(refusal(folder.resolve("none.csv")).contains("none.csv does not exist"));
    assertTrue(refusal(folder).contains("is a folder"));
  }

  @Test
  void refusesAFileBeyondTheLimitWithoutReadingIt() throws IOException {
    Path file = folder.resolve("huge.csv");
    try (var sparse = new RandomAccessFile(file.toFile(), "rw")) {
      sparse.setLength(Limits.FILE_BYTES + 1);
    }

    assertTrue(refusal(file).contains("the limit is 500,000,000 bytes"));
  }

  private static String refusal(Path file) {
    return assertThrows(BadInputException.class, () -> TableFile.open(file).sheets()).getMessage();
  }

  /** The file is called .xlsx, since only its content should count. */
  private String rows(byte[] content) throws IOException {
    Sheet sheet = TableFile.open(Files.write(folder.resolve("t.xlsx"), content)).sheets().get(0);
    return IntStream.range(0, sheet.rows())
        .mapToObj(
            row ->
                IntStream.range(0, sheet.width(row))
                    .mapToObj(c -> sheet.cell(row, c).text())
                    .collect(Collectors.joining("|")))
        .collect(Collectors.joining(" / "));
  }

  @Test
  void blamesTooManyColumnsOnTheirNumber() throws IOException {
    Path file =
        Files.writeString(folder.resolve("wide.csv"), ("1,".repeat(19_999) + "1\n").repeat(3));

    String message =
        assertThrows(BadInputException.class, () -> TableFile.open(file).sheets()).getMessage();

    assertTrue(message.contains("the limit is 16,384 columns"), message);
  }
}
