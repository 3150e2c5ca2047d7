package org.thalweg.gauges.layout;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.thalweg.gauges.layout.Column.Use;
import org.thalweg.gauges.notation.Term;
import org.thalweg.gauges.series.Names;
import org.thalweg.gauges.time.DateOrder;

/** Makes the columns that the user names the time, and keeps only such others as complete them. */
final class ChosenTime {
  private ChosenTime() {}

  /** Returns false, and changes nothing, if the table lacks one of them. */
  static boolean obey(List<Column> columns, String names, @Nullable DateOrder order) {
    List<Column> wanted = Names.matchingAll(names, columns, Column::label);
    if (wanted.isEmpty()) {
      return false;
    }
    Set<Use> uses = wanted.stream().map(Uses::asTime).collect(Collectors.toSet());
    int first = wanted.stream().mapToInt(columns::indexOf).min().orElseThrow();
    columns.replaceAll(
        column -> {
          if (wanted.contains(column)) {
            return column.choose().as(Uses.asTime(column));
          }
          boolean rival = uses.contains(column.use()) || uses.contains(Use.COUNT);
          return column.use().isTime() && rival ? column.as(Use.OTHER) : column;
        });
    boolean adjacent =
        wanted.size() >= 3
            && columns.stream().skip(first).takeWhile(Column::chosen).count() == wanted.size();
    if (adjacent && wanted.stream().noneMatch(column -> column.has(Term.MONTH))) {
      new UnnamedCalendar(columns, order).markAt(first, first + wanted.size());
    }
    return true;
  }
}
