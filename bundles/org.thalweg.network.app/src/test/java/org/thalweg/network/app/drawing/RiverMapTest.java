package org.thalweg.network.app.drawing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.thalweg.network.Network;
import org.thalweg.network.app.table.Links;
import org.thalweg.network.app.table.NetworkTable;
import org.thalweg.network.app.table.PointRow;

class RiverMapTest {
  private static RiverMap map(List<Map<String, String>> rows) {
    NetworkTable table =
        NetworkTable.EMPTY.edited(rows.stream().map(cells -> new PointRow(0, cells)).toList());
    return RiverMap.of(table, new Links(table).network());
  }

  @Property(seed = "15", tries = 100)
  void inASchematicNoPointsMeetAndNoReachesCross(@ForAll long seed) {
    var random = new Random(seed);
    List<Map<String, String>> rows = new ArrayList<>();
    for (int point = 0; point < 30; point++) {
      rows.add(
          Map.of(
              "name",
              "p" + point,
              "downstream",
              ("p" + (random.nextInt(point + 1) - 1)).replace("p-1", "")));
    }

    RiverMap map = map(rows);

    Network network = map.network();
    for (int one = 0; one < 30; one++) {
      for (int other = 0; other < one; other++) {
        double apart = map.north()[one] - map.north()[other];
        if (map.east()[one] == map.east()[other]) {
          assertTrue(Math.abs(apart) >= 1);
          assertTrue(
              network.isOutlet(one)
                  || apart
                          * (map.north()[network.downstream(one)]
                              - map.north()[network.downstream(other)])
                      >= 0);
        }
      }
    }
  }

  @Test
  void coordinatesAreUsedOnlyIfEveryPointHasThem() {
    var placed = Map.of("name", "a", "downstream", "b", "east", "5", "north", "-7");

    assertEquals(
        -7, map(List.of(placed, Map.of("name", "b", "east", "6", "north", "2"))).north()[0]);
    assertFalse(map(List.of(placed, Map.of("name", "b"))).toScale());
  }
}
