package org.thalweg.engine.leastsquares;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.thalweg.engine.leastsquares.LevenbergMarquardt.DEFAULT;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.thalweg.engine.Status;
import org.thalweg.engine.core.Progress;

class LevenbergMarquardtTest {
  private static final double FAR = Double.POSITIVE_INFINITY;

  /** Returns a residual followed by its derivatives. */
  private interface Row {
    double[] at(int row, double[] x);
  }

  private static final Row ROSENBROCK =
      (i, x) ->
          i == 0
              ? new double[] {10 * (x[1] - x[0] * x[0]), -20 * x[0], 10}
              : new double[] {1 - x[0], -1, 0};

  private static SumOfSquares sum(int rows, Row row, boolean squared) {
    return (x, model) -> {
      double ssq = 0;
      double[][] jtj = new double[x.length][x.length];
      double[] jtr = new double[x.length];
      for (int i = 0; i < rows; i++) {
        double[] r = row.at(i, x);
        double[][] slopes = new double[x.length][1];
        ssq += r[0] * r[0];
        for (int j = 0; j < x.length; j++) {
          slopes[j][0] = r[j + 1];
          jtr[j] += r[0] * r[j + 1];
          for (int k = 0; k <= j; k++) {
            jtj[j][k] += r[j + 1] * r[k + 1];
          }
        }
        if (!squared) {
          model.addRows(slopes, r, 1);
        }
      }
      if (squared) {
        model.setNormalEquations(ssq, jtj, jtr);
      }
    };
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void followsRosenbrocksValley(boolean squared) {
    Solution end = DEFAULT.minimise(sum(2, ROSENBROCK, squared), new double[] {-1.2, 1});

    assertTrue(end.converged());
    assertArrayEquals(new double[] {1, 1}, end.point(), 1e-12);
    assertTrue(end.evaluations() < 30, end.evaluations() + " evaluations");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void endsExactlyOnABound(boolean squared) {
    Solution end =
        DEFAULT
            .withLongestStep(0.3)
            .minimise(
                sum(2, ROSENBROCK, squared),
                new double[] {-1.2, 1},
                new double[] {-FAR, -FAR},
                new double[] {0.3, FAR});

    assertTrue(end.converged());
    assertEquals(0.3, end.point()[0]);
    assertEquals(0.09, end.point()[1], 1e-7);
  }

  /** Moré, Garbow and Hillstrom's problem 16, on which Gauss–Newton alone takes hundreds. */
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void largeResidualsDoNotSlowTheEnd(boolean squared) {
    Row brownDennis =
        (i, x) -> {
          double t = (i + 1) / 5.0;
          double u = x[0] + t * x[1] - Math.exp(t);
          double v = x[2] + x[3] * Math.sin(t) - Math.cos(t);
          return new double[] {u * u + v * v, 2 * u, 2 * u * t, 2 * v, 2 * v * Math.sin(t)};
        };

    Solution end = DEFAULT.minimise(sum(20, brownDennis, squared), new double[] {25, 5, -5, -1});

    assertTrue(end.converged(), end.toString());
    assertEquals(85822.2, end.ssq(), 0.01);
    assertTrue(end.evaluations() < 80, end.evaluations() + " evaluations");
  }

  @Test
  void meetsTheOptimalityConditionsInRandomBoxes() {
    var random = new Random(1);
    for (int run = 0; run < 300; run++) {
      int size = 1 + run % 6;
      double[][] rows = new double[1 + run % 11][];
      for (int i = 0; i < rows.length; i++) {
        rows[i] = random.doubles(size + 1, -1, 1).toArray();
      }
      Row linear =
          (i, x) -> {
            double[] r = rows[i].clone();
            for (int j = 0; j < size; j++) {
              r[0] += r[j + 1] * x[j];
            }
            return r;
          };
      double[] low = random.doubles(size, -0.6, 0).toArray();
      double[] high = random.doubles(size, 0, 0.6).toArray();

      Solution end =
          DEFAULT.minimise(sum(rows.length, linear, run % 4 == 0), new double[size], low, high);

      assertTrue(end.converged(), "run " + run);
      for (int j = 0; j < size; j++) {
        double slope = 0;
        for (int i = 0; i < rows.length; i++) {
          slope += linear.at(i, end.point())[0] * rows[i][j + 1];
        }
        double x = end.point()[j];
        assertEquals(x, Math.max(low[j], Math.min(high[j], x - slope)), 1e-5, "run " + run);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void stepsBackFromInfeasiblePoints(boolean squared) {
    SumOfSquares log = sum(1, (i, x) -> new double[] {Math.log(x[0] - 5), 1 / (x[0] - 5)}, squared);

    assertEquals(6, DEFAULT.minimise(log, new double[] {100}).point()[0], 1e-12);
    assertEquals(Status.NOT_FINITE, DEFAULT.minimise(log, new double[] {0}).status());
  }

  @Test
  void theEdgeOfWhatIsFeasibleIsNoMinimum() {
    Row cliff = (i, x) -> new double[] {x[0] < 1 ? Double.NaN : x[0], 1};

    Solution end = DEFAULT.minimise(sum(1, cliff, false), new double[] {3});

    assertEquals(Status.STALLED, end.status());
    assertEquals(1, end.point()[0], 1e-9);
  }

  @Test
  void stopsWhenAskedTo() {
    SumOfSquares valley = sum(2, ROSENBROCK, false);
    double[] start = {-1.2, 1};
    var cancelled =
        new Progress() {
          @Override
          public void report(double fraction, String activity) {}

          @Override
          public boolean cancelled() {
            return true;
          }
        };

    Solution limited = DEFAULT.withMaxEvaluations(3).minimise(valley, start);
    Solution givenUp = DEFAULT.withFutile((x, ssq) -> ssq < 2).minimise(valley, start);

    assertEquals(Status.MAX_EVALUATIONS, limited.status());
    assertEquals(3, limited.evaluations());
    assertEquals(Status.CANCELLED, givenUp.status());
    assertTrue(givenUp.ssq() < 2);
    assertEquals(1, DEFAULT.withProgress(cancelled).minimise(valley, start).evaluations());
  }

  /** For a line through t = 0 to 4, (JᵀJ)⁻¹ is [[0.6, −0.2], [−0.2, 0.1]] by hand. */
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void theCovarianceSetsAsideWhatIsNotIdentifiable(boolean squared) {
    Row line = (t, x) -> new double[] {x[0] + x[1] * x[2] * t - t * t, 1, x[2] * t, x[1] * t, 0};

    Solution end = DEFAULT.minimise(sum(5, line, squared), new double[] {1, 1, 3, 1});
    var covariance = new ParameterCovariance(end.model());
    double[] x = end.point();

    assertTrue(end.converged());
    assertEquals(4, x[1] * x[2], 1e-5);
    assertEquals(2, covariance.rank());
    assertEquals(0.6, covariance.entry(0, 0), 1e-9);
    assertFalse(covariance.isIdentifiable(1));
    assertEquals(FAR, covariance.entry(3, 3));
    assertEquals(0.1, covariance.variance(new double[] {0, x[2], x[1], 0}), 1e-9);
    assertEquals(FAR, covariance.variance(new double[] {0, 1, 0, 0}));
  }

  @Test
  void theSandwichOfTheMatrixItselfIsItsInverse() {
    var model = new LinearModel(2);
    double[][] jtj = {{5, 10}, {10, 30}};
    model.setNormalEquations(1, jtj, new double[2]);
    var covariance = new ParameterCovariance(model);

    assertArrayEquals(new double[] {0.6, -0.2}, covariance.sandwich(jtj)[0], 1e-12);
    assertEquals(-0.2 / Math.sqrt(0.06), covariance.correlation(0, 1), 1e-12);
  }
}
