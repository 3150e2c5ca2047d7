package org.thalweg.gauges.series;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.thalweg.gauges.notation.Term;
import org.thalweg.gauges.notation.Vocabulary;
import org.thalweg.gauges.units.FlowUnit;
import org.thalweg.gauges.units.TimeUnit;

/** Takes a heading apart into its units and the meanings of its words. */
final class HeadingParser {
  private static final int LONGEST = 300;
  private static final Pattern SPACES = Pattern.compile("[\\s\\h]+");
  private static final Pattern HUMP = Pattern.compile("(?<=\\p{Ll}{2})(?=\\p{Lu})");
  private static final Pattern STREAM_SIDE = Pattern.compile("\\b([ud])/s\\b");

  /** Words that name a unit of time without being the heading's: "Hour of day", "Day(s)". */
  private static final Pattern IDIOM =
      Pattern.compile(" of (the )?(day|year)|(?<=day|hour|hr|minute)\\(s\\)");

  private static final Pattern RATE =
      Pattern.compile("[(\\[]([^)\\]]+/ ?(?:s|sec|min|h|hr|d|day))[)\\]]");
  private static final Pattern LEVEL_UNIT =
      Pattern.compile("(?:^|[(\\[_])(?:m|mm|cm|ft|feet|met(?:er|re)s?|°c|%)(?:$|[)\\]])");
  private static final Pattern ARITHMETIC = Pattern.compile("\\w ?[+*] ?[\\w(]");
  private static final Pattern BEFORE_PLACE = Pattern.compile(" (?:at|near|bei) |@");

  private final Set<Term> terms = EnumSet.noneOf(Term.class);
  private final List<String> strange = new ArrayList<>();

  /** The folded text, less whatever has been taken out of it. */
  private String rest;

  private HeadingParser(String text) {
    String start = text.substring(0, Math.min(text.length(), LONGEST));
    String folded = Vocabulary.fold(HUMP.matcher(start).replaceAll(" "));
    rest = IDIOM.matcher(STREAM_SIDE.matcher(folded).replaceAll("$1s")).replaceAll("");
  }

  static Heading parse(String written) {
    String text = SPACES.matcher(written).replaceAll(" ").strip();
    var parser = new HeadingParser(text);
    FlowUnit unit = parser.takeFlowUnit();
    parser.readWords();
    return new Heading(text, parser.terms, unit, parser.timeUnit(), parser.strange);
  }

  private @Nullable FlowUnit takeFlowUnit() {
    Optional<FlowUnit.Mention> mention = FlowUnit.find(rest);
    if (mention.isPresent()) {
      rest = mention.get().rest();
      return mention.get().unit();
    }
    Matcher rate = RATE.matcher(rest);
    FlowUnit unknown = rate.find() ? FlowUnit.unknown(rate.group(1)) : null;
    rest = rate.replaceAll(" ");
    return unknown;
  }

  private void readWords() {
    String[] parts = BEFORE_PLACE.split(rest, 2);
    lookUp(Vocabulary.words(parts[0]));
    if (parts.length > 1) {
      readPlace(Vocabulary.words(parts[1]));
    }
    if (LEVEL_UNIT.matcher(rest).find() && !terms.contains(Term.FLOW)) {
      terms.add(Term.OTHER_QUANTITY);
    }
    if (ARITHMETIC.matcher(rest).find()) {
      terms.add(Term.DERIVED);
    }
  }

  /** In "Flow at Stage Bridge", the place can add an end of the reach but no other meaning. */
  private void readPlace(List<String> words) {
    Set<Term> before = Set.copyOf(terms);
    lookUp(words);
    if (before.contains(Term.FLOW)) {
      boolean hadRole = before.contains(Term.INFLOW) || before.contains(Term.OUTFLOW);
      Set<Term> roles = EnumSet.of(Term.INFLOW, Term.OUTFLOW, Term.INFLOW_SIGN, Term.OUTFLOW_SIGN);
      terms.removeIf(term -> !before.contains(term) && (hadRole || !roles.contains(term)));
    }
  }

  private void lookUp(List<String> words) {
    for (int i = 0; i < words.size(); i++) {
      Set<Term> meanings = Vocabulary.termsOf(words.get(i));
      if (i + 1 < words.size()) {
        Set<Term> ofPhrase = Vocabulary.termsOf(words.get(i) + " " + words.get(i + 1));
        if (!ofPhrase.isEmpty()) {
          meanings.addAll(ofPhrase);
          meanings.addAll(Vocabulary.termsOf(words.get(++i)));
        }
      }
      if (meanings.isEmpty()) {
        strange.add(words.get(i));
      }
      terms.addAll(meanings);
    }
  }

  /** Takes a unit in brackets before any other, and else the first. */
  private @Nullable TimeUnit timeUnit() {
    String bracketed = rest.replaceFirst("^[^(\\[]*", "");
    return Stream.of(bracketed, rest)
        .flatMap(part -> Vocabulary.words(part).stream())
        .flatMap(word -> TimeUnit.of(word).stream())
        .findFirst()
        .orElse(null);
  }
}
