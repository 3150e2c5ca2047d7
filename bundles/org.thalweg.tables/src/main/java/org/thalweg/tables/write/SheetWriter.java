package org.thalweg.tables.write;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.apache.poi.ss.SpreadsheetVersion;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.PrintSetup;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.util.Units;
import org.apache.poi.xssf.streaming.SXSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFClientAnchor;
import org.jspecify.annotations.Nullable;
import org.thalweg.tables.write.Block.Look;

/** Writes one sheet's blocks into a workbook. */
final class SheetWriter {
  private static final int PAGE_CHARACTERS = 90;
  private static final int SCREEN_ROWS = 20;
  private static final int SAMPLE_ROWS = 1000;
  private static final int PNG_WIDTH_AT = 16;
  private static final float LINE_POINTS = 15;
  private static final float MAX_ROW_POINTS = 409;
  private static final int MAX_TEXT = SpreadsheetVersion.EXCEL2007.getMaxTextLength();

  private final Sheet sheet;
  private final SXSSFSheet target;
  private final CellStyles styles;
  private final Map<Table, NativeChart.Place> places;
  private final ColumnWidths widths = new ColumnWidths();

  SheetWriter(
      Sheet sheet, SXSSFSheet target, CellStyles styles, Map<Table, NativeChart.Place> places) {
    this.sheet = sheet;
    this.target = target;
    this.styles = styles;
    this.places = places;
  }

  void write() {
    sheet.blocks().forEach(this::measure);
    int pageColumns = widths.columnsSpanning(PAGE_CHARACTERS);
    int top = 0;
    for (Block block : sheet.blocks()) {
      if (block instanceof Block.Prose prose) {
        writeProse(prose, top, pageColumns);
      } else if (block instanceof Block.Line line) {
        writeLine(line, top);
      } else if (block instanceof Block.Grid grid) {
        writeTable(grid.table(), top);
      } else if (block instanceof Block.Figure figure) {
        var anchor =
            new XSSFClientAnchor(0, 0, 0, 0, 0, top + 1, pageColumns, top + block.height());
        target.createDrawingPatriarch();
        new NativeChart(target.getDrawingPatriarch().createChart(anchor), places)
            .draw(figure.chart());
      } else if (block instanceof Block.Picture picture) {
        writePicture(picture, top);
      }
      top += block.height();
    }
    setUpPage();
  }

