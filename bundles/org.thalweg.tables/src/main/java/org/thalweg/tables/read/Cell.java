package org.thalweg.tables.read;

import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.Locale;

/** The value of one cell. A formula's cell holds its result, and a text file holds only text. */
public final class Cell {
  /** What a cell holds. */
  public enum Kind {
    /** Nothing, or only white space. */
    EMPTY,
    /** Text, which may well spell a number or a date. */
    TEXT,
    /** A number. */
    NUMBER,
    /** A date and time with no zone, as seconds since 1970-01-01T00:00. */
    DATE,
    /** A time of day or a duration, in seconds. */
    DURATION,
    /** A spreadsheet's error, such as {@code #DIV/0!}. */
    ERROR
  }

  static final Cell EMPTY = new Cell(Kind.EMPTY, Double.NaN, "");

  private final Kind kind;
  private final double number;
  private final String text;

  Cell(Kind kind, double number, String text) {
    this.kind = kind;
    this.number = number;
    this.text = text;
  }

  static Cell ofText(String text) {
    int from = 0;
    int to = text.length();
    while (from < to && isPadding(text.charAt(from))) {
      from++;
    }
    while (from < to && isPadding(text.charAt(to - 1))) {
      to--;
    }
    return from == to ? EMPTY : new Cell(Kind.TEXT, Double.NaN, text.substring(from, to));
  }

  static Cell ofNumber(double value) {
    return Double.isFinite(value) ? new Cell(Kind.NUMBER, value, "") : ofError("#NUM!");
  }

  /** Reads an ISO 8601 date or duration. One that states a zone stays text, which can hold that. */
  static Cell ofIso(String text) {
    try {
      if (text.startsWith("P") || text.startsWith("-P")) {
        return new Cell(Kind.DURATION, Duration.parse(text).toMillis() / 1e3, "");
      }
      LocalDateTime time =
          text.contains("T") ? LocalDateTime.parse(text) : LocalDate.parse(text).atStartOfDay();
      double seconds = time.toInstant(ZoneOffset.UTC).toEpochMilli() / 1e3;
      // A bare time of day is written on the day from which spreadsheets count.
      return text.startsWith("1899-12-3")
          ? new Cell(Kind.DURATION, seconds - Math.floor(seconds / 86_400) * 86_400, "")
          : new Cell(Kind.DATE, seconds, "");
    } catch (DateTimeException | ArithmeticException e) {
      return ofText(text);
    }
  }

  static Cell ofError(String text) {
    return new Cell(Kind.ERROR, Double.NaN, text);
  }

  /** Control characters, spaces of every width, and the byte-order marks of joined files. */
  static boolean isPadding(char c) {
    return c <= ' ' || (c > '~' && (Character.isSpaceChar(c) || c == 0x200B || c == 0xFEFF));
  }

  /** Returns what the cell holds. */
  public Kind kind() {
    return kind;
  }

  /** Returns whether the cell holds nothing. */
  public boolean isEmpty() {
    return kind == Kind.EMPTY;
  }

  /** Returns the value of a number, date or duration, and NaN for every other kind. */
  public double number() {
    return number;
  }

  /** Returns the cell as text, without surrounding space and alike in every locale. */
  public String text() {
    return switch (kind) {
      case EMPTY, TEXT, ERROR -> text;
      case NUMBER -> BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
      case DATE ->
          LocalDateTime.ofEpochSecond(Math.round(number), 0, ZoneOffset.UTC)
              .toString()
              .replace('T', ' ');
      case DURATION -> {
        long seconds = Math.round(number);
        yield String.format(
            Locale.ROOT, "%d:%02d:%02d", seconds / 3600, seconds / 60 % 60, seconds % 60);
      }
    };
  }

  @Override
  public String toString() {
    return text();
  }
}
