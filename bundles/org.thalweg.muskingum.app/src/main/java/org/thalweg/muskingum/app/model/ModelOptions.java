package org.thalweg.muskingum.app.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.thalweg.engine.core.BadInputException;
import org.thalweg.engine.core.Extensions;
import org.thalweg.muskingum.Initial;
import org.thalweg.muskingum.Model;
import org.thalweg.muskingum.Parameter;
import org.thalweg.muskingum.Scheme;
import org.thalweg.muskingum.StorageLaw;
import org.thalweg.muskingum.app.channel.ChannelData;
import org.thalweg.muskingum.app.channel.ChannelOptions;
import org.thalweg.muskingum.app.input.ImportedFlood;
import org.thalweg.muskingum.channel.ChannelLaw;
import org.thalweg.muskingum.fit.Constraints;

/**
 * The model that a user asks for.
 *
 * @param model the id of a storage law or of a {@link ChannelLaw.Form}, or {@link #ALL}
 * @param lateral whether lateral flow is fitted as a share of the inflow
 * @param subreaches their number, or {@link #AUTO}
 * @param steadyLateral whether a steady lateral flow is fitted
 * @param auto whether the settings that are not stated are chosen, or keep their defaults
 * @param stated the settings that the user gave
 * @param channel which brings in the models that need one
 */
