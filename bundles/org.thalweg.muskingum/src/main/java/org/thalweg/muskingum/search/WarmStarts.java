package org.thalweg.muskingum.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.thalweg.muskingum.Flood;
import org.thalweg.muskingum.LinearReach;
import org.thalweg.muskingum.Model;
import org.thalweg.muskingum.Reach;
import org.thalweg.muskingum.StorageLaw;
import org.thalweg.muskingum.fit.SearchSpace;
import org.thalweg.muskingum.hydrograph.Flows;

/** Turns the fit of one model into starts for another: another law, count or lateral flow. */
final class WarmStarts {
  private WarmStarts() {}

  /**
   * Returns points of a box that route much as a reach does. They keep its travel time and the
   * power of its storage. N subreaches spread a wave with a variance of K²(1 − 2x)/N, so one start
   * keeps that, and another keeps x in case the first cannot be routed.
   */
  static List<double[]> from(Reach source, SearchSpace space, List<Flood> floods) {
    Model model = space.model();
    if (source.model().equals(model)) {
      return List.of(space.point(source));
    }
    double flow = Flows.meanFlow(floods);
    LinearReach local = source.near(flow);
    double weight = local.weight();
    double spreadKept = 0.5 - (0.5 - weight) * model.subreaches() / local.subreaches();
    double[] like = space.point(new Reach(model, values(source, model, flow)));
    List<double[]> starts = new ArrayList<>();
    for (double x :
        spreadKept > weight && !CellSearch.suits(model)
            ? new double[] {spreadKept, weight}
            : new double[] {spreadKept}) {
      double[] point = like.clone();
      space.setWeight(point, x);
      space.setTravelTime(point, local.travelHours());
      starts.add(point);
    }
    return starts;
  }

  private static double[] values(Reach source, Model model, double flow) {
    Map<String, Double> named = source.named();
    boolean hasChannel = CellSearch.suits(model) || CellSearch.suits(source.model());
    if (!source.model().law().equals(model.law()) && !hasChannel) {
      // In a law such as Easa's, the exponents multiply.
      double depth = Math.log(power(model.law(), exponentsAt(model.law(), 2), flow)) / Math.log(2);
      double exponent = Math.pow(power(source.model().law(), source.lawValues(), flow), 1 / depth);
      double[] values = exponentsAt(model.law(), exponent > 0 && depth > 0.5 ? exponent : 1);
      for (int i = 0; i < values.length; i++) {
        named.put(model.law().parameters().get(i).name(), values[i]);
      }
    }
    return model.parameters().stream()
        .mapToDouble(parameter -> named.getOrDefault(parameter.name(), parameter.typical()))
        .toArray();
  }

  private static double[] exponentsAt(StorageLaw law, double exponent) {
    return law.parameters().stream()
        .mapToDouble(p -> p.isPositive() && p.typical() == 1 ? exponent : p.typical())
        .toArray();
  }

  /** Returns ∂ln S/∂ln Q at a steady flow. */
  private static double power(StorageLaw law, double[] values, double flow) {
    double[] partials = new double[2 + values.length];
    double storage = law.storage(flow, flow, values, partials);
    return (partials[0] + partials[1]) * flow / storage;
  }
}
