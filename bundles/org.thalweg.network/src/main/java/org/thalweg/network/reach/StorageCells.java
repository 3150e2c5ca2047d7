package org.thalweg.network.reach;

import java.util.Arrays;
import java.util.List;
import org.thalweg.muskingum.Flood;
import org.thalweg.muskingum.Initial;
import org.thalweg.muskingum.Model;
import org.thalweg.muskingum.Parameter;
import org.thalweg.muskingum.Reach;
import org.thalweg.muskingum.Router;
import org.thalweg.muskingum.Scheme;
import org.thalweg.muskingum.StorageLaw;

/**
 * Equal cells in series that obey any storage law. Where the law has no answer the outflow stops at
 * zero, and continuity holds.
 */
final class StorageCells implements ReachModel {
  private final Model cell;
  private final List<Parameter> parameters;

  StorageCells(StorageLaw law) {
    cell = new Model(law, Scheme.TRAPEZOID, false, 1, Initial.INFLOW);
    parameters = List.copyOf(cell.withLateral().parameters());
  }

  @Override
  public String id() {
    return cell.law().id();
  }

  @Override
  public List<Parameter> parameters() {
    return parameters;
  }

  @Override
  public double residenceHours(double[] values, double flow, double[] logSlopes) {
    double[] partials = new double[values.length];
    double storage = cell.law().storage(flow, flow, lawValues(values), partials);
    for (int i = 1; i < values.length - 1; i++) {
      logSlopes[i] = partials[i + 1] / storage;
    }
    return storage / flow;
  }

  @Override
  public double route(
      NetworkReach reach, double[] inflow, double[] base, double[] sum, Workspace space) {
    double[] law = lawValues(reach.values());
    double[] partials = new double[reach.values().length];
    double[] flow = NoRouting.received(reach, inflow);
    int last = inflow.length - 1;
    double gained = 0;
    for (int n = 0; n < reach.subreaches(); n++) {
      double[] outflow = routeCell(reach, flow, space);
      gained +=
          storage(flow[last], outflow[last], law, partials)
              - storage(flow[0], outflow[0], law, partials);
      flow = outflow;
    }
    for (int t = 0; t <= last; t++) {
      sum[t] = base[t] + flow[t];
    }
    return gained * reach.values()[0] / reach.subreaches();
  }

  @Override
  public void adjoint(
      NetworkReach reach,
      double[] inflow,
      double[] byOutflow,
      double[] byInflow,
      double[] byValues,
      Workspace space) {
    int cells = reach.subreaches();
    double[][] flows = new double[cells + 1][];
    flows[0] = NoRouting.received(reach, inflow);
    for (int n = 0; n < cells; n++) {
      flows[n + 1] = routeCell(reach, flows[n], space);
    }
    Arrays.fill(byValues, 0);
    System.arraycopy(byOutflow, 0, byInflow, 0, inflow.length);
    for (int n = cells - 1; n >= 0; n--) {
      transposeCell(reach, flows[n], flows[n + 1], byInflow, byValues, space.stepHours() / 2);
    }
    NoRouting.throughGain(reach, inflow, byInflow, byInflow, byValues);
  }

  /**
   * Reverses the steps of one cell, which with h = Δt/2 are W′ = S + h(J + J′ − O), then O′ from W′
   * = k·f(J′, O′) + hO′, and S′ = W′ − hO′.
   *
   * @param byFlow holds the derivatives by the outflow, and is left with those by the inflow
   */
  private void transposeCell(
      NetworkReach reach,
      double[] inflow,
      double[] outflow,
      double[] byFlow,
      double[] byValues,
      double h) {
    double k = reach.values()[0] / reach.subreaches();
    double[] law = lawValues(reach.values());
    double[] partials = new double[law.length + 2];
    double byNextTotal = 0;
    for (int t = inflow.length - 1; t >= 0; t--) {
      double f = storage(inflow[t], outflow[t], law, partials);
      double byStorage;
      if (t == 0) {
        byStorage = byNextTotal;
        byFlow[0] += byStorage * k * (partials[0] + partials[1]);
      } else {
        double byOutflow = byFlow[t] - 2 * h * byNextTotal;
        byStorage = outflow[t] == 0 ? 0 : -byOutflow / (k * partials[1] + h);
        double byTotal = byNextTotal - byStorage;
        byFlow[t] = h * (byTotal + byNextTotal) + byStorage * k * partials[0];
        byNextTotal = byTotal;
      }
      byValues[0] += byStorage * f / reach.subreaches();
      for (int i = 0; i < law.length; i++) {
        byValues[i + 1] += byStorage * k * partials[i + 2];
      }
    }
  }

  /** Returns one cell's outflow, which is NaN from a step that fails. */
  private double[] routeCell(NetworkReach reach, double[] inflow, Workspace space) {
    if (!Double.isFinite(inflow[inflow.length - 1])) {
      return inflow;
    }
    double[] hours = new double[inflow.length];
    Arrays.setAll(hours, t -> t * space.stepHours());
    double[] values = Arrays.copyOf(reach.values(), reach.values().length - 1);
    values[0] /= reach.subreaches();
    var router = new Router(cell, Flood.of(hours, inflow), Router.Shortfall.RUN_DRY, false);
    router.route(new Reach(cell, values));
    return router.outflow();
  }

  /** Returns f as the router sees it, to which a negative flow is zero. */
  private double storage(double inflow, double outflow, double[] law, double[] partials) {
    double f = cell.law().storage(Math.max(0, inflow), Math.max(0, outflow), law, partials);
    if (inflow <= 0 || outflow <= 0) {
      partials[0] = inflow < 0 ? 0 : partials[0];
      Arrays.setAll(partials, i -> Double.isFinite(partials[i]) ? partials[i] : 0);
    }
    return f;
  }

  private static double[] lawValues(double[] values) {
    return Arrays.copyOfRange(values, 1, values.length - 1);
  }
}
