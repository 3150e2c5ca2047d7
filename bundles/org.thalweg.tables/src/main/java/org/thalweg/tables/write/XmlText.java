package org.thalweg.tables.write;

import java.util.regex.Pattern;

/** Text made fit for a workbook's XML, in which Excel reads "_x0041_" as the letter A. */
final class XmlText {
  /** What XML cannot hold, apart from control characters: U+FFFE, U+FFFF and half a pair. */
  private static final Pattern ILLEGAL = Pattern.compile("[\\x{FFFE}\\x{FFFF}\\p{Cs}]");

  private static final Pattern CONTROL = Pattern.compile("[\\x00-\\x08\\x0B\\x0C\\x0E-\\x1F]");
  private static final Pattern STARTS_ESCAPE = Pattern.compile("_(?=x\\p{XDigit}{4}[_\\p{Cntrl}])");

  private XmlText() {}

  /** Returns what Excel will read back as a cell's text (ECMA-376, ST_Xstring). */
  static String ofCell(String text) {
    String legal = STARTS_ESCAPE.matcher(legal(text)).replaceAll("_x005F_");
    return CONTROL
        .matcher(legal)
        .replaceAll(control -> "_x%04X_".formatted((int) control.group().charAt(0)));
  }

  /** Returns a title or a label, on one line. */
  static String ofLabel(String text) {
    return ofCell(oneLine(text));
  }

  /** Returns a name that needs no escape, since references to it could not have one. */
  static String ofName(String text) {
    return STARTS_ESCAPE.matcher(legal(oneLine(text))).replaceAll(" ");
  }

  /** Returns at most so many characters, and no half of a pair. */
  static String cut(String text, int length) {
    if (text.length() <= length) {
      return text;
    }
    return text.substring(0, length - (Character.isHighSurrogate(text.charAt(length - 1)) ? 1 : 0));
  }

  private static String legal(String text) {
    return ILLEGAL.matcher(text).replaceAll("\uFFFD");
  }

  private static String oneLine(String text) {
    return text.replaceAll("\\p{Cntrl}", " ");
  }
}
