package org.thalweg.muskingum;

import java.util.BitSet;

/**
 * A subreach under an explicit scheme. The schemes are linear in the flows and storages but for the
 * law, so one line steps a value and its derivatives alike.
 */
final class ExplicitSubreach implements Subreach {
  private static final double[] RK4_NODES = {0.5, 0.5, 1};
  private static final double[] RK4_WEIGHTS = {1.0 / 6, 1.0 / 3, 1.0 / 3, 1.0 / 6};

  private final Scheme scheme;
  private final int width;
  private final double[] hours;
  private final BitSet dryRows;
  private final double[] inflow;
  private final double[] nextInflow;
  private final double[] outflow;
  private final double[] storage;
  private final double[] stageInflow;
  private final double[] stageStorage;
  private final double[] nextStorage;
  private final StorageCurve curve;

  ExplicitSubreach(StorageCurve curve, Scheme scheme, double[] hours, BitSet dryRows, int width) {
    this.curve = curve;
    this.scheme = scheme;
    this.hours = hours;
    this.dryRows = dryRows;
    this.width = width;
    inflow = new double[width];
    nextInflow = new double[width];
    outflow = new double[width];
    storage = new double[width];
    stageInflow = new double[width];
    stageStorage = new double[width];
    nextStorage = new double[width];
  }

  @Override
  public void start(int row, double[] in, double[] out) {
    System.arraycopy(in, 0, inflow, 0, width);
    System.arraycopy(out, 0, outflow, 0, width);
    curve.fill(inflow, outflow, storage);
  }

  @Override
  public int advance(double[][] flows, int from, int to) {
    for (int row = from; row < to; row++) {
      for (int i = 0; i < width; i++) {
        nextInflow[i] = flows[i][row];
      }
      step(hours[row] - hours[row - 1]);
      if (curve.ranDry()) {
        dryRows.set(row);
      }
      if (!Double.isFinite(outflow[0])) {
        return row;
      }
      for (int i = 0; i < width; i++) {
        inflow[i] = nextInflow[i];
        flows[i][row] = outflow[i];
      }
    }
    return to;
  }

  @Override
  public double lawfulStorage() {
    return curve.storageAt(inflow[0], outflow[0]);
  }

  private void step(double stepHours) {
    if (scheme == Scheme.RK4) {
      rungeKutta(stepHours);
    } else if (scheme == Scheme.EULER) {
      curve.solve(storage, inflow, outflow);
      euler(inflow, stepHours);
    } else {
      euler(nextInflow, stepHours);
    }
  }

  private void euler(double[] inflowAtEnd, double step) {
    for (int i = 0; i < width; i++) {
      storage[i] += step * (inflow[i] - outflow[i]);
    }
    curve.solve(storage, inflowAtEnd, outflow);
  }

  private void rungeKutta(double step) {
    System.arraycopy(inflow, 0, stageInflow, 0, width);
    System.arraycopy(storage, 0, nextStorage, 0, width);
    for (int stage = 0; stage < RK4_NODES.length; stage++) {
      for (int i = 0; i < width; i++) {
        double change = step * (stageInflow[i] - outflow[i]);
        nextStorage[i] += RK4_WEIGHTS[stage] * change;
        stageStorage[i] = storage[i] + RK4_NODES[stage] * change;
        stageInflow[i] = inflow[i] + RK4_NODES[stage] * (nextInflow[i] - inflow[i]);
      }
      curve.solve(stageStorage, stageInflow, outflow);
    }
    for (int i = 0; i < width; i++) {
      storage[i] = nextStorage[i] + RK4_WEIGHTS[3] * step * (nextInflow[i] - outflow[i]);
    }
    curve.solve(storage, nextInflow, outflow);
  }
}
