package org.thalweg.muskingum.app.input;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Workbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.thalweg.engine.core.BadInputException;
import org.thalweg.engine.core.Extensions;
import org.thalweg.gauges.InputOption;
import org.thalweg.gauges.InputOptions;

/** What only a workbook has: several sheets, and cells that are dates. */
class WorkbookTest {
  private static final Object[] HEADER = {"Time (h)", "Inflow", "Outflow"};

  private final Workbook workbook = new HSSFWorkbook();
  @TempDir Path folder;

  @Test
  void readsEverySheetWithAFloodButNoHiddenOne() throws IOException {
    sheet("Notes", new Object[][] {{"K", 2.3}, {"x", 0.15}});
    sheet("May", new Object[][] {HEADER, {0, 22, 20}, {6, 35, 21}, {12, 71, 34}});
    sheet("June", new Object[][] {HEADER, {0, 5, 4}, {6, "9,5", 5}, {12, 7, 8}});
    sheet("Old", new Object[][] {HEADER, {0, 1, 1}, {6, "bad", 1}, {12, 1, 1}});
    workbook.setSheetHidden(3, true);

    assertEquals(
        List.of("May", "June"), read(InputOptions.NONE).stream().map(ImportedFlood::name).toList());
    assertArrayEquals(
        new double[] {5, 9.5, 7},
        read(InputOptions.NONE.with(InputOption.SHEET, "3")).get(0).inflow());
    assertTrue(
        refusal(InputOptions.NONE.with(InputOption.SHEET, "old"))
            .contains("sheet 'Old', cell B3: 'bad'"));
    assertTrue(
        refusal(InputOptions.NONE.with(InputOption.SHEET, "July"))
            .contains("Notes, May, June, Old"));
  }

  @Test
  void joinsGaugesThatHaveASheetEach() throws IOException {
    sheet(
        "Downstream", new Object[][] {{"Date", "Q"}, {day(13), 20}, {day(14), 21}, {day(15), 34}});
    sheet("Upstream", new Object[][] {{"Date", "Q"}, {day(13), 22}, {day(14), 35}, {day(15), 71}});

    ImportedFlood flood = read(InputOptions.NONE).get(0);

    assertEquals("2024-03-13T00:00:00", flood.start());
    assertArrayEquals(new double[] {22, 35, 71}, flood.inflow());
    assertArrayEquals(new double[] {20, 21, 34}, flood.outflow());
  }

  @Test
  void refusesDatesOfWhichASpreadsheetSwappedSome() {
    LocalDate swapped = LocalDate.of(2024, 12, 3);
    sheet(
        "Data",
        new Object[][] {{"Date", "Inflow"}, {swapped, 22}, {"13/03/2024", 35}, {"14/03/2024", 71}});

    assertTrue(refusal(InputOptions.NONE).contains("cell A2: '2024-12-03 00:00' is out of step"));
  }

  @Test
  void refusesAFlowThatASpreadsheetTookForADate() {
    sheet("Data", new Object[][] {HEADER, {0, 22, 20}, {6, day(1), 21}, {12, 71, 34}});

    assertTrue(refusal(InputOptions.NONE).contains("cell B3: '2024-03-01 00:00' is a date"));
  }

  private static LocalDate day(int ofMarch) {
    return LocalDate.of(2024, 3, ofMarch);
  }

  private void sheet(String name, Object[][] rows) {
    var sheet = workbook.createSheet(name);
    var dated = workbook.createCellStyle();
    dated.setDataFormat((short) 14);
    for (Object[] values : rows) {
      Row row = sheet.createRow(sheet.getLastRowNum() + 1);
      for (int column = 0; column < values.length; column++) {
        var cell = row.createCell(column);
        if (values[column] instanceof Number number) {
          cell.setCellValue(number.doubleValue());
        } else if (values[column] instanceof LocalDate date) {
          cell.setCellValue(date);
          cell.setCellStyle(dated);
        } else {
          cell.setCellValue(values[column].toString());
        }
      }
    }
  }

  private List<ImportedFlood> read(InputOptions options) throws IOException {
    Path file = folder.resolve("book.xls");
    try (OutputStream out = Files.newOutputStream(file)) {
      workbook.write(out);
    }
    return new FloodReader(Extensions.of()).read(file, options);
  }

  private String refusal(InputOptions options) {
    return assertThrows(BadInputException.class, () -> read(options)).getMessage();
  }
}
