package org.thalweg.muskingum.channel;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.thalweg.engine.core.Warning;
import org.thalweg.muskingum.Figures;
import org.thalweg.muskingum.channel.Channel.NormalFlow;

/**
 * Where Muskingum–Cunge does not hold. It is a diffusion wave, with no inertia and no backwater.
 */
public final class ChannelWarnings {
  private static final double FLAT = 1e-4;

  /** Ponce's least value of rise time · slope · √(g/depth) for a diffusion wave. */
  private static final double DIFFUSION_WAVE = 15;

  /** From smooth concrete to a stream choked with brush. */
  private static final double SMOOTHEST = 0.01;

  private static final double ROUGHEST = 0.15;

  /** A ripple is worth a warning from this share of the peak. */
  private static final double RIPPLE = 0.02;

  private ChannelWarnings() {}

  /** Returns the warnings about a channel, with its final values, under some inflows. */
  public static List<Warning> of(ChannelLaw law, Channel channel, FloodScale flood) {
    List<Warning> warnings = new ArrayList<>();
    NormalFlow middle = channel.at(law.flowUnit() * flood.referenceFlow());
    NormalFlow peak = channel.at(law.flowUnit() * flood.peak());
    // A flood takes about twice as long to rise as its steepest part would.
    double number =
        2
            * 3600
            * flood.riseHours()
            * channel.slope()
            * Math.sqrt(Channel.GRAVITY * middle.topWidth() / middle.area());
    if (channel.slope() <= FLAT) {
      warnings.add(
          Warning.problem(
              "flat-slope",
              "On a slope of %s, the water level downstream governs the flow, and Muskingum-Cunge knows"
                  + " nothing of it. Check the result against a gauge or a hydraulic model.",
              Figures.of(channel.slope())));
    }
    if (number < DIFFUSION_WAVE && flood.peak() > 1.2 * flood.base()) {
      warnings.add(
          Warning.problem(
              "fast-rise",
              "The inflow changes too fast for this slope: rise time x slope x sqrt(g/depth) is %.1f, and"
                  + " the method needs %.0f. Inertia, which it leaves out, will change the peak. Check"
                  + " it with a hydraulic model.",
              number,
              DIFFUSION_WAVE));
    }
    if (channel.lengthMetres() < middle.diffusionLength() && channel.slope() > FLAT) {
      warnings.add(
          Warning.note(
              "short-reach",
              "The reach is shorter than the %s m over which a level downstream is felt. If a weir, a"
                  + " lake or a larger river holds that level, the depth is not the normal one assumed.",
              Figures.of(middle.diffusionLength())));
    }
    if (peak.froude() > 1) {
      warnings.add(
          Warning.note(
              "supercritical",
              "The flow is supercritical at the peak (Froude number %.1f), which natural channels seldom"
                  + " sustain. Check the slope and the roughness.",
              peak.froude()));
    }
    if (peak.depth() > channel.section().fullDepth()) {
      warnings.add(
          Warning.problem(
              "section-overtopped",
              "The peak stands %s m deep, above the end of the section at %s m, and upright walls were"
                  + " assumed there. Carry the survey further up the valley sides.",
              Figures.of(peak.depth()),
              Figures.of(channel.section().fullDepth())));
    }
    boolean outside = law.referenceFlow() < flood.base() || law.referenceFlow() > flood.peak();
    if (law.form() == ChannelLaw.Form.CUNGE && outside && flood.peak() > 0) {
      warnings.add(
          Warning.problem(
              "reference-flow-outside",
              "K and x are those of a flow of %s, but the inflow runs from %s to %s. Take a reference flow"
                  + " within that, or the mct model.",
              Figures.of(law.referenceFlow()),
              Figures.of(flood.base()),
              Figures.of(flood.peak())));
    }
    unusualRoughness(channel.roughness()).ifPresent(warnings::add);
    return warnings;
  }

  /** Returns a warning if no channel has this roughness. */
  public static Optional<Warning> unusualRoughness(double roughness) {
    return roughness >= SMOOTHEST && roughness <= ROUGHEST
        ? Optional.empty()
        : Optional.of(
            Warning.problem(
                "unusual-roughness",
                "A roughness of %s is outside what channels have, %s to %s. It is standing in for"
                    + " something else: check the length, the slope, the section and the flow unit%s.",
                Figures.of(roughness),
                Figures.of(SMOOTHEST),
                Figures.of(ROUGHEST),
                roughness > ROUGHEST
                    ? ", and look for flood plains, lakes or weirs that store water"
                    : ""));
  }

  /** Returns a warning if the outflow turns more often than the inflow, as no river's does. */
  public static Optional<Warning> ripples(double[] inflow, double[] outflow, FloodScale flood) {
    double least = RIPPLE * flood.peak();
    int extra = turns(outflow, least) - turns(inflow, least / 4);
    return extra < 2 || !(least > 0)
        ? Optional.empty()
        : Optional.of(
            Warning.problem(
                "outflow-ripples",
                "The outflow has %s that the inflow lacks. That comes from the grid, which is"
                    + " too coarse for a steep front. Take more subreaches and a shorter inner step.",
                Figures.count(extra / 2, "ripple")));
  }

  /** Counts the reversals of at least this size. */
  private static int turns(double[] flows, double least) {
    int turns = 0;
    int direction = 1;
    double extreme = Double.NaN;
    for (double flow : flows) {
      if (direction * (extreme - flow) > least) {
        turns++;
        direction = -direction;
        extreme = flow;
      } else if (direction * (flow - extreme) > 0 || Double.isNaN(extreme)) {
        extreme = flow;
      }
    }
    return turns;
  }
}
