package org.thalweg.pareto.descent;

import java.util.Arrays;
import org.thalweg.engine.core.Progress;
import org.thalweg.pareto.Criteria;

/**
 * The criteria as one task sees them: counted, and undefined everywhere once its allowance is spent
 * or the search is cancelled. A descent thus stops by itself, at the best point that it has.
 */
public final class CountedCriteria implements Criteria {
  private final Criteria criteria;
  private final long allowance;
  private final Progress progress;
  long values;
  long gradients;
  long iterations;

  CountedCriteria(Criteria criteria, long allowance, Progress progress) {
    this.criteria = criteria;
    this.allowance = allowance;
    this.progress = progress;
  }

  @Override
  public double[] values(double[] x) {
    if (isSpent()) {
      return undefined(2);
    }
    values++;
    return criteria.values(x);
  }

  @Override
  public double[][] gradients(double[] x) {
    if (isSpent()) {
      return new double[][] {undefined(x.length), undefined(x.length)};
    }
    gradients++;
    return criteria.gradients(x);
  }

  public void countIteration() {
    iterations++;
  }

  public boolean isSpent() {
    return values + gradients >= allowance || progress.cancelled();
  }

  private static double[] undefined(int size) {
    double[] numbers = new double[size];
    Arrays.fill(numbers, Double.NaN);
    return numbers;
  }
}
