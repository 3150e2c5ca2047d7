package org.thalweg.engine.run;

import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.thalweg.engine.Bounds;
import org.thalweg.engine.MinimumCheck;
import org.thalweg.engine.MinimumCheck.Finding;
import org.thalweg.engine.Status;
import org.thalweg.engine.Verification;
import org.thalweg.engine.check.SecondOrderTest;
import org.thalweg.engine.evaluation.Evaluator;
import org.thalweg.engine.evaluation.Point;
import org.thalweg.engine.evaluation.SearchLine;
import org.thalweg.engine.method.StopRule;

/** Decides when the end of a run is checked, and whether the run then goes on. */
final class Verifier {
  private static final int MAX_CHECKS = 12;
  private static final double FIVE_DIGITS = 1e-5;
  private static final double TWO_DIGITS = 1e-2;

  /** A mere doubt is not worth many evaluations. */
  private static final int MAX_CHECKS_IN_DOUBT = 3;

  /** A gradient has collapsed once it is under this share of what it was. */
  private static final double COLLAPSE = 1e-3;

  /** A change of this share of a variable is too large to belong to the end of a descent. */
  private static final double LARGE_CHANGE = 1e-2;

  private final Verification when;
  private final Evaluator evaluator;
  private final @Nullable Bounds bounds;
  private final double[] start;
  private final StopRule.Norm norm;

  /** Whether the tolerance is no looser than usual. One who loosens it wants an early end. */
  private final boolean strict;

  private int checks;
  private @Nullable SecondOrderTest latest;

  Verifier(Plan plan, Evaluator evaluator, double[] start) {
    this.evaluator = evaluator;
    this.start = start;
    when = plan.verificationInForce();
    bounds = plan.bounds();
    StopRule stop = plan.stop();
    norm = stop.norm();
    strict = stop.isStrict();
  }

  /** Checks the point at which a run has converged or stalled, if that is called for. */
  void review(Status status, Point previous, Point end, double startNorm) {
    latest = null;
    boolean due =
        switch (when) {
          case NEVER -> false;
          case WHEN_STALLED -> status == Status.STALLED;
          case WHEN_IN_DOUBT ->
              status == Status.STALLED || checks > 0 || inDoubt(previous, end, startNorm);
          case ALWAYS -> true;
        };
    if (due) {
      checks++;
      latest = new SecondOrderTest(evaluator, bounds, start, end);
    }
  }

  /** Forgets the check, since the run has left its point. */
  void clear() {
    latest = null;
  }

  MinimumCheck outcome() {
    return latest == null ? MinimumCheck.NONE : latest.outcome();
  }

  boolean atRoundingLimit() {
    return latest != null && latest.atRoundingLimit();
  }

  /** Returns the lowest point that the check saw, or null if it saw none below the run's end. */
  @Nullable Point lowerPoint() {
    return latest == null ? null : latest.lowerPoint();
  }

  /** Returns whether the run should go on from {@link #lowerPoint}. */
  boolean callsForRestart() {
    return mayGoOn() && outcome().finding() == Finding.NOT_A_MINIMUM;
  }

  /** Returns whether the run should go on to a smaller gradient. */
  boolean callsForMoreDigits() {
    double goal = when == Verification.ALWAYS ? FIVE_DIGITS : TWO_DIGITS;
    boolean wanted = when == Verification.ALWAYS || strict;
    return mayGoOn()
        && wanted
        && outcome().finding() != Finding.PLATEAU
        && outcome().change() > goal;
  }

  private boolean mayGoOn() {
    return when == Verification.ALWAYS
        ? checks < MAX_CHECKS
        : when == Verification.WHEN_IN_DOUBT && checks < MAX_CHECKS_IN_DOUBT;
  }

  private boolean inDoubt(Point previous, Point end, double startNorm) {
    boolean shallow = strict && end.gradientNorm(norm) > COLLAPSE * startNorm;
    return previous == end
        || shallow
        || leaptOntoLevelGround(previous, end)
        || fallsAlongIdleVariables(end);
  }

  /** Near a minimum f is a parabola, so a long step whose slope vanished otherwise is suspect. */
  private boolean leaptOntoLevelGround(Point from, Point to) {
    double before = 0;
    double after = 0;
    boolean wentFar = false;
    for (int i = 0; i < to.x.length; i++) {
      wentFar |=
          Math.abs(to.x[i] - from.x[i]) > LARGE_CHANGE * SecondOrderTest.size(to.x[i], start[i]);
      before += from.fullGradient[i] * (to.x[i] - from.x[i]);
      after += to.fullGradient[i] * (to.x[i] - from.x[i]);
    }
    double skew = 2 * (from.value - to.value) + before + after;
    return wentFar
        && Math.abs(after) < -COLLAPSE * before
        && Math.abs(skew) > -before / 4 + SearchLine.CLEAR_CHANGE * Math.abs(to.value);
  }

  /**
   * A symmetric start keeps a variable where its slope is zero, be that a minimum or a saddle. If
   * there are any such, one more value tells.
   */
  private boolean fallsAlongIdleVariables(Point end) {
    int[] idle =
        IntStream.range(0, start.length)
            .filter(i -> end.fullGradient[i] == 0 && end.x[i] == start[i])
            .toArray();
    if (idle.length == 0) {
      return false;
    }
    Point nudged = new Point(start.length, bounds);
    System.arraycopy(end.x, 0, nudged.x, 0, start.length);
    for (int i : idle) {
      double side = bounds != null && start[i] == bounds.upper(i) ? -1 : 1;
      nudged.x[i] += side * LARGE_CHANGE * SecondOrderTest.size(end.x[i], start[i]);
    }
    nudged.clamp();
    evaluator.requireBudget();
    evaluator.value(nudged);
    return nudged.value < end.value;
  }
}
