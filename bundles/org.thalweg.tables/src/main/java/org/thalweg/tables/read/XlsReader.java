package org.thalweg.tables.read;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.apache.poi.EncryptedDocumentException;
import org.apache.poi.hssf.OldExcelFormatException;
import org.apache.poi.hssf.record.BOFRecord;
import org.apache.poi.hssf.record.BoolErrRecord;
import org.apache.poi.hssf.record.BoundSheetRecord;
import org.apache.poi.hssf.record.CellValueRecordInterface;
import org.apache.poi.hssf.record.DateWindow1904Record;
import org.apache.poi.hssf.record.EOFRecord;
import org.apache.poi.hssf.record.ExtendedFormatRecord;
import org.apache.poi.hssf.record.FormatRecord;
import org.apache.poi.hssf.record.FormulaRecord;
import org.apache.poi.hssf.record.LabelRecord;
import org.apache.poi.hssf.record.LabelSSTRecord;
import org.apache.poi.hssf.record.NumberRecord;
import org.apache.poi.hssf.record.RecordFactoryInputStream;
import org.apache.poi.hssf.record.RowRecord;
import org.apache.poi.hssf.record.SSTRecord;
import org.apache.poi.hssf.record.StringRecord;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.poifs.filesystem.DirectoryNode;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.ss.usermodel.FormulaError;
import org.jspecify.annotations.Nullable;

/** Streams the records of an Excel 97–2003 workbook. */
final class XlsReader {
  private final Limits limits = new Limits();
  private final NumberStyles styles = new NumberStyles();
  private final List<BoundSheetRecord> entries = new ArrayList<>();
  private final List<Sheet> sheets = new ArrayList<>();
  private SSTRecord strings = new SSTRecord();

  /** A formula whose text follows in a record of its own. */
  private @Nullable FormulaRecord awaitingText;

  /** A chart is a substream within its sheet's, and repeats the numbers that it plots. */
  private int depth;

  private XlsReader() {}

  static List<Sheet> read(Path path) throws IOException {
    try (POIFSFileSystem container = new POIFSFileSystem(path.toFile(), true)) {
      DirectoryNode root = container.getRoot();
      if (root.hasEntryCaseInsensitive("EncryptedPackage")) {
        throw Unreadable.passwordProtected();
      }
      if (root.hasEntryCaseInsensitive("WordDocument")) {
        throw Unreadable.otherFormat("a Word document");
      }
      String workbook = HSSFWorkbook.getWorkbookDirEntryName(root);
      try (InputStream in = root.createDocumentInputStream(workbook)) {
        return new XlsReader().read(new RecordFactoryInputStream(in, false));
      }
    } catch (EncryptedDocumentException e) {
      throw Unreadable.passwordProtected();
    } catch (OldExcelFormatException e) {
      throw Unreadable.otherFormat("a workbook of Excel 95 or earlier");
    }
  }

  private List<Sheet> read(RecordFactoryInputStream records) throws IOException {
    for (Object record = records.nextRecord(); record != null; record = records.nextRecord()) {
      if (record instanceof BOFRecord start) {
        if (depth++ == 0 && start.getType() != BOFRecord.TYPE_WORKBOOK) {
          startSheet();
        }
      } else if (record instanceof EOFRecord) {
        depth--;
      } else if (sheets.isEmpty()) {
        readDefinition(record);
      } else if (depth == 1) {
        readContent(record);
      }
    }
    if (depth != 0 || sheets.size() < entries.size()) {
      throw new IOException("The workbook ends early.");
    }
    return sheets;
  }

  private void startSheet() {
    entries.sort(Comparator.comparingInt(BoundSheetRecord::getPositionOfBof));
    BoundSheetRecord entry = entries.get(sheets.size());
    boolean hidden = entry.isHidden() || entry.isVeryHidden();
    sheets.add(Sheet.ofWorkbook(entry.getSheetname(), hidden, limits));
  }

  private void readDefinition(Object record) {
    if (record instanceof BoundSheetRecord entry) {
      entries.add(entry);
    } else if (record instanceof SSTRecord table) {
      strings = table;
    } else if (record instanceof FormatRecord format) {
      styles.addFormat(format.getIndexCode(), format.getFormatString());
    } else if (record instanceof ExtendedFormatRecord style) {
      styles.addStyle(style.getFormatIndex());
    } else if (record instanceof DateWindow1904Record system) {
      styles.countFrom1904(system.getWindowing() == 1);
    }
  }

  private void readContent(Object record) {
    if (record instanceof NumberRecord number) {
      add(number, styles.cell(number.getValue(), number.getXFIndex()));
    } else if (record instanceof LabelSSTRecord label) {
      add(label, Cell.ofText(strings.getString(label.getSSTIndex()).getString()));
    } else if (record instanceof RowRecord row && row.getZeroHeight()) {
      sheets.get(sheets.size() - 1).hide(row.getRowNumber());
    } else if (record instanceof LabelRecord label) {
      add(label, Cell.ofText(label.getValue()));
    } else if (record instanceof BoolErrRecord flag) {
      add(flag, flag.isError() ? error(flag.getErrorValue()) : truth(flag.getBooleanValue()));
    } else if (record instanceof FormulaRecord formula) {
      readResult(formula);
    } else if (record instanceof StringRecord text && awaitingText != null) {
      add(awaitingText, Cell.ofText(text.getString()));
      awaitingText = null;
    }
  }

  private void readResult(FormulaRecord formula) {
    switch (formula.getCachedResultType()) {
      case NUMERIC -> add(formula, styles.cell(formula.getValue(), formula.getXFIndex()));
      case BOOLEAN -> add(formula, truth(formula.getCachedBooleanValue()));
      case ERROR -> add(formula, error(formula.getCachedErrorValue()));
      default -> awaitingText = formula;
    }
  }

  private static Cell error(int code) {
    return Cell.ofError(FormulaError.forInt(code).getString());
  }

  private static Cell truth(boolean value) {
    return Cell.ofText(value ? "TRUE" : "FALSE");
  }

  private void add(CellValueRecordInterface place, Cell cell) {
    if (!cell.isEmpty()) {
      sheets.get(sheets.size() - 1).add(place.getRow(), place.getColumn(), cell);
    }
  }
}
