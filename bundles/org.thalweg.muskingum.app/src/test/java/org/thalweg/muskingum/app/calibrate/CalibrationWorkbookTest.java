package org.thalweg.muskingum.app.calibrate;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.thalweg.muskingum.app.MadeFloods.LINEAR;
import static org.thalweg.muskingum.app.MadeFloods.wilson;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.thalweg.muskingum.Scheme;
import org.thalweg.muskingum.app.MadeFloods;
import org.thalweg.muskingum.app.model.ModelOptions;
import org.thalweg.muskingum.app.model.RoutedFlood;
import org.thalweg.muskingum.app.route.Route;
import org.thalweg.muskingum.app.route.RouteRequest;
import org.thalweg.tables.write.Xlsx;

class CalibrationWorkbookTest {
  private static XSSFWorkbook workbook(CalibrationOutcome outcome) throws IOException {
    var bytes = new ByteArrayOutputStream();
    Xlsx.write(new CalibrationReport(outcome).sheets(), bytes);
    return new XSSFWorkbook(new ByteArrayInputStream(bytes.toByteArray()));
  }

  @Test
  void holdsTheSummaryChartsDataWarningsAndSettings() throws IOException {
    try (XSSFWorkbook book = workbook(MadeFloods.calibrate(ModelOptions.DEFAULT, wilson()))) {
      List<String> names = new ArrayList<>();
      book.forEach(sheet -> names.add(sheet.getSheetName()));

      assertEquals(List.of("Summary", "Charts", "Data", "Warnings", "Settings"), names);
      assertEquals(2.36958, beside(book.getSheet("Summary"), "m").getNumericCellValue(), 1e-5);
      assertEquals(67.2449, beside(book.getSheet("Summary"), "SSQ").getNumericCellValue(), 1e-4);
      assertEquals("trapezoid", beside(book.getSheet("Settings"), "Scheme").getStringCellValue());
      assertEquals(3, book.getSheet("Charts").getDrawingPatriarch().getCharts().size());
    }
  }

  @ParameterizedTest
  @EnumSource(Scheme.class)
  void theLiveSheetRoutesAsThalwegDoesWhenItsCellsAreChanged(Scheme scheme) throws IOException {
    CalibrationOutcome outcome =
        MadeFloods.calibrate(
            LINEAR.withScheme(scheme).withSubreaches(2).withLateral(true), wilson());
    var changed = outcome.best().parameters().with("K", 20).with("x", 0.15).with("alpha", 0.1);
    RoutedFlood expected =
        Route.run(RouteRequest.of(wilson(), changed), MadeFloods.BUILT_IN).routed();
    try (XSSFWorkbook book = workbook(outcome)) {
      Sheet live = book.getSheet("Live routing");
      assertArrayEquals(
          outcome.best().floods().get(0).outflow(), below(live, "Routed outflow"), 1e-9);

      beside(live, "K (h)").setCellValue(20);
      beside(live, "x").setCellValue(0.15);
      beside(live, "alpha").setCellValue(0.1);
      book.getCreationHelper().createFormulaEvaluator().evaluateAll();

      assertArrayEquals(expected.outflow(), below(live, "Routed outflow"), 1e-9);
      assertEquals(
          expected.fit().ssq(), beside(live, "Sum of squares").getNumericCellValue(), 1e-6);
    }
  }

  private static Cell beside(Sheet sheet, String label) {
    Cell cell = find(sheet, label);
    return cell.getRow().getCell(cell.getColumnIndex() + 1);
  }

  private static double[] below(Sheet sheet, String header) {
    Cell cell = find(sheet, header);
    double[] values = new double[sheet.getLastRowNum() - cell.getRowIndex()];
    for (int i = 0; i < values.length; i++) {
      values[i] =
          sheet
              .getRow(cell.getRowIndex() + 1 + i)
              .getCell(cell.getColumnIndex())
              .getNumericCellValue();
    }
    return values;
  }

  private static Cell find(Sheet sheet, String text) {
    for (Row row : sheet) {
      for (Cell cell : row) {
        if (cell.getCellType() == CellType.STRING && cell.getStringCellValue().equals(text)) {
          return cell;
        }
      }
    }
    throw new AssertionError("No '" + text + "' on " + sheet.getSheetName());
  }
}
