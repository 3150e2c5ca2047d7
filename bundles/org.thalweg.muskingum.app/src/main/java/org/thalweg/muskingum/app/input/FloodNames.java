package org.thalweg.muskingum.app.input;

import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.thalweg.gauges.series.GaugeRecord;

/** Names the several floods of one file by whatever tells them apart. */
final class FloodNames {
  private FloodNames() {}

  static List<String> of(List<Pair> pairs) {
    List<Function<GaugeRecord, String>> ways =
        List.of(
            inflow -> inflow.origin().sheet(),
            inflow -> inflow.origin().title(),
            inflow -> (inflow.origin().sheet() + " " + inflow.origin().title()).strip(),
            inflow -> inflow.label().name());
    return ways.stream()
        .map(way -> pairs.stream().map(Pair::inflow).map(way).toList())
        .filter(names -> !names.contains("") && Set.copyOf(names).size() == pairs.size())
        .findFirst()
        .orElseGet(
            () -> IntStream.rangeClosed(1, pairs.size()).mapToObj(n -> "Flood " + n).toList());
  }
}
