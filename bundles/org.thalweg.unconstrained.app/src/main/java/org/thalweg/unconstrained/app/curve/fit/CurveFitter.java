package org.thalweg.unconstrained.app.curve.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.thalweg.engine.core.BadInputException;
import org.thalweg.engine.core.Progress;
import org.thalweg.engine.core.Warning;
import org.thalweg.engine.leastsquares.Solution;
import org.thalweg.reports.Text;

/**
 * Decides which minimum is the fit. With no start it is the search's best. With one it is where
 * that start leads, and the search is a check: it takes over only if the start leads to no proper
 * minimum, and otherwise warns of a lower one.
 */
final class CurveFitter {
  private static final int SEARCHED_ROWS = 400;

  /** A long table is first fitted on so many rows, so that it is gone through only a few times. */
  private static final int FIRST_ROWS = 10_000;

  /** The searched rows cannot tell between minima whose sums are within this factor. */
  private static final double RIVAL = 1.5;

  /** Of minima that fit alike, as aliases and mirror images do: the slowest, then the positive. */
  private static final Comparator<Solution> PLAINEST =
      Comparator.comparing((Solution end) -> !end.converged())
          .thenComparingLong(end -> Math.round(Math.log(sensitivity(end))))
          .thenComparingLong(end -> Arrays.stream(end.point()).filter(value -> value < 0).count());

  private final CurveProblem problem;
  private final Progress progress;
  private final Residuals all;
  private final Residuals many;
  private final Residuals few;
  private final StartSearch search;
  private final List<Warning> warnings = new ArrayList<>();

  CurveFitter(CurveProblem problem, Progress progress) {
    this.problem = problem;
    this.progress = progress;
    Observations rows = problem.observations();
    all = new Residuals(problem, rows);
    many = new Residuals(problem, rows.thinned(FIRST_ROWS));
    few = new Residuals(problem, many.rows().thinned(SEARCHED_ROWS));
    search = new StartSearch(problem, few, progress);
  }

  Solution fit() {
    double[] start =
        problem.free().stream()
            .mapToDouble(name -> problem.settings().start().getOrDefault(name, Double.NaN))
            .toArray();
    boolean started = Arrays.stream(start).anyMatch(Double::isFinite);
    progress.report(Double.NaN, "Fitting");
    Optional<Solution> own = started ? descendFromStart(start) : Optional.empty();
    progress.report(Double.NaN, "Searching for the best minimum");
    Optional<Solution> found = searchBeside(own);
    if (own.isPresent() && (found.isEmpty() || !isBetter(found.get(), own.get()))) {
      return own.get();
    }
    Solution best = found.orElseThrow(this::nowhereDefined);
    if (own.filter(this::isProper).isPresent()) {
      warnings.add(lowerMinimum(own.get(), best));
      return own.get();
    }
    if (started) {
      warnings.add(
          Warning.note(
              "start-replaced",
              "%s, so the fit is the one that the search found.",
              own.isEmpty()
                  ? "The formula or its slope has no value on some row at the start that was given"
                  : "The start that was given led to no proper minimum"));
    }
    return best;
  }

  /** Tries the start as it is, then with its linear parameters at their best, which is safer. */
  private Optional<Solution> descendFromStart(double[] start) {
    Optional<Solution> plain =
        Arrays.stream(start).allMatch(Double::isFinite) ? descend(start) : Optional.empty();
    if (plain.filter(this::isProper).isPresent()) {
      return plain;
    }
    return search
        .completing(start)
        .flatMap(end -> descend(end.point()))
        .filter(end -> plain.isEmpty() || isBetter(end, plain.get()))
        .or(() -> plain);
  }

  /** Returns the search's best minimum on all rows, leaving aside what cannot beat the user's. */
  private Optional<Solution> searchBeside(Optional<Solution> own) {
    double toBeat =
        own.filter(this::isProper)
            .map(end -> Descent.run(problem, few, end.point(), progress).ssq())
            .orElse(Double.POSITIVE_INFINITY);
    List<Solution> rivals = new ArrayList<>();
    for (Solution end : search.run()) {
      int last = rivals.size() - 1;
      if (!StartSearch.isLower(end.ssq(), toBeat, few.scale())) {
        break;
      } else if (last >= 0
          && !StartSearch.isLower(rivals.get(last).ssq(), end.ssq(), few.scale())) {
        rivals.set(last, PLAINEST.compare(end, rivals.get(last)) < 0 ? end : rivals.get(last));
      } else if (last < 0 || (last < 2 && end.ssq() < RIVAL * rivals.get(0).ssq())) {
        rivals.add(end);
      } else {
        break;
      }
    }
    return rivals.stream()
        .flatMap(end -> descend(many, end.point()).stream())
        .reduce((best, next) -> isBetter(next, best) ? next : best)
        .flatMap(end -> isLong() ? descend(all, end.point()) : Optional.of(end));
  }

  private static double sensitivity(Solution end) {
    return IntStream.range(0, end.point().length)
        .mapToDouble(j -> Math.abs(end.point()[j]) * end.model().influence(j))
        .sum();
  }

  private boolean isLong() {
    return many.rows().size() < all.rows().size();
  }

  private Optional<Solution> descend(double[] start) {
    return descend(many, start)
        .flatMap(end -> isLong() ? descend(all, end.point()) : Optional.of(end));
  }

  private Optional<Solution> descend(Residuals residuals, double[] start) {
    return Optional.of(Descent.run(problem, residuals, start, progress))
        .filter(end -> !Double.isNaN(end.ssq()));
  }

  private boolean isBetter(Solution one, Solution other) {
    return StartSearch.isLower(one.ssq(), other.ssq(), all.scale())
        || (isProper(one)
            && !isProper(other)
            && !StartSearch.isLower(other.ssq(), one.ssq(), all.scale()));
  }

  /** A proper minimum is one that was reached, and at which every parameter matters. */
  private boolean isProper(Solution end) {
    return end.converged() && new FittedCurve(problem, end).unsettled().isEmpty();
  }

  private Warning lowerMinimum(Solution own, Solution best) {
    String start =
        IntStream.range(0, best.point().length)
            .mapToObj(j -> problem.free().get(j) + "=" + startValue(best, j))
            .collect(Collectors.joining(","));
    Warning warning =
        Warning.problem(
                "lower-minimum",
                "This is the minimum that the start leads to, but it is not the lowest.")
            .withRemedy(
                List.of("--start", start),
                "From --start %s the sum of squares is %s, not %s."
                    .formatted(start, Text.number(best.ssq()), Text.number(own.ssq())));
    double variance = best.ssq() / Math.max(1, all.rows().size() - best.point().length);
    return own.ssq() - best.ssq() > variance ? warning : warning.asNote();
  }

  /** Rounding must not carry a value on a bound over it. */
  private String startValue(Solution end, int parameter) {
    return problem.isOnBound(end.point(), parameter)
        ? Double.toString(end.point()[parameter])
        : Text.number(end.point()[parameter], 8);
  }

  private BadInputException nowhereDefined() {
    return new BadInputException(
        "No values of the parameters were found at which the formula has a value on every row. Look"
            + " for a logarithm, a root or a power of something that is not positive, or a division by"
            + " zero; or give a start at which there is none.");
  }

  List<Warning> warnings() {
    return warnings;
  }

  /** Returns the passes over the rows, counting one over a sample by its share. */
  int evaluations() {
    double rows =
        (double) all.passes() * all.rows().size()
            + (double) many.passes() * many.rows().size()
            + (double) few.passes() * few.rows().size();
    return (int) Math.ceil(rows / all.rows().size());
  }
}
