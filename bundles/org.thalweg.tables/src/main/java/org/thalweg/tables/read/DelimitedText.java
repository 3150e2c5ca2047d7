package org.thalweg.tables.read;

import de.siegmar.fastcsv.reader.CsvCallbackHandler;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import de.siegmar.fastcsv.reader.RecordType;
import java.io.BufferedReader;
import java.io.IOException;
import java.util.List;

/** Reads CSV and its kin, one row to a line. Comment lines are rows too: some hold the header. */
final class DelimitedText {
  private DelimitedText() {}

  static Sheet read(BufferedReader text, char separator) throws IOException {
    Sheet sheet = Sheet.ofText(separator, new Limits());
    if (separator == Separators.SPACE) {
      SpacedFields fields = new SpacedFields();
      int row = 0;
      for (String line = text.readLine(); line != null; line = text.readLine()) {
        add(sheet, row++, fields.split(line));
      }
    } else {
      readQuoted(text, separator, sheet);
    }
    return sheet;
  }

  @SuppressWarnings("removal") // Nothing else lets a title start with a quoted word.
  private static void readQuoted(BufferedReader text, char separator, Sheet sheet)
      throws IOException {
    var fields = new Fields(sheet);
    try (CsvReader<Sheet> records =
        CsvReader.builder()
            .fieldSeparator(separator)
            .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
            .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
            .allowExtraCharsAfterClosingQuote(true)
            .allowUnclosedQuote(false)
            .skipEmptyLines(false)
            .build(fields, text)) {
      records.forEach(filled -> {});
    } catch (CsvParseException e) {
      if (e.getCause() instanceof Unreadable beyondLimits) {
        throw beyondLimits;
      }
      throw new Unreadable(
          "has a quotation mark that is never closed, or an endless line, at or after line "
              + (fields.row + 1)
              + ". Mend that line.");
    }
  }

  /** Puts fields into the sheet as they are parsed, without making a string of each. */
  private static final class Fields extends CsvCallbackHandler<Sheet> {
    private final Sheet sheet;
    private int row;
    private int count;

    Fields(Sheet sheet) {
      this.sheet = sheet;
    }

    @Override
    protected void beginRecord(long line) {
      row = (int) line - 1;
      count = 0;
    }

    @Override
    protected void addField(char[] buffer, int offset, int length, boolean quoted) {
      int column = count++;
      int last = offset + length - 1;
      if (length > 0 && isPlain(buffer[offset]) && isPlain(buffer[last])) {
        sheet.add(row, column, buffer, offset, last + 1);
      } else if (length > 0) {
        addText(sheet, row, column, new String(buffer, offset, length));
      }
    }

    private static boolean isPlain(char edge) {
      return (edge > '"' && edge <= '~') || (edge != '"' && !Cell.isPadding(edge));
    }

    @Override
    protected Sheet buildRecord() {
      endRow(sheet, row, count);
      return sheet;
    }

    @Override
    protected void setEmpty() {
      count = 1;
    }

    @Override
    protected void setComment(char[] buffer, int offset, int length) {
      addField(buffer, offset, length, false);
    }

    @Override
    protected RecordType getRecordType() {
      return RecordType.DATA;
    }

    @Override
    protected int getFieldCount() {
      return count;
    }
  }

  private static void add(Sheet sheet, int row, List<String> fields) {
    for (int column = 0; column < fields.size(); column++) {
      addText(sheet, row, column, fields.get(column));
    }
    endRow(sheet, row, fields.size());
  }

  private static void addText(Sheet sheet, int row, int column, String field) {
    char[] text = Cell.ofText(unquoted(field)).text().toCharArray();
    if (text.length > 0) {
      sheet.add(row, column, text, 0, text.length);
    }
  }

  /** An empty last field still counts towards the row's width. */
  private static void endRow(Sheet sheet, int row, int fields) {
    if (sheet.width(row) < fields) {
      sheet.add(row, fields - 1, Cell.EMPTY);
    }
  }

  /** Removes the quotes that a space after the separator hid from the parser. */
  private static String unquoted(String field) {
    String text = field.strip();
    boolean quoted = text.length() > 1 && text.startsWith("\"") && text.endsWith("\"");
    return quoted ? text.substring(1, text.length() - 1) : text;
  }
}
