package org.thalweg.network.app;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.thalweg.network.app.table.Column;
import org.thalweg.network.app.table.Links;
import org.thalweg.network.app.table.NetworkTable;
import org.thalweg.network.app.table.TableEdits;

class TableEditsTest {
  private static final List<String> KEYS = List.of("name", "downstream");
  private static final NetworkTable CHAIN =
      TableEdits.write(
          NetworkTable.EMPTY,
          0,
          KEYS,
          List.of(List.of("A", "B"), List.of("B", "C"), List.of("C", "D"), List.of("D", "")),
          Set.of());

  private static String links(NetworkTable table) {
    return table.rows().stream()
        .map(row -> row.name() + ">" + row.get(Column.DOWNSTREAM))
        .collect(Collectors.joining(" "));
  }

  @Test
  void aRenamedPointKeepsItsTributariesAndItsSeries() {
    NetworkTable table = TableEdits.write(CHAIN, 1, KEYS, List.of(List.of("Weir")), Set.of("B"));

    assertEquals("A>Weir Weir>C C>D D>", links(table));
    assertEquals("B", table.row(1).get(Column.GAUGE));
  }

  @Test
  void theRiverStaysJoinedAsPointsComeAndGo() {
    assertEquals("A>D D>", links(TableEdits.delete(CHAIN, 1, 2)));
    assertEquals("A>B B>C Point 1>B C>D D>", links(TableEdits.addTributary(CHAIN, 1)));
    assertEquals("A>B B>Point 1 Point 1>C C>D D>", links(TableEdits.addDownstream(CHAIN, 1)));
  }

  @Test
  void aTableWithALoopCanStillBeDrawnAndMended() {
    NetworkTable looped = TableEdits.write(CHAIN, 2, KEYS, List.of(List.of("C", "B")), Set.of());

    assertEquals(3, Links.asFarAsPossible(looped).catchment(2));
    assertEquals("A> D>", links(TableEdits.delete(looped, 1, 2)));
  }
}
