package org.thalweg.tables.read;

import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.time.YearMonth;
import java.time.ZoneOffset;

/**
 * The commonest texts of a long file, held in 64 bits from which they can be spelled again exactly:
 * numbers such as -12.50, and dates such as 2024-03-01 06:00. They are parsed only once in this
 * way, and take no room beside their cell.
 */
final class PackedText {
  /** Stands for a text of any other form. */
  static final long NONE = Long.MIN_VALUE;

  /**
   * A double holds this many exactly, so that one division rounds as {@link Double#parseDouble}
   * does.
   */
  private static final int MOST_DIGITS = 15;

  /** The low bits hold a number's decimals, or a date's length. */
  private static final int FORM_BITS = 6;

  private static final int SIZE_MASK = 31;

  /** The minus of a number, or the T of a date. */
  private static final int MARK = 32;

  private static final int DAY = 86_400;
  private static final double[] POWERS_OF_TEN = {
    1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15
  };

  /** Neighbouring rows mostly share their date, as yyyymmdd, and its first second. */
  private int lastDate = -1;

  private long lastMidnight;

  /**
   * Packs digits with any minus and decimal point, but with no zeros before the first that counts.
   */
  static long ofNumber(char[] text, int from, int to) {
    int first = text[from] == '-' ? from + 1 : from;
    int point = to;
    long digits = 0;
    for (int i = first; i < to; i++) {
      int digit = text[i] - '0';
      if (digit >= 0 && digit <= 9) {
        digits = 10 * digits + digit;
      } else if (text[i] == '.' && point == to && i < to - 1) {
        point = i;
      } else {
        return NONE;
      }
    }
    int decimals = point == to ? 0 : to - point - 1;
    if (point == first
        || point - first + decimals > MOST_DIGITS
        || (text[first] == '0' && point - first > 1)) {
      return NONE;
    }
    return digits << FORM_BITS | (first > from ? MARK : 0) | decimals;
  }

  static double number(long packed) {
    double size = (packed >> FORM_BITS) / POWERS_OF_TEN[decimals(packed)];
    return (packed & MARK) == 0 ? size : -size;
  }

  static int decimals(long packed) {
    return (int) packed & SIZE_MASK;
  }

  static String spellNumber(long packed) {
    String size = BigDecimal.valueOf(packed >> FORM_BITS, decimals(packed)).toPlainString();
    return (packed & MARK) == 0 ? size : "-" + size;
  }

  /** Packs an ISO date, with or without its minutes and seconds, that has no zone. */
  long ofDate(char[] text, int from, int to) {
    int length = to - from;
    if ((length != 10 && length != 16 && length != 19)
        || text[from + 4] != '-'
        || text[from + 7] != '-') {
      return NONE;
    }
    int century = pair(text, from, 99);
    int year = pair(text, from + 2, 99);
    int month = pair(text, from + 5, 12);
    int day = pair(text, from + 8, 31);
    char gap = length == 10 ? ' ' : text[from + 10];
    int hour = length == 10 ? 0 : pair(text, from + 11, 23);
    int minute = length == 10 ? 0 : text[from + 13] == ':' ? pair(text, from + 14, 59) : -1;
    int second = length < 19 ? 0 : text[from + 16] == ':' ? pair(text, from + 17, 59) : -1;
    if (century < 10
        || month < 1
        || day < 1
        || (year | hour | minute | second) < 0
        || (gap != ' ' && gap != 'T')) {
      return NONE;
    }
    int date = ((100 * century + year) * 100 + month) * 100 + day;
    if (date != lastDate && !startDay(date)) {
      return NONE;
    }
    return (lastMidnight + 3600L * hour + 60L * minute + second) << FORM_BITS
        | (gap == 'T' ? MARK : 0)
        | length;
  }

  private boolean startDay(int date) {
    YearMonth month = YearMonth.of(date / 10_000, date / 100 % 100);
    if (!month.isValidDay(date % 100)) {
      return false;
    }
    lastDate = date;
    lastMidnight = month.atDay(date % 100).toEpochDay() * DAY;
    return true;
  }

  /** Returns two digits as a number, or -1 if they are none or too many. */
  private static int pair(char[] text, int at, int most) {
    int tens = text[at] - '0';
    int ones = text[at + 1] - '0';
    return tens < 0 || ones < 0 || ones > 9 || 10 * tens + ones > most ? -1 : 10 * tens + ones;
  }

  static double seconds(long packed) {
    return (double) (packed >> FORM_BITS);
  }

  static String spellDate(long packed) {
    String full = LocalDateTime.ofEpochSecond(packed >> FORM_BITS, 0, ZoneOffset.UTC) + ":00";
    return full.substring(0, (int) packed & SIZE_MASK)
        .replace('T', (packed & MARK) == 0 ? ' ' : 'T');
  }
}
