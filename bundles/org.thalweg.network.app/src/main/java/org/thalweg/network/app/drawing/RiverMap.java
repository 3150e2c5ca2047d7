package org.thalweg.network.app.drawing;

import java.util.Arrays;
import org.thalweg.network.Network;
import org.thalweg.network.app.table.Column;
import org.thalweg.network.app.table.NetworkTable;
import org.thalweg.network.app.table.Quantities;

/**
 * Where each row's point lies in a drawing.
 *
 * @param east grows to the right
 * @param north grows upwards
 * @param toScale whether these are the basin's own coordinates, whose two scales must stay alike
 */
public record RiverMap(Network network, double[] east, double[] north, boolean toScale) {
  /** Takes the table's coordinates if every point has them, and else lays the river out. */
  public static RiverMap of(NetworkTable table, Network network) {
    double[] east = coordinates(table, Column.EAST);
    double[] north = coordinates(table, Column.NORTH);
    // The extent is NaN if any coordinate is.
    return extent(east) + extent(north) > 0
        ? new RiverMap(network, east, north, true)
        : schematic(network);
  }

  private static double[] coordinates(NetworkTable table, Column column) {
    return table.rows().stream()
        .mapToDouble(row -> Quantities.plainNumber(row.get(column)).orElse(Double.NaN))
        .toArray();
  }

  /** Returns the distance from the least of some coordinates to the greatest. */
  public static double extent(double[] coordinates) {
    var range = Arrays.stream(coordinates).summaryStatistics();
    return range.getMax() - range.getMin();
  }

  /** Returns what lies halfway between those two. */
  public static double middle(double[] coordinates) {
    var range = Arrays.stream(coordinates).summaryStatistics();
    return (range.getMin() + range.getMax()) / 2;
  }

  /**
   * Draws the flow from left to right, one unit to a reach. Each headwater has a lane of its own,
   * so nothing crosses; each river keeps its lane, and its tributaries join from either side in
   * turn. The tree layouts of libraries recurse, and centre a confluence between its branches.
   */
  private static RiverMap schematic(Network network) {
    int[] order = network.order();
    int[] lanes = new int[order.length];
    for (int point : order) {
      lanes[point] = Math.max(1, Arrays.stream(network.upstream(point)).map(p -> lanes[p]).sum());
    }
    double[] east = new double[order.length];
    double[] north = new double[order.length];
    int used = 0;
    for (int point : order) {
      if (network.isOutlet(point)) {
        north[point] = -used;
        used += lanes[point];
      }
    }
    // Going upstream, north is first the top lane of each catchment.
    for (int i = order.length - 1; i >= 0; i--) {
      int point = order[i];
      int[] upstream = network.upstream(point);
      double top = north[point];
      double bottom = top - lanes[point];
      for (int j = upstream.length - 1; j >= 0; j--) {
        int above = upstream[j];
        east[above] = east[point] - 1;
        if ((j + (int) east[point]) % 2 == 0) {
          bottom += lanes[above];
          north[above] = bottom;
        } else {
          north[above] = top;
          top -= lanes[above];
        }
      }
    }
    for (int point : order) {
      int[] upstream = network.upstream(point);
      north[point] = upstream.length == 0 ? north[point] : north[upstream[0]];
    }
    return new RiverMap(network, east, north, false);
  }

  /**
   * Returns how far east a reach bends. In a schematic it keeps its own lane for the first half of
   * its way; on a map it is straight.
   */
  public double bendEast(int point) {
    return toScale ? east[point] : east[point] + 0.5;
  }
}
