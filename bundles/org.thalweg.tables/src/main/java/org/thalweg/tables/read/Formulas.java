package org.thalweg.tables.read;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.DoubleFunction;
import org.apache.poi.ss.usermodel.CellValue;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.usermodel.FormulaEvaluator;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;

/** Calculates the formulas that a script wrote without their results. */
final class Formulas {
  /** Calculation needs the whole workbook in memory, at some 15 times its unpacked size. */
  private static final long MAX_UNPACKED_BYTES = 20_000_000;

  private final Workbook workbook;
  private final FormulaEvaluator evaluator;

  private Formulas(Workbook workbook) {
    this.workbook = workbook;
    this.evaluator = workbook.getCreationHelper().createFormulaEvaluator();
  }

  static Formulas load(Path path, long unpackedBytes) {
    if (unpackedBytes > MAX_UNPACKED_BYTES) {
      throw new Unreadable(
          "has formulas without stored results, and is too large to calculate here. Open it in"
              + " your spreadsheet program and save it again.");
    }
    // POI makes its own parsers, which only the system's properties reach. This is Java 17's total.
    XmlArchive.ENTITY_LIMITS.forEach(
        limit -> System.getProperties().putIfAbsent(limit, "50000000"));
    try (InputStream in = Files.newInputStream(path)) {
      return new Formulas(new XSSFWorkbook(in));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns a formula's result, or the formula as text where POI cannot calculate it. */
  Cell result(String sheet, int row, int column, DoubleFunction<Cell> styled) {
    var formula = workbook.getSheet(sheet).getRow(row).getCell(column);
    try {
      CellValue value = evaluator.evaluate(formula);
      return switch (value.getCellType()) {
        case NUMERIC -> styled.apply(value.getNumberValue());
        case STRING -> Cell.ofText(value.getStringValue());
        case ERROR -> Cell.ofError(FormulaError.forInt(value.getErrorValue()).getString());
        default -> Cell.ofText(value.formatAsString());
      };
    } catch (RuntimeException | StackOverflowError e) {
      return Cell.ofText("=" + formula.getCellFormula());
    }
  }
}
