package org.thalweg.muskingum.app.channel;

import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;

/** The options that describe a channel, as a picocli mixin. */
public final class ChannelMixin {
  @Option(
      names = "--channel",
      paramLabel = "NAME=VALUE,...",
      description =
          "For the cunge and mct models: "
              + ChannelOptions.EXAMPLE
              + ". Surveyed points may replace the last two: section=FILE.")
  private List<String> channel = new ArrayList<>();

  @Option(
      names = "--reference-flow",
      paramLabel = "Q",
      description = "The flow at which cunge takes K and x (default: midway up the inflow).")
  private String referenceFlow = "";

  @Option(
      names = "--inner-step",
      paramLabel = "15min",
      description = "A channel's longest step (default: chosen, unless the subreaches are stated).")
  private String innerStep = "";

  /** Returns what the user typed. */
  public ChannelOptions options() {
    return ChannelOptions.parse(String.join(",", channel))
        .with(ChannelOptions.REFERENCE_FLOW, referenceFlow)
        .with(ChannelOptions.INNER_STEP, innerStep);
  }
}
