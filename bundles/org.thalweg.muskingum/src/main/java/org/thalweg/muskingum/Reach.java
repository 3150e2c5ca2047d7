package org.thalweg.muskingum;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.thalweg.engine.core.BadInputException;
import org.thalweg.muskingum.channel.ChannelLaw;

/**
 * A model with values for its parameters, ready to route floods.
 *
 * <pre>{@code
 * Reach reach = Reach.of(Model.of(StorageLaws.LINEAR), Map.of("K", 2.3, "x", 0.15));
 * double[] outflow = reach.route(Flood.of(hours, inflow)).outflow();
 * }</pre>
 *
 * @param model the law and its settings
 * @param values in the order of {@link Model#parameters}; time is in hours
 */
public record Reach(Model model, double[] values) {
  /**
   * Returns the reach with these values, by name.
   *
   * @throws BadInputException if one is missing, unknown or meaningless
   */
  public static Reach of(Model model, Map<String, Double> named) {
    List<String> names = model.names();
    String takes = "The %s model takes %s".formatted(model.law().id(), String.join(", ", names));
    for (String name : named.keySet()) {
      if (!names.contains(name)) {
        throw new BadInputException(takes + ". Leave out " + name + ", or choose another model.");
      }
    }
    double[] values = new double[names.size()];
    for (int i = 0; i < values.length; i++) {
      Double value = named.get(names.get(i));
      if (value == null) {
        throw new BadInputException(
            takes + ". Give " + names.get(i) + " too, or choose another model.");
      }
      values[i] = model.parameters().get(i).check(value);
    }
    return new Reach(model, values);
  }

  /** Returns the values by name, K first. */
  public Map<String, Double> named() {
    Map<String, Double> named = new LinkedHashMap<>();
    model.names().forEach(name -> named.put(name, values[named.size()]));
    return named;
  }

  /** Returns the values of the law's own parameters. */
  public double[] lawValues() {
    return Arrays.copyOfRange(values, 1, lateralFrom());
  }

  /** Returns 1 + alpha, the factor by which lateral flow multiplies the inflow. */
  public double gain() {
    return model.lateral() ? 1 + values[lateralFrom()] : 1;
  }

  /** Returns qLat, the steady lateral flow: 0 if the model has none. */
  public double steadyFlow() {
    return model.steadyLateral() ? values[values.length - 1] : 0;
  }

  private int lateralFrom() {
    return values.length - (model.lateral() ? 1 : 0) - (model.steadyLateral() ? 1 : 0);
  }

  /** Returns the linear reach that behaves like this one for small changes about a steady flow. */
  public LinearReach near(double flow) {
    if (model.law() instanceof ChannelLaw law) {
      return law.channelAt(values).equivalent(law.governingFlow(flow), model.subreaches());
    }
    double[] partials = new double[values.length + 1];
    model.law().storage(flow, flow, lawValues(), partials);
    double slope = partials[0] + partials[1];
    return new LinearReach(values[0] * slope, partials[0] / slope, model.subreaches());
  }

  /**
   * Routes a flood. If at some step no outflow satisfies the law, the flood is routed again with
   * the outflow kept from falling below zero, and the result counts the dry steps.
   */
  public Routing route(Flood flood) {
    Routing exact = route(flood, Router.Shortfall.FAIL);
    if (exact.isComplete()) {
      return exact;
    }
    Routing dry = route(flood, Router.Shortfall.RUN_DRY);
    // The step that failed counts, even if only a negative reading was to blame.
    return new Routing(
        dry.outflow(), dry.massError(), Math.max(1, dry.drySteps()), dry.failedRow());
  }

  private Routing route(Flood flood, Router.Shortfall shortfall) {
    var router = new Router(model, flood, shortfall, false);
    router.route(this);
    return router.routing();
  }
}
