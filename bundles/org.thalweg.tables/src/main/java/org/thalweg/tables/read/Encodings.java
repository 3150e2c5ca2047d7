package org.thalweg.tables.read;

import java.io.IOException;
import java.io.Reader;
import java.io.Writer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.ToIntFunction;

/** Works out the encoding of a text file. */
final class Encodings {
  /** In order of preference. Digits and separators are the same in all of them. */
  private static final List<String> CODE_PAGES =
      List.of(
          "windows-1252",
          "windows-1250",
          "windows-1251",
          "windows-1254",
          "GB18030",
          "windows-31j",
          "Big5",
          "EUC-KR",
          "x-MacRoman",
          "IBM850");

  private Encodings() {}

  static Charset detect(Path path, byte[] head, ToIntFunction<String> familiarity)
      throws IOException {
    Optional<Charset> wide = wideUnicode(head);
    if (wide.isPresent()) {
      return wide.get();
    }
    if (isMostlyUtf8(head) || isUtf8(path)) {
      return StandardCharsets.UTF_8;
    }
    Charset best = StandardCharsets.ISO_8859_1;
    int bestScore = -1;
    for (String name : CODE_PAGES) {
      if (Charset.isSupported(name)) {
        Charset charset = Charset.forName(name);
        int score =
            familiarity.applyAsInt(new String(head, 0, Math.min(head.length, 4096), charset));
        if (score > bestScore) {
          best = charset;
          bestScore = score;
        }
      }
    }
    return best;
  }

  /** UTF-16 or UTF-32: by its byte-order mark, or else by the zero half of every digit. */
  private static Optional<Charset> wideUnicode(byte[] head) {
    String mark = new String(head, 0, Math.min(head.length, 4), StandardCharsets.ISO_8859_1);
    if (mark.equals("\377\376\0\0") || mark.equals("\0\0\376\377")) {
      return Optional.of(Charset.forName("UTF-32"));
    }
    if (mark.startsWith("\377\376") || mark.startsWith("\376\377")) {
      return Optional.of(StandardCharsets.UTF_16);
    }
    if (new String(head, StandardCharsets.ISO_8859_1).indexOf(0) < 0) {
      return Optional.empty();
    }
    int[] zeros = new int[2];
    for (int i = 0; i < head.length; i++) {
      zeros[i % 2] += head[i] == 0 ? 1 : 0;
    }
    if (Math.abs(zeros[0] - zeros[1]) <= head.length / 4) {
      return Optional.empty();
    }
    return Optional.of(zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE);
  }

  /** A stray byte does not undo the evidence of a byte-order mark or of well-formed letters. */
  private static boolean isMostlyUtf8(byte[] head) {
    String text = new String(head, StandardCharsets.UTF_8);
    if (text.startsWith("\uFEFF") || text.indexOf(0xFFFD) < 0) {
      return text.length() < head.length;
    }
    long malformed = text.chars().filter(c -> c == 0xFFFD).count();
    long wellFormed = text.chars().filter(c -> c > 0x7F).count() - malformed;
    return wellFormed > 2 * malformed + 1;
  }

  private static boolean isUtf8(Path path) throws IOException {
    try (Reader reader = Files.newBufferedReader(path)) {
      reader.transferTo(Writer.nullWriter());
      return true;
    } catch (CharacterCodingException e) {
      return false;
    }
  }
}
