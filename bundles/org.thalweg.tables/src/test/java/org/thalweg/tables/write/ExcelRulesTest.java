package org.thalweg.tables.write;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.StringReader;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import javax.xml.XMLConstants;
import javax.xml.transform.stream.StreamSource;
import javax.xml.validation.Schema;
import javax.xml.validation.SchemaFactory;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.apache.commons.compress.archivers.zip.ZipArchiveInputStream;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.xml.sax.SAXException;

/** Excel cannot be run here, so workbooks are held to ECMA-376's schemas and Excel's own rules. */
class ExcelRulesTest {
  private static final Schema SHEETS = schema("sml.xsd");
  private static final Schema CHARTS = schema("dml-chart.xsd");
  private static final Schema DRAWINGS = schema("dml-spreadsheetDrawing.xsd");

  @Property(seed = "17", tries = 25)
  void everyPartIsValidWhateverTheText(@ForAll("awkward") String text) throws Exception {
    Table flows = flows(LocalDateTime.of(2019, 4, 14, 0, 0)).with(text + "!", row -> text);
    var chart =
        new SheetChart(text, text, text)
            .withLine(flows, "Date", "Flow")
            .withPoints(flows, "Time (h)", text + "!")
            .withGuide(flows, "Date", "Flow");
    var summary = new Sheet(text).title(text).note(text).inputRow(text, 1.5, new Formula("2*3", 6));

    Map<String, String> parts = parts(summary.chart(chart), new Sheet(text).table(flows));

    for (String part : List.of("workbook", "styles", "worksheets/sheet1", "worksheets/sheet2")) {
      validate(SHEETS, parts.get("xl/" + part + ".xml"));
    }
    validate(CHARTS, parts.get("xl/charts/chart1.xml"));
    validate(DRAWINGS, parts.get("xl/drawings/drawing1.xml"));
  }

  @Property(seed = "17", tries = 60)
  void aCellGivesItsTextBack(@ForAll("awkward") String text) throws IOException {
    var workbook = new XSSFWorkbook(new ByteArrayInputStream(bytes(new Sheet("A").row(text))));

    assertEquals(
        text.replaceAll("[\\x{FFFE}\\p{Cs}]", "\uFFFD"),
        workbook.getSheetAt(0).getRow(0).getCell(0).getStringCellValue());
  }

  @Provide
  Arbitrary<String> awkward() {
    return Arbitraries.of(
            "_x0041_", "_x0041", "x005F_", "_", "\uFFFE", "\u0001", "\uD83C", "🌊", "<&>", "'",
            "a b")
        .list()
        .ofMaxSize(12)
        .map(pieces -> String.join("", pieces));
  }

  @Test
  void aTextTooLongForACellIsCut() throws IOException {
    var sheet = new Sheet("A").row("_x0041_".repeat(6000));

    var workbook = new XSSFWorkbook(new ByteArrayInputStream(bytes(sheet)));

    assertTrue(
        workbook.getSheetAt(0).getRow(0).getCell(0).getStringCellValue().matches("[_x014]+…"));
  }

  @ParameterizedTest
  @CsvSource({
    "History, History (2)",
    "HISTORY, HISTORY (2)",
    "a_x0041_b, a x0041_b",
    "' ', Sheet",
    "123456789012345678901234567890🌊, 123456789012345678901234567890"
  })
  void aSheetGetsANameThatExcelTakes(String wanted, String given) throws IOException {
    assertTrue(parts(new Sheet(wanted)).get("xl/workbook.xml").contains("name=\"" + given + "\""));
  }

  @Test
  void aFloodBefore1900IsChartedAgainstItsHours() throws IOException {
    Table flows = flows(LocalDateTime.of(1889, 5, 30, 0, 0));
    var chart = new SheetChart("", "Date", "").withLine(flows, "Date", "Flow");

    String xml = parts(new Sheet("A").table(flows).chart(chart)).get("xl/charts/chart1.xml");

    assertTrue(xml.matches("(?s).*<c:xVal>.*A!\\$C\\$2:\\$C\\$31<.*</c:xVal>.*"), xml);
    assertTrue(xml.contains("<a:t>Time (h)</a:t>"), xml);
    assertFalse(xml.contains("-1.0") || xml.contains("yyyy"), xml);
  }

  private static Table flows(LocalDateTime start) {
    return Table.ofRows(30)
        .with("Date", row -> start.plusHours(6L * row))
        .with("Flow", row -> row == 3 ? Double.NaN : 20.5 + row)
        .with("Time (h)", row -> 6 * row);
  }

  private static void validate(Schema schema, String xml) throws Exception {
    // Excel writes this attribute on text too, though the schema leaves it out.
    String plain = xml.replace(" xml:space=\"preserve\"", "");
    schema.newValidator().validate(new StreamSource(new StringReader(plain)));
  }

  private static Schema schema(String name) {
    try {
      return SchemaFactory.newInstance(XMLConstants.W3C_XML_SCHEMA_NS_URI)
          .newSchema(new File("target/ecma-376/org/apache/poi/schemas/ooxml/src", name));
    } catch (SAXException e) {
      throw new AssertionError(e);
    }
  }

  private static Map<String, String> parts(Sheet... sheets) throws IOException {
    Map<String, String> parts = new TreeMap<>();
    try (var zip = new ZipArchiveInputStream(new ByteArrayInputStream(bytes(sheets)))) {
      for (var entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        parts.put(entry.getName(), new String(zip.readAllBytes(), UTF_8));
      }
    }
    return parts;
  }

  private static byte[] bytes(Sheet... sheets) throws IOException {
    var bytes = new ByteArrayOutputStream();
    Xlsx.write(List.of(sheets), bytes);
    return bytes.toByteArray();
  }
}
