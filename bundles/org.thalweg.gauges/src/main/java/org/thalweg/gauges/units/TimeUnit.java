package org.thalweg.gauges.units;

import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.thalweg.gauges.notation.Term;
import org.thalweg.gauges.notation.Vocabulary;
import org.thalweg.reports.Text;

/** A unit of elapsed time. */
public enum TimeUnit {
  SECOND(1, "s", Term.SECOND),
  MINUTE(60, "min", Term.MINUTE),
  HOUR(3600, "h", Term.HOUR),
  DAY(86_400, "d", Term.DAY);

  private static final Pattern AMOUNT = Pattern.compile("(-?\\d*[.,]?\\d+)\\h*(\\p{L}+)\\.?");

  private final int seconds;
  private final String symbol;
  private final Term term;

  TimeUnit(int seconds, String symbol, Term term) {
    this.seconds = seconds;
    this.symbol = symbol;
    this.term = term;
  }

  public int seconds() {
    return seconds;
  }

  /** Returns the unit that a word names, such as "min" or "Stunden". */
  public static Optional<TimeUnit> of(String word) {
    Set<Term> terms = word.isEmpty() ? Set.of() : Vocabulary.termsOf(Vocabulary.fold(word));
    return Arrays.stream(values()).filter(unit -> terms.contains(unit.term)).findFirst();
  }

  /** Returns the seconds in an amount with its unit, such as "6h" or "1,5 Tage". */
  public static OptionalDouble secondsIn(String text) {
    Matcher amount = AMOUNT.matcher(text);
    if (!amount.matches()) {
      return OptionalDouble.empty();
    }
    double number = Double.parseDouble(amount.group(1).replace(',', '.'));
    return of(amount.group(2)).stream().mapToDouble(unit -> number * unit.seconds).findFirst();
  }

  /** Writes a length of time in a unit that suits it, such as "15 min". */
  public static String describe(double seconds) {
    if (Double.isNaN(seconds)) {
      return "none";
    }
    boolean inHours = seconds == 0 || Math.abs(seconds) >= HOUR.seconds;
    TimeUnit unit = inHours ? HOUR : seconds % MINUTE.seconds == 0 ? MINUTE : SECOND;
    return Text.number(seconds / unit.seconds) + " " + unit.symbol;
  }
}
