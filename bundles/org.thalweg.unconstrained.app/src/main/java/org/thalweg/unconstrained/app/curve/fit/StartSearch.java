package org.thalweg.unconstrained.app.curve.fit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.thalweg.engine.core.Progress;
import org.thalweg.engine.leastsquares.LevenbergMarquardt;
import org.thalweg.engine.leastsquares.Solution;

/**
 * The search for minima with no start. It guesses only the parameters that the curve is not linear
 * in, since the best values of the others follow from one solve. Each round keeps the guesses that
 * lower the sum, then descends. The seed is fixed, so every run finds the same.
 */
final class StartSearch {
  /** Sums that differ by less than this share belong to one minimum, or to its mirror images. */
  private static final double SAME = 1e-6;

  private static final int GUESSES_EACH = 20;
  private static final int LEAST_ROUNDS = 12;
  private static final int MOST_ROUNDS = 120;

  /** The search ends once so many rounds have come upon the best minimum from scratch. */
  private static final int AGREEING = 4;

  /** It ends too after this much work, in rows times parameters. */
  private static final double BUDGET = 6e7;

  private static final LevenbergMarquardt ONE_SOLVE =
      LevenbergMarquardt.DEFAULT.withLongestStep(1e150).withMaxEvaluations(2);

  private final CurveProblem problem;
  private final Residuals residuals;
  private final VariableProjection projection;
  private final Progress progress;
  private final LevenbergMarquardt method;
  private final Random random = new Random(1);
  private final Guesses guesses;
  private final int[] nonlinear;

  StartSearch(CurveProblem problem, Residuals residuals, Progress progress) {
    this.problem = problem;
    this.residuals = residuals;
    this.progress = progress;
    projection = new VariableProjection(problem, residuals);
    method =
        LevenbergMarquardt.DEFAULT
            .withTolerance(1e-9)
            .withMaxEvaluations(60)
            .withProgress(progress);
    guesses = new Guesses(random, problem, residuals.rows());
    nonlinear =
        IntStream.range(0, problem.free().size()).filter(j -> !problem.isLinear(j)).toArray();
  }

  /** Returns whether two sums of squares on the same rows differ by more than rounding. */
  static boolean isLower(double ssq, double other, double scale) {
    return ssq < other * (1 - SAME) - 1e-26 * scale;
  }

  /** Returns the end of every descent, the lowest first; none if no guess was feasible. */
  List<Solution> run() {
    List<Solution> ends = new ArrayList<>();
    List<Solution> fromScratch = new ArrayList<>();
    for (int round = 0; round < MOST_ROUNDS && !isDone(round, ends, fromScratch); round++) {
      boolean afresh = ends.isEmpty() || round % 2 == 0;
      double[] base = afresh ? new double[problem.free().size()] : ends.get(0).point();
      Optional<Solution> end = descendGuessing(base, afresh ? nonlinear : someNonlinear());
      end.ifPresent(ends::add);
      end.filter(found -> afresh).ifPresent(fromScratch::add);
      ends.sort(Comparator.comparingDouble(Solution::ssq));
    }
    return ends;
  }

  private boolean isDone(int round, List<Solution> ends, List<Solution> fromScratch) {
    double work = (double) residuals.passes() * residuals.rows().size() * problem.free().size();
    if (ends.isEmpty() || progress.cancelled() || work > BUDGET || nonlinear.length == 0) {
      return !ends.isEmpty() || work > BUDGET;
    }
    long agreeing =
        fromScratch.stream()
            .filter(end -> !isLower(ends.get(0).ssq(), end.ssq(), residuals.scale()))
            .count();
    return round >= LEAST_ROUNDS + 2 * nonlinear.length * nonlinear.length && agreeing >= AGREEING;
  }

  /** One or two, as when a peak has settled in the wrong place and the rest is right. */
  private int[] someNonlinear() {
    return random.ints(2, 0, nonlinear.length).distinct().map(i -> nonlinear[i]).toArray();
  }

  /** Returns the best descent from a start whose gaps, which are NaN, are filled by guessing. */
  Optional<Solution> completing(double[] start) {
    int[] open = IntStream.of(nonlinear).filter(j -> Double.isNaN(start[j])).toArray();
    return IntStream.range(0, open.length == 0 ? 1 : LEAST_ROUNDS)
        .mapToObj(round -> descendGuessing(start, open))
        .flatMap(Optional::stream)
        .min(Comparator.comparingDouble(Solution::ssq));
  }

  private Optional<Solution> descendGuessing(double[] base, int[] open) {
    double[] point = base.clone();
    double least = Double.NaN;
    for (int i = 0; i <= GUESSES_EACH * open.length; i++) {
      double[] trial = point.clone();
      for (int k = 0; k < open.length; k++) {
        if (Double.isNaN(least) || k == i % open.length || random.nextInt(4 * open.length) == 0) {
          trial[open[k]] = guesses.within(problem.range(open[k]));
        }
      }
      Solution solved = solveLinear(trial);
      if (!Double.isNaN(solved.ssq()) && !(solved.ssq() >= least)) {
        point = solved.point();
        least = solved.ssq();
      }
    }
    if (Double.isNaN(least)) {
      return Optional.empty();
    }
    double[] end = projection.descend(method, point);
    return Optional.of(problem.descend(method.withMaxEvaluations(3), residuals, end))
        .filter(found -> !Double.isNaN(found.ssq()));
  }

  /** Gives the linear parameters their best values. Equal bounds hold the others. */
  private Solution solveLinear(double[] point) {
    double[] start = point.clone();
    double[] low = point.clone();
    double[] high = point.clone();
    for (int j = 0; j < point.length; j++) {
      if (problem.isLinear(j)) {
        start[j] = 0;
        low[j] = problem.range(j).low();
        high[j] = problem.range(j).high();
      }
    }
    return ONE_SOLVE.minimise(residuals, start, low, high);
  }
}
