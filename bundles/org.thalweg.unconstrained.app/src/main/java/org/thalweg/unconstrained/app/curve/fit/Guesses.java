package org.thalweg.unconstrained.app.curve.fit;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.thalweg.cli.typed.Range;

/**
 * Random values for a parameter whose meaning is not known. Most parameters are an exponent, a
 * place or a width along some column, a rate against one, or a size of the observations, so the
 * data suggest their magnitudes in any unit.
 */
final class Guesses {
  private final Random random;
  private final List<double[]> predictors;
  private final double[] observed;

  Guesses(Random random, CurveProblem problem, Observations rows) {
    this.random = random;
    observed = sorted(rows.observed());
    List<String> names = problem.roles().predictors();
    predictors =
        names.isEmpty()
            ? List.of(observed)
            : names.stream().map(rows::column).map(Guesses::sorted).toList();
  }

  private static double[] sorted(double[] values) {
    return Arrays.stream(values).sorted().toArray();
  }

  /** Returns a guess within a range. */
  double within(Range range) {
    double width = range.high() - range.low();
    if (Double.isFinite(width) && random.nextBoolean()) {
      return range.low() + width * random.nextDouble();
    }
    double guess = next();
    if (guess < range.low()) {
      guess = range.low() + Math.abs(guess);
    } else if (guess > range.high()) {
      guess = range.high() - Math.abs(guess);
    }
    return range.clamp(Double.isFinite(guess) ? guess : 1);
  }

  private double next() {
    double[] x = predictors.get(random.nextInt(predictors.size()));
    double least = x[0];
    double greatest = x[x.length - 1];
    double span = greatest - least;
    double size = Math.max(-least, greatest);
    double guess =
        switch (random.nextInt(12)) {
          case 0, 1 -> decades(-1, 1);
          case 2 -> x[random.nextInt(x.length)] + span * (random.nextDouble() - 0.5) / x.length;
          case 3 -> least - span * decades(-2.5, 0.5);
          case 4 -> greatest + span * decades(-2.5, 0.5);
          case 5 -> span * decades(-2, 0.5);
          case 6, 7 -> decades(-1, 2) / span;
          case 8 -> decades(-1, 1.5) * Math.pow(size, random.nextInt(6) - 3);
          case 9 -> observed[random.nextInt(observed.length)] * decades(-0.5, 0.5);
          case 10 -> frequency(x.length, span);
          default -> decades(-8, 8);
        };
    return random.nextInt(4) == 0 ? -guess : guess;
  }

  /** Any frequency that so many rows can show, in radians or as a period. */
  private double frequency(int rows, double span) {
    double cycles = rows / 2.0 * Math.pow(random.nextDouble(), 2);
    return random.nextBoolean() ? 2 * Math.PI * cycles / span : span / cycles;
  }

  private double decades(double from, double to) {
    return Math.pow(10, from + (to - from) * random.nextDouble());
  }
}
