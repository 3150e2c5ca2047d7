package org.thalweg.gauges.series;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.thalweg.gauges.notation.Term;
import org.thalweg.gauges.notation.Vocabulary;
import org.thalweg.gauges.units.FlowUnit;

/** Finds what a user means by a name, a letter or an id. */
public final class Names {
  private Names() {}

  /**
   * Returns the items that fit best: by their whole name, else by an alias, else by their column's
   * letter, else by some of the words of a name. Case, accents and punctuation do not matter.
   */
  public static <T> List<T> matching(String wanted, List<T> items, Function<T, Label> labelOf) {
    List<T> byPathname = byPathname(wanted, items, labelOf);
    if (!byPathname.isEmpty() || Pathname.of(wanted).isPresent()) {
      return byPathname;
    }
    String words = spaced(wanted);
    List<Predicate<Label>> ways =
        List.of(
            label ->
                label.describe().equals(wanted)
                    || label.name().equals(wanted)
                    || Label.describe(label.name(), label.letter()).equals(wanted),
            label ->
                !label.owner().isEmpty()
                    && (spaced(label.fullName()).equals(words)
                        || spaced(label.owner()).equals(words)),
            label -> !words.isBlank() && spaced(label.name()).equals(words),
            label -> isSymbol(label, words),
            label -> label.letter().equalsIgnoreCase(wanted),
            label -> label.aliases().stream().anyMatch(alias -> spaced(alias).equals(words)),
            label ->
                Pathname.of(label.name())
                    .filter(name -> name.hasParts(List.of(wanted)))
                    .isPresent(),
            label -> !words.isBlank() && spaced(label.name()).contains(words),
            label ->
                !words.isBlank()
                    && spaced(String.join(" ", label.aliases()) + " " + label.name())
                        .contains(words));
    return ways.stream()
        .map(way -> items.stream().filter(item -> way.test(labelOf.apply(item))).toList())
        .filter(found -> !found.isEmpty())
        .findFirst()
        .orElse(List.of());
  }

  /**
   * Returns the items whose names are pathnames that fit a whole one, a pattern such as
   * //GAUGE/FLOW/, or some parts such as GAUGE/OBS.
   */
  public static <T> List<T> byPathname(String wanted, List<T> items, Function<T, Label> labelOf) {
    if (wanted.indexOf('/') < 0 && wanted.indexOf('*') < 0) {
      return List.of();
    }
    Function<Predicate<Pathname>, List<T>> fitting =
        test ->
            items.stream()
                .filter(item -> Pathname.of(labelOf.apply(item).name()).filter(test).isPresent())
                .toList();
    Optional<Pathname> pattern = Pathname.pattern(wanted);
    List<T> found =
        pattern
            .map(Pathname::key)
            .map(key -> fitting.apply(name -> name.key().equals(key)))
            .orElse(List.of());
    if (found.isEmpty() && pattern.isPresent()) {
      found = fitting.apply(pattern.get()::matches);
    }
    boolean whole = Pathname.of(wanted).isPresent();
    return found.isEmpty() && !whole
        ? fitting.apply(name -> name.hasParts(List.of(wanted.split("/"))))
        : found;
  }

  /**
   * Returns what fits a name, or else each of several that are joined, as in "Date+Time". Returns
   * nothing unless all of those are found.
   */
  public static <T> List<T> matchingAll(String wanted, List<T> items, Function<T, Label> labelOf) {
    List<T> whole = matching(wanted, items, labelOf);
    if (!whole.isEmpty()) {
      return whole;
    }
    List<List<T>> parts =
        Stream.of(wanted.split("[,+]"))
            .map(name -> matching(name.strip(), items, labelOf))
            .toList();
    return parts.contains(List.of()) ? List.of() : parts.stream().flatMap(List::stream).toList();
  }

  /** "I" means the column headed "I (m³/s)" before it means the ninth column. */
  private static boolean isSymbol(Label label, String words) {
    return !words.isBlank() && spaced(label.name().replaceFirst("[(\\[].*", "")).equals(words);
  }

  /** Returns a text in a form that is the same for every way of writing its words. */
  public static String key(String name) {
    return spaced(name).strip();
  }

  /**
   * Returns the key of a name without its unit and its words for a flow: "goose" of "Q_Goose
   * (cfs)".
   */
  public static String placeKey(String name) {
    String folded = Vocabulary.fold(name);
    String rest = FlowUnit.find(folded).map(FlowUnit.Mention::rest).orElse(folded);
    return key(
        Vocabulary.words(rest).stream()
            .filter(word -> !isFormality(word))
            .collect(Collectors.joining(" ")));
  }

  private static boolean isFormality(String word) {
    Set<Term> terms = Vocabulary.termsOf(word);
    boolean ofRole = terms.contains(Term.INFLOW) || terms.contains(Term.OUTFLOW);
    return word.equals("usgs")
        || word.equals("at")
        || (!ofRole && (terms.contains(Term.FLOW) || terms.contains(Term.OBSERVED)));
  }

  /** Spreadsheets drop the leading zeros of a gauge's id, so they do not count. */
  private static String spaced(String text) {
    return Vocabulary.words(text).stream()
        .map(word -> word.replaceFirst("^0+(?=\\d)", ""))
        .collect(Collectors.joining(" ", " ", " "));
  }

  /** Lists names for a message, and leaves out the end of a long list. */
  public static String list(List<String> names) {
    int shown = Math.min(names.size(), 12);
    String rest = shown < names.size() ? " and " + (names.size() - shown) + " more" : "";
    return String.join(", ", names.subList(0, shown)) + rest;
  }

  public static String listOf(List<GaugeRecord> records) {
    return list(records.stream().map(record -> record.label().describe()).distinct().toList());
  }

  /** Returns the place of a name in a list: by its text, else as a number from 1, else -1. */
  public static int indexOf(String wanted, List<String> names) {
    int number = wanted.matches("\\d{1,6}") ? Integer.parseInt(wanted) : 0;
    return IntStream.range(0, names.size())
        .filter(i -> names.get(i).strip().equalsIgnoreCase(wanted))
        .findFirst()
        .orElse(number <= names.size() ? number - 1 : -1);
  }
}
