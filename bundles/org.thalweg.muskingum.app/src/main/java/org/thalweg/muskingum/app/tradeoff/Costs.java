package org.thalweg.muskingum.app.tradeoff;

import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Function;
import org.thalweg.muskingum.Router.Shortfall;
import org.thalweg.muskingum.fit.Cost;
import org.thalweg.muskingum.fit.SearchSpace;
import org.thalweg.pareto.Criteria;

/** Two aims as functions on one search space. */
final class Costs implements Criteria {
  private final SearchSpace space;
  private final List<Aim> aims;
  private final Shortfall shortfall;

  /** A cost serves one thread at a time. Thread locals would keep its arrays after the search. */
  private final Queue<List<Cost>> idle = new ConcurrentLinkedQueue<>();

  Costs(SearchSpace space, List<Aim> aims, Shortfall shortfall) {
    this.space = space;
    this.aims = aims;
    this.shortfall = shortfall;
  }

  @Override
  public double[] values(double[] x) {
    return using(costs -> new double[] {costs.get(0).value(x), costs.get(1).value(x)});
  }

  @Override
  public double[][] gradients(double[] x) {
    return using(costs -> new double[][] {gradient(costs.get(0), x), gradient(costs.get(1), x)});
  }

  private static double[] gradient(Cost cost, double[] x) {
    double[] gradient = new double[x.length];
    cost.valueAndGradient(x, gradient);
    return gradient;
  }

  private Cost cost(Aim aim) {
    return new Cost(space, aim.objective(), aim.floods(), shortfall);
  }

  private <T> T using(Function<List<Cost>, T> work) {
    List<Cost> costs = idle.poll();
    if (costs == null) {
      Cost first = cost(aims.get(0));
      Aim second = aims.get(1);
      boolean sameFloods = second.floods().equals(aims.get(0).floods());
      costs = List.of(first, sameFloods ? first.with(second.objective()) : cost(second));
    }
    T result = work.apply(costs);
    idle.add(costs);
    return result;
  }
}
