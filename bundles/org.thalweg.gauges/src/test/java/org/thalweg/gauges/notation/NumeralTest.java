package org.thalweg.gauges.notation;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Locale;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.LongRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NumeralTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      22          | 22       | 22
      22.5        | 22.5     | NaN
      -22,5       | NaN      | -22.5
      1,234       | 1234     | 1.234
      0,234       | NaN      | 0.234
      1234.567    | 1234.567 | NaN
      1,234.5     | 1234.5   | NaN
      1.234.567   | NaN      | 1234567
      1 234,5     | NaN      | 1234.5
      1'234       | 1234     | 1234
      12,34,567   | 1234567  | NaN
      −1,5E-3     | NaN      | -0.0015
      ２２        | 22       | 22
      '22         | 22       | 22
      12,34.5     | NaN      | NaN
      1.3.2024    | NaN      | NaN
      22d         | NaN      | NaN
      0x1A        | NaN      | NaN
      Infinity    | NaN      | NaN
      -           | NaN      | NaN
      """)
  void readsUnderEachMark(String text, double withPoint, double withComma) {
    assertEquals(new Numeral(withPoint, withComma), Numeral.of(text));
  }

  @Property(seed = "1", tries = 300)
  void readsWhatEachCountryPrints(
      @ForAll @LongRange(min = -9_999_999_999L, max = 9_999_999_999L) long thousandths) {
    double value = thousandths / 1000.0;

    assertEquals(value, Numeral.of(String.format(Locale.US, "%,.3f", value)).withPoint());
    assertEquals(value, Numeral.of(String.format(Locale.GERMANY, "%,.3f", value)).withComma());
    assertEquals(value, Numeral.of(String.format(Locale.FRANCE, "%,.3f", value)).withComma());
  }
}
