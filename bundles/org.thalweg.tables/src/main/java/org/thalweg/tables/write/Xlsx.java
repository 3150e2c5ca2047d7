package org.thalweg.tables.write;

import java.io.IOException;
import java.io.OutputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.apache.poi.ss.SpreadsheetVersion;
import org.apache.poi.ss.util.WorkbookUtil;
import org.apache.poi.xssf.streaming.SXSSFWorkbook;
import org.thalweg.engine.core.BadInputException;

/** Writes sheets as an Excel workbook, streaming the rows. */
public final class Xlsx {
  private static final int MAX_ROWS = SpreadsheetVersion.EXCEL2007.getMaxRows();
  private static final int MAX_COLUMNS = SpreadsheetVersion.EXCEL2007.getMaxColumns();
  private static final int MAX_NAME_LENGTH = 31;

  /** Excel keeps this name for its record of changes, and refuses a workbook that uses it. */
  private static final String RESERVED = "History";

  private Xlsx() {}

  /**
   * Writes the workbook.
   *
   * @throws BadInputException if a sheet is larger than Excel allows
   */
  public static void write(List<Sheet> sheets, OutputStream out) throws IOException {
    try (var workbook = new SXSSFWorkbook()) {
      workbook.getXSSFWorkbook().getProperties().getCoreProperties().setCreator("Thalweg");
      // A chart may draw on a later sheet, so every table is placed before any is written.
      Map<Table, NativeChart.Place> places = new HashMap<>();
      for (Sheet sheet : sheets) {
        place(sheet, workbook.createSheet(freeName(workbook, sheet.name())).getSheetName(), places);
      }
      var styles = new CellStyles(workbook);
      for (int i = 0; i < sheets.size(); i++) {
        new SheetWriter(sheets.get(i), workbook.getSheetAt(i), styles, places).write();
      }
      workbook.write(out);
    }
  }

  private static void place(Sheet sheet, String name, Map<Table, NativeChart.Place> places) {
    int row = 0;
    for (Block block : sheet.blocks()) {
      if (block instanceof Block.Grid grid) {
        checkSize(name, grid.table().headers().size(), MAX_COLUMNS, "columns");
        places.putIfAbsent(grid.table(), new NativeChart.Place(name, row));
      }
      row += block.height();
    }
    checkSize(name, row, MAX_ROWS, "rows");
  }

  private static void checkSize(String sheet, int needed, int limit, String what) {
    if (needed > limit) {
      throw new BadInputException(
          String.format(
              Locale.ROOT,
              "The sheet '%s' needs %,d %s, and Excel allows %,d. Write a .csv file instead.",
              sheet,
              needed,
              what,
              limit));
    }
  }

  private static String freeName(SXSSFWorkbook workbook, String wanted) {
    String given = XmlText.cut(XmlText.ofName(wanted), MAX_NAME_LENGTH);
    String safe = given.isBlank() ? "Sheet" : WorkbookUtil.createSafeSheetName(given);
    String name = safe;
    for (int copy = 2; workbook.getSheet(name) != null || name.equalsIgnoreCase(RESERVED); copy++) {
      String suffix = " (" + copy + ")";
      name = XmlText.cut(safe, MAX_NAME_LENGTH - suffix.length()) + suffix;
    }
    return name;
  }
}
