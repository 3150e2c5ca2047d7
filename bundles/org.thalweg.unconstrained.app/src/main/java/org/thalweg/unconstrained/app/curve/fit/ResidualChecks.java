package org.thalweg.unconstrained.app.curve.fit;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.distribution.continuous.FDistribution;
import org.hipparchus.distribution.continuous.TDistribution;
import org.thalweg.engine.core.Warning;
import org.thalweg.reports.Text;

/** Whether the residuals are what the intervals take them for: patternless, and alike in size. */
final class ResidualChecks {
  /** How often each test may speak up about a sound fit. */
  private static final double FALSE_ALARMS = 0.005;

  /** The normal quantile of that chance. */
  private static final double LIMIT = 2.576;

  private static final int TESTED_ROWS = 5000;

  private final FittedCurve curve;
  private final Observations rows;
  private final double[] fitted;
  private final double[] residuals;

  private ResidualChecks(FittedCurve curve, Observations rows) {
    this.curve = curve;
    this.rows = rows;
    fitted = curve.values(rows.columns(), rows.size());
    residuals = new double[rows.size()];
    Arrays.setAll(residuals, i -> rows.factors()[i] * (rows.observed()[i] - fitted[i]));
  }

  static List<Warning> of(FittedCurve curve) {
    Observations all = curve.problem().observations();
    if (curve.freedom() < 2 || curve.ssq() <= 1e-20 * all.squaresAbout(0)) {
      return List.of();
    }
    if (curve.ssq() >= 0.99 * all.spread() && !curve.problem().roles().predictors().isEmpty()) {
      return List.of(
          Warning.problem(
              "explains-nothing",
              "The curve fits hardly better than a constant, or worse. Check the formula, its columns"
                  + " and any bounds or fixed values."));
    }
    var sample = new ResidualChecks(curve, all.thinned(TESTED_ROWS));
    Optional<Warning> unequal = sample.unequalScatter();
    return Stream.of(sample.pattern(), unequal.or(() -> new ResidualChecks(curve, all).outlier()))
        .flatMap(Optional::stream)
        .toList();
  }

  private double[] inOrderOf(double[] key) {
    return IntStream.range(0, key.length)
        .boxed()
        .sorted(Comparator.comparingDouble(i -> key[i]))
        .mapToDouble(i -> residuals[i])
        .toArray();
  }

  /** Wald and Wolfowitz's test of the runs of one sign. */
  private Optional<Warning> pattern() {
    List<String> predictors = curve.problem().roles().predictors();
    if (predictors.isEmpty()) {
      return Optional.empty();
    }
    double[] ordered = inOrderOf(predictors.size() == 1 ? rows.column(predictors.get(0)) : fitted);
    int size = ordered.length;
    double above = (double) Arrays.stream(ordered).filter(residual -> residual > 0).count();
    long changes =
        IntStream.range(1, size).filter(i -> (ordered[i] > 0) != (ordered[i - 1] > 0)).count();
    double expected = 2 * above * (size - above) / size;
    double deviation = Math.sqrt(expected * (expected - 1) / (size - 1));
    return (double) changes + 0.5 < expected - LIMIT * deviation
        ? Optional.of(
            Warning.problem(
                "residual-pattern",
                "Along the curve the residuals change sign %s, where chance gives about %d. The"
                    + " formula misses some of the data's shape, or the errors are not independent;"
                    + " either way the intervals are too narrow.",
                Text.count(changes, "time"),
                Math.round(expected)))
        : Optional.empty();
  }

  /** Goldfeld and Quandt's comparison of the lowest and the highest third of the curve. */
  private Optional<Warning> unequalScatter() {
    double[] ordered = inOrderOf(fitted);
    int third = ordered.length / 3;
    double freedom = (double) third * curve.freedom() / curve.problem().observations().size();
    double low = Arrays.stream(ordered, 0, third).map(r -> r * r).sum();
    double high =
        Arrays.stream(ordered, ordered.length - third, ordered.length).map(r -> r * r).sum();
    double ratio = Math.max(high / low, low / high);
    if (freedom < 3
        || !(ratio > 4 && Double.isFinite(ratio))
        || new FDistribution(freedom, freedom).cumulativeProbability(1 / ratio)
            > FALSE_ALARMS / 2) {
      return Optional.empty();
    }
    String left = curve.problem().roles().equation().left().text();
    boolean suggest =
        high > low
            && curve.problem().settings().weights().isBlank()
            && rows.columns().containsKey(left);
    return Optional.of(
        Warning.problem(
            "unequal-scatter",
            "The residuals are %s times as large where the curve is %s as where it is %s, so those"
                + " rows count for too much and the intervals mislead. %s",
            Text.number(Math.sqrt(ratio), 2),
            high > low ? "high" : "low",
            high > low ? "low" : "high",
            suggest
                ? "If errors are a share of %1$s, fit log(%1$s), or use --weights \"1/%1$s^2\"."
                    .formatted(left)
                : "Use weights in proportion to 1/variance."));
  }

  /** The largest residual against the scatter of the others, with Bonferroni's allowance. */
  private Optional<Warning> outlier() {
    int worst =
        IntStream.range(0, rows.size())
            .reduce((i, j) -> Math.abs(residuals[j]) > Math.abs(residuals[i]) ? j : i)
            .orElseThrow();
    Map<String, double[]> row = new HashMap<>();
    rows.columns().forEach((name, values) -> row.put(name, new double[] {values[worst]}));
    double share = rows.factors()[worst] * curve.withErrors(row, 1).errors()[0] / curve.scatter();
    double squared = residuals[worst] * residuals[worst] / (1 - share * share);
    int freedom = curve.freedom() - 1;
    double t = Math.sqrt(squared * freedom / Math.max(curve.ssq() - squared, 1e-12 * squared));
    return t > 0
            && 2 * rows.size() * new TDistribution(freedom).cumulativeProbability(-t) < FALSE_ALARMS
        ? Optional.of(
            Warning.note(
                "far-from-curve",
                "Row %d lies %s standard deviations from the curve that the others give: %s was"
                    + " observed, and %s fitted. Check it.",
                (long) rows.rows()[worst],
                Text.number(t, 2),
                Text.number(rows.observed()[worst]),
                Text.number(fitted[worst])))
        : Optional.empty();
  }
}
