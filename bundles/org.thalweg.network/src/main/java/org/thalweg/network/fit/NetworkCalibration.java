package org.thalweg.network.fit;

import java.util.List;
import org.thalweg.engine.Status;
import org.thalweg.network.reach.NetworkReach;

/**
 * A fitted network. The lists have an entry for each point.
 *
 * @param status converged, if every part did
 * @param reaches ready to route
 * @param parameters of each reach, in order
 * @param gauged whether any gauge's errors bore on the reach
 * @param evaluations routings of the network, or of a part of it, for the objective
 */
public record NetworkCalibration(
    Status status,
    List<NetworkReach> reaches,
    List<List<FittedParameter>> parameters,
    List<Boolean> gauged,
    long evaluations) {}
