package org.thalweg.network.reach;

import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.ToDoubleFunction;
import org.thalweg.muskingum.Parameter;
import org.thalweg.muskingum.channel.ChannelLaw;
import org.thalweg.muskingum.channel.ChannelSeries;

/** A Muskingum–Cunge reach, in either form. Its parameters are the roughness and alpha. */
final class ChannelReach implements ReachModel {
  private record Prepared(int cells, double stepHours, ChannelSeries series) {}

  private final ChannelLaw law;
  private final List<Parameter> parameters;

  /** Each serves one thread at a time, and holds a table that is slow to make. */
  private final Queue<Prepared> idle = new ConcurrentLinkedQueue<>();

  ChannelReach(ChannelLaw law) {
    this.law = law;
    parameters = List.of(law.roughness(), Parameter.ALPHA);
  }

  @Override
  public String id() {
    return law.id();
  }

  @Override
  public List<Parameter> parameters() {
    return parameters;
  }

  @Override
  public boolean isTimed() {
    return false;
  }

  @Override
  public double travelHours(double[] values, double flow) {
    return law.channelAt(values).equivalent(law.governingFlow(flow), 1).travelHours();
  }

  @Override
  public double route(
      NetworkReach reach, double[] inflow, double[] base, double[] sum, Workspace space) {
    double[] flow = NoRouting.received(reach, inflow);
    double gained =
        with(reach, space, series -> series.route(reach.values()[0], flow, flow.length));
    for (int t = 0; t < flow.length; t++) {
      sum[t] = base[t] + flow[t];
    }
    return gained;
  }

  @Override
  public void adjoint(
      NetworkReach reach,
      double[] inflow,
      double[] byOutflow,
      double[] byInflow,
      double[] byValues,
      Workspace space) {
    double roughness = reach.values()[0];
    double[] received = NoRouting.received(reach, inflow);
    System.arraycopy(byOutflow, 0, byInflow, 0, inflow.length);
    byValues[0] =
        with(reach, space, series -> series.adjoint(roughness, received, byInflow, inflow.length))
            / roughness;
    NoRouting.throughGain(reach, inflow, byInflow, byInflow, byValues);
  }

  private double with(NetworkReach reach, Workspace space, ToDoubleFunction<ChannelSeries> work) {
    int cells = reach.subreaches();
    double step = space.stepHours();
    Prepared prepared = idle.poll();
    if (prepared == null || prepared.cells() != cells || prepared.stepHours() != step) {
      prepared = new Prepared(cells, step, new ChannelSeries(law, cells, step));
    }
    double result = work.applyAsDouble(prepared.series());
    idle.add(prepared);
    return result;
  }
}
