package org.thalweg.network.fit;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.thalweg.muskingum.Bounds;
import org.thalweg.muskingum.Parameter;
import org.thalweg.network.reach.ReachModel;
import org.thalweg.network.reach.ReachModels;

/**
 * Linear reaches that take the place of storage laws and channels while starts and cells are
 * searched for, since those cost from fifty to thousands of times as much to route.
 */
final class LinearStandIns {
  /** By Manning's formula, a wide channel's travel time goes as this power of its roughness. */
  private static final double BY_ROUGHNESS = 0.6;

  private final Map<ReachVariables, ReachVariables> standIns = new HashMap<>();

  LinearStandIns(List<ReachVariables> reaches, Bounds travelHours) {
    for (ReachVariables reach : reaches) {
      ReachModel model = reach.stated.model();
      if (model.hasCells() && !model.equals(ReachModels.LINEAR)) {
        standIns.put(reach, new ReachVariables(linear(reach), travelHours, 1));
      }
    }
  }

  private static StatedReach linear(ReachVariables reach) {
    StatedReach stated = reach.stated;
    String k = Parameter.K.name();
    Map<String, Double> values = new HashMap<>(stated.values());
    Set<String> fixed = new HashSet<>(stated.fixed());
    boolean isChannel = !stated.model().isTimed();
    if (isChannel || values.containsKey(k)) {
      values.put(k, reach.travelHours());
    }
    if (isChannel) {
      fixed.remove(StatedReach.SUBREACHES);
    }
    if (reach.variableOf(0) < 0) {
      fixed.add(k);
    }
    return new StatedReach(
        ReachModels.LINEAR,
        isChannel ? 0 : stated.subreaches(),
        values,
        fixed,
        stated.length(),
        stated.expectedAlpha());
  }

  boolean isEmpty() {
    return standIns.isEmpty();
  }

  /** Returns whether any of the real reaches has a count of cells that is still to be checked. */
  boolean leaveCountsOpen() {
    return standIns.keySet().stream().anyMatch(ReachVariables::choosesSubreaches);
  }

  /** Returns a reach's stand-in, or the reach itself if it needs none. */
  ReachVariables of(ReachVariables reach) {
    return standIns.getOrDefault(reach, reach);
  }

  /** Moves each reach, and its priors, to where its stand-in has come. */
  void handBack() {
    standIns.forEach(
        (reach, standIn) -> {
          if (reach.stated.model().isTimed()) {
            reach.subreaches = standIn.subreaches;
          } else if (standIn.time >= 0) {
            double slower = Math.log(standIn.travelHours() / reach.travelHours());
            reach.set(0, reach.at[0] + slower / BY_ROUGHNESS);
          }
          int[] to = {reach.time, reach.weight, reach.alpha};
          int[] from = {standIn.time, standIn.weight, standIn.alpha};
          for (int i = 0; i < to.length; i++) {
            if (to[i] >= 0 && from[i] >= 0) {
              reach.set(to[i], standIn.at[from[i]]);
              reach.centre[to[i]] = standIn.centre[from[i]];
            }
          }
        });
  }
}
