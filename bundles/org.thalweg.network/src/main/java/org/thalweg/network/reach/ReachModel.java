package org.thalweg.network.reach;

import java.util.List;
import org.thalweg.muskingum.Parameter;

/**
 * A kind of reach. It routes a whole record at an even step, from a steady start at the first
 * inflow, and receives (1 + alpha) times the flow of its point. It is called from several threads.
 */
public interface ReachModel {
  /** Returns the name that users type. */
  String id();

  /** Returns the parameters, of which {@link Parameter#ALPHA} is the last. */
  List<Parameter> parameters();

  /** Returns whether the reach is a series of cells, whose number changes what it does. */
  default boolean hasCells() {
    return true;
  }

  /** Returns whether the first parameter is in proportion to the travel time. */
  default boolean isTimed() {
    return true;
  }

  /**
   * Returns the hours for which a steady flow stays in a timed reach whose first parameter is 1. A
   * search moves this time, since a nonlinear law's K changes by powers of ten with its exponents.
   *
   * @param logSlopes receives the derivative of its logarithm by each other parameter; comes zeroed
   */
  default double residenceHours(double[] values, double flow, double[] logSlopes) {
    return 1;
  }

  /** Returns the travel time at a steady flow, of a reach that is timed or has cells. */
  default double travelHours(double[] values, double flow) {
    return values[0] * residenceHours(values, flow, new double[values.length]);
  }

  /**
   * Writes {@code sum = base + outflow}. The base may be the sum itself; the inflow may not.
   *
   * @return the storage gained from the first step to the last, in flow × hours, found from the
   *     state of the reach and not from its flows; NaN if the routing broke down
   */
  double route(NetworkReach reach, double[] inflow, double[] base, double[] sum, Workspace space);

  /**
   * Carries the derivatives of some function F back through the reach.
   *
   * @param byOutflow ∂F/∂outflow at each step
   * @param byInflow receives ∂F/∂inflow; another array
   * @param byValues receives the derivative by each parameter
   */
  void adjoint(
      NetworkReach reach,
      double[] inflow,
      double[] byOutflow,
      double[] byInflow,
      double[] byValues,
      Workspace space);
}
