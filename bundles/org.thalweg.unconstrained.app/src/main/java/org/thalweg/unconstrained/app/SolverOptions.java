package org.thalweg.unconstrained.app;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.thalweg.engine.core.BadInputException;
import org.thalweg.engine.core.Extensions;
import org.thalweg.engine.method.Method;
import org.thalweg.engine.method.StopRule.Norm;
import org.thalweg.engine.method.StopRule.Scale;
import picocli.CommandLine.Option;

/** The options with which {@code minimize} and {@code benchmark} swap the parts of a method. */
public final class SolverOptions {
  @Option(
      names = "--line-search",
      order = 20,
      paramLabel = "ID",
      description = "In place of the method's own. See 'thalweg list line-searches'.")
  private @Nullable String lineSearch;

  @Option(
      names = "--set",
      order = 21,
      split = ",",
      paramLabel = "NAME=VALUE",
      hideParamSyntax = true,
      description = "Settings of the rule or search, such as mu=0.5,sigma=0.9.")
  private Map<String, Double> settings = new LinkedHashMap<>();

  @Option(
      names = "--tolerance",
      order = 22,
      paramLabel = "NUMBER",
      description = "Converged once the gradient's norm is no more than this.")
  private @Nullable Double tolerance;

  @Option(
      names = "--norm",
      order = 23,
      paramLabel = "inf|2",
      description = "The norm of the gradient.")
  private @Nullable String norm;

  @Option(
      names = "--relative",
      order = 24,
      description = "Multiply the tolerance by the gradient's norm at the start.")
  private boolean relativeToStart;

  @Option(
      names = "--relative-to-value",
      order = 25,
      description = "Multiply the tolerance by max(1, |f|).")
  private boolean relativeToValue;

  @Option(
      names = "--himmelblau",
      order = 26,
      negatable = true,
      description = "Stop, unconverged, once f barely falls.")
  private @Nullable Boolean himmelblau;

  @Option(
      names = "--max-iterations",
      order = 27,
      paramLabel = "N",
      description = "The most steps in a run.")
  private @Nullable Long maxIterations;

  @Option(
      names = "--max-evaluations",
      order = 28,
      paramLabel = "N",
      description = "The most values in a run, and the most gradients.")
  private @Nullable Long maxEvaluations;

  @Option(
      names = "--max-seconds",
      order = 29,
      paramLabel = "NUMBER",
      description = "The most time for a run.")
  private @Nullable Double maxSeconds;

  /** Returns these methods, or every one for "all", with the parts swapped as the options say. */
  public SolverChoice applyTo(List<String> words, Extensions extensions) {
    List<String> methods =
        words.stream()
            .flatMap(
                word ->
                    word.equals("all")
                        ? extensions.all(Method.class).stream().map(Method::id)
                        : Stream.of(word))
            .toList();
    var stop =
        new StopChoice(
            tolerance, norm(), scale(), himmelblau, maxIterations, maxEvaluations, maxSeconds);
    return SolverChoice.of(List.of())
        .withMethods(
            methods.stream().map(text -> MethodChoice.parse(text).spelledAsIn(extensions)).toList())
        .withLineSearch(lineSearch)
        .withSettings(settings)
        .withStop(stop);
  }

  private @Nullable Norm norm() {
    if (norm == null) {
      return null;
    }
    return switch (norm) {
      case "inf" -> Norm.INFINITY;
      case "2" -> Norm.TWO;
      default -> throw new BadInputException("--norm must be inf or 2, not '" + norm + "'.");
    };
  }

  private @Nullable Scale scale() {
    if (relativeToStart && relativeToValue) {
      throw new BadInputException("Give --relative or --relative-to-value, not both.");
    }
    return relativeToStart ? Scale.START : relativeToValue ? Scale.VALUE : null;
  }
}
