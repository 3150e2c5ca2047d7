package org.thalweg.network.app.report;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.thalweg.network.WaterBalance;
import org.thalweg.network.app.route.GaugeResult;
import org.thalweg.network.app.route.NetworkResult;
import org.thalweg.network.app.route.ReachResult;
import org.thalweg.network.app.route.RoutedRiver;
import org.thalweg.network.app.table.PointRow;
import org.thalweg.network.fit.FittedParameter;

/** The JSON of a network. Scripts depend on these keys: add to them, never rename them. */
final class NetworkJson {
  private NetworkJson() {}

  static Map<String, @Nullable Object> of(NetworkResult result, Supplier<RoutedRiver> flows) {
    NetworkResult.Search search = result.search();
    Map<String, @Nullable Object> json = new LinkedHashMap<>();
    if (search != null) {
      json.put("status", search.status().id());
      json.put("weights", search.weights().id());
      json.put("prior", search.prior() ? "mild" : "none");
    }
    json.put("feed", result.feed().id());
    json.put("unit", result.flows().unit());
    json.put("start", result.flows().start());
    json.put("stepHours", result.flows().stepHours());
    if (search == null) {
      RoutedRiver routed = flows.get();
      Map<String, double[]> byName = new LinkedHashMap<>();
      routed.river().rows().forEach(row -> byName.put(routed.river().name(row), routed.flow(row)));
      json.put("hours", result.flows().hours());
      json.put("flows", byName);
    }
    json.put("reaches", result.reaches().stream().map(one -> reach(one, search != null)).toList());
    json.put("gauges", result.gauges().stream().map(NetworkJson::gauge).toList());
    json.put(
        "stored",
        result.table().rows().stream().filter(PointRow::isStored).map(PointRow::name).toList());
    json.put("balance", balance(result.balance()));
    if (search != null) {
      json.put("solver", new Solver(search.method(), search.evaluations(), search.seconds()));
    }
    json.put("warnings", result.warnings());
    return json;
  }

  private record Solver(String method, long evaluations, double seconds) {}

  private static Map<String, Object> reach(ReachResult reach, boolean fitted) {
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("name", reach.name());
    json.put("downstream", reach.downstream());
    json.put("model", reach.model());
    json.put("subreaches", reach.subreaches());
    json.put("parameters", reach.values());
    if (fitted) {
      json.put(
          "intervals",
          byName(
              reach,
              FittedParameter::hasInterval,
              one -> new double[] {one.interval().low(), one.interval().high()}));
      json.put("setBy", byName(reach, any -> true, one -> one.setBy().id()));
    }
    return json;
  }

  private static Map<String, Object> byName(
      ReachResult reach, Predicate<FittedParameter> has, Function<FittedParameter, Object> value) {
    Map<String, Object> json = new LinkedHashMap<>();
    reach.parameters().stream().filter(has).forEach(one -> json.put(one.name(), value.apply(one)));
    return json;
  }

  private static Map<String, @Nullable Object> gauge(GaugeResult gauge) {
    Map<String, @Nullable Object> json = new LinkedHashMap<>();
    json.put("name", gauge.name());
    json.put("fit", gauge.fit());
    json.put("validation", gauge.validation());
    return json;
  }

  private static Map<String, Double> balance(WaterBalance balance) {
    Map<String, Double> json = new LinkedHashMap<>();
    json.put("headwaters", balance.headwaters());
    json.put("local", balance.local());
    json.put("lateral", balance.lateral());
    json.put("replaced", balance.replaced());
    json.put("outflow", balance.outflow());
    json.put("storageGained", balance.stored());
    json.put("errorPercent", balance.errorPercent());
    return json;
  }
}
