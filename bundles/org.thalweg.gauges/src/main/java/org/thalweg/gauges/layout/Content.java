package org.thalweg.gauges.layout;

import org.thalweg.gauges.notation.MissingValues;
import org.thalweg.gauges.notation.Numeral;
import org.thalweg.gauges.time.WrittenDate;
import org.thalweg.gauges.time.WrittenTime;
import org.thalweg.gauges.units.TimeUnit;
import org.thalweg.tables.read.Cell;

/** What a cell holds, whether the file types it or spells it. */
enum Content {
  NUMBER,
  DATE,
  /** A time of day or a duration: "06:00". */
  CLOCK,
  /** A number with a unit of time: "6 h". */
  AMOUNT,
  OTHER;

  static Content of(Cell cell) {
    return switch (cell.kind()) {
      case NUMBER -> NUMBER;
      case DATE -> DATE;
      case DURATION -> CLOCK;
      case TEXT -> spelledBy(cell.text());
      case EMPTY, ERROR -> OTHER;
    };
  }

  private static Content spelledBy(String text) {
    if (Numeral.of(text).isNumber()) {
      return NUMBER;
    }
    if (text.chars().noneMatch(Character::isDigit)) {
      return OTHER;
    }
    if (WrittenDate.of(text).isPresent()) {
      return DATE;
    }
    if (WrittenTime.of(text).isPresent()) {
      return CLOCK;
    }
    return TimeUnit.secondsIn(text).isPresent() ? AMOUNT : OTHER;
  }

  static boolean isMissing(Cell cell) {
    return cell.isEmpty()
        || cell.kind() == Cell.Kind.ERROR
        || (cell.kind() == Cell.Kind.TEXT && MissingValues.isWord(cell.text()));
  }

  /** Returns a cell's number, good enough to judge a column by, or NaN if it has none. */
  static double roughNumber(Cell cell) {
    return switch (cell.kind()) {
      case NUMBER -> cell.number();
      case TEXT -> Numeral.of(cell.text()).value();
      default -> Double.NaN;
    };
  }

  boolean isValue() {
    return this != OTHER;
  }
}
