package org.thalweg.muskingum;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.thalweg.muskingum.Flood.Stretch;
import org.thalweg.muskingum.channel.ChannelCells;
import org.thalweg.muskingum.channel.ChannelLaw;

/**
 * Routes one flood again and again in the same arrays, as a search needs. It can carry the exact
 * derivatives of the outflow through the recurrence. For one thread at a time.
 */
public final class Router {
  /** What to do when a reach holds too little water for its law to have an answer. */
  public enum Shortfall {
    /** The routing fails. A negative outflow that the law allows is left as it is. */
    FAIL,
    /** The outflow stops at zero, and the law takes a negative flow for zero. Continuity holds. */
    RUN_DRY
  }

  private final Model model;
  private final Flood flood;
  private final List<Stretch> stretches;
  private final StorageCurve[] curves;
  private final DirectSolution direct;
  private final @Nullable ChannelCells channel;
  private final Subreach[] subreaches;
  private final BitSet dryRows = new BitSet();

  /** The outflow, and then its derivative by each parameter. */
  private final double[][] columns;

  private double gain;
  private double steadyFlow;
  private double storageGained;
  private int failedRow;

  /** Prepares to route a flood, with or without its {@link #sensitivity sensitivities}. */
  public Router(Model model, Flood flood, Shortfall shortfall, boolean withSensitivities) {
    this.model = model;
    this.flood = flood;
    int parameters = model.parameters().size();
    int width = withSensitivities ? 1 + parameters : 1;
    stretches = flood.stretches(model.initial());
    columns = new double[width][flood.size()];
    Arrays.fill(columns[0], Double.NaN);
    channel =
        model.law() instanceof ChannelLaw law
            ? new ChannelCells(law, model.subreaches(), width)
            : null;
    curves = new StorageCurve[channel == null ? model.subreaches() : 0];
    subreaches =
        channel == null
            ? new Subreach[curves.length]
            : new Subreach[] {new ChannelSubreaches(channel, flood.hours())};
    direct = DirectSolution.of(model, flood, shortfall);
    var steps = new TrapezoidSteps(flood.hours(), parameters);
    for (int n = 0; n < curves.length; n++) {
      curves[n] = new StorageCurve(model.law(), shortfall);
      subreaches[n] =
          model.scheme() == Scheme.TRAPEZOID
              ? new TrapezoidSubreach(curves[n], direct, steps, dryRows, width)
              : new ExplicitSubreach(curves[n], model.scheme(), flood.hours(), dryRows, width);
    }
  }

  /** Routes the flood through a reach of this router's model; false if a step is impossible. */
  public boolean route(Reach reach) {
    double k = reach.values()[0] / subreaches.length;
    double[] lawValues = reach.lawValues();
    direct.reset(k, lawValues);
    for (StorageCurve curve : curves) {
      curve.reset(k, lawValues);
    }
    if (channel != null) {
      channel.reset(reach.values());
    }
    gain = reach.gain();
    steadyFlow = reach.steadyFlow();
    storageGained = 0;
    dryRows.clear();
    failedRow = -1;
    for (int i = 0; i < stretches.size() && failedRow < 0; i++) {
      route(stretches.get(i));
    }
    return failedRow < 0;
  }

  /** Passes a short run of rows down the whole reach at a time, so that it stays in the cache. */
  private void route(Stretch stretch) {
    start(stretch.from());
    storageGained -= lawfulStorage();
    for (int from = stretch.from() + 1; from < stretch.to(); from += TrapezoidSteps.LENGTH) {
      int to = Math.min(stretch.to(), from + TrapezoidSteps.LENGTH);
      fillInflow(from, to);
      int end = to;
      for (int n = 0; n < subreaches.length && end > from; n++) {
        end = subreaches[n].advance(columns, from, end);
      }
      if (end < to) {
        failedRow = end;
        Arrays.fill(columns[0], end, to, Double.NaN);
        return;
      }
    }
    storageGained += lawfulStorage();
  }

  /** Spreads the first flows evenly between the two ends of the reach. */
  private void start(int row) {
    fillInflow(row, row + 1);
    double[] head = new double[columns.length];
    for (int i = 0; i < head.length; i++) {
      head[i] = columns[i][row];
    }
    double[] foot = firstOutflow(row, head);
    double[] inflow = head.clone();
    double[] outflow = new double[head.length];
    for (int n = 0; n < subreaches.length; n++) {
      double along = (n + 1.0) / subreaches.length;
      for (int i = 0; i < head.length; i++) {
        outflow[i] = (1 - along) * head[i] + along * foot[i];
      }
      subreaches[n].start(row, inflow, outflow);
      System.arraycopy(outflow, 0, inflow, 0, head.length);
    }
    for (int i = 0; i < head.length; i++) {
      columns[i][row] = foot[i];
    }
  }

  private double[] firstOutflow(int row, double[] head) {
    boolean observed = model.initial() == Initial.OBSERVED && Double.isFinite(flood.outflow()[row]);
    boolean unobserved = model.initial() == Initial.OBSERVED && !observed;
    if (model.initial() == Initial.STEADY || (unobserved && model.steadyLateral())) {
      return head;
    }
    double[] foot = new double[head.length];
    foot[0] = observed ? flood.outflow()[row] : flood.inflow()[row];
    return foot;
  }

  private void fillInflow(int from, int to) {
    double[] inflow = flood.inflow();
    double[] flow = columns[0];
    for (int row = from; row < to; row++) {
      flow[row] = gain * inflow[row] + steadyFlow;
    }
    int column = columns.length - 1;
    if (column > 0 && model.steadyLateral()) {
      Arrays.fill(columns[column--], from, to, 1);
    }
    if (column > 0 && model.lateral()) {
      System.arraycopy(inflow, from, columns[column--], from, to - from);
    }
    for (; column > 0; column--) {
      Arrays.fill(columns[column], from, to, 0);
    }
  }

  private double lawfulStorage() {
    double sum = 0;
    for (Subreach subreach : subreaches) {
      sum += subreach.lawfulStorage();
    }
    return sum;
  }

  /** Returns the outflow of the last routing, in an array that the next one overwrites. */
  public double[] outflow() {
    return columns[0];
  }

  /**
   * Returns the derivative of that outflow by one of {@link Model#parameters}. For K, whose size
   * depends on the flow unit, it is the derivative by ln K.
   */
  public double[] sensitivity(int parameter) {
    return columns[1 + parameter];
  }

  /** Returns the first routing's result, which shares this router's array. */
  Routing routing() {
    double[] hours = flood.hours();
    double[] inflow = flood.inflow();
    double in = 0;
    double out = 0;
    for (Stretch stretch : stretches) {
      for (int row = stretch.from() + 1; row < stretch.to(); row++) {
        double halfStep = (hours[row] - hours[row - 1]) / 2;
        in += halfStep * (gain * (inflow[row - 1] + inflow[row]) + 2 * steadyFlow);
        out += halfStep * (columns[0][row - 1] + columns[0][row]);
      }
    }
    return new Routing(
        columns[0], (in - out - storageGained) / in, dryRows.cardinality(), failedRow);
  }
}
