package org.thalweg.network.reach;

import org.thalweg.muskingum.StorageLaw;
import org.thalweg.muskingum.StorageLaws;
import org.thalweg.muskingum.channel.ChannelLaw;

/** The kinds of reach. */
public final class ReachModels {
  /** The classical Muskingum reach. */
  public static final ReachModel LINEAR = new LinearCells();

  /** Delays the flow, interpolating linearly between steps. */
  public static final ReachModel LAG = new PureLag();

  /** Passes the flow straight on. */
  public static final ReachModel NONE = new NoRouting();

  private ReachModels() {}

  /** Returns the reach whose cells obey a storage law or are a channel's, by the trapezoid rule. */
  public static ReachModel of(StorageLaw law) {
    if (law instanceof ChannelLaw channel) {
      return new ChannelReach(channel);
    }
    return law.equals(StorageLaws.LINEAR) ? LINEAR : new StorageCells(law);
  }
}
