package org.thalweg.tables.read;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeParseException;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class PackedTextTest {
  private static Sheet sheetOf(String text) {
    Sheet sheet = Sheet.ofText(',', new Limits());
    sheet.add(0, 0, text.toCharArray(), 0, text.length());
    return sheet;
  }

  @Provide
  Arbitrary<String> numerals() {
    return Arbitraries.strings().withChars("00123456789123456789.-").ofMinLength(1).ofMaxLength(18);
  }

  @Provide
  Arbitrary<String> dates() {
    Arbitrary<Integer> small = Arbitraries.integers().between(0, 32);
    return Combinators.combine(
            Arbitraries.integers().between(990, 2400),
            Arbitraries.integers().between(0, 13),
            small,
            small,
            small.map(n -> 2 * n),
            Arbitraries.of("", " %4$02d:%5$02d", "T%4$02d:%5$02d:%3$02d", " %4$02d:00:%5$02d"))
        .as((y, m, d, h, min, time) -> ("%04d-%02d-%02d" + time).formatted(y, m, d, h, min));
  }

  @Property(seed = "1", tries = 3000)
  void aNumberKeepsItsTextAndHasTheValueThatJavaParses(@ForAll("numerals") String text) {
    Sheet sheet = sheetOf(text);

    boolean plain =
        text.matches("-?(0|[1-9]\\d*)(\\.\\d+)?") && text.replaceAll("\\D", "").length() <= 15;
    assertEquals(text, sheet.cell(0, 0).text());
    assertEquals(plain ? Double.parseDouble(text) : Double.NaN, sheet.plainNumber(0, 0));
  }

  @Property(seed = "2", tries = 2000)
  void aDateKeepsItsTextAndHasTheValueThatJavaParses(@ForAll("dates") String text) {
    double expected;
    try {
      var time =
          LocalDateTime.parse(text.length() == 10 ? text + "T00:00" : text.replace(' ', 'T'));
      expected = time.getYear() < 1000 ? Double.NaN : time.toEpochSecond(ZoneOffset.UTC);
    } catch (DateTimeParseException e) {
      expected = Double.NaN;
    }

    Sheet sheet = sheetOf(text);

    assertEquals(text, sheet.cell(0, 0).text());
    assertEquals(expected, sheet.plainDate(0, 0));
  }
}
