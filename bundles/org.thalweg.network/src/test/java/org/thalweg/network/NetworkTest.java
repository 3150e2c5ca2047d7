package org.thalweg.network;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class NetworkTest {
  @Property(seed = "15", tries = 50)
  void everyPointComesStraightAfterItsCatchment(
      @ForAll @IntRange(min = 1, max = 60) int size, @ForAll long seed) {
    var random = new Random(seed);
    int[] downstream = new int[size];
    for (int point = 0; point < size; point++) {
      downstream[point] = random.nextInt(point + 1) - 1;
    }
    var network = new Network(downstream);

    for (int i = 0; i < size; i++) {
      int point = network.order()[i];
      for (int j = 0; j < size; j++) {
        boolean placedAbove = j <= i && j > i - network.catchment(point);
        assertEquals(drainsThrough(network, network.order()[j], point), placedAbove);
      }
    }
  }

  private static boolean drainsThrough(Network network, int from, int to) {
    return from == to
        || (!network.isOutlet(from) && drainsThrough(network, network.downstream(from), to));
  }

  @Test
  void aLoopIsNamedWithoutThePointsThatDrainIntoIt() {
    int[] downstream = {2, Network.NOWHERE, 4, 2, 3};

    assertEquals(List.of(2, 4, 3), Network.loopIn(downstream));
    assertThrows(IllegalArgumentException.class, () -> new Network(downstream));
    assertTrue(Network.loopIn(new int[] {1, Network.NOWHERE}).isEmpty());
  }
}
