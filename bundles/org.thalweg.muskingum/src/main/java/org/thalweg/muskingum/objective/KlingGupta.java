package org.thalweg.muskingum.objective;

import org.thalweg.muskingum.fit.Objective;
import org.thalweg.muskingum.hydrograph.Flows;

/**
 * One minus the Kling–Gupta efficiency: the distance from (1, 1, 1) of the correlation r, the ratio
 * of the standard deviations and the ratio of the means (Gupta and others, 2009).
 */
public final class KlingGupta implements Objective {
  @Override
  public String id() {
    return "kge";
  }

  @Override
  public String name() {
    return "1 - KGE";
  }

  @Override
  public String description() {
    return "Correlation, spread and mean count alike (Kling-Gupta efficiency)";
  }

  @Override
  public double value(double[] observed, double[] routed, double[] slope) {
    var parts = new Parts(observed, routed);
    parts.combine(parts.r - 1, parts.spread - 1, parts.bias - 1, slope);
    return parts.distance;
  }

  /** Gauss–Newton on the squared distance, with r's own curvature, which rules near a good fit. */
  @Override
  public void curvature(double[] observed, double[] routed, double[] change, double[] product) {
    var parts = new Parts(observed, routed);
    double alongRouted = Flows.dot(parts.routed.unit, change);
    double alongObserved = Flows.dot(parts.observed.unit, change);
    double meanChange = Flows.mean(change);
    parts.combine(
        (alongObserved - parts.r * alongRouted) / parts.routed.norm,
        alongRouted / parts.observed.norm,
        meanChange / parts.observed.mean,
        product);
    double bend = (1 - parts.r) / (parts.routed.norm * parts.routed.norm * parts.divisor());
    for (int i = 0; i < product.length; i++) {
      product[i] += bend * (change[i] - meanChange - alongRouted * parts.routed.unit[i]);
    }
  }

  /** A hydrograph as its mean plus a multiple of a unit vector. */
  private static final class Shape {
    final double mean;
    final double norm;
    final double[] unit;

    Shape(double[] flows) {
      mean = Flows.mean(flows);
      unit = new double[flows.length];
      for (int i = 0; i < unit.length; i++) {
        unit[i] = flows[i] - mean;
      }
      norm = Math.sqrt(Flows.dot(unit, unit));
      for (int i = 0; i < unit.length; i++) {
        unit[i] /= norm;
      }
    }
  }

  private static final class Parts {
    final Shape observed;
    final Shape routed;
    final double r;
    final double spread;
    final double bias;
    final double distance;

    Parts(double[] observedFlows, double[] routedFlows) {
      observed = new Shape(observedFlows);
      routed = new Shape(routedFlows);
      r = Math.min(1, Flows.dot(observed.unit, routed.unit));
      spread = routed.norm / observed.norm;
      bias = routed.mean / observed.mean;
      distance =
          Math.sqrt((r - 1) * (r - 1) + (spread - 1) * (spread - 1) + (bias - 1) * (bias - 1));
    }

    double divisor() {
      return Math.max(distance, Math.ulp(1.0));
    }

    /** Sums the gradients of the three parts with these factors, over the distance. */
    void combine(double ofR, double ofSpread, double ofBias, double[] sum) {
      double ofObserved = ofR / routed.norm;
      double ofRouted = ofSpread / observed.norm - r * ofObserved;
      double level = ofBias / (sum.length * observed.mean);
      for (int i = 0; i < sum.length; i++) {
        sum[i] = (ofObserved * observed.unit[i] + ofRouted * routed.unit[i] + level) / divisor();
      }
    }
  }
}
