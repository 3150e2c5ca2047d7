package org.thalweg.muskingum;

import java.util.ArrayList;
import java.util.List;
import org.thalweg.engine.core.BadInputException;
import org.thalweg.muskingum.channel.ChannelLaw;

/**
 * Everything about a reach but the values of its parameters.
 *
 * @param law the storage law
 * @param scheme how time is stepped
 * @param lateral whether the reach receives (1 + alpha) times the inflow
 * @param subreaches how many equal reaches lie in series, each with its share of K
 * @param initial where the first outflow comes from
 * @param steadyLateral whether the reach also receives a steady flow, qLat
 */
public record Model(
    StorageLaw law,
    Scheme scheme,
    boolean lateral,
    int subreaches,
    Initial initial,
    boolean steadyLateral) {
  /** The most subreaches that a model may have. */
  public static final int MAX_SUBREACHES = 1000;

  /** Checks the number of subreaches. */
  public Model {
    if (subreaches < 1 || subreaches > MAX_SUBREACHES) {
      throw new BadInputException(
          "A reach has from 1 to " + MAX_SUBREACHES + " subreaches, not " + subreaches + ".");
    }
  }

  /** Creates a model with no steady lateral flow. */
  public Model(StorageLaw law, Scheme scheme, boolean lateral, int subreaches, Initial initial) {
    this(law, scheme, lateral, subreaches, initial, false);
  }

  /** Returns one reach without lateral flow, stepped by the trapezoid from the observed outflow. */
  public static Model of(StorageLaw law) {
    return new Model(law, Scheme.TRAPEZOID, false, 1, Initial.OBSERVED);
  }

  /** Returns this model with another scheme. */
  public Model withScheme(Scheme other) {
    return new Model(law, other, lateral, subreaches, initial, steadyLateral);
  }

  /** Returns this model with lateral flow. */
  public Model withLateral() {
    return new Model(law, scheme, true, subreaches, initial, steadyLateral);
  }

  /** Returns this model with or without each kind of lateral flow. */
  public Model withLateral(boolean share, boolean steady) {
    return new Model(law, scheme, share, subreaches, initial, steady);
  }

  /** Returns this model with another storage law. */
  public Model withLaw(StorageLaw other) {
    return new Model(other, scheme, lateral, subreaches, initial, steadyLateral);
  }

  /** Returns this model with another number of subreaches. */
  public Model withSubreaches(int count) {
    return new Model(law, scheme, lateral, count, initial, steadyLateral);
  }

  /**
   * Returns K or a channel's roughness, then the law's parameters, then alpha and qLat if the model
   * has them.
   */
  public List<Parameter> parameters() {
    List<Parameter> all =
        new ArrayList<>(
            List.of(law instanceof ChannelLaw channel ? channel.roughness() : Parameter.K));
    all.addAll(law.parameters());
    if (lateral) {
      all.add(Parameter.ALPHA);
    }
    if (steadyLateral) {
      all.add(Parameter.STEADY_FLOW);
    }
    return all;
  }

  /** Returns the names of the {@link #parameters}. */
  public List<String> names() {
    return parameters().stream().map(Parameter::name).toList();
  }
}
