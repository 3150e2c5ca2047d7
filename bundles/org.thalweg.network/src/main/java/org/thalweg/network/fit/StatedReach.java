package org.thalweg.network.fit;

import java.util.Map;
import java.util.Set;
import org.thalweg.network.reach.ReachModel;

/**
 * What is known of a reach before a fit.
 *
 * @param model its kind
 * @param subreaches where the count starts; 0 if nothing is known
 * @param values where parameters start, by name. Each is also the centre of its prior
 * @param fixed the parameters that stay as stated, and {@link #SUBREACHES} if the count does
 * @param length in any one unit, to share out the travel time; NaN if unknown
 * @param expectedAlpha the share that the ungauged area suggests; NaN if unknown
 */
public record StatedReach(
    ReachModel model,
    int subreaches,
    Map<String, Double> values,
    Set<String> fixed,
    double length,
    double expectedAlpha) {
  /** The name by which the number of cells is fixed. */
  public static final String SUBREACHES = "subreaches";

  /** Returns whether any parameter is left to fit. */
  public boolean hasFreeParameter() {
    return model.parameters().stream().anyMatch(parameter -> !fixed.contains(parameter.name()));
  }

  /** Returns a reach of which only the kind is known. */
  public static StatedReach of(ReachModel model) {
    return new StatedReach(model, 0, Map.of(), Set.of(), Double.NaN, Double.NaN);
  }
}
