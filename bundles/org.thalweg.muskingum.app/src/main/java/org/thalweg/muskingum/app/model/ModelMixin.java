package org.thalweg.muskingum.app.model;

import java.util.ArrayList;
import java.util.List;
import org.thalweg.engine.core.BadInputException;
import org.thalweg.muskingum.app.channel.ChannelMixin;
import org.thalweg.muskingum.app.channel.ChannelOptions;
import org.thalweg.muskingum.channel.ChannelLaw;
import org.thalweg.muskingum.fit.Constraints;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that describe a model to fit, as a picocli mixin. */
public final class ModelMixin {
  @Option(
      names = "--auto",
      description = "Choose the law, the subreaches and the lateral flow, except those stated.")
  private boolean auto;

  // A remedy is added to the end of a command, so these three may be given again. The last holds.
  @Option(
      names = "--model",
      paramLabel = "ID",
      description =
          "The storage law: linear, gill (default), chow, gavilan, easa; with --channel, mct (default) or cunge; or all, to compare them.")
  private List<String> model = new ArrayList<>();

  @Option(
      names = "--subreaches",
      paramLabel = "N|auto",
      description = "Equal reaches in series (default: 1).")
  private List<String> subreaches = new ArrayList<>();

  @Option(
      names = "--scheme",
      paramLabel = "ID",
      description = "How time is stepped: trapezoid (default), euler, euler-next, rk4.")
  private List<String> scheme = new ArrayList<>();

  @Option(names = "--lateral", description = "Fit a lateral flow too, in proportion to the inflow.")
  private boolean lateral;

  @Option(names = "--steady-lateral", description = "Fit a steady lateral flow too.")
  private boolean steadyLateral;

  @Option(names = "--no-lateral", description = "Keep --auto from adding any lateral flow.")
  private boolean noLateral;

  @Option(
      names = "--initial",
      paramLabel = "observed|inflow|steady",
      description = "Where the first outflow comes from (default: observed).")
  private String initial = ModelOptions.DEFAULT.initial().id();

  @Mixin private ChannelMixin channel = new ChannelMixin();

  @Option(names = "--fit-width", description = "Fit the width of the channel's bed too.")
  private boolean fitsWidth;

  @Option(
      names = "--bounds",
      paramLabel = "x=-1:0.99",
      description = "Ranges in place of the default ones.")
  private List<String> bounds = new ArrayList<>();

  @Option(
      names = "--fix",
      paramLabel = "m=1.5",
      description = "Parameters that are not to be fitted.")
  private List<String> fixed = new ArrayList<>();

  @Option(
      names = "--start",
      paramLabel = "K=1,x=0.2",
      description = "A start to try beside the search's own. None is needed.")
  private List<String> start = new ArrayList<>();

  /** Returns what the user typed. */
  public ModelOptions options() {
    var constraints =
        new Constraints(
            Typed.bounds(String.join(",", bounds)),
            Typed.values(String.join(",", fixed)),
            Typed.values(String.join(",", start)));
    if (noLateral && (lateral || steadyLateral)) {
      throw new BadInputException(
          "--no-lateral rules out the lateral flow that is asked for. Drop one of the two.");
    }
    ModelOptions options =
        ModelOptions.DEFAULT
            .withAuto(auto)
            .withInitial(Typed.initial(initial))
            .withConstraints(constraints)
            .withChannel(channel.options().withFitsWidth(fitsWidth));
    if (!options.channel().isGiven() && !options.channel().equals(ChannelOptions.NONE)) {
      throw new BadInputException(
          "--fit-width, --reference-flow and --inner-step are for a channel. Add --channel, or drop them.");
    }
    if (options.channel().isGiven() && !auto) {
      options = options.withModel(ChannelLaw.Form.MCT.id());
    }
    for (String id : model) {
      options = options.withModel(id);
    }
    for (String count : subreaches) {
      options = options.withSubreaches(Typed.subreaches(count));
    }
    for (String id : scheme) {
      options = options.withScheme(Typed.scheme(id));
    }
    return lateral || steadyLateral || noLateral
        ? options.withLateral(lateral, steadyLateral)
        : options;
  }
}