public record ModelOptions(
    String model,
    Scheme scheme,
    boolean lateral,
    int subreaches,
    Initial initial,
    Constraints constraints,
    boolean steadyLateral,
    boolean auto,
    Set<Setting> stated,
    ChannelOptions channel) {
  /** In place of a law's id: fit every law and rank them. */
  public static final String ALL = "all";

  /** In place of a number of subreaches: choose it. */
  public static final int AUTO = 0;

  private static final String USUAL_LAW = "gill";

  public static final ModelOptions DEFAULT =
      new ModelOptions(USUAL_LAW, Scheme.TRAPEZOID, false, 1, Initial.OBSERVED, Constraints.NONE);

  /** What {@code --auto} can choose. */
  public enum Setting {
    LAW,
    SUBREACHES,
    LATERAL
  }

  public ModelOptions {
    stated = Collections.unmodifiableSet(new TreeSet<>(stated));
    Objects.requireNonNull(channel, "the channel is missing");
  }

  /** Reads a study of format 1, in which a setting counts as stated if it is not the default. */
  public ModelOptions(
      String model,
      Scheme scheme,
      boolean lateral,
      int subreaches,
      Initial initial,
      Constraints constraints) {
    this(
        model,
        scheme,
        lateral,
        subreaches,
        initial,
        constraints,
        false,
        false,
        Stream.of(Setting.values())
            .filter(
                setting ->
                    switch (setting) {
                      case LAW -> !model.equals(USUAL_LAW);
                      case SUBREACHES -> subreaches != 1;
                      case LATERAL -> lateral;
                    })
            .collect(Collectors.toSet()),
        ChannelOptions.NONE);
  }

  public ModelOptions withModel(String id) {
    return structured(id, subreaches, lateral, steadyLateral).stating(Setting.LAW, true, auto);
  }

  /** Returns the options for one law of several, less the constraints that are for the others. */
  public ModelOptions forLaw(StorageLaw law) {
    List<String> names = Model.of(law).withLateral(true, true).names();
    return withModel(law.id())
        .withConstraints(
            new Constraints(
                only(names, constraints.bounds()),
                only(names, constraints.fixed()),
                only(names, constraints.start())));
  }

  private static <V> Map<String, V> only(List<String> names, Map<String, V> values) {
    Map<String, V> kept = new TreeMap<>(values);
    kept.keySet().retainAll(names);
    return kept;
  }

  public ModelOptions withSubreaches(int count) {
    return structured(model, count, lateral, steadyLateral).stating(Setting.SUBREACHES, true, auto);
  }

  public ModelOptions withLateral(boolean share) {
    return withLateral(share, steadyLateral);
  }

  public ModelOptions withLateral(boolean share, boolean steady) {
    return structured(model, subreaches, share, steady).stating(Setting.LATERAL, true, auto);
  }

  public ModelOptions withAuto(boolean chooses) {
    return new ModelOptions(
        model,
        scheme,
        lateral,
        subreaches,
        initial,
        constraints,
        steadyLateral,
        chooses,
        stated,
        channel);
  }

  /** Returns these options with a setting no longer stated, but to be chosen. */
  public ModelOptions choosing(Setting setting) {
    ModelOptions reset =
        switch (setting) {
          case LAW -> withModel(USUAL_LAW);
          case SUBREACHES -> withSubreaches(1);
          case LATERAL -> withLateral(false, false);
        };
    return reset.stating(setting, false, true);
  }

  public ModelOptions withChannel(ChannelOptions other) {
    return new ModelOptions(
        model,
        scheme,
        lateral,
        subreaches,
        initial,
        constraints,
        steadyLateral,
        auto,
        stated,
        other);
  }

  public ModelOptions withScheme(Scheme other) {
    return solved(other, initial, constraints);
  }

  public ModelOptions withInitial(Initial other) {
    return solved(scheme, other, constraints);
  }

  public ModelOptions withConstraints(Constraints other) {
    return solved(scheme, initial, other);
  }

  private ModelOptions structured(String law, int count, boolean share, boolean steady) {
    return new ModelOptions(
        law, scheme, share, count, initial, constraints, steady, auto, stated, channel);
  }

  private ModelOptions solved(Scheme stepping, Initial start, Constraints limits) {
    return new ModelOptions(
        model, stepping, lateral, subreaches, start, limits, steadyLateral, auto, stated, channel);
  }

  private ModelOptions stating(Setting setting, boolean isStated, boolean chooses) {
    Set<Setting> now = new TreeSet<>(stated);
    now.remove(setting);
    if (isStated) {
      now.add(setting);
    }
    return new ModelOptions(
        model,
        scheme,
        lateral,
        subreaches,
        initial,
        constraints,
        steadyLateral,
        chooses,
        now,
        channel);
  }

  /** Returns whether the fit is to choose a setting. */
  public boolean chooses(Setting setting) {
    return (auto && !stated.contains(setting))
        || (setting == Setting.SUBREACHES
            && (subreaches == AUTO || (form().isPresent() && !stated.contains(setting))));
  }

  /** Returns the model that is asked for, if it is a channel's. */
  public Optional<ChannelLaw.Form> form() {
    return chooses(Setting.LAW) ? Optional.empty() : ChannelLaw.Form.of(model);
  }

  /**
   * Returns the channel to route as it is described.
   *
   * @throws BadInputException if it is unfinished or unsound
   */
  public ParameterSet channelParameters() {
    ChannelData data = channel.data();
    channel.require(ChannelOptions.ROUGHNESS, "0.035");
    ChannelLaw.Form form = form().orElse(ChannelLaw.Form.MCT);
    return new ParameterSet(
        form.id(),
        scheme,
        withModel(form.id()).chooses(Setting.SUBREACHES) ? AUTO : subreaches,
        initial,
        Map.of(ChannelLaw.ROUGHNESS, channel.startingRoughness()),
        "",
        data);
  }

  private List<StorageLaw> laws(Extensions extensions, List<ImportedFlood> floods) {
    boolean every = model.equals(ALL) || chooses(Setting.LAW);
    List<StorageLaw> laws = new ArrayList<>();
    if (form().isEmpty()) {
      laws.addAll(
          every
              ? extensions.all(StorageLaw.class)
              : List.of(extensions.get(StorageLaw.class, model)));
    } else if (!channel.isGiven()) {
      throw ParameterSet.needsChannel(model);
    }
    for (ChannelLaw.Form form : ChannelLaw.Form.values()) {
      if (every
          ? channel.isGiven() && scheme == Scheme.TRAPEZOID
          : form().equals(Optional.of(form))) {
        laws.add(channelLaw(form, floods));
      }
    }
    return laws;
  }

  /** With no floods it serves only to check the settings. */
  private ChannelLaw channelLaw(ChannelLaw.Form form, List<ImportedFlood> floods) {
    ParameterSet.requireTrapezoid(form.id(), scheme);
    ChannelData data = channel.data();
    double roughness =
        constraints.fixed().getOrDefault(ChannelLaw.ROUGHNESS, channel.startingRoughness());
    return floods.isEmpty()
        ? data.with(1, Double.NaN).law(form, roughness, "m3/s", channel.fitsWidth())
        : data.lawFor(
            form,
            roughness,
            Floods.commonUnit(floods),
            channel.fitsWidth(),
            floods.stream().map(Floods::routable).toList(),
            withModel(form.id()).chooses(Setting.SUBREACHES));
  }

  /**
   * Returns the models that are meant or may be chosen, each law's simplest first, with one
   * subreach where their number is to be chosen. A parameter that is fixed or bounded rules out
   * choosing a model that lacks it.
   *
   * @param floods those to be fitted, from which a channel takes its unit, steps and reference flow
   * @throws BadInputException if the law is unknown, or a constraint is unsound or fits no model
   */
  public List<Model> models(Extensions extensions, List<ImportedFlood> floods) {
    List<StorageLaw> laws = laws(extensions, floods);
    int count = chooses(Setting.SUBREACHES) ? 1 : subreaches;
    List<Model> models = new ArrayList<>();
    for (StorageLaw law : laws) {
      var plain = new Model(law, scheme, false, count, initial);
      if (chooses(Setting.LATERAL)) {
        Stream.of(false, true)
            .flatMap(
                steady -> Stream.of(false, true).map(share -> plain.withLateral(share, steady)))
            .forEach(models::add);
      } else {
        models.add(plain.withLateral(lateral, steadyLateral));
      }
    }
    for (String name : constraints.names()) {
      List<Model> owners = models.stream().filter(one -> one.names().contains(name)).toList();
      if (owners.isEmpty()) {
        throw unknown(name, models);
      }
      if (chooses(isLateral(name) ? Setting.LATERAL : Setting.LAW)) {
        models.retainAll(owners);
      }
    }
    return models;
  }

  private static boolean isLateral(String name) {
    return name.equals(Parameter.ALPHA.name()) || name.equals(Parameter.STEADY_FLOW.name());
  }

  private BadInputException unknown(String name, List<Model> models) {
    String owner =
        model.equals(ALL) || chooses(Setting.LAW)
            ? "No model has a"
            : "The " + model + " model has no";
    List<String> names = models.stream().flatMap(one -> one.names().stream()).distinct().toList();
    String fix =
        name.equals(ChannelLaw.WIDTH) && channel.isGiven()
            ? "Add --fit-width."
            : !isLateral(name)
                ? "The parameters are " + String.join(", ", names) + "."
                : name.equals(Parameter.ALPHA.name()) ? "Add --lateral." : "Add --steady-lateral.";
    return new BadInputException(owner + " parameter '" + name + "'. " + fix);
  }
}
