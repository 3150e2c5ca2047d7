package org.thalweg.muskingum.app.report;

import java.util.LinkedHashMap;
import java.util.Map;
import org.thalweg.muskingum.app.model.ParameterSet;

/** The JSON of a reach. Scripts depend on these keys: add to them, never rename them. */
public final class ReachJson {
  private ReachJson() {}

  /** Returns the keys that {@code route --parameters} reads, in a map that may be added to. */
  public static Map<String, Object> of(ParameterSet parameters) {
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("model", parameters.model());
    json.put("scheme", parameters.scheme().id());
    json.put("subreaches", parameters.subreaches());
    json.put("lateral", parameters.lateral());
    json.put("steadyLateral", parameters.steadyLateral());
    json.put("initial", parameters.initial().id());
    json.put("unit", parameters.unit());
    json.put("parameters", parameters.values());
    if (parameters.channel() != null) {
      json.put("channel", parameters.channel());
    }
    return json;
  }

  /** Adds the keys that only a linear model has. */
  public static void putLinear(Map<String, Object> json, HecHms handOver) {
    double[] c = handOver.reach().coefficients(handOver.stepHours());
    json.put("coefficients", object("C0", c[0], "C1", c[1], "C2", c[2]));
    json.put("hecHms", handOver.json());
  }

  /** Returns an object of keys and values in turn, which keeps their order. */
  public static Map<String, Object> object(Object... keysAndValues) {
    Map<String, Object> json = new LinkedHashMap<>();
    for (int i = 0; i < keysAndValues.length; i += 2) {
      json.put((String) keysAndValues[i], keysAndValues[i + 1]);
    }
    return json;
  }
}
