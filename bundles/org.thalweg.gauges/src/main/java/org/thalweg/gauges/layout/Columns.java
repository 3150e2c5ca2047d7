package org.thalweg.gauges.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.thalweg.gauges.layout.Column.Use;
import org.thalweg.gauges.series.Heading;
import org.thalweg.gauges.series.Names;

/** Lists the columns of a table, each with its name and its use. */
final class Columns {
  private Columns() {}

  static List<Column> of(Body body, Hints hints) {
    List<Column> columns = new ArrayList<>(named(found(body)));
    columns.replaceAll(column -> column.as(Uses.of(column)));
    hints.flows().forEach(name -> obeyFlow(columns, name));
    if (hints.ignoresTime()) {
      columns.replaceAll(column -> column.use().isTime() ? column.as(Use.OTHER) : column);
    } else if (hints.time() == null || !obeyTime(columns, hints.time())) {
      new UnnamedTime(columns).find(hints.hasStep());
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
    return heading.text().matches("(INST|PER)-[A-Z]+");
  }

  /** Keeps the named time columns, and only such others as complete them. */
  private static boolean obeyTime(List<Column> columns, String names) {
    List<Column> wanted = Names.matchingAny(names, columns, Column::label);
    Set<Use> uses = wanted.stream().map(Uses::asTime).collect(Collectors.toSet());
    for (int i = 0; i < columns.size(); i++) {
      Column column = columns.get(i);
      if (wanted.contains(column)) {
        columns.set(i, column.as(Uses.asTime(column)));
      } else if (column.use().isTime()
          && (uses.contains(column.use()) || uses.contains(Use.COUNT))) {
        columns.set(i, column.as(Use.OTHER));
      }
    }
    return !wanted.isEmpty();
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
