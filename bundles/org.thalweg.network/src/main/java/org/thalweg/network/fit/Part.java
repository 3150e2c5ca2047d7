package org.thalweg.network.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.thalweg.network.Basin;
import org.thalweg.network.Network;
import org.thalweg.network.PointFlows;

/**
 * What drains to one gauge, up to the points whose flow is known. It can be fitted by itself.
 *
 * @param basin whose point 0 is that gauge
 * @param points the number of each of its points in the whole network
 */
record Part(Basin basin, int[] points) {
  /**
   * Cuts a part out of a basin.
   *
   * @param atGauge the series of its point 0
   * @param above the series of each other point. The part ends where one is given
   */
  static Part above(Basin whole, int gauge, PointFlows atGauge, IntFunction<PointFlows> above) {
    List<Integer> points = new ArrayList<>(List.of(gauge));
    List<PointFlows> flows = new ArrayList<>(List.of(atGauge));
    IntStream.Builder downstream = IntStream.builder().add(Network.NOWHERE);
    for (int i = 0; i < points.size(); i++) {
      if (flows.get(i).given() == null) {
        for (int tributary : whole.network().upstream(points.get(i))) {
          points.add(tributary);
          flows.add(above.apply(tributary));
          downstream.add(i);
        }
      }
    }
    var network = new Network(downstream.build().toArray());
    return new Part(
        new Basin(network, whole.stepHours(), whole.steps(), flows),
        points.stream().mapToInt(point -> point).toArray());
  }
}
