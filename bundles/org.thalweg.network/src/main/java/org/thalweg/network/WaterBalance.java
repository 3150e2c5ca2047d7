package org.thalweg.network;

/**
 * Where a basin's water came from and went to, in flow × hours.
 *
 * @param headwaters from the points that have nothing upstream
 * @param local from the local inflows further down
 * @param lateral gained along the reaches by their alpha; negative for a loss
 * @param replaced gained where a known or an observed flow took the place of the computed one
 * @param outflow through the outlets
 * @param stored more in the reaches at the end than at the start
 */
public record WaterBalance(
    double headwaters,
    double local,
    double lateral,
    double replaced,
    double outflow,
    double stored) {
  /** Returns the water that the routing lost (positive) or made, in percent of the sources'. */
  public double errorPercent() {
    double lost = headwaters + local + lateral + replaced - outflow - stored;
    return lost == 0 ? 0 : 100 * lost / (headwaters + local);
  }
}
