package org.thalweg.network.app.route;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.thalweg.muskingum.LinearReach;
import org.thalweg.network.fit.FittedParameter;
import org.thalweg.network.reach.ReachModels;

/**
 * A reach as it was routed.
 *
 * @param row of the table, from 0
 * @param name of the point that it leaves
 * @param downstream the point that it leads to
 * @param parameters in the model's order
 */
public record ReachResult(
    int row,
    String name,
    String downstream,
    String model,
    int subreaches,
    List<FittedParameter> parameters) {
  /** Returns the values by name, in order. */
  public Map<String, Double> values() {
    Map<String, Double> values = new LinkedHashMap<>();
    parameters.forEach(parameter -> values.put(parameter.name(), parameter.value()));
    return values;
  }

  /** Returns one parameter, if the model has it. */
  public Optional<FittedParameter> parameter(String symbol) {
    return parameters.stream().filter(one -> one.name().equals(symbol)).findFirst();
  }

  /** Returns the reach in HEC-HMS's terms, if it is linear. */
  public Optional<LinearReach> linear() {
    return model.equals(ReachModels.LINEAR.id())
        ? Optional.of(
            new LinearReach(parameters.get(0).value(), parameters.get(1).value(), subreaches))
        : Optional.empty();
  }
}
