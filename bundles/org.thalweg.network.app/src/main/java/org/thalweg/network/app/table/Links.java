package org.thalweg.network.app.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import org.thalweg.engine.core.BadInputException;
import org.thalweg.gauges.series.Names;
import org.thalweg.network.Network;

/** The graph that a table's names spell, whose points are numbered as its rows. */
public final class Links {
  /** What people write below an outlet, unless a point is really called so. */
  private static final Set<String> NOWHERE =
      Set.of("-", "–", "—", "none", "na", "n/a", "nan", "null", "0", "-1");

  private static final int SEVERAL = -1;
  private static final int LOOP_SHOWN = 12;

  private final NetworkTable table;
  private final Map<String, Integer> exact = new HashMap<>();
  private final Map<String, Integer> loose = new HashMap<>();
  private final Network network;

  /**
   * Joins up a table's points.
   *
   * @throws BadInputException if a name is missing, repeated or unknown, or the river runs in a
   *     loop
   */
  public Links(NetworkTable table) {
    this.table = table;
    checkSize();
    for (int i = 0; i < table.size(); i++) {
      PointRow row = table.row(i);
      if (row.name().isEmpty()) {
        throw table.fault(row, "the point has no name. Give it one, or delete the row.");
      }
      Integer earlier = exact.put(row.name(), i);
      if (earlier != null) {
        throw table.fault(
            row,
            "this name is repeated from %s. Give each point one row, and a name of its own."
                .formatted(table.lineOf(table.row(earlier))));
      }
      loose.merge(Names.key(row.name()), i, (one, other) -> SEVERAL);
    }
    int[] downstream = new int[table.size()];
    Arrays.setAll(downstream, i -> follow(table.row(i), Column.DOWNSTREAM));
    refuseLoop(Network.loopIn(downstream));
    network = new Network(downstream);
  }

  /** Returns what can be drawn of any table: a link that is at fault is left out. */
  public static Network asFarAsPossible(NetworkTable table) {
    Map<String, Integer> exact = new HashMap<>();
    Map<String, Integer> loose = new HashMap<>();
    for (int i = 0; i < table.size(); i++) {
      exact.putIfAbsent(table.row(i).name(), i);
      loose.putIfAbsent(Names.key(table.row(i).name()), i);
    }
    exact.remove("");
    loose.remove("");
    int[] downstream =
        table.rows().stream()
            .map(row -> row.get(Column.DOWNSTREAM))
            .mapToInt(
                name ->
                    exact.getOrDefault(name, loose.getOrDefault(Names.key(name), Network.NOWHERE)))
            .toArray();
    for (var loop = Network.loopIn(downstream);
        !loop.isEmpty();
        loop = Network.loopIn(downstream)) {
      downstream[loop.get(loop.size() - 1)] = Network.NOWHERE;
    }
    return new Network(downstream);
  }

  private void checkSize() {
    if (table.rows().isEmpty()) {
      throw new BadInputException(
          table.place()
              + " has no points. Add a row for each, with its name and the one downstream.");
    }
    if (table.size() > NetworkTable.MOST_POINTS) {
      throw new BadInputException(
          String.format(
              Locale.ROOT,
              "%s has %,d points, and the limit is %,d. Split the basin at a gauge.",
              table.place(),
              table.size(),
              NetworkTable.MOST_POINTS));
    }
  }

  /** Returns the graph. */
  public Network network() {
    return network;
  }

  /** Returns the row of this name. Case and punctuation matter only where they tell rows apart. */
  public OptionalInt find(String name) {
    Integer row = exact.get(name);
    int found = row != null ? row : loose.getOrDefault(Names.key(name), SEVERAL);
    return found == SEVERAL ? OptionalInt.empty() : OptionalInt.of(found);
  }

  /** Returns the row that a cell names, or {@link Network#NOWHERE} if it names none. */
  public int follow(PointRow row, Column column) {
    String name = row.get(column);
    boolean nowhere = name.isEmpty() || NOWHERE.contains(name.toLowerCase(Locale.ROOT));
    if (nowhere && !exact.containsKey(name)) {
      return Network.NOWHERE;
    }
    return find(name).orElseThrow(() -> unknown(row, name));
  }

  private BadInputException unknown(PointRow row, String name) {
    List<String> others =
        table.rows().stream().map(PointRow::name).filter(one -> !one.equals(row.name())).toList();
    String fix =
        table.isBasin()
            ? "If the file was cut short, save it again from HEC-HMS."
            : "Correct the name, add a row for it, or leave the cell empty at an outlet.";
    return table.fault(
        row,
        "it drains to '%s', but there is no such point.%s %s"
            .formatted(name, NearestName.question(others, name), fix));
  }

  private void refuseLoop(List<Integer> loop) {
    if (loop.isEmpty()) {
      return;
    }
    List<String> names = new ArrayList<>();
    loop.stream().limit(LOOP_SHOWN).forEach(point -> names.add(table.row(point).name()));
    if (loop.size() > LOOP_SHOWN) {
      names.add(loop.size() - LOOP_SHOWN + " more");
    }
    names.add(names.get(0));
    throw table.fault(
        table.row(loop.get(0)),
        "the river runs in a loop: %s. Change one of these to drain elsewhere, or to nothing."
            .formatted(String.join(" → ", names)));
  }
}
