package org.thalweg.muskingum;

/**
 * One subreach as a flood passes through it, under some scheme.
 *
 * <p>A flow comes with its derivative by each parameter: in one array at a single time, and in a
 * column each over many rows.
 */
interface Subreach {
  /** Starts at a row, from the flows at both ends. */
  void start(int row, double[] inflow, double[] outflow);

  /**
   * Turns some rows of inflow into the outflow, in place.
   *
   * @return {@code to}, or the first row that has no outflow
   */
  int advance(double[][] flows, int from, int to);

  /** Returns what the law says is stored now, whatever the scheme has made of it. */
  double lawfulStorage();
}
