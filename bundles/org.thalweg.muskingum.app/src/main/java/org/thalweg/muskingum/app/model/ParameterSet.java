package org.thalweg.muskingum.app.model;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.thalweg.engine.core.BadInputException;
import org.thalweg.engine.core.Extensions;
import org.thalweg.muskingum.Initial;
import org.thalweg.muskingum.LinearReach;
import org.thalweg.muskingum.Model;
import org.thalweg.muskingum.Parameter;
import org.thalweg.muskingum.Reach;
import org.thalweg.muskingum.Scheme;
import org.thalweg.muskingum.StorageLaw;
import org.thalweg.muskingum.app.channel.ChannelData;
import org.thalweg.muskingum.app.channel.ChannelOptions;
import org.thalweg.muskingum.channel.ChannelLaw;

/**
 * A reach as plain data: all that routing needs.
 *
 * @param model the id of the storage law
 * @param values by name, K first; there is lateral flow if alpha or qLat is among them
 * @param unit of the flows that the values are for; empty if unknown
 * @param channel null unless the model is a channel's. The roughness then stands for K, and the
 *     subreaches may be {@link ModelOptions#AUTO}
 */
public record ParameterSet(
    String model,
    Scheme scheme,
    int subreaches,
    Initial initial,
    Map<String, Double> values,
    String unit,
    @Nullable ChannelData channel) {
  public ParameterSet {
    values = Collections.unmodifiableMap(new LinkedHashMap<>(values));
  }

  /** Creates the set of a storage law, as a study of format 1 holds it. */
  public ParameterSet(
      String model,
      Scheme scheme,
      int subreaches,
      Initial initial,
      Map<String, Double> values,
      String unit) {
    this(model, scheme, subreaches, initial, values, unit, null);
  }

  /** Returns the set of a reach that was fitted with these options. */
  public static ParameterSet of(Reach reach, String unit, ModelOptions options) {
    Model model = reach.model();
    ChannelData channel =
        model.law() instanceof ChannelLaw law ? options.channel().data().settledAs(law) : null;
    return new ParameterSet(
        model.law().id(),
        model.scheme(),
        model.subreaches(),
        model.initial(),
        reach.named(),
        unit,
        channel);
  }

  /** Returns this set with one value changed. */
  public ParameterSet with(String name, double value) {
    Map<String, Double> changed = new LinkedHashMap<>(values);
    changed.put(name, value);
    return new ParameterSet(model, scheme, subreaches, initial, changed, unit, channel);
  }

  public ParameterSet withSubreaches(int count) {
    return new ParameterSet(model, scheme, count, initial, values, unit, channel);
  }

  public ParameterSet withChannel(ChannelData other, String flowUnit) {
    return new ParameterSet(model, scheme, subreaches, initial, values, flowUnit, other);
  }

  /** Returns the form of a channel's model. */
  public ChannelLaw.Form form() {
    return ChannelLaw.Form.of(model)
        .orElseThrow(
            () ->
                new BadInputException(
                    "The "
                        + model
                        + " model takes no channel. Choose cunge or mct, or drop the channel."));
  }

  public double roughness() {
    Double value = values.get(ChannelLaw.ROUGHNESS);
    if (value == null) {
      throw new BadInputException("The channel has no roughness. Give it, as in roughness=0.035.");
    }
    return value;
  }

  public boolean fitsWidth() {
    return values.containsKey(ChannelLaw.WIDTH);
  }

  static BadInputException needsChannel(String model) {
    return new BadInputException(
        "The %s model needs a channel. Describe it, as in --channel %s."
            .formatted(model, ChannelOptions.EXAMPLE));
  }

  static void requireTrapezoid(String model, Scheme scheme) {
    if (scheme != Scheme.TRAPEZOID) {
      throw new BadInputException(
          "The %s model is stepped by the trapezoid scheme alone. Drop --scheme.".formatted(model));
    }
  }

  /** Returns the reach of a channel whose grid and unit are known. */
  public Reach channelReach() {
    if (channel == null) {
      throw needsChannel(model);
    }
    requireTrapezoid(model, scheme);
    return reach(channel.law(form(), roughness(), unit, fitsWidth()));
  }

  public boolean isLinear() {
    return model.equals("linear");
  }

  /** Returns the linear model's parameters in their classical form. */
  public LinearReach linear() {
    return new LinearReach(
        values.getOrDefault("K", Double.NaN), values.getOrDefault("x", Double.NaN), subreaches);
  }

  /** Returns the lateral flow as a share of the inflow: 0 if there is none. */
  public double alpha() {
    return values.getOrDefault("alpha", 0.0);
  }

  public boolean lateral() {
    return values.containsKey("alpha");
  }

  /** Returns the steady lateral flow: 0 if there is none. */
  public double steadyFlow() {
    return values.getOrDefault(Parameter.STEADY_FLOW.name(), 0.0);
  }

  public boolean steadyLateral() {
    return values.containsKey(Parameter.STEADY_FLOW.name());
  }

  /**
   * Returns the reach.
   *
   * @throws org.thalweg.engine.core.BadInputException if the law is unknown or the values do not
   *     suit it
   */
  public Reach reach(Extensions extensions) {
    return channel != null || ChannelLaw.Form.of(model).isPresent()
        ? channelReach()
        : reach(extensions.get(StorageLaw.class, model));
  }

  private Reach reach(StorageLaw law) {
    return Reach.of(
        new Model(law, scheme, lateral(), subreaches, initial, steadyLateral()), values);
  }

  /** Names the model and its scheme in a line, since parameters mean nothing without them. */
  public String caption() {
    return model
        + " model, "
        + scheme.id()
        + " scheme"
        + extras().map(extra -> ", " + extra).collect(Collectors.joining());
  }

  /** Names the model within a sentence, as in "gill law with 7 subreaches and lateral flow". */
  public String structure() {
    String extras = extras().collect(Collectors.joining(" and "));
    return model + " law" + (extras.isEmpty() ? "" : " with " + extras);
  }

  private Stream<String> extras() {
    String steady = lateral() ? "proportional and steady lateral flow" : "steady lateral flow";
    return Stream.of(
            subreaches > 1 ? subreaches + " subreaches" : "",
            steadyLateral() ? steady : lateral() ? "lateral flow" : "")
        .filter(extra -> !extra.isEmpty());
  }
}
