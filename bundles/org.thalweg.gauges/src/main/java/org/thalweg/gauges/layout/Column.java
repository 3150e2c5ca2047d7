package org.thalweg.gauges.layout;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.thalweg.gauges.notation.Term;
import org.thalweg.gauges.series.FlowEvidence;
import org.thalweg.gauges.series.Heading;
import org.thalweg.gauges.series.Label;
import org.thalweg.gauges.series.Role;
import org.thalweg.gauges.units.FlowUnit;
import org.thalweg.gauges.units.TimeUnit;

/**
 * One column of a table.
 *
 * @param name its heading for the user; empty if it has none
 * @param headings nearest first
 * @param chosen whether the user named it as the time
 */
record Column(
    int index,
    String letter,
    String name,
    List<Heading> headings,
    Sample sample,
    Use use,
    boolean chosen) {

  /** What a column is for. */
  enum Use {
    /** Numbers that may be flows. */
    SERIES,
    /** Dates, perhaps with their times. */
    DATE,
    /** Times of day, or durations in hours and minutes. */
    CLOCK,
    /** Elapsed time, or one part of a date such as its year. */
    COUNT,
    ZONE,
    /** Says whose value a row holds: a gauge's id, a parameter, a unit or an event. */
    KEY,
    /** Text, or a number that is no measurement. */
    OTHER;

    boolean isTime() {
      return this == DATE || this == CLOCK || this == COUNT;
    }
  }

  /** Returns a column that has no name or use yet. */
  static Column of(Cells cells, List<Heading> headings) {
    int index = cells.column();
    return new Column(
        index, cells.grid().letter(index), "", headings, Sample.of(cells), Use.OTHER, false);
  }

  /** Gives the column a name, without the # of a header that is itself a comment. */
  Column named(String text) {
    return new Column(
        index, letter, text.replaceFirst("^# ?(?=\\S)", ""), headings, sample, use, chosen);
  }

  /** Reads the column as if this were its heading, though it keeps its name. */
  Column headed(String text) {
    return new Column(index, letter, name, List.of(Heading.of(text)), sample, use, chosen);
  }

  boolean isNumericDate() {
    return use == Use.DATE && sample.content() == Content.NUMBER;
  }

  Column as(Use other) {
    return new Column(index, letter, name, headings, sample, other, chosen);
  }

  Column choose() {
    return new Column(index, letter, name, headings, sample, use, true);
  }

  /** Returns the nearest heading that is more than a unit, or else the unit. */
  Heading heading() {
    return headings.stream()
        .filter(heading -> !heading.isUnitOnly())
        .findFirst()
        .orElse(headings.isEmpty() ? Heading.NONE : headings.get(0));
  }

  /** Returns whether the column's own name, or its unit, has one of these terms. */
  boolean has(Term... any) {
    return ownHeadings().anyMatch(heading -> heading.has(any));
  }

  Optional<TimeUnit> timeUnit() {
    return ownHeadings().map(Heading::timeUnit).filter(Objects::nonNull).findFirst();
  }

  /** Returns the name and the units under it. */
  Stream<Heading> ownHeadings() {
    int units = 0;
    while (units < headings.size() && headings.get(units).isUnitOnly()) {
      units++;
    }
    return headings.subList(0, units < headings.size() ? units + 1 : Math.min(1, units)).stream();
  }

  /** Returns what the headings say of the series in this column. */
  Label label() {

    FlowUnit unit =
        headings.stream().map(Heading::unit).filter(Objects::nonNull).findFirst().orElse(null);
    List<String> aliases = headings.stream().map(Heading::text).toList();
    return new Label(
        name, letter, aliases, Role.firstOf(headings), FlowEvidence.of(headings), unit);
  }

  String describe() {
    return Label.describe(name, letter);
  }
}
