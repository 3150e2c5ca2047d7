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
  private static final Pattern LENGTH_UNIT =
      Pattern.compile(
          "(?:^|[(\\[_])(?:(m|cm|ft|feet|met(?:er|re)s?|m ?(?:ahd|aod|asl|nap))|(mm|inch(?:es)?)|%|ac(?:re)?[- ]?f(?:ee)?t)(?:$|[)\\]])");
  private static final Pattern TEMPERATURE_UNIT =
      Pattern.compile(
          "(?:[°º]|(?<![a-z])deg(?:rees?)?[ _.-]?)(?:c|f|k|celsius|fahrenheit)(?![a-z])");
  private static final Pattern QUALITY_UNIT =
      Pattern.compile("(?<![a-z])(?:[muμ]g/l|[muμ]s/cm|ntu|fnu|ppm|hpa|kpa)(?![a-z])");

  /**
   * A parameter's code with its statistic, as the USGS's libraries head a column: X_00095_00003.
   */
  private static final Pattern USGS_COLUMN =
      Pattern.compile("^(?:x_|\\d+_)?(0\\d{4}|\\d{5}(?=_000))_(?:000\\d\\d|mean|max|min)");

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
    readOtherUnit();
    if (terms.contains(Term.LEVEL)
        || terms.contains(Term.RAINFALL)
        || terms.contains(Term.TEMPERATURE)) {
      terms.add(Term.OTHER_QUANTITY);
    }
    if (ARITHMETIC.matcher(rest).find()) {
      terms.add(Term.DERIVED);
    }
  }

  /** "Flow (m)" may be a slip, but no flow is ever given in degrees or as a concentration. */
  private void readOtherUnit() {
    Matcher length = LENGTH_UNIT.matcher(rest);
    Matcher coded = USGS_COLUMN.matcher(rest);
    if (TEMPERATURE_UNIT.matcher(rest).find()) {
      terms.add(Term.TEMPERATURE);
    } else if (QUALITY_UNIT.matcher(rest).find()
        || (coded.find() && UsgsCodes.flowUnit(coded.group(1)).isEmpty())) {
      terms.add(Term.OTHER_QUANTITY);
    } else if (length.find() && !terms.contains(Term.FLOW) && !terms.contains(Term.RAINFALL)) {
      terms.add(
          length.group(1) != null
              ? Term.LEVEL
              : length.group(2) != null ? Term.RAINFALL : Term.OTHER_QUANTITY);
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
