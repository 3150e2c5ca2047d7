package org.thalweg.gauges.join;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.thalweg.engine.core.BadInputException;
import org.thalweg.engine.core.Warning;
import org.thalweg.gauges.series.Hydrograph;
import org.thalweg.gauges.time.Steps;
import org.thalweg.gauges.units.TimeUnit;
import org.thalweg.reports.Text;

/** Puts joined flows at an even step, which leaves them as they are if they have it. */
final class Resampling {
  private static final int MOST_STEPS = 5_000_000;

  private Resampling() {}

  static List<Hydrograph> of(List<Hydrograph> joined, double stepSeconds, Consumer<Warning> warn) {
    Hydrograph first = joined.get(0);
    if (Steps.irregular(first.seconds(), stepSeconds) == 0) {
      return joined;
    }
    double steps = (first.end() - first.start() + Steps.TOLERANCE_SECONDS) / stepSeconds;
    if (steps > MOST_STEPS) {
      throw new BadInputException(
          "A --step of %s makes more than %s. Give a longer one."
              .formatted(TimeUnit.describe(stepSeconds), Text.count(MOST_STEPS, "row")));
    }
    double[] times =
        IntStream.rangeClosed(0, (int) steps)
            .mapToDouble(i -> first.start() + i * stepSeconds)
            .toArray();
    if (Steps.same(first.stepSeconds(), stepSeconds)
        && Steps.inPhase(first.seconds(), first.start(), stepSeconds)) {
      return joined.stream().map(flows -> flows.recordedAt(times)).toList();
    }
    warn.accept(
        Warning.note(
            "resampled",
            "The file's own step is about %s, so its flows were interpolated to an even step of %s.",
            TimeUnit.describe(first.stepSeconds()),
            TimeUnit.describe(stepSeconds)));
    return joined.stream().map(flows -> flows.interpolatedAt(times)).toList();
  }
}
