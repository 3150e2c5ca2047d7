package org.thalweg.network.reach;

import java.util.Arrays;
import java.util.List;
import org.thalweg.muskingum.Bounds;
import org.thalweg.muskingum.Parameter;

/** O(t) = J(t − lag), with J straight between steps and steady before the first. */
final class PureLag implements ReachModel {
  private static final List<Parameter> PARAMETERS =
      List.of(
          new Parameter("lag", "delay in hours", new Bounds(0, Double.POSITIVE_INFINITY), 1),
          Parameter.ALPHA);

  @Override
  public String id() {
    return "lag";
  }

  @Override
  public List<Parameter> parameters() {
    return PARAMETERS;
  }

  @Override
  public boolean hasCells() {
    return false;
  }

  @Override
  public double route(
      NetworkReach reach, double[] inflow, double[] base, double[] sum, Workspace space) {
    double steps = Math.min(reach.values()[0] / space.stepHours(), inflow.length);
    int whole = (int) steps;
    double part = steps - whole;
    double gain = reach.gain();
    for (int t = 0; t < inflow.length; t++) {
      double later = at(inflow, t - whole);
      sum[t] = base[t] + gain * (later + part * (at(inflow, t - whole - 1) - later));
    }
    double inTransit = 0;
    for (int back = 0, t = inflow.length - 1; back <= whole; back++, t--) {
      double mean = (at(inflow, t) + at(inflow, t - 1)) / 2;
      inTransit += (back < whole ? 1 : part) * (mean - inflow[0]);
    }
    return gain * inTransit * space.stepHours();
  }

  @Override
  public void adjoint(
      NetworkReach reach,
      double[] inflow,
      double[] byOutflow,
      double[] byInflow,
      double[] byValues,
      Workspace space) {
    double steps = Math.min(reach.values()[0] / space.stepHours(), inflow.length);
    int whole = (int) steps;
    double part = steps - whole;
    double bySteps = 0;
    Arrays.fill(byInflow, 0);
    for (int t = 0; t < inflow.length; t++) {
      int later = Math.max(0, t - whole);
      int earlier = Math.max(0, t - whole - 1);
      byInflow[later] += (1 - part) * byOutflow[t];
      byInflow[earlier] += part * byOutflow[t];
      bySteps += byOutflow[t] * (inflow[earlier] - inflow[later]);
    }
    byValues[0] = reach.gain() * bySteps / space.stepHours();
    NoRouting.throughGain(reach, inflow, byInflow, byInflow, byValues);
  }

  private static double at(double[] inflow, int step) {
    return inflow[Math.max(0, step)];
  }
}
