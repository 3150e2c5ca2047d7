package org.thalweg.network.reach;

import java.util.List;
import org.thalweg.muskingum.LinearReach;
import org.thalweg.muskingum.Model;
import org.thalweg.muskingum.Parameter;
import org.thalweg.muskingum.StorageLaws;

/**
 * Equal cells in series, each stepping O′ = aJ′ + bJ + cO. This is HEC-HMS's Muskingum reach.
 *
 * <p>A recurrence waits for its own last result, which leaves most of a processor idle. So the
 * loops take two steps at once, by O″ = (f″ + cf′) + c²O with f′ = aJ′ + bJ. Unlike a loop shared
 * between reaches, this also speeds up a river that has no branches.
 */
final class LinearCells implements ReachModel {
  private static final List<Parameter> PARAMETERS =
      List.copyOf(Model.of(StorageLaws.LINEAR).withLateral().parameters());

  @Override
  public String id() {
    return StorageLaws.LINEAR.id();
  }

  @Override
  public List<Parameter> parameters() {
    return PARAMETERS;
  }

  @Override
  public double route(
      NetworkReach reach, double[] inflow, double[] base, double[] sum, Workspace space) {
    double k = reach.values()[0];
    double x = reach.values()[1];
    int cells = reach.subreaches();
    double[] abc = new LinearReach(k, x, cells).coefficients(space.stepHours());
    int last = inflow.length - 1;
    double first = reach.gain() * inflow[0];
    double end = reach.gain() * inflow[last];
    double weighted = 0;
    double[] between = cells > 1 ? space.borrow() : sum;
    for (int cell = 0; cell < cells; cell++) {
      boolean isLast = cell == cells - 1;
      weighted += x * end;
      end =
          routeCell(
              abc,
              cell == 0 ? reach.gain() : 1,
              cell == 0 ? inflow : between,
              isLast ? base : space.zeros(),
              isLast ? sum : between);
      weighted += (1 - x) * end;
    }
    if (cells > 1) {
      space.release(between);
    }
    return k * (weighted / cells - first);
  }

  /** Writes sum = base + outflow, and returns the last outflow. Any of the arrays may be one. */
  private static double routeCell(
      double[] abc, double gain, double[] inflow, double[] base, double[] sum) {
    double a = gain * abc[0];
    double b = gain * abc[1];
    double c = abc[2];
    double cc = c * c;
    double before = inflow[0];
    double outflow = gain * before;
    sum[0] = base[0] + outflow;
    int t = 1;
    for (; t < inflow.length - 1; t += 2) {
      double now = inflow[t];
      double next = inflow[t + 1];
      double forced = a * now + b * before;
      sum[t] = base[t] + (forced + c * outflow);
      outflow = (a * next + b * now + c * forced) + cc * outflow;
      sum[t + 1] = base[t + 1] + outflow;
      before = next;
    }
    if (t < inflow.length) {
      outflow = a * inflow[t] + b * before + c * outflow;
      sum[t] = base[t] + outflow;
    }
    return outflow;
  }

  /**
   * Needs no flow inside the reach. Linear cells commute, so the derivative of n of them is n times
   * that of the first. With d = K(1 − x) + Δt/2 for a cell, its outflow changes with Kx as ΔJ/d
   * filtered by 1/(1 − cz), and with K(1 − x) as the same passed through the cell once more.
   * Transposed, those are λ and ν below: the filter run backwards over the derivatives by the first
   * cell's outflow and by its inflow.
   */
  @Override
  public void adjoint(
      NetworkReach reach,
      double[] inflow,
      double[] byOutflow,
      double[] byInflow,
      double[] byValues,
      Workspace space) {
    double k = reach.values()[0];
    double x = reach.values()[1];
    double[] abc = new LinearReach(k, x, reach.subreaches()).coefficients(space.stepHours());
    double[] byCell = byOutflow;
    for (int cell = 1; cell < reach.subreaches(); cell++) {
      transposeCell(abc, byCell, byInflow);
      byCell = byInflow;
    }
    double gain = reach.gain();
    double a = gain * abc[0];
    double b = gain * abc[1];
    double c = abc[2];
    double lambda = 0;
    double nu = 0;
    double byLead = 0;
    double byLag = 0;
    double byLogGain = 0;
    double now = inflow[inflow.length - 1];
    for (int t = inflow.length - 1; t > 0; t--) {
      double later = lambda;
      lambda = byCell[t] + c * later;
      double byFlow = a * lambda + b * later;
      nu = byFlow + c * nu;
      double before = inflow[t - 1];
      byLead += lambda * (now - before);
      byLag += nu * (now - before);
      byLogGain += byFlow * now;
      byInflow[t] = byFlow;
      now = before;
    }
    // The first outflow is the first inflow.
    byInflow[0] = gain * (byCell[0] + c * lambda) + b * lambda;
    double d = k * (1 - x) / reach.subreaches() + space.stepHours() / 2;
    byValues[0] = -(x * gain * byLead + (1 - x) * byLag) / d;
    byValues[1] = -k * (gain * byLead - byLag) / d;
    byValues[2] = (byLogGain + byInflow[0] * now) / gain;
  }

  /** Turns the derivatives by a cell's outflow into those by its inflow, in place if need be. */
  private static void transposeCell(double[] abc, double[] byOutflow, double[] byInflow) {
    double a = abc[0];
    double b = abc[1];
    double c = abc[2];
    double cc = c * c;
    double lambda = 0;
    int t = byOutflow.length - 1;
    for (; t > 1; t -= 2) {
      double now = byOutflow[t];
      double between = now + c * lambda;
      byInflow[t] = a * between + b * lambda;
      lambda = (byOutflow[t - 1] + c * now) + cc * lambda;
      byInflow[t - 1] = a * lambda + b * between;
    }
    if (t == 1) {
      double later = lambda;
      lambda = byOutflow[1] + c * later;
      byInflow[1] = a * lambda + b * later;
    }
    byInflow[0] = byOutflow[0] + (b + c) * lambda;
  }
}
