package org.thalweg.network.reach;

import org.thalweg.muskingum.StorageLaw;
import org.thalweg.muskingum.StorageLaws;

/** The kinds of reach. */
public final class ReachModels {
  /** The classical Muskingum reach. */
  public static final ReachModel LINEAR = new LinearCells();

  /** Delays the flow, interpolating linearly between steps. */
  public static final ReachModel LAG = new PureLag();

  /** Passes the flow straight on. */
  public static final ReachModel NONE = new NoRouting();

  private ReachModels() {}

  /** Returns the reach whose cells obey a storage law, stepped by the trapezoid rule. */
  public static ReachModel of(StorageLaw law) {
    return law.equals(StorageLaws.LINEAR) ? LINEAR : new StorageCells(law);
  }
}
