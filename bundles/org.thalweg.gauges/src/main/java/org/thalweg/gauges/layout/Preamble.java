package org.thalweg.gauges.layout;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.thalweg.gauges.notation.Term;
import org.thalweg.gauges.series.Heading;
import org.thalweg.gauges.series.Quantity;
import org.thalweg.gauges.series.Role;
import org.thalweg.gauges.units.FlowUnit;
import org.thalweg.gauges.units.TimeUnit;

/** What the titles and notes above a table say about its values. */
final class Preamble {
  /** Anything longer is prose, which may mention any unit. */
  private static final int LONGEST_LINE = 160;

  private static final Pattern CLAUSE_BREAK = Pattern.compile("[,;] ?(?=\\D)| and ");

  /** A key and the value that ends its line: "Units: cm", "Parameter, Water level". */
  private static final Pattern ENTRY = Pattern.compile("(.*(?:[:：,=]|\\bin\\b)|\\S+ )\\s*(.+)");

  /**
   * A unit of flow in a note.
   *
   * @param declared whether the note calls it a unit, as in "Units: cfs"
   */
  private record Mention(FlowUnit unit, Role role, boolean declared) {}

  private final List<String> lines;
  private final List<Mention> mentions;
  private final Optional<Quantity> otherQuantity;

  Preamble(Header header) {
    lines =
        header.captions().stream()
            .map(row -> String.join(", ", header.band().texts(row)))
            .filter(line -> line.length() <= LONGEST_LINE)
            .toList();
    mentions = lines.stream().flatMap(Preamble::mentions).toList();
    List<Heading> declared = lines.stream().flatMap(Preamble::declared).toList();
    boolean other =
        mentions.isEmpty()
            && declared.stream().noneMatch(Heading::namesFlow)
            && declared.stream().anyMatch(h -> h.has(Term.OTHER_QUANTITY));
    otherQuantity = other ? Optional.of(Quantity.of(declared)) : Optional.empty();
  }

  private static Stream<Mention> mentions(String line) {
    Heading whole = Heading.of(line);
    if (!whole.hasFlowUnit()) {
      return Stream.empty();
    }
    return CLAUSE_BREAK
        .splitAsStream(line)
        .map(Heading::of)
        .filter(Heading::hasFlowUnit)
        .map(
            clause ->
                new Mention(
                    Objects.requireNonNull(clause.unit()),
                    clause.role() == Role.UNKNOWN ? whole.role() : clause.role(),
                    whole.has(Term.UNIT)));
  }

  /** Returns the unit stated for flows of a role, unless the notes contradict each other. */
  Optional<FlowUnit> unit(Role role) {
    return only(mention -> role != Role.UNKNOWN && mention.role() == role)
        .or(() -> only(Mention::declared))
        .or(() -> only(mention -> true));
  }

  private Optional<FlowUnit> only(Predicate<Mention> test) {
    List<FlowUnit> units = mentions.stream().filter(test).map(Mention::unit).distinct().toList();
    return units.size() == 1 ? Optional.of(units.get(0)) : Optional.empty();
  }

  /**
   * Returns the unit of a note such as "Time in minutes". One with a figure gives a step instead.
   */
  Optional<TimeUnit> timeUnit() {
    return lines.stream()
        .flatMap(line -> Stream.concat(Stream.of(line), CLAUSE_BREAK.splitAsStream(line)))
        .map(Heading::of)
        .filter(
            note ->
                note.isPlain()
                    && note.namesTime()
                    && note.has(Term.TIME)
                    && !note.has(Term.ORDINAL))
        .map(Heading::timeUnit)
        .filter(Objects::nonNull)
        .findFirst();
  }

  /** Returns what the notes say that the values are, if they give another unit and none of flow. */
  Optional<Quantity> otherQuantity() {
    return otherQuantity;
  }

  private static Stream<Heading> declared(String line) {
    Matcher entry = ENTRY.matcher(line);
    return entry.matches() && Heading.of(entry.group(1)).has(Term.UNIT, Term.PARAMETER)
        ? Stream.of(Heading.of(entry.group(2)))
        : Stream.empty();
  }

  /** Returns the lines, in which a user may find the id or name of the table's gauge. */
  List<String> lines() {
    return lines;
  }
}
