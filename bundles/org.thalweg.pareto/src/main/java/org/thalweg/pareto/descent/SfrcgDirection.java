package org.thalweg.pareto.descent;

import static org.thalweg.engine.vector.Vectors.dot;
import static org.thalweg.engine.vector.Vectors.sum;
import static org.thalweg.engine.vector.Vectors.times;

/**
 * The SFRCG direction of Elboulqe and El Maghri (2022), "An explicit spectral Fletcher–Reeves
 * conjugate gradient method for bi-criteria optimization", equations 12–18. Whatever the line
 * search, it gives ⟨gᵢ, d⟩ ≤ ⟨g, d⟩ = −‖g‖² for both criteria (eq. 20).
 *
 * @param lambda the weight of the first gradient in g
 * @param g a convex combination of the two gradients
 * @param d the direction
 */
public record SfrcgDirection(double lambda, double[] g, double[] d) {
  /** Returns the case k = 0: steepest descent, against the shortest convex combination. */
  public static SfrcgDirection steepest(double[][] gradients) {
    double[] difference = sum(1, gradients[0], -1, gradients[1]);
    double lambda = weight(dot(difference, difference), dot(difference, gradients[1]));
    double[] g = sum(lambda, gradients[0], 1 - lambda, gradients[1]);
    return new SfrcgDirection(lambda, g, times(-1, g));
  }

  /** Returns the direction that follows this one, given the gradients at the new point. */
  public SfrcgDirection next(double[][] gradients) {
    double[] g2 = gradients[1];
    double[] difference = sum(1, gradients[0], -1, g2);
    double gg = dot(g, g);
    double turn = dot(g2, d) - dot(g, d);
    double cross = dot(difference, g2);
    double split = dot(difference, d);
    double a = (dot(difference, difference) * turn - cross * split) / gg; // 15
    double b = (cross * turn - dot(g2, g2) * split) / gg; // 16
    double weight = weight(a, b);
    double[] combined = sum(weight, gradients[0], 1 - weight, g2); // 13
    double beta = dot(combined, combined) / gg; // 17
    double theta = (dot(combined, d) - dot(g, d)) / gg; // 18
    return new SfrcgDirection(weight, combined, sum(-theta, combined, beta, d)); // 12
  }

  /** Eq. 14: the λ from 0 to 1 that minimises aλ²/2 + bλ. */
  private static double weight(double a, double b) {
    if (a < 0) {
      return a <= -2 * b ? 1 : 0;
    }
    return a <= -b ? 1 : b > 0 ? 0 : -b / a;
  }
}
