package org.thalweg.muskingum.fit;

import java.util.List;
import java.util.stream.IntStream;
import org.thalweg.muskingum.Bounds;
import org.thalweg.muskingum.Parameter;
import org.thalweg.muskingum.Reach;
import org.thalweg.muskingum.StorageLaw;

/**
 * Takes the flow unit out of x, for a law that treats the two flows differently.
 *
 * <p>In xJᵃ + (1 − x)Oᵇ the best x may be 0.3 in m³/s and 0.000001 in l/s. What stays the same is
 * the inflow's share of the response, whose odds are those of x times the ratio of ∂S/∂J to ∂S/∂O
 * at x = ½. The search moves that share, and this class turns it into x.
 */
final class InflowShare {
  private static final double DIFFERENCE = 1e-5;

  private final StorageLaw law;
  private final double flow;

  /** The place of x among the law's parameters. */
  private final int x;

  private final Bounds range;
  private final boolean applies;

  InflowShare(StorageLaw law, Bounds[] ranges, double flow) {
    this.law = law;
    this.flow = flow;
    List<Parameter> all = law.parameters();
    x = IntStream.range(0, all.size()).filter(i -> all.get(i).isWeight()).findFirst().orElse(-1);
    range = ranges[1 + x];
    applies = x >= 0 && range.low() >= 0 && range.low() < range.high() && isAsymmetric(all);
  }

  /** Probes the law with every parameter a different little way from its typical value. */
  private boolean isAsymmetric(List<Parameter> all) {
    double[] probe = new double[all.size()];
    for (int i = 0; i < probe.length; i++) {
      probe[i] = all.get(i).bounds().clamp(all.get(i).typical() + 0.1 * (i + 1));
    }
    return Math.abs(logSlopeRatio(probe)) > 1e-9;
  }

  /** Replaces a reach's x, which so far is the share, and corrects its row of the Jacobian. */
  void apply(Reach reach, double[][] jacobian) {
    if (!applies) {
      return;
    }
    double[] values = reach.lawValues();
    double ratio = Math.exp(logSlopeRatio(values));
    double width = range.high() - range.low();
    double share = (values[x] - range.low()) / width;
    double sum = share + ratio * (1 - share);
    double along = share / sum;
    reach.values()[1 + x] = range.clamp(range.low() + width * along);
    double[] row = jacobian[1 + x];
    for (int side = 0; side < row.length; side++) {
      row[side] *= ratio / (sum * sum);
    }
    for (int i = 0; i < values.length; i++) {
      double byValue = i == x ? 0 : -width * along * (1 - along) * logSlopeRatioSlope(values, i);
      for (int side = 0; side < row.length; side++) {
        row[side] += byValue * jacobian[1 + i][side];
      }
    }
  }

  /** Returns a reach's values with the share in place of x. */
  double[] remove(Reach reach) {
    double[] plain = reach.values().clone();
    if (applies) {
      double width = range.high() - range.low();
      double along = (range.clamp(plain[1 + x]) - range.low()) / width;
      double weighted = along * Math.exp(logSlopeRatio(reach.lawValues()));
      plain[1 + x] = range.low() + width * weighted / (weighted + 1 - along);
    }
    return plain;
  }

  boolean applies() {
    return applies;
  }

  private double logSlopeRatio(double[] values) {
    double[] even = values.clone();
    even[x] = 0.5;
    double[] partials = new double[2 + values.length];
    law.storage(flow, flow, even, partials);
    double log = Math.log(partials[0] / partials[1]);
    return Double.isFinite(log) ? log : 0;
  }

  /** A law gives no second derivatives. An error here bends the search's path, not its end. */
  private double logSlopeRatioSlope(double[] values, int parameter) {
    double[] moved = values.clone();
    double step = DIFFERENCE * Math.max(0.01, Math.abs(values[parameter]));
    moved[parameter] = values[parameter] + step;
    double above = logSlopeRatio(moved);
    moved[parameter] = values[parameter] - step;
    return (above - logSlopeRatio(moved)) / (2 * step);
  }
}
