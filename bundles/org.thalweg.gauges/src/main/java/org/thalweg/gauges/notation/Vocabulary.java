package org.thalweg.gauges.notation;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.text.Normalizer;
import java.time.Month;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** The words that the reader knows, in every language. They are listed in {@code words.txt}. */
public final class Vocabulary {
  private static final Pattern ACCENTS = Pattern.compile("\\p{M}");
  private static final Pattern WORD = Pattern.compile("\\p{L}+|\\d+");
  private static final char FIRST_HANGUL = 0x1100;

  /** The sections of the file in which each word stands. */
  private static final Map<String, Set<String>> SECTIONS = load();

  private static final List<String> UNSPACED =
      SECTIONS.keySet().stream().filter(w -> w.length() > 1 && isUnspaced(w)).toList();

  private Vocabulary() {}

  /** Returns text in lower case, without accents, and with plain digits for raised or wide ones. */
  public static String fold(String text) {
    String plain =
        text.chars().allMatch(c -> c < 0x80)
            ? text
            : ACCENTS.matcher(Normalizer.normalize(text, Normalizer.Form.NFKD)).replaceAll("");
    return plain.toLowerCase(Locale.ROOT).replace("ß", "ss").replace('ı', 'i').replace('−', '-');
  }

  /** Returns the runs of letters and of digits in a text, folded. */
  public static List<String> words(String text) {
    return WORD.matcher(fold(text)).results().map(MatchResult::group).toList();
  }

  /** Counts the known words beyond ASCII, which come out right only in the right code page. */
  public static int familiarity(String text) {
    long known =
        WORD.matcher(text)
            .results()
            .map(MatchResult::group)
            .filter(word -> word.chars().anyMatch(c -> c >= 0x80))
            .filter(word -> word.length() > 1 && !termsOf(fold(word)).isEmpty())
            .count();
    return (int) known + (text.contains("m³") ? 1 : 0);
  }

  /** Returns the meanings of one folded word, or of two with a space between them. */
  public static Set<Term> termsOf(String word) {
    Set<String> sections = sectionsOf(word);
    Set<Term> terms = EnumSet.noneOf(Term.class);
    Arrays.stream(Term.values()).filter(t -> sections.contains(t.name())).forEach(terms::add);
    return terms;
  }

  /** Returns the month that a word names. */
  public static Optional<Month> month(String word) {
    Set<String> sections = sectionsOf(fold(word));
    return Arrays.stream(Month.values()).filter(m -> sections.contains(m.name())).findFirst();
  }

  static boolean meansMissing(String text) {
    return SECTIONS.getOrDefault(fold(text), Set.of()).contains("MISSING");
  }

  private static Set<String> sectionsOf(String word) {
    List<String> entries = new ArrayList<>(List.of(word));
    if (word.indexOf(' ') < 0) {
      for (int end = 1; end <= Math.min(word.length(), 20); end++) {
        entries.add(word.substring(0, end) + "*");
      }
      if (isUnspaced(word)) {
        UNSPACED.stream().filter(word::contains).forEach(entries::add);
      }
    }
    Set<String> sections = new HashSet<>();
    entries.forEach(entry -> sections.addAll(SECTIONS.getOrDefault(entry, Set.of())));
    return sections;
  }

  /** True of the scripts of East Asia, which put no space between words. */
  private static boolean isUnspaced(String word) {
    return word.charAt(word.length() - 1) >= FIRST_HANGUL || word.charAt(0) >= FIRST_HANGUL;
  }

  private static Map<String, Set<String>> load() {
    try (InputStream in = Vocabulary.class.getResourceAsStream("words.txt")) {
      String text = new String(Objects.requireNonNull(in).readAllBytes(), UTF_8);
      Map<String, Set<String>> sections = new HashMap<>();
      for (String line : text.lines().filter(l -> !l.isBlank() && !l.startsWith("#")).toList()) {
        int colon = line.indexOf(':');
        String section = line.substring(0, colon);
        for (String word : fold(line.substring(colon + 1)).split(",", -1)) {
          sections.computeIfAbsent(word.strip(), unused -> new HashSet<>()).add(section);
        }
      }
      return sections;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
