package org.thalweg.gauges.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.thalweg.gauges.layout.Column.Use;
import org.thalweg.gauges.notation.Term;
import org.thalweg.gauges.series.Heading;
import org.thalweg.gauges.series.Names;
import org.thalweg.gauges.units.TimeUnit;

/** Lists the columns of a table, each with its name and its use. */
final class Columns {
  private Columns() {}

  static List<Column> of(Body body, Hints hints) {
    List<Column> columns = new ArrayList<>(named(found(body)));
    columns.replaceAll(column -> column.as(Uses.of(column)));
    hints.flows().forEach(name -> obeyFlow(columns, name));
    if (hints.ignoresTime()) {
      columns.replaceAll(column -> column.use().isTime() ? column.as(Use.OTHER) : column);
    } else if (hints.time() == null || !ChosenTime.obey(columns, hints.time(), hints.dateOrder())) {
      new UnnamedTime(columns).find(hints);
      if (hints.timeUnit() == null) {
        preferClock(columns, body);
      }
    }
    if (hints.timeUnit() != null) {
      columns.replaceAll(column -> column.isNumericDate() ? column.as(Use.COUNT) : column);
    }
    return columns;
  }

  private static List<Column> found(Body body) {
    return body.band()
        .columns()
        .mapToObj(
            index -> Column.of(new Cells(body.grid(), index, body.rows()), body.headings(index)))
        .filter(column -> column.sample().filled() > 0 || !column.headings().isEmpty())
        .toList();
  }

  /** Names each column by its nearest heading, or by all of them where that is not enough. */
  private static List<Column> named(List<Column> columns) {
    Map<String, Long> counts =
        columns.stream()
            .collect(Collectors.groupingBy(c -> c.heading().text(), Collectors.counting()));
    Predicate<Heading> enough =
        heading -> counts.getOrDefault(heading.text(), 0L) == 1 && !isFormality(heading);
    return columns.stream()
        .map(c -> c.named(enough.test(c.heading()) ? c.heading().text() : fullName(c)))
        .toList();
  }

  private static String fullName(Column column) {
    return column.headings().stream()
        .filter(heading -> !heading.isUnitOnly() && !isFormality(heading))
        .map(Heading::text)
        .reduce((lower, upper) -> upper + " " + lower)
        .orElse(column.heading().text());
  }

  /** HEC-DSS ends its headings with a data type such as INST-VAL. */
  private static boolean isFormality(Heading heading) {
    return heading.text().matches("(INST|PER)-[A-Z]+|Type|Units");
  }

  /**
   * Beside a clock, numbers that state no unit are taken as hours only if the clock bears that out.
   * Otherwise the clock is the time, since it leaves no doubt.
   */
  private static void preferClock(List<Column> columns, Body body) {
    Optional<Column> clock =
        columns.stream().filter(c -> c.use() == Use.CLOCK && !c.sample().repeats()).findFirst();
    if (clock.isEmpty()
        || body.rows().length < 2
        || columns.stream().anyMatch(c -> c.use() == Use.DATE)) {
      return;
    }
    Cells times = new Cells(body.grid(), clock.get().index(), body.rows());
    double step = ElapsedTimes.seconds(times.get(1)) - ElapsedTimes.seconds(times.get(0));
    columns.replaceAll(
        column -> {
          double[] counts = column.sample().numbers();
          boolean unitless =
              column.use() == Use.COUNT
                  && column.timeUnit().isEmpty()
                  && !column.has(Term.YEAR, Term.MONTH)
                  && counts.length > 1;
          double apart = unitless ? (counts[1] - counts[0]) * TimeUnit.HOUR.seconds() - step : 0;
          return Math.abs(Math.IEEEremainder(apart, TimeUnit.DAY.seconds())) > 60
              ? column.as(Use.OTHER)
              : column;
        });
  }

  /** A column of numbers that the user names as a flow is one, unless the name may be a gauge's. */
  private static void obeyFlow(List<Column> columns, String name) {
    List<Column> wanted = Names.matching(name, columns, Column::label);
    boolean keyed = columns.stream().anyMatch(column -> column.use() == Use.KEY);
    if (!keyed && wanted.size() == 1 && wanted.get(0).sample().content() == Content.NUMBER) {
      columns.set(columns.indexOf(wanted.get(0)), wanted.get(0).as(Use.SERIES));
    }
  }
}
