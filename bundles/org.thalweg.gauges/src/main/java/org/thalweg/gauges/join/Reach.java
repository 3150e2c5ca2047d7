package org.thalweg.gauges.join;

import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.thalweg.engine.core.BadInputException;
import org.thalweg.engine.core.Warning;
import org.thalweg.gauges.series.Hydrograph;
import org.thalweg.gauges.series.Role;
import org.thalweg.gauges.time.Steps;
import org.thalweg.gauges.units.FlowUnit;
import org.thalweg.gauges.units.TimeUnit;
import org.thalweg.reports.Text;

/**
 * The flows at both ends of a reach.
 *
 * @param outflow null if there is none
 */
public record Reach(Hydrograph inflow, @Nullable Hydrograph outflow) {
  private static final int MOST_STEPS = 5_000_000;

  /**
   * Returns both flows in one unit.
   *
   * @param wanted the user's unit, or null for that of the inflow
   */
  public Reach inOneUnit(@Nullable FlowUnit wanted, Consumer<Warning> warn) {
    FlowUnit stated = inflow.unit() == null && outflow != null ? outflow.unit() : inflow.unit();
    FlowUnit target = wanted == null ? stated : wanted;
    if (target == null) {
      return this;
    }
    if (wanted == null && outflow != null && (inflow.unit() == null || outflow.unit() == null)) {
      warn.accept(
          Warning.problem(
              "unit-assumed",
              "The %s states no unit, so it was taken as %s like the other flow. If that is wrong,"
                  + " give its unit with --unit.",
              (inflow.unit() == null ? Role.INFLOW : Role.OUTFLOW).word(),
              target.symbol()));
    }
    return new Reach(
        convert(inflow, Role.INFLOW, target, warn),
        outflow == null ? null : convert(outflow, Role.OUTFLOW, target, warn));
  }

  private static Hydrograph convert(
      Hydrograph flows, Role role, FlowUnit target, Consumer<Warning> warn) {
    FlowUnit unit = flows.unit();
    if (unit != null && !unit.equals(target)) {
      if (!unit.isKnown() || !target.isKnown()) {
        throw new BadInputException(
            "The %s is in %s, which cannot be converted to %s. Give both flows in one unit."
                .formatted(role.word(), unit.symbol(), target.symbol()));
      }
      warn.accept(
          Warning.problem(
              "unit-converted",
              "The %s was converted from %s to %s.",
              role.word(),
              unit.symbol(),
              target.symbol()));
    }
    return flows.in(target);
  }

  /** Returns both flows at the same times, over the period that they share. */
  public Reach joined(Consumer<Warning> warn) {
    return outflow == null ? this : Join.of(inflow, outflow, warn);
  }

  /** Returns joined flows at an even step, which leaves them as they are if they have it. */
  public Reach atStep(double stepSeconds, Consumer<Warning> warn) {
    if (Steps.irregular(inflow.seconds(), stepSeconds) == 0) {
      return this;
    }
    double steps = (inflow.end() - inflow.start() + Steps.TOLERANCE_SECONDS) / stepSeconds;
    if (steps > MOST_STEPS) {
      throw new BadInputException(
          "A --step of %s makes more than %s. Give a longer one."
              .formatted(TimeUnit.describe(stepSeconds), Text.count(MOST_STEPS, "row")));
    }
    double[] times =
        IntStream.rangeClosed(0, (int) steps)
            .mapToDouble(i -> inflow.start() + i * stepSeconds)
            .toArray();
    if (Steps.same(inflow.stepSeconds(), stepSeconds)
        && Join.inPhase(inflow.seconds(), inflow.start(), stepSeconds)) {
      return new Reach(
          inflow.recordedAt(times), outflow == null ? null : outflow.recordedAt(times));
    }
    warn.accept(
        Warning.problem(
            "resampled",
            "The file's own step is about %s, so its flows were interpolated to the --step of %s.",
            TimeUnit.describe(inflow.stepSeconds()),
            TimeUnit.describe(stepSeconds)));
    return new Reach(
        inflow.interpolatedAt(times), outflow == null ? null : outflow.interpolatedAt(times));
  }
}
