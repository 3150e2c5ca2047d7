package org.thalweg.tables.write;

import java.util.HashMap;
import java.util.HexFormat;
import java.util.Map;
import org.apache.poi.ss.usermodel.BorderStyle;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.FillPatternType;
import org.apache.poi.ss.usermodel.HorizontalAlignment;
import org.apache.poi.ss.usermodel.VerticalAlignment;
import org.apache.poi.xssf.streaming.SXSSFWorkbook;
import org.apache.poi.xssf.usermodel.XSSFCellStyle;
import org.apache.poi.xssf.usermodel.XSSFColor;
import org.apache.poi.xssf.usermodel.XSSFFont;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.thalweg.tables.write.Block.Look;

/** The look of our workbooks. Each style is made once, since Excel limits their number. */
final class CellStyles {
  private static final String NAVY = "1F3A5F";

  private record Key(Look look, String format, boolean isText) {}

  private final XSSFWorkbook workbook;
  private final Map<Key, CellStyle> made = new HashMap<>();

  CellStyles(SXSSFWorkbook workbook) {
    this.workbook = workbook.getXSSFWorkbook();
  }

  /** Returns a style for text, which stays text even after the cell is edited. */
  CellStyle text(Look look) {
    return made.computeIfAbsent(new Key(look, NumberFormats.GENERAL, true), this::make);
  }

  /** Returns a right-aligned style, for numbers, dates and the headers above them. */
  CellStyle number(Look look, String format) {
    return made.computeIfAbsent(new Key(look, format, false), this::make);
  }

  private CellStyle make(Key key) {
    XSSFCellStyle style = workbook.createCellStyle();
    style.setDataFormat(workbook.createDataFormat().getFormat(key.format()));
    style.setAlignment(key.isText() ? HorizontalAlignment.LEFT : HorizontalAlignment.RIGHT);
    style.setVerticalAlignment(VerticalAlignment.TOP);
    style.setIndention((short) 1);
    style.setQuotePrefixed(key.isText() || key.look() == Look.HEADER);
    switch (key.look()) {
      case TITLE -> style.setFont(bold(16, NAVY));
      case HEADING -> style.setFont(bold(12, NAVY));
      case NOTE -> style.setWrapText(true);
      case HEADER -> {
        style.setFont(bold(11, "FFFFFF"));
        style.setWrapText(true);
        fill(style, NAVY);
      }
      case BODY, INPUT -> {
        style.setWrapText(key.isText());
        style.setBorderBottom(BorderStyle.THIN);
        style.setBottomBorderColor(colour("DDE2E8"));
        if (key.look() == Look.INPUT && !key.isText()) {
          fill(style, "FFF4CC");
        }
      }
    }
    return style;
  }

  private XSSFFont bold(int points, String colour) {
    XSSFFont font = workbook.createFont();
    font.setBold(true);
    font.setFontHeightInPoints((short) points);
    font.setColor(colour(colour));
    return font;
  }

  private static void fill(XSSFCellStyle style, String colour) {
    style.setFillForegroundColor(colour(colour));
    style.setFillPattern(FillPatternType.SOLID_FOREGROUND);
  }

  private static XSSFColor colour(String hex) {
    return new XSSFColor(HexFormat.of().parseHex("FF" + hex)); // The schema wants an alpha too.
  }
}
