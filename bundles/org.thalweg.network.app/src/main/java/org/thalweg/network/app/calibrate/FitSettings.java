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

  /** Returns these settings with another feed. */
  public FitSettings with(Feed other) {
    return new FitSettings(other, weights, prior, method);
  }

  /** Returns these settings with other weights. */
  public FitSettings with(Weighting other) {
    return new FitSettings(feed, other, prior, method);
  }

  /** Returns these settings with the priors on or off. */
  public FitSettings withPrior(boolean on) {
    return new FitSettings(feed, weights, on, method);
  }

  /** Returns these settings with another method. */
  public FitSettings withMethod(String id) {
    return new FitSettings(feed, weights, prior, id);
  }
}
