package org.thalweg.network.app.calibrate;

import org.thalweg.network.Feed;
import org.thalweg.network.fit.Weighting;

/**
 * How a network is to be calibrated.
 *
 * @param prior whether mild priors hold what the flows leave open
 * @param method the id of the engine's method
 */
public record FitSettings(Feed feed, Weighting weights, boolean prior, String method) {
  /** What is used unless the user says otherwise. */
  public static final FitSettings DEFAULT =
      new FitSettings(Feed.OBSERVED, Weighting.VARIANCE, true, "default");
}
