package org.thalweg.network.reach;

import java.util.Arrays;
import java.util.List;
import org.thalweg.muskingum.Parameter;

/** A reach that holds no water. */
final class NoRouting implements ReachModel {
  @Override
  public String id() {
    return "none";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(Parameter.ALPHA);
  }

  @Override
  public boolean hasCells() {
    return false;
  }

  @Override
  public boolean isTimed() {
    return false;
  }

  @Override
  public double route(
      NetworkReach reach, double[] inflow, double[] base, double[] sum, Workspace space) {
    double gain = reach.gain();
    for (int t = 0; t < inflow.length; t++) {
      sum[t] = base[t] + gain * inflow[t];
    }
    return 0;
  }

  @Override
  public void adjoint(
      NetworkReach reach,
      double[] inflow,
      double[] byOutflow,
      double[] byInflow,
      double[] byValues,
      Workspace space) {
    throughGain(reach, inflow, byOutflow, byInflow, byValues);
  }

  /** Returns what a reach receives of its point's flow, in a new array. */
  static double[] received(NetworkReach reach, double[] inflow) {
    double gain = reach.gain();
    return Arrays.stream(inflow).map(flow -> gain * flow).toArray();
  }

  /**
   * The last stage of an adjoint: from the derivatives by what the reach receives to those by its
   * point's flow and by alpha. The two arrays of derivatives may be one.
   */
  static void throughGain(
      NetworkReach reach,
      double[] inflow,
      double[] byReceived,
      double[] byInflow,
      double[] byValues) {
    double gain = reach.gain();
    double byAlpha = 0;
    for (int t = 0; t < inflow.length; t++) {
      byAlpha += byReceived[t] * inflow[t];
      byInflow[t] = gain * byReceived[t];
    }
    byValues[reach.values().length - 1] = byAlpha;
  }
}
