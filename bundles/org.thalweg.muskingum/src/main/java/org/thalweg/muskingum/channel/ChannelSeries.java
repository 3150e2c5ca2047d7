package org.thalweg.muskingum.channel;

import java.util.Arrays;

/**
 * A channel on even steps from a steady start, as a function from one series to another, with its
 * adjoint. It is what a network needs of a reach. For one thread.
 */
public final class ChannelSeries {
  private final int cells;
  private final int parts;
  private final double stepHours;
  private final ChannelCells reach;
  private final CellStep step;

  /** Prepares a law that fits no width. */
  public ChannelSeries(ChannelLaw law, int cells, double stepHours) {
    this.cells = cells;
    this.stepHours = stepHours;
    parts = law.innerSteps(stepHours);
    reach = new ChannelCells(law, cells, 1);
    step = new CellStep(law, cells);
  }

  /**
   * Turns the first so many rows of an inflow into the outflow, in place.
   *
   * @return the water that the reach gained, in flow × hours, as {@link ChannelCells#storage}
   *     counts
   */
  public double route(double roughness, double[] flow, int rows) {
    double[] first = {flow[0]};
    double[] hours = new double[rows];
    Arrays.setAll(hours, row -> row * stepHours);
    reach.reset(new double[] {roughness});
    reach.start(first, first);
    double before = reach.storage();
    reach.advance(new double[][] {flow}, hours, 1, rows);
    return reach.storage() - before;
  }

  /**
   * Turns the derivatives of some F by each outflow into those by each inflow, in place. It routes
   * again, keeping each cell's inflow, and then works each cell's derivatives out as it goes back.
   *
   * @return the derivative of F by ln roughness
   */
  public double adjoint(double roughness, double[] inflow, double[] slopes, int rows) {
    step.reset(roughness, 1);
    int length = (rows - 1) * parts + 1;
    double[][] inflows = new double[cells][length];
    double[] inner = new double[length];
    for (int t = 0; t < length; t++) {
      int row = t / parts;
      int part = t % parts;
      inflows[0][t] =
          inflow[row] + (part == 0 ? 0 : (inflow[row + 1] - inflow[row]) * part / parts);
      inner[t] = part == 0 ? slopes[row] : 0;
    }
    double[][] partials = new double[5][length];
    for (int n = 1; n < cells; n++) {
      forward(inflows[n - 1], inflows[n], partials);
    }
    double byRoughness = 0;
    double[] unused = new double[length];
    for (int n = cells - 1; n >= 0; n--) {
      forward(inflows[n], unused, partials);
      byRoughness += backward(partials, inner);
    }
    Arrays.fill(slopes, 0, rows, 0);
    for (int t = 0; t < length; t++) {
      double share = (double) (t % parts) / parts;
      slopes[t / parts] += (1 - share) * inner[t];
      if (share > 0) {
        slopes[t / parts + 1] += share * inner[t];
      }
    }
    return byRoughness;
  }

  /**
   * Routes one cell, keeping each outflow's derivatives by J, J before, O before, the total and n.
   */
  private void forward(double[] in, double[] out, double[][] partials) {
    double half = stepHours / parts / 2;
    out[0] = in[0];
    double stored = step.storage(in[0], in[0]);
    partials[0][0] = step.byInflow + step.byOutflow;
    partials[4][0] = step.byRoughness;
    for (int t = 1; t < in.length; t++) {
      double change = in[t] - in[t - 1];
      double total = stored + half * (in[t - 1] - out[t - 1] + in[t]);
      out[t] = step.linearised(in[t], CellStep.guess(out[t - 1], change), total, half);
      stored = total - half * out[t];
      double byChange = CellStep.follows(out[t - 1], change) ? step.byOutflow : 0;
      partials[0][t] = step.byInflow + byChange;
      partials[1][t] = -byChange;
      partials[2][t] = (step.byOutflow + byChange) / 2;
      partials[3][t] = step.byTotal;
      partials[4][t] = step.byRoughness;
    }
  }

  private double backward(double[][] partials, double[] slopes) {
    double half = stepHours / parts / 2;
    double byRoughness = 0;
    double byStored = 0;
    double byInflow = 0;
    double byOutflow = 0;
    for (int t = slopes.length - 1; t > 0; t--) {
      double byOut = slopes[t] + byOutflow - half * byStored;
      byStored += byOut * partials[3][t];
      byRoughness += byOut * partials[4][t];
      slopes[t] = byInflow + byOut * partials[0][t] + half * byStored;
      byInflow = byOut * partials[1][t] + half * byStored;
      byOutflow = byOut * partials[2][t] - half * byStored;
    }
    slopes[0] += byInflow + byOutflow + byStored * partials[0][0];
    return byRoughness + byStored * partials[4][0];
  }
}
