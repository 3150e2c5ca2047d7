package org.thalweg.gauges.layout;

import java.util.regex.Pattern;
import org.thalweg.gauges.layout.Column.Use;
import org.thalweg.gauges.notation.Term;
import org.thalweg.gauges.series.Heading;
import org.thalweg.gauges.series.Role;

/** Judges what one column is for, from its heading and its first rows. */
final class Uses {
  private static final Pattern ID = Pattern.compile("(?i)(.*[ _])?(id|no|nr|code)");
  private static final Pattern INDEX = Pattern.compile("[ijk#]|N°");

  /** H is also a stage, T a temperature, Min a minimum, and Data is Italian for a date. */
  private static final Pattern DOUBTFUL_TIME = Pattern.compile("(?i)([hdst]|min|data)\\b.*");

  private Uses() {}

  static Use of(Column column) {
    Heading heading = column.heading();
    Content content = column.sample().content();
    if (heading.has(Term.ZONE) && !heading.namesFlow() && content != Content.DATE) {
      return Use.ZONE;
    }
    if (heading.has(Term.FLAG) && !heading.hasFlowUnit() && !namesKey(heading)) {
      return Use.OTHER;
    }
    return switch (content) {
      // Flows that a spreadsheet has turned into dates stay flows, to be refused as such.
      case DATE ->
          heading.has(Term.FLOW) && !heading.has(Term.TIME, Term.DATE) ? Use.SERIES : Use.DATE;
      case CLOCK, AMOUNT -> Use.CLOCK;
      case NUMBER -> ofNumbers(column);
      case OTHER -> ofText(column);
    };
  }

  /** Returns the use of a column that is known to give the time. */
  static Use asTime(Column column) {
    return switch (column.sample().content()) {
      case NUMBER -> NumericDates.fit(column).isPresent() ? Use.DATE : Use.COUNT;
      case CLOCK, AMOUNT -> Use.CLOCK;
      case DATE, OTHER -> column.use().isTime() ? column.use() : Use.DATE;
    };
  }

  private static Use ofText(Column column) {
    Heading heading = column.heading();
    boolean empty = column.sample().filled() == 0;
    boolean flows = heading.namesFlow() && (!namesKey(heading) || heading.role() != Role.UNKNOWN);
    if (flows && (empty || column.sample().figures())) {
      return Use.SERIES;
    }
    if (!empty && namesKey(heading)) {
      return Use.KEY;
    }
    return !empty && heading.has(Term.MONTH) && heading.isPlain() ? Use.COUNT : Use.OTHER;
  }

  private static Use ofNumbers(Column column) {
    Heading heading = column.heading();
    if (isRowNumber(column)) {
      return Use.OTHER;
    }
    if (heading.namesTime() || isTimeOfOneGauge(column)) {
      return asTime(column) == Use.COUNT && isMeasured(column) ? Use.SERIES : asTime(column);
    }
    if (!namesKey(heading) || heading.namesFlow()) {
      return Use.SERIES;
    }
    if (heading.isPlain() && column.sample().isCategorical()) {
      return Use.KEY;
    }
    return ID.matcher(heading.text()).matches() ? Use.OTHER : Use.SERIES;
  }

  private static boolean namesKey(Heading heading) {
    return heading.has(Term.GAUGE, Term.EVENT, Term.PARAMETER, Term.UNIT);
  }

  private static boolean isRowNumber(Column column) {
    Heading heading = column.heading();
    boolean counter = heading.has(Term.ORDINAL, Term.GAUGE) && column.timeUnit().isEmpty();
    return (counter || INDEX.matcher(heading.text()).matches())
        && !heading.has(Term.FLOW)
        && column.sample().countsByOne();
  }

  /** True of "Upstream time" and "t_out", but not of "Outflow at time t" or "O(t)". */
  private static boolean isTimeOfOneGauge(Column column) {
    Heading heading = column.heading();
    return (heading.has(Term.TIME, Term.DATE) || heading.text().matches("(?i)t[ _].*"))
        && !heading.hasFlowUnit()
        && (!heading.has(Term.FLOW) || heading.timeUnit() != null)
        && column.sample().isStrictlyMonotone();
  }

  /** True where a doubtful heading stands over numbers that rise and fall as no time does. */
  private static boolean isMeasured(Column column) {
    Sample sample = column.sample();
    boolean partOfDate = sample.isWhole() && sample.isWithin(0, 60) && !column.has(Term.DATE);
    return DOUBTFUL_TIME.matcher(column.name()).matches() && !partOfDate && !sample.progresses();
  }
}
