package org.thalweg.network.reach;

import java.util.ArrayDeque;
import java.util.Deque;

/**
 * The clock of a record, and spare arrays of its length. Reusing the latest array keeps a sweep's
 * working set in the processor's cache. Threads may share it.
 */
public final class Workspace {
  private final double stepHours;
  private final double[] zeros;
  private final Deque<double[]> spare = new ArrayDeque<>();

  /** Prepares for a record of so many even steps. */
  public Workspace(double stepHours, int steps) {
    this.stepHours = stepHours;
    zeros = new double[steps];
  }

  /** Returns the time between two steps. */
  public double stepHours() {
    return stepHours;
  }

  /** Returns a series of zeros, which must not be changed. */
  public double[] zeros() {
    return zeros;
  }

  /** Lends an array that holds old numbers. */
  public synchronized double[] borrow() {
    return spare.isEmpty() ? new double[zeros.length] : spare.pop();
  }

  /** Takes back a borrowed array. */
  public synchronized void release(double[] series) {
    spare.push(series);
  }
}
