package org.thalweg.tables.read;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.thalweg.engine.core.BadInputException;

class OdsFileTest {
  private static final String DOCUMENT =
      """
      <o:document-content xmlns:o="urn:oasis:names:tc:opendocument:xmlns:office:1.0"
          xmlns:t="urn:oasis:names:tc:opendocument:xmlns:table:1.0"
          xmlns:s="urn:oasis:names:tc:opendocument:xmlns:style:1.0"
          xmlns:x="urn:oasis:names:tc:opendocument:xmlns:text:1.0"
          xmlns:c="urn:org:documentfoundation:names:experimental:calc:xmlns:calcext:1.0">
        <o:automatic-styles><s:style s:name="away"><s:table-properties t:display="false"/></s:style></o:automatic-styles>
        <o:body><o:spreadsheet>
          <t:table t:name="Gauge">%s</t:table>
          <t:table t:name="Notes" t:style-name="away"/>
        </o:spreadsheet></o:body>
      </o:document-content>
      """;

  @TempDir Path folder;

  private TableFile write(String rows, String manifest) throws IOException {
    Path file = folder.resolve("book");
    try (var out = new ZipOutputStream(Files.newOutputStream(file))) {
      out.putNextEntry(new ZipEntry("content.xml"));
      out.write(DOCUMENT.formatted(rows).getBytes(UTF_8));
      out.putNextEntry(new ZipEntry("META-INF/manifest.xml"));
      out.write(("<manifest>" + manifest + "</manifest>").getBytes(UTF_8));
    }
    return TableFile.open(file);
  }

  private static List<String> texts(Sheet sheet, int row) {
    return IntStream.range(0, sheet.columns()).mapToObj(c -> sheet.cell(row, c).text()).toList();
  }

  @Test
  void readsEachKindOfCellByItsValueAndNotAsItIsShown() throws IOException {
    String row =
        """
        <t:table-row>
          <t:table-cell o:value-type="string"><o:annotation><x:p>Checked</x:p></o:annotation>
            <x:p>In<x:span>flow</x:span></x:p><x:p>at<x:s/>weir</x:p></t:table-cell>
          <t:covered-table-cell/>
          <t:table-cell o:value-type="float" o:value="22.456"><x:p>22,5</x:p></t:table-cell>
          <t:table-cell o:value-type="date" o:date-value="2024-03-01T06:00:00"><x:p>1.3.</x:p></t:table-cell>
          <t:table-cell o:value-type="time" o:time-value="PT30H00M00S"/>
          <t:table-cell c:value-type="error" o:value-type="float" o:value="0"><x:p>#DIV/0!</x:p></t:table-cell>
        </t:table-row>
        """;

    List<Sheet> sheets = write(row, "").sheets();

    assertEquals(
        List.of("Inflow at weir", "", "22.456", "2024-03-01 06:00", "30:00:00", "#DIV/0!"),
        texts(sheets.get(0), 0));
    assertEquals(Cell.Kind.ERROR, sheets.get(0).cell(0, 5).kind());
    assertEquals(List.of(false, true), sheets.stream().map(Sheet::hidden).toList());
  }

  @Test
  void expandsRepeatsButNotTheEmptinessOutToTheEdge() throws IOException {
    String rows =
        """
        <t:table-row t:number-rows-repeated="2"><t:table-cell t:number-columns-repeated="16384"/></t:table-row>
        <t:table-row-group><t:table-row t:number-rows-repeated="3" t:visibility="filter">
          <t:table-cell t:number-columns-repeated="2"/>
          <t:table-cell t:number-columns-repeated="2" o:value-type="float" o:value="7"/>
          <t:table-cell t:number-columns-repeated="99999"/>
        </t:table-row></t:table-row-group>
        <t:table-row t:number-rows-repeated="16777216"><t:table-cell t:number-columns-repeated="16384"/></t:table-row>
        """;

    Sheet sheet = write(rows, "").sheets().get(0);

    assertEquals(5, sheet.rows());
    assertEquals(List.of("", "", "7", "7"), texts(sheet, 4));
    assertTrue(sheet.hides(2) && !sheet.hides(1));
  }

  @ParameterizedTest
  @CsvSource({"6000000,1,rows", "1,20000,columns", "1000000,16000,cells", "0,1,damaged"})
  void refusesRepeatsBeyondTheLimitsBeforeExpandingThem(int rows, int columns, String cause) {
    String row =
        "<t:table-row t:number-rows-repeated='%d'><t:table-cell t:number-columns-repeated='%d' o:value-type='float' o:value='1'/></t:table-row>"
            .formatted(rows, columns);

    String message =
        assertThrows(BadInputException.class, () -> write(row, "").sheets()).getMessage();

    assertTrue(message.contains(cause), message);
  }

  @Test
  void refusesOneWithAPassword() {
    String message =
        assertThrows(BadInputException.class, () -> write("", "<encryption-data/>").sheets())
            .getMessage();

    assertTrue(message.contains("password"), message);
  }
}
