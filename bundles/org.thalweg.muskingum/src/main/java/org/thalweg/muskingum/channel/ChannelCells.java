package org.thalweg.muskingum.channel;

/**
 * A channel's cells as a flood passes through them, with the derivatives of the flows carried
 * along. A flow comes in columns: itself, then its derivative by ln roughness, by the width if that
 * is fitted, and by anything that acts through the inflow. For one thread.
 */
public final class ChannelCells {
  /** The inner steps that go down the reach at a time. */
  private static final int BLOCK = 1024;

  private final ChannelLaw law;
  private final CellStep step;
  private final int cells;

  // For each column, the state of each cell.
  private final double[][] inflow;
  private final double[][] outflow;
  private final double[][] stored;

  // The inner steps of a block: their flows, half their lengths, and the rows that they end, or −1.
  private final double[][] block;
  private final double[] halves = new double[BLOCK];
  private final int[] ends = new int[BLOCK];

  /** Each column's inflow at the last row. */
  private final double[] head;

  private double perWidth;
  private double lastRowOutflow;
  private double unseen;

  /** Prepares so many cells, for flows in so many columns. */
  public ChannelCells(ChannelLaw law, int cells, int columns) {
    this.law = law;
    this.cells = cells;
    step = new CellStep(law, cells);
    inflow = new double[columns][cells];
    outflow = new double[columns][cells];
    stored = new double[columns][cells];
    block = new double[columns][BLOCK];
    head = new double[columns];
  }

  /** Takes a reach's values: the roughness, then any width. */
  public void reset(double[] values) {
    step.reset(values[0], law.enlargement(values));
    perWidth = law.fitsWidth() ? 1 / values[1] : 0;
  }

  /** Starts with the flows spread evenly between those at the two ends. */
  public void start(double[] first, double[] last) {
    for (int n = 0; n < cells; n++) {
      for (int i = 0; i < head.length; i++) {
        inflow[i][n] = n == 0 ? first[i] : outflow[i][n - 1];
        outflow[i][n] = last[i] + (first[i] - last[i]) * (cells - 1 - n) / cells;
      }
      stored[0][n] = step.storage(inflow[0][n], outflow[0][n]);
      for (int i = 1; i < head.length; i++) {
        stored[i][n] = step.byInflow * inflow[i][n] + step.byOutflow * outflow[i][n] + direct(i);
      }
    }
    System.arraycopy(first, 0, head, 0, head.length);
    lastRowOutflow = last[0];
    unseen = 0;
  }

  private double direct(int column) {
    return column == 1 ? step.byRoughness : column == 2 ? step.byEnlargement * perWidth : 0;
  }

  /** Turns some rows of inflow into the outflow, in place. The inflow is straight between rows. */
  public void advance(double[][] flows, double[] hours, int from, int to) {
    int count = 0;
    double stepHours = Double.NaN;
    int parts = 1;
    double half = 0;
    for (int row = from; row < to; row++) {
      if (hours[row] - hours[row - 1] != stepHours) {
        stepHours = hours[row] - hours[row - 1];
        parts = law.innerSteps(stepHours);
        half = stepHours / parts / 2;
      }
      if (count + parts > BLOCK) {
        deliver(flows, hours, count);
        count = 0;
      }
      for (int i = 0; i < head.length; i++) {
        double next = flows[i][row];
        for (int part = 1; part < parts; part++) {
          block[i][count + part - 1] = head[i] + (next - head[i]) * part / parts;
        }
        block[i][count + parts - 1] = next;
        head[i] = next;
      }
      for (int part = 1; part <= parts; part++) {
        halves[count] = half;
        ends[count++] = part == parts ? row : -1;
      }
    }
    deliver(flows, hours, count);
  }

  private void deliver(double[][] flows, double[] hours, int count) {
    double before = outflow[0][cells - 1];
    // Cell n works n steps behind the first, so no step of one round waits for another.
    for (int round = 0; round < count + cells - 1; round++) {
      int first = Math.max(0, round - count + 1);
      int last = Math.min(cells - 1, round);
      if (head.length == 1) {
        stepCells(round, first, last);
      } else {
        stepCellsWithDerivatives(round, first, last);
      }
    }
    for (int t = 0; t < count; t++) {
      unseen += halves[t] * (before + block[0][t]);
      before = block[0][t];
      int row = ends[t];
      if (row >= 0) {
        unseen -= (hours[row] - hours[row - 1]) / 2 * (lastRowOutflow + before);
        lastRowOutflow = before;
        for (int i = 0; i < head.length; i++) {
          flows[i][row] = block[i][t];
        }
      }
    }
  }

  private void stepCells(int round, int first, int last) {
    double[] ins = inflow[0];
    double[] outs = outflow[0];
    double[] volumes = stored[0];
    for (int n = last; n >= first; n--) {
      double half = halves[round - n];
      double in = n == 0 ? block[0][round] : outs[n - 1];
      double total = volumes[n] + half * (ins[n] - outs[n] + in);
      double out = step.outflow(in, CellStep.guess(outs[n], in - ins[n]), total, half);
      ins[n] = in;
      outs[n] = out;
      volumes[n] = total - half * out;
    }
    if (last == cells - 1) {
      block[0][round - last] = outs[last];
    }
  }

  private void stepCellsWithDerivatives(int round, int first, int last) {
    for (int n = last; n >= first; n--) {
      double half = halves[round - n];
      boolean follows = true;
      for (int i = 0; i < head.length; i++) {
        double[] ins = inflow[i];
        double[] outs = outflow[i];
        double in = n == 0 ? block[i][round] : outs[n - 1];
        double total = stored[i][n] + half * (ins[n] - outs[n] + in);
        follows = i == 0 ? CellStep.follows(outs[n], in - ins[n]) : follows;
        double guess = follows ? outs[n] + (in - ins[n]) : outs[n] / 2;
        double out =
            i == 0
                ? step.linearised(in, guess, total, half)
                : step.byInflow * in + step.byOutflow * guess + step.byTotal * total + direct(i);
        ins[n] = in;
        outs[n] = out;
        stored[i][n] = total - half * out;
      }
    }
    for (int i = 0; i < head.length && last == cells - 1; i++) {
      block[i][round - last] = outflow[i][last];
    }
  }

  /**
   * Returns the water, in flow × hours, that has left unseen: by the inner steps, beyond what a
   * straight line between rows shows.
   */
  public double unseen() {
    return unseen;
  }

  /** Returns the water that is in the cells or has left {@link #unseen}. */
  public double storage() {
    double sum = unseen;
    for (double volume : stored[0]) {
      sum += volume;
    }
    return sum;
  }
}
