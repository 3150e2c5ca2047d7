package org.thalweg.tables.read;

import static org.thalweg.tables.read.XmlArchive.attribute;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/** Streams the sheets of an .xlsx or .xlsm workbook. Macros are never run. */
final class XlsxReader {
  /** How a control character is written, such as the carriage return of a wrapped heading. */
  private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

  private record Entry(String name, boolean hidden, String linkId) {}

  private final Path path;
  private final XmlArchive parts;
  private final Limits limits = new Limits();
  private final NumberStyles styles = new NumberStyles();
  private final List<Entry> entries = new ArrayList<>();
  private final List<String> strings = new ArrayList<>();
  private @Nullable Formulas formulas;

  /** Set by programs that write formulas but cannot calculate them, and store 0 or nothing. */
  private boolean resultsAreStale;

  private boolean inCellStyles;
  private int row;
  private int column;

  private XlsxReader(Path path, XmlArchive parts) {
    this.path = path;
    this.parts = parts;
  }

  static List<Sheet> read(Path path, XmlArchive parts) throws IOException {
    return new XlsxReader(path, parts).sheets();
  }

  private List<Sheet> sheets() throws IOException {
    String workbook = parts.workbook();
    parts.read(workbook, this::readDefinition);
    List<XmlArchive.Link> links = parts.links(workbook);
    for (XmlArchive.Link link : links) {
      if (link.type().equals("styles") || link.type().equals("sharedStrings")) {
        parts.read(link.part(), this::readDefinition);
      }
    }
    List<Sheet> sheets = new ArrayList<>();
    for (Entry entry : entries) {
      Sheet sheet = Sheet.ofWorkbook(entry.name(), entry.hidden(), limits);
      row = -1;
      for (XmlArchive.Link link : links) {
        if (link.id().equals(entry.linkId()) && link.type().equals("worksheet")) {
          parts.read(link.part(), element -> readContent(element, sheet));
        }
      }
      sheets.add(sheet);
    }
    return sheets;
  }

  private void readDefinition(XMLStreamReader element) throws XMLStreamException {
    switch (element.getLocalName()) {
      case "workbookPr" -> {
        if (!attribute(element, "date1904").isEmpty()) {
          styles.countFrom1904(isSet(element, "date1904"));
        }
      }
      case "calcPr" -> resultsAreStale = isSet(element, "fullCalcOnLoad");
      case "sheet" -> {
        boolean hidden = attribute(element, "state").endsWith("idden");
        entries.add(new Entry(attribute(element, "name"), hidden, attribute(element, "id")));
      }
      case "si" -> strings.add(richText(element));
      case "numFmt" ->
          styles.addFormat(integer(element, "numFmtId"), attribute(element, "formatCode"));
      case "cellXfs" -> inCellStyles = true;
      case "cellStyleXfs" -> inCellStyles = false;
      case "xf" -> {
        if (inCellStyles) {
          styles.addStyle(integer(element, "numFmtId"));
        }
      }
      default -> {}
    }
  }

  private void readContent(XMLStreamReader element, Sheet sheet) throws XMLStreamException {
    if (element.getLocalName().equals("row") && element.getNamespaceURI().endsWith("/main")) {
      row = attribute(element, "r").isEmpty() ? row + 1 : integer(element, "r") - 1;
      column = -1;
      if (isSet(element, "hidden")) {
        sheet.hide(row);
      }
    } else if (element.getLocalName().equals("c")) {
      String reference = attribute(element, "r");
      column = reference.isEmpty() ? column + 1 : columnOf(reference);
      Cell cell = readCell(element, sheet);
      if (!cell.isEmpty()) {
        sheet.add(row, column, cell);
      }
    }
  }

  private Cell readCell(XMLStreamReader xml, Sheet sheet) throws XMLStreamException {
    String type = attribute(xml, "t");
    int style = integer(xml, "s");
    String value = "";
    boolean formula = false;
    while (xml.next() != XMLStreamReader.END_ELEMENT || !xml.getLocalName().equals("c")) {
      if (xml.isStartElement()) {
        switch (xml.getLocalName()) {
          case "v" -> value = xml.getElementText();
          case "is" -> value = richText(xml);
          case "f" -> formula = true;
          default -> {}
        }
      }
    }
    boolean uncalculated =
        value.isEmpty() ? !type.equals("str") : resultsAreStale && value.matches("0(\\.0)?");
    return formula && uncalculated ? calculate(sheet, style) : stored(type, value, style);
  }

  private Cell stored(String type, String value, int style) {
    if (value.isEmpty()) {
      return Cell.EMPTY;
    }
    return switch (type) {
      case "", "n" -> styles.cell(Double.parseDouble(value), style);
      case "s" -> Cell.ofText(strings.get(Integer.parseInt(value.strip())));
      case "b" -> Cell.ofText(value.equals("1") ? "TRUE" : "FALSE");
      case "d" -> Cell.ofIso(value);
      case "e" -> Cell.ofError(value);
      default -> Cell.ofText(value);
    };
  }

  private Cell calculate(Sheet sheet, int style) {
    if (formulas == null) {
      formulas = Formulas.load(path, parts.size());
    }
    return formulas.result(sheet.name(), row, column, number -> styles.cell(number, style));
  }

  /** Joins the runs of a string, leaving out the phonetic guides of Japanese text. */
  private static String richText(XMLStreamReader xml) throws XMLStreamException {
    StringBuilder text = new StringBuilder();
    boolean phonetic = false;
    for (int depth = 1; depth > 0; ) {
      xml.next();
      if (xml.isStartElement() && xml.getLocalName().equals("t")) {
        String run = xml.getElementText();
        text.append(phonetic ? "" : run);
      } else if (xml.isStartElement()) {
        phonetic |= xml.getLocalName().equals("rPh");
        depth++;
      } else if (xml.isEndElement()) {
        depth--;
      }
    }
    return text.indexOf("_x") < 0
        ? text.toString()
        : ESCAPE.matcher(text).replaceAll(escape -> unescape(escape.group(1)));
  }

  private static String unescape(String hex) {
    return Matcher.quoteReplacement(Character.toString(Integer.parseInt(hex, 16)));
  }

  private static int columnOf(String reference) {
    int number = 0;
    for (int i = 0; i < reference.length() && reference.charAt(i) >= 'A'; i++) {
      number = 26 * number + reference.charAt(i) - 'A' + 1;
    }
    return number - 1;
  }

  private static int integer(XMLStreamReader element, String name) {
    String value = attribute(element, name);
    return value.isEmpty() ? 0 : Integer.parseInt(value);
  }

  private static boolean isSet(XMLStreamReader element, String name) {
    String value = attribute(element, name);
    return value.equals("1") || value.equals("true");
  }
}
