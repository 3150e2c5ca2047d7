package org.thalweg.muskingum;

import java.util.BitSet;

/** A subreach under the trapezoid scheme: first a run of outflows, and then their derivatives. */
final class TrapezoidSubreach implements Subreach {
  private final StorageCurve curve;
  private final DirectSolution direct;
  private final TrapezoidSteps steps;
  private final BitSet dryRows;
  private final double[] carried;
  private double inflow;
  private double outflow;

  TrapezoidSubreach(
      StorageCurve curve, DirectSolution direct, TrapezoidSteps steps, BitSet dryRows, int width) {
    this.curve = curve;
    this.direct = direct;
    this.steps = steps;
    this.dryRows = dryRows;
    carried = new double[width];
  }

  @Override
  public void start(int row, double[] in, double[] out) {
    curve.fill(in, out, carried);
    for (int i = 0; i < carried.length; i++) {
      carried[i] += steps.halfStepTo(row + 1) * (in[i] - out[i]);
    }
    inflow = in[0];
    outflow = out[0];
  }

  @Override
  public int advance(double[][] flows, int from, int to) {
    double[] flow = flows[0];
    inflow = flow[to - 1];
    steps.moveTo(from);
    steps.carried = carried[0];
    int count = to - from;
    int done = direct.solve(steps, flow, 0, count);
    while (done < count && iterate(flow, done)) {
      done = direct.solve(steps, flow, done + 1, count);
    }
    carried[0] = steps.carried;
    outflow = flow[to - 1];
    for (int i = 1; i < flows.length; i++) {
      carried[i] = steps.differentiate(flows[i], steps.byParameter[i], carried[i], done);
    }
    return from + done;
  }

  /** Takes one step by Newton's method; false if it is impossible. */
  private boolean iterate(double[] flow, int step) {
    int row = steps.first + step;
    double half = steps.half[step];
    double in = flow[row];
    double out = curve.root(steps.carried + half * in, half, in);
    if (curve.ranDry()) {
      dryRows.set(row);
    }
    flow[row] = out;
    steps.carried += (half + steps.half[step + 1]) * (in - out);
    steps.linearise(step, curve.byInflow(), curve.perStorage(out, half));
    for (int i = 1; i < carried.length; i++) {
      steps.byParameter[i][step] = curve.byParameter(i);
    }
    return Double.isFinite(out);
  }

  @Override
  public double lawfulStorage() {
    return curve.storageAt(inflow, outflow);
  }
}
