package org.thalweg.muskingum.checks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.thalweg.engine.core.Warning;
import org.thalweg.muskingum.Figures;
import org.thalweg.muskingum.Flood;
import org.thalweg.muskingum.Model;
import org.thalweg.muskingum.hydrograph.Volumes;

/** What the observed flows say against a fit, before any is made. */
public final class FlowWarnings {
  /** The share by which two volumes may differ unremarked. */
  public static final double VOLUME_TOLERANCE = 0.05;

  private FlowWarnings() {}

  /** Returns the warnings about fitting a model to a flood that has an observed outflow. */
  public static List<Warning> of(Flood flood, Model model) {
    List<Warning> warnings = new ArrayList<>();
    double gain = Volumes.of(flood).gain();
    if (!model.lateral()
        && !model.steadyLateral()
        && Double.isFinite(gain)
        && Math.abs(gain - 1) > VOLUME_TOLERANCE) {
      warnings.add(
          Warning.problem(
              "volume-imbalance",
              "The outflow's volume is %.1f%% %s than the inflow's, and the model has no lateral flow."
                  + " Water may join or leave between the gauges, a rating may be off, or the record may cut a flood short.",
              100 * Math.abs(gain - 1),
              gain > 1 ? "more" : "less"));
    }
    long missing = Arrays.stream(flood.outflow()).filter(Double::isNaN).count();
    if (missing > 0) {
      warnings.add(
          Warning.note(
              "outflow-skipped",
              "The outflow is missing in %s of %,d. They are routed but not compared; check that the peak is not among them.",
              Figures.count((int) missing, "row"),
              flood.size()));
    }
    return warnings;
  }

  /** Returns what was filled in a flood's inflow, and where it was split. */
  public static List<Warning> aboutGaps(Flood flood) {
    return flood.warnings().stream()
        .map(gap -> new Warning(gap.code(), gap.message()).asNote())
        .toList();
  }
}
