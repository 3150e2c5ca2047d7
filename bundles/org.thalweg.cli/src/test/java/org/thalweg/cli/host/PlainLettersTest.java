package org.thalweg.cli.host;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayOutputStream;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlainLettersTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      textBlock =
          """
          IBM437       ; h·(m³/s)^-1.37         ; h·(m3/s)^-1.37
          IBM437       ; β = gᵀy/‖g‖² − α       ; beta = g'y/||g||² - α
          US-ASCII     ; Δt ≤ 2K(1 − x), 5 km²  ; Deltat <= 2K(1 - x), 5 km2
          US-ASCII     ; 10⁻⁶ x₁² λ ½ …         ; 10^-6 x1^2 lambda 1/2 ...
          windows-1252 ; Řeka Labe, 4 m³/s      ; Reka Labe, 4 m³/s
          US-ASCII     ; 流量                   ; ??
          UTF-8        ; β ‖g‖² 流量 🌊         ; β ‖g‖² 流量 🌊
          """)
  void spellsOutOnlyWhatTheConsoleLacks(String codePage, String text, String shown) {
    var bytes = new ByteArrayOutputStream();
    var out = new PrintWriter(new PlainLetters(bytes, Charset.forName(codePage)));

    out.print(text);
    out.flush();

    assertEquals(shown, bytes.toString(Charset.forName(codePage)));
  }
}
