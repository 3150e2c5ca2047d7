package org.thalweg.muskingum.uncertainty;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.thalweg.muskingum.Flood;
import org.thalweg.muskingum.Reach;
import org.thalweg.muskingum.Router;
import org.thalweg.muskingum.fit.Objective;
import org.thalweg.muskingum.hydrograph.Flows;

/**
 * A fit to first order about its optimum, over the observed rows of all its floods in turn.
 *
 * @param routed the routed flows
 * @param errors routed minus observed
 * @param sensitivities of the routed flows to each free parameter (to ln K for K)
 * @param pulls how a change in each observed flow moves the objective's gradient by that parameter
 */
public record Linearisation(
    double[] routed, double[] errors, double[][] sensitivities, double[][] pulls) {
  public static Linearisation of(Reach reach, int[] free, Objective objective, List<Flood> floods) {
    List<Linearisation> parts = new ArrayList<>();
    for (Flood flood : floods) {
      parts.add(of(route(reach, flood), free, objective, flood));
    }
    double[][] sensitivities = new double[free.length][];
    double[][] pulls = new double[free.length][];
    Arrays.setAll(sensitivities, i -> join(parts, part -> part.sensitivities[i]));
    Arrays.setAll(pulls, i -> join(parts, part -> part.pulls[i]));
    return new Linearisation(
        join(parts, Linearisation::routed),
        join(parts, Linearisation::errors),
        sensitivities,
        pulls);
  }

  private static Linearisation of(Router router, int[] free, Objective objective, Flood flood) {
    int[] rows = flood.observedRows();
    double[] observed = Flows.select(flood.outflow(), rows);
    double[] routed = Flows.select(router.outflow(), rows);
    double[] errors = new double[rows.length];
    Arrays.setAll(errors, i -> routed[i] - observed[i]);
    double[][] sensitivities = new double[free.length][];
    double[][] pulls = new double[free.length][rows.length];
    for (int i = 0; i < free.length; i++) {
      sensitivities[i] = Flows.select(router.sensitivity(free[i]), rows);
      objective.curvature(observed, routed, sensitivities[i], pulls[i]);
    }
    return new Linearisation(routed, errors, sensitivities, pulls);
  }

  /** Routes as {@link Reach#route} does, with the sensitivities. */
  public static Router route(Reach reach, Flood flood) {
    var router = new Router(reach.model(), flood, Router.Shortfall.FAIL, true);
    if (!router.route(reach)) {
      router = new Router(reach.model(), flood, Router.Shortfall.RUN_DRY, true);
      router.route(reach);
    }
    return router;
  }

  private static double[] join(
      List<Linearisation> parts, Function<Linearisation, double[]> column) {
    return Flows.join(parts.stream().map(column).toList());
  }

  /** Returns the Gauss–Newton matrix. */
  double[][] curvature() {
    return IntStream.range(0, pulls.length)
        .mapToObj(
            i ->
                Arrays.stream(sensitivities)
                    .mapToDouble(column -> Flows.dot(pulls[i], column))
                    .toArray())
        .toArray(double[][]::new);
  }

  /**
   * Returns the covariance of the gradient, from how it differs between equal parts of the rows.
   */
  double[][] gradientScatter(int parts) {
    double[][] gradients = new double[pulls.length][parts];
    for (int i = 0; i < pulls.length; i++) {
      double[] gradient = gradients[i];
      for (int row = 0; row < errors.length; row++) {
        gradient[(int) ((long) row * parts / errors.length)] += pulls[i][row] * errors[row];
      }
      double mean = Flows.mean(gradient);
      Arrays.setAll(gradient, part -> gradient[part] - mean);
    }
    double[][] scatter = new double[pulls.length][pulls.length];
    for (int i = 0; i < pulls.length; i++) {
      for (int j = 0; j < pulls.length; j++) {
        scatter[i][j] = Flows.dot(gradients[i], gradients[j]) * parts / (parts - 1);
      }
    }
    return scatter;
  }
}
