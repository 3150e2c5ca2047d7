package org.thalweg.network.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Reaches whose variables are treated as one dense system.
 *
 * @param gauge the point that they all drain to
 * @param points those that the reaches leave, in the order of the flow
 * @param variables their indices in the misfit, reach by reach
 */
record Block(int gauge, int[] points, int[] variables) {
  /** Up to this many variables, a part with several gauges is one block. */
  private static final int WHOLE = 90;

  /** A block's sensitivities may take this many numbers. */
  private static final double MOST_NUMBERS = 2.5e7;

  /** Returns a small part whole, and a large one as the reaches above each of its gauges. */
  static List<Block> of(Misfit misfit) {
    Map<Integer, List<Integer>> byGauge = new LinkedHashMap<>();
    for (int point : misfit.network().order()) {
      if (point > 0) {
        int gauge = misfit.size() <= WHOLE ? 0 : misfit.gaugeBelow(point);
        byGauge.computeIfAbsent(gauge, any -> new ArrayList<>()).add(point);
      }
    }
    List<Block> blocks = new ArrayList<>();
    byGauge.forEach(
        (gauge, list) -> {
          int[] points = list.stream().mapToInt(point -> point).toArray();
          int[] variables =
              Arrays.stream(points)
                  .flatMap(point -> IntStream.range(misfit.offset(point), misfit.offset(point + 1)))
                  .toArray();
          if (variables.length > 0) {
            blocks.add(new Block(gauge, points, variables));
          }
        });
    return blocks;
  }

  int size() {
    return variables.length;
  }

  /** Returns whether the block has at most so many variables, and its sensitivities fit. */
  boolean isWithin(int most, Misfit misfit) {
    return size() <= most && (double) size() * misfit.basin.steps() <= MOST_NUMBERS;
  }

  /** Returns the curvature that the prior has, or would have, along each variable. */
  double[] priorCurvature(Misfit misfit) {
    return Arrays.stream(points)
        .boxed()
        .flatMapToDouble(
            point ->
                Arrays.stream(misfit.reach(point).spread)
                    .map(spread -> misfit.tau(misfit.gaugeBelow(point)) / (spread * spread)))
        .toArray();
  }
}
