package org.thalweg.muskingum;

import org.thalweg.muskingum.channel.ChannelCells;

/**
 * All the cells of a channel, which a {@link Router} takes as one since they are stepped together.
 */
record ChannelSubreaches(ChannelCells cells, double[] hours) implements Subreach {
  @Override
  public void start(int row, double[] inflow, double[] outflow) {
    cells.start(inflow, outflow);
  }

  @Override
  public int advance(double[][] flows, int from, int to) {
    cells.advance(flows, hours, from, to);
    return to;
  }

  @Override
  public double lawfulStorage() {
    return cells.storage();
  }
}
