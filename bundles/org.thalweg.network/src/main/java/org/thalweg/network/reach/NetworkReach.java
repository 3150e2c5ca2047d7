package org.thalweg.network.reach;

import java.util.LinkedHashMap;
import java.util.Map;

/**
 * The reach that leaves a point, ready to route.
 *
 * @param model its kind
 * @param subreaches how many equal cells lie in series
 * @param values in the order of {@link ReachModel#parameters}; time is in hours
 */
public record NetworkReach(ReachModel model, int subreaches, double... values) {
  /** What leaves an outlet, or joins two points that are in the same place. */
  public static final NetworkReach DIRECT = new NetworkReach(ReachModels.NONE, 1, 0);

  /** Returns 1 + alpha, by which the flow of the reach's point is multiplied. */
  public double gain() {
    return 1 + values[values.length - 1];
  }

  /** Returns the values by name, in order. */
  public Map<String, Double> named() {
    Map<String, Double> named = new LinkedHashMap<>();
    model.parameters().forEach(parameter -> named.put(parameter.name(), values[named.size()]));
    return named;
  }

  /** Returns the outflow, in a new array. */
  public double[] outflow(double[] inflow, Workspace space) {
    double[] outflow = new double[inflow.length];
    model.route(this, inflow, space.zeros(), outflow, space);
    return outflow;
  }
}
