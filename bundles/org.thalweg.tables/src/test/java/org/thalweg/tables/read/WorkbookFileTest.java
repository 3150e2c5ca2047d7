package org.thalweg.tables.read;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.apache.poi.hssf.record.crypto.Biff8EncryptionKey;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.thalweg.engine.core.BadInputException;

class WorkbookFileTest {
  @TempDir Path folder;

  static Stream<Workbook> workbooks() {
    return Stream.of(new XSSFWorkbook(), new HSSFWorkbook());
  }

  @ParameterizedTest
  @MethodSource("workbooks")
  void readsEachKindOfCell(Workbook workbook) throws IOException {
    Row row = workbook.createSheet("Gauge").createRow(2);
    row.createCell(1).setCellValue(" Zufluss ");
    row.createCell(2).setCellValue(22.5);
    row.createCell(3).setCellFormula("2*C3");
    row.createCell(4).setCellErrorValue(FormulaError.DIV0.getCode());
    styled(row, 5, 45_352.25, "dd/mm/yyyy hh:mm");
    styled(row, 6, 1.25, "[h]:mm");
    styled(row, 7, 45_352, "0.0 \"m3/s\"");
    workbook.getCreationHelper().createFormulaEvaluator().evaluateAll();

    Sheet sheet = read(bytes(workbook));

    assertEquals(
        List.of("", "Zufluss", "22.5", "45", "#DIV/0!", "2024-03-01 06:00", "30:00:00", "45352"),
        IntStream.range(0, sheet.columns()).mapToObj(c -> sheet.cell(2, c).text()).toList());
    assertEquals("sheet 'Gauge', cell C3", sheet.place(2, 2));
  }

  @Test
  void countsDatesFrom1904WhereTheWorkbookDoes() throws IOException {
    var workbook = new XSSFWorkbook();
    workbook.getCTWorkbook().getWorkbookPr().setDate1904(true);
    styled(workbook.createSheet().createRow(0), 0, 366, "yyyy-mm-dd");

    assertEquals("1905-01-01 00:00", read(bytes(workbook)).cell(0, 0).text());
  }

  @Test
  void calculatesAFormulaThatHasNoStoredResult() throws IOException {
    var workbook = new XSSFWorkbook();
    workbook.createSheet().createRow(0).createCell(0).setCellFormula("6*7");

    assertEquals(42, read(bytes(workbook)).cell(0, 0).number());
  }

  @ParameterizedTest
  @MethodSource("workbooks")
  void refusesATruncatedWorkbook(Workbook workbook) throws IOException {
    workbook.createSheet().createRow(0).createCell(0).setCellValue(1);
    byte[] whole = bytes(workbook);

    assertRefused("damaged or incomplete", Arrays.copyOf(whole, whole.length / 2));
  }

  @Test
  void refusesWorkbooksWithAPassword() throws IOException {
    Biff8EncryptionKey.setCurrentUserPassword("secret");
    byte[] old = bytes(new HSSFWorkbook());
    Biff8EncryptionKey.setCurrentUserPassword(null);
    var wrapped = new ByteArrayOutputStream();
    try (var container = new POIFSFileSystem()) {
      container.createDocument(new ByteArrayInputStream(new byte[16]), "EncryptedPackage");
      container.writeFilesystem(wrapped);
    }

    assertRefused("protected by a password", old);
    assertRefused("protected by a password", wrapped.toByteArray());
  }

  @Test
  void refusesAnOverCompressedWorkbook() throws IOException {
    var workbook = new XSSFWorkbook();
    workbook.createSheet();
    var padded = new ByteArrayOutputStream();
    try (var in = new ZipInputStream(new ByteArrayInputStream(bytes(workbook)));
        var out = new ZipOutputStream(padded)) {
      for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
        out.putNextEntry(new ZipEntry(entry.getName()));
        in.transferTo(out);
        out.write(
            " "
                .repeat(entry.getName().endsWith("sheet1.xml") ? 21_000_000 : 0)
                .getBytes(StandardCharsets.UTF_8));
      }
    }

    assertRefused("is compressed more than 300 times", padded.toByteArray());
  }

  private static void styled(Row row, int column, double value, String format) {
    Workbook workbook = row.getSheet().getWorkbook();
    var style = workbook.createCellStyle();
    style.setDataFormat(workbook.createDataFormat().getFormat(format));
    row.createCell(column).setCellValue(value);
    row.getCell(column).setCellStyle(style);
  }

  private static byte[] bytes(Workbook workbook) throws IOException {
    var out = new ByteArrayOutputStream();
    workbook.write(out);
    return out.toByteArray();
  }

  /** The file is called .csv, since only its content should count. */
  private Sheet read(byte[] content) throws IOException {
    return TableFile.open(Files.write(folder.resolve("book.csv"), content)).sheets().get(0);
  }

  private void assertRefused(String reason, byte[] content) {
    String message = assertThrows(BadInputException.class, () -> read(content)).getMessage();
    assertTrue(message.contains(reason), message);
  }

  @ParameterizedTest
  @MethodSource("workbooks")
  void knowsWhichRowsAreHidden(Workbook workbook) throws IOException {
    var written = workbook.createSheet();
    IntStream.range(0, 3).forEach(row -> written.createRow(row).createCell(0).setCellValue(row));
    written.getRow(1).setZeroHeight(true);

    Sheet sheet = read(bytes(workbook));

    assertEquals(List.of(false, true, false), Stream.of(0, 1, 2).map(sheet::hides).toList());
  }

  @ParameterizedTest
  @CsvSource({
    "PT30H15M0S,DURATION,30:15:00",
    "2024-03-01T06:00:00,DATE,2024-03-01 06:00",
    "2024-03-01,DATE,2024-03-01 00:00",
    "1899-12-31T06:30:00,DURATION,6:30:00",
    "2024-03-01T06:00:00Z,TEXT,2024-03-01T06:00:00Z"
  })
  void readsTheIsoTimesOfAStrictWorkbook(String written, Cell.Kind kind, String text)
      throws IOException {
    Cell cell = read(withCell("<c t=\"d\"><v>" + written + "</v></c>")).cell(0, 0);

    assertEquals(kind, cell.kind());
    assertEquals(text, cell.text());
  }

  /** The properties impose on any Java the limits that are the default from Java 24 on. */
  @Test
  void readsMoreEscapesThanANewJavaAllows() throws IOException {
    byte[] content =
        withCell("<c t=\"inlineStr\"><is><t>" + "&amp;".repeat(120_000) + "</t></is></c>");
    XmlArchive.ENTITY_LIMITS.forEach(limit -> System.setProperty(limit, "100000"));
    try {
      assertEquals("&".repeat(120_000), read(content).cell(0, 0).text());
    } finally {
      XmlArchive.ENTITY_LIMITS.forEach(System::clearProperty);
    }
  }

  private static byte[] withCell(String xml) throws IOException {
    var workbook = new XSSFWorkbook();
    workbook.createSheet();
    var changed = new ByteArrayOutputStream();
    try (var in = new ZipInputStream(new ByteArrayInputStream(bytes(workbook)));
        var out = new ZipOutputStream(changed)) {
      for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
        out.putNextEntry(new ZipEntry(entry.getName()));
        String part = new String(in.readAllBytes(), StandardCharsets.UTF_8);
        out.write(
            part.replace("<sheetData/>", "<sheetData><row>" + xml + "</row></sheetData>")
                .getBytes(StandardCharsets.UTF_8));
      }
    }
    return changed.toByteArray();
  }
}
