package org.thalweg.muskingum.channel;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.thalweg.muskingum.channel.Channel.NormalFlow;

/**
 * How finely a channel is routed.
 *
 * @param innerStepHours the record's own step, or an even part of it
 */
public record Grid(int cells, double innerStepHours) {
  private static final int MOST_CELLS = 200;
  private static final int MOST_PARTS = 100;

  /** The fastest rise takes at least this many steps. */
  private static final double STEPS_IN_A_RISE = 12;

  /** The flows at which the channel is looked at, from near the base to the peak. */
  private static final int FLOWS = 24;

  /**
   * Chooses for a channel and its inflows. A step is split if it is long beside the flood's rise,
   * or beside the time that the wave takes to pass.
   *
   * <p>With ℓ the diffusion length, no coefficient is negative in a cell of length between |cΔt −
   * ℓ| and cΔt + ℓ. {@code cunge} takes about the larger of cΔt and ℓ. {@code mct} converges as its
   * cells shrink, and takes Ponce's (cΔt + ℓ)/2 at the flow where that is least. Where its faster
   * flows catch up with its slower ones, the wave steepens into a front, which needs shorter steps.
   */
  public static Grid choose(ChannelLaw law, FloodScale flood) {
    double length = law.channel().lengthMetres();
    List<NormalFlow> flows =
        IntStream.rangeClosed(1, FLOWS)
            .mapToDouble(i -> flood.base() + (flood.peak() - flood.base()) * i / FLOWS)
            .mapToObj(flow -> law.channel().at(law.governingFlow(flow)))
            .toList();
    NormalFlow high = flows.get(FLOWS - 1);
    double passage = hours(length + high.diffusionLength(), high);
    double longest = Math.min(passage, flood.riseHours() / STEPS_IN_A_RISE);
    if (spread(flows, length) > flood.riseHours() / 2) {
      double front = least(flows, flow -> hours(flow.diffusionLength(), flow));
      longest = Math.min(longest, Math.max(front, longest / 4));
    }
    int parts = parts(flood, longest);
    int cells;
    if (law.form() == ChannelLaw.Form.CUNGE) {
      double diffusion = high.diffusionLength();
      // Rounding to whole cells may shorten them below cΔt − ℓ. A shorter step then rounds
      // otherwise.
      for (int last = parts + 20; ; parts++) {
        double travel = 3600 * flood.stepHours() / parts * high.celerity();
        cells = cells(length, travel > diffusion ? travel + diffusion / 2 : diffusion);
        if (length / cells >= travel - diffusion || parts == last) {
          break;
        }
      }
    } else {
      // A record that is finer than its floods need is no reason for finer cells.
      double seconds = 3600 * Math.max(flood.stepHours() / parts, longest / 2);
      cells = cells(length, least(flows, at -> seconds * at.celerity() + at.diffusionLength()) / 2);
    }
    return new Grid(cells, flood.stepHours() / parts);
  }

  private static int cells(double length, double longest) {
    return (int) Math.max(1, Math.min(MOST_CELLS, Math.ceil(length / longest)));
  }

  private static int parts(FloodScale flood, double longestHours) {
    return (int) Math.max(1, Math.min(MOST_PARTS, Math.ceil(flood.stepHours() / longestHours)));
  }

  /** Returns the hours by which the slowest flow takes longer than the fastest. */
  private static double spread(List<NormalFlow> flows, double metres) {
    return -least(flows, flow -> -hours(metres, flow)) - least(flows, flow -> hours(metres, flow));
  }

  private static double hours(double metres, NormalFlow flow) {
    return metres / flow.celerity() / 3600;
  }

  private static double least(List<NormalFlow> flows, ToDoubleFunction<NormalFlow> measure) {
    return flows.stream().mapToDouble(measure).min().orElseThrow();
  }
}
