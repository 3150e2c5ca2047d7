package org.thalweg.unconstrained.app.minimize;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.thalweg.cli.typed.Range;
import org.thalweg.engine.Bounds;
import org.thalweg.engine.Minimiser;
import org.thalweg.engine.SmoothFunction;
import org.thalweg.engine.core.BadInputException;
import org.thalweg.engine.core.Extensions;
import org.thalweg.engine.core.Warning;
import org.thalweg.formula.Formula;
import org.thalweg.formula.Variables;
import org.thalweg.reports.Text;
import org.thalweg.unconstrained.Problem;

/**
 * A chosen function, ready to minimise.
 *
 * @param functions gives a function that is the caller's alone
 * @param minimum the least value; NaN where that is not known
 * @param variable names the variable at a position counted from 0
 * @param bounds null if there are none
 * @param startWarnings where the start is not quite what was typed
 */
public record Target(
    String title,
    Supplier<SmoothFunction> functions,
    double[] start,
    double minimum,
    IntFunction<String> variable,
    @Nullable Bounds bounds,
    List<Warning> startWarnings) {
  /** The size of a scalable problem, unless the user gives another. */
  public static final int USUAL_SIZE = 1000;

  /** Where a formula starts. Both 0 and 1 are too often a pole, a saddle or the answer. */
  public static final double USUAL_START = 0.5;

  private static final int LONGEST_TITLE = 70;

  /**
   * Looks up the problem or reads the formula.
   *
   * @throws BadInputException if that fails, or the size, the start or the bounds do not suit it
   */
  public static Target of(FunctionChoice choice, Extensions extensions) {
    return choice.problem() != null
        ? of(extensions.get(Problem.class, choice.problem()), choice)
        : of(Formula.parse(requireNonNull(choice.formula())), choice);
  }

  private static Target of(Problem problem, FunctionChoice choice) {
    int size = choice.size() == null ? problem.sizes().fit(USUAL_SIZE) : choice.size();
    if (!problem.sizes().allows(size)) {
      throw new BadInputException(
          "The sizes of %s are %s, and %s is not among them. Try %s."
              .formatted(problem.id(), problem.sizes(), size, problem.sizes().fit(size)));
    }
    requireRoom(size);
    IntFunction<String> names = position -> "x[" + (position + 1) + "]";
    var start = new StartingPoint(choice, size, names, () -> problem.start(size));
    // Bounds may cut the known minimum off.
    double minimum = choice.isBounded() ? Double.NaN : problem.minimum(size).orElse(Double.NaN);
    return new Target(
        problem.name(),
        () -> problem.function(size),
        start.x,
        minimum,
        names,
        start.bounds,
        start.warnings);
  }

  private static Target of(Formula formula, FunctionChoice choice) {
    Variables variables =
        choice.size() == null
            ? Variables.of(List.of(formula))
            : Variables.of(List.of(formula), choice.size());
    requireRoom(variables.size());
    SmoothFunction function = formula.function(variables);
    var start =
        new StartingPoint(
            choice, variables.size(), variables::name, () -> usualStart(choice, variables));
    String line = formula.text().strip().replaceAll("\\s+", " ");
    return new Target(
        line.length() > LONGEST_TITLE ? line.substring(0, LONGEST_TITLE - 3) + "..." : line,
        () -> function,
        start.x,
        Double.NaN,
        variables::name,
        start.bounds,
        start.warnings);
  }

  /** Refuses a size that no method has room for, before even a start is made. */
  private static void requireRoom(int size) {
    if (Minimiser.of("sd").bytesNeeded(size) > Runtime.getRuntime().maxMemory()) {
      throw new BadInputException(
          "%s need more memory than Java may use. Choose fewer, or raise Java's limit (-Xmx)."
              .formatted(Text.count(size, "variable")));
    }
  }

  private static double[] usualStart(FunctionChoice choice, Variables variables) {
    double[] start = new double[variables.size()];
    Arrays.fill(start, usualStart(choice.range()));
    for (int i = 0; i < start.length && !choice.namedRanges().isEmpty(); i++) {
      start[i] = usualStart(choice.namedRanges().getOrDefault(variables.name(i), choice.range()));
    }
    return start;
  }

  /** Keeps off the bounds, which are often the very edge of the formula's domain. */
  private static double usualStart(Range range) {
    double nearest = range.clamp(USUAL_START);
    double margin = Math.min(range.high() - range.low(), Math.max(1, Math.abs(nearest))) / 2;
    if (nearest == range.low()) {
      return nearest + margin;
    }
    return nearest == range.high() ? nearest - margin : nearest;
  }

  /** Returns the number of variables. */
  public int size() {
    return start.length;
  }
}
