package org.thalweg.muskingum.objective;

import org.thalweg.engine.core.BadInputException;
import org.thalweg.muskingum.fit.Objective;

/** Names the objective that the search computes from the observed flows, with no routing. */
public final class StorageBalance implements Objective {
  @Override
  public String id() {
    return "storage-balance";
  }

  @Override
  public String name() {
    return "Storage balance";
  }

  @Override
  public String description() {
    return "Continuity of Gill's storage on the observed flows, unbounded (Li and others, 2019)";
  }

  @Override
  public double value(double[] observed, double[] routed, double[] slope) {
    throw new BadInputException(
        "The storage-balance objective routes nothing, so it cannot judge a routed flow. Choose"
            + " another objective here.");
  }
}