  private void writePicture(Block.Picture picture, int top) {
    var bytes = new ByteArrayOutputStream();
    try {
      picture.png().writeTo(bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    byte[] png = bytes.toByteArray();
    ByteBuffer header = ByteBuffer.wrap(png);
    double aspect = (double) header.getInt(PNG_WIDTH_AT) / header.getInt(PNG_WIDTH_AT + 4);
    double width = aspect * (picture.height() - 1) * LINE_POINTS * Units.EMU_PER_POINT;
    int column = 0;
    for (; width > emuOf(column); column++) {
      width -= emuOf(column);
    }
    var anchor =
        new XSSFClientAnchor(0, 0, (int) width, 0, 0, top + 1, column, top + picture.height());
    target.createDrawingPatriarch();
    int index = target.getWorkbook().addPicture(png, Workbook.PICTURE_TYPE_PNG);
    target.getDrawingPatriarch().createPicture(anchor, index);
  }

  /** Returns the width that a column will have once the page is set up. */
  private int emuOf(int column) {
    return Units.columnWidthToEMU(
        column < widths.count() ? 256 * widths.of(column) : target.getColumnWidth(column));
  }

  private void measure(Block block) {
    if (block instanceof Block.Line line) {
      for (int column = 0; column < line.cells().size(); column++) {
        widths.fit(column, line.cells().get(column));
      }
    } else if (block instanceof Block.Grid grid) {
      List<String> headers = grid.table().headers();
      for (int column = 0; column < headers.size(); column++) {
        widths.fitHeader(column, headers.get(column));
        for (Object cell : sample(grid.table(), column)) {
          widths.fit(column, cell);
        }
      }
    }
  }

  private void writeProse(Block.Prose prose, int top, int columns) {
    Row row = target.createRow(top);
    writeText(row.createCell(0), prose.text(), prose.look());
    if (prose.look() == Look.NOTE) {
      // Excel does not fit a merged row to its text.
      target.addMergedRegionUnsafe(new CellRangeAddress(top, top, 0, columns - 1));
      int perLine = widths.total(columns);
      int lines = prose.text().lines().mapToInt(line -> 1 + line.length() / perLine).sum();
      row.setHeightInPoints(Math.min(MAX_ROW_POINTS, LINE_POINTS * Math.max(1, lines) + 2));
    }
  }

  private void writeLine(Block.Line line, int top) {
    Row row = target.createRow(top);
    for (int column = 0; column < line.cells().size(); column++) {
      Object cell = line.cells().get(column);
      String format = NumberFormats.of(Collections.singletonList(cell));
      writeCell(row.createCell(column), cell, line.look(), format);
    }
  }

  private void writeTable(Table table, int top) {
    List<String> headers = table.headers();
    List<String> formats = new ArrayList<>();
    Row headerRow = target.createRow(top);
    for (int column = 0; column < headers.size(); column++) {
      List<@Nullable Object> sample = sample(table, column);
      formats.add(NumberFormats.of(sample));
      Cell header = headerRow.createCell(column);
      writeText(header, headers.get(column), Look.HEADER);
      if (sample.stream().noneMatch(String.class::isInstance)) {
        header.setCellStyle(styles.number(Look.HEADER, NumberFormats.GENERAL));
      }
    }
    for (int i = 0; i < table.rowCount(); i++) {
      Row row = target.createRow(top + 1 + i);
      for (int column = 0; column < headers.size(); column++) {
        writeCell(row.createCell(column), table.cell(i, column), Look.BODY, formats.get(column));
      }
    }
    if (table.rowCount() > SCREEN_ROWS && top < SCREEN_ROWS / 4) {
      target.createFreezePane(0, top + 1);
      target.setRepeatingRows(new CellRangeAddress(top, top, -1, -1));
    }
  }

  private void writeCell(Cell cell, @Nullable Object value, Look look, String format) {
    cell.setCellStyle(styles.number(look, format));
    if (value instanceof Formula formula) {
      cell.setCellFormula(formula.expression());
      cell.setCellValue(formula.value());
    } else if (value instanceof Number number && !Double.isInfinite(number.doubleValue())) {
      if (!Double.isNaN(number.doubleValue())) {
        cell.setCellValue(number.doubleValue());
      }
    } else if (value instanceof LocalDateTime time && !EarlyDates.isEarly(time)) {
      cell.setCellValue(time);
    } else if (value instanceof Boolean truth) {
      cell.setCellValue(truth);
    } else if (value != null) {
      writeText(cell, value.toString(), look);
    }
  }

  private void writeText(Cell cell, String text, Look look) {
    cell.setCellStyle(styles.text(look));
    String escaped = XmlText.ofCell(text);
    // POI counts the escapes against Excel's limit.
    for (int kept = MAX_TEXT - 1; escaped.length() > MAX_TEXT; kept -= kept / 8) {
      escaped = XmlText.ofCell(XmlText.cut(text, kept)) + "…";
    }
    cell.setCellValue(escaped);
  }

  private void setUpPage() {
    for (int column = 0; column < widths.count(); column++) {
      target.setColumnWidth(column, 256 * widths.of(column));
    }
    target.setDisplayGridlines(false);
    target.setFitToPage(true);
    target.getFooter().setCenter("&A, page &P of &N");
    PrintSetup print = target.getPrintSetup();
    print.setPaperSize(PrintSetup.A4_PAPERSIZE);
    print.setFitHeight((short) 0);
    print.setLandscape(widths.total(widths.count()) > 1.5 * PAGE_CHARACTERS);
  }

  /** Returns cells from all down a column, with an odd stride so as not to fall in with a clock. */
  static List<@Nullable Object> sample(Table table, int column) {
    List<@Nullable Object> cells = new ArrayList<>();
    int stride = 1 + 30 * (table.rowCount() / (30 * SAMPLE_ROWS));
    for (int row = 0; row < table.rowCount(); row += stride) {
      cells.add(table.cell(row, column));
    }
    return cells;
  }
}
