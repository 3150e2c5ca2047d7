package org.thalweg.tables.read;

import static org.thalweg.tables.read.XmlArchive.attribute;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Streams the sheets of an OpenDocument spreadsheet. Formulas give their stored results. */
final class OdsReader {
  private static final String OFFICE = "urn:oasis:names:tc:opendocument:xmlns:office:1.0";
  private static final String TABLE = "urn:oasis:names:tc:opendocument:xmlns:table:1.0";
  private static final String LIBREOFFICE =
      "urn:org:documentfoundation:names:experimental:calc:xmlns:calcext:1.0";
  private static final String MANIFEST = "/META-INF/manifest.xml";

  /** A cell, and the columns that it fills. */
  private record Run(long column, int count, Cell cell) {}

  private final Limits limits = new Limits();
  private final List<Sheet> sheets = new ArrayList<>();
  private final Set<String> hidingStyles = new HashSet<>();
  private String style = "";
  private boolean spreadsheet;
  private long row;

  private OdsReader() {}

  static boolean recognises(XmlArchive archive) {
    return archive.has("/content.xml");
  }

  static List<Sheet> read(XmlArchive archive) throws IOException {
    if (archive.has(MANIFEST)) {
      archive.read(
          MANIFEST,
          element -> {
            if (element.getLocalName().equals("encryption-data")) {
              throw Unreadable.passwordProtected();
            }
          });
    }
    var reader = new OdsReader();
    archive.read("/content.xml", reader::start);
    if (!reader.spreadsheet) {
      throw Unreadable.otherFormat("an OpenDocument text or drawing");
    }
    return reader.sheets;
  }

  private void start(XMLStreamReader element) throws XMLStreamException {
    switch (element.getLocalName()) {
      case "style" -> style = attribute(element, "name");
      case "table-properties" -> {
        if (attribute(element, "display").equals("false")) {
          hidingStyles.add(style);
        }
      }
      case "spreadsheet" -> spreadsheet = true;
      // Each keeps a table of its own, as a cache of what it shows.
      case "shapes", "dde-links" -> skip(element);
      case "table" -> {
        boolean hidden = hidingStyles.contains(attribute(element, "style-name"));
        sheets.add(Sheet.ofWorkbook(attribute(element, "name"), hidden, limits));
        row = 0;
      }
      case "table-row" -> readRow(element, sheets.get(sheets.size() - 1));
      default -> {}
    }
  }

  /**
   * Empty rows and cells are repeated out to the sheet's edge, so only filled ones are expanded.
   */
  private void readRow(XMLStreamReader xml, Sheet sheet) throws XMLStreamException {
    int rows = count(xml, "number-rows-repeated");
    boolean hidden = Set.of("collapse", "filter").contains(attribute(xml, "visibility"));
    List<Run> runs = new ArrayList<>();
    long column = 0;
    long filled = 0;
    while (xml.nextTag() == XMLStreamReader.START_ELEMENT) {
      boolean isCell =
          TABLE.equals(xml.getNamespaceURI()) && xml.getLocalName().endsWith("table-cell");
      int count = isCell ? count(xml, "number-columns-repeated") : 0;
      Cell cell = readCell(xml);
      if (isCell && !cell.isEmpty()) {
        Limits.check(column + count, Limits.COLUMNS, "columns");
        runs.add(new Run(column, count, cell));
        filled += count;
      }
      column += count;
    }
    if (filled > 0) {
      Limits.check(row + rows, Limits.ROWS, "rows");
      limits.expect(filled * rows);
      for (int at = (int) row; at < row + rows; at++) {
        add(sheet, at, runs, hidden);
      }
    }
    row += rows;
  }

  private static void add(Sheet sheet, int row, List<Run> runs, boolean hidden) {
    for (Run run : runs) {
      for (int i = 0; i < run.count(); i++) {
        sheet.add(row, (int) run.column() + i, run.cell());
      }
    }
    if (hidden) {
      sheet.hide(row);
    }
  }

  private static Cell readCell(XMLStreamReader xml) throws XMLStreamException {
    boolean error = "error".equals(xml.getAttributeValue(LIBREOFFICE, "value-type"));
    String type = Objects.requireNonNullElse(xml.getAttributeValue(OFFICE, "value-type"), "");
    Cell typed =
        switch (error ? "" : type) {
          case "float", "percentage", "currency" ->
              Cell.ofNumber(Double.parseDouble(attribute(xml, "value")));
          case "date" -> Cell.ofIso(attribute(xml, "date-value"));
          case "time" -> Cell.ofIso(attribute(xml, "time-value"));
          default -> null;
        };
    if (typed != null) {
      skip(xml);
      return typed;
    }
    String text = text(xml);
    return error ? Cell.ofError(text.strip()) : Cell.ofText(text);
  }

  /** Joins a cell's paragraphs, leaving out its comment and any drawing that is anchored to it. */
  private static String text(XMLStreamReader xml) throws XMLStreamException {
    StringBuilder text = new StringBuilder();
    for (int depth = 1; depth > 0; ) {
      xml.next();
      if (xml.isStartElement() && depth == 1 && !xml.getLocalName().equals("p")) {
        skip(xml);
      } else if (xml.isStartElement()) {
        text.append(Set.of("p", "s", "tab", "line-break").contains(xml.getLocalName()) ? " " : "");
        depth++;
      } else if (xml.isEndElement()) {
        depth--;
      } else if (xml.isCharacters() && depth > 1) {
        text.append(xml.getText());
      }
    }
    return text.toString();
  }

  private static void skip(XMLStreamReader xml) throws XMLStreamException {
    for (int depth = 1; depth > 0; ) {
      xml.next();
      depth += xml.isStartElement() ? 1 : xml.isEndElement() ? -1 : 0;
    }
  }

  private static int count(XMLStreamReader element, String name) throws XMLStreamException {
    String value = attribute(element, name);
    long count = value.isEmpty() ? 1 : Long.parseLong(value);
    if (count < 1) {
      throw new XMLStreamException("A row or a cell is repeated " + count + " times.");
    }
    return (int) Math.min(count, Integer.MAX_VALUE);
  }
}
