package org.thalweg.muskingum.search;

import java.util.Arrays;
import java.util.function.BiPredicate;
import org.hipparchus.exception.MathIllegalArgumentException;
import org.hipparchus.linear.CholeskyDecomposition;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.thalweg.engine.GradientFunction;
import org.thalweg.engine.Minimiser;
import org.thalweg.engine.Preconditioner;
import org.thalweg.engine.Result;
import org.thalweg.engine.Status;
import org.thalweg.engine.core.Progress;
import org.thalweg.engine.method.StopRule;
import org.thalweg.muskingum.hydrograph.Flows;

/**
 * One run of the engine to the nearest minimum, preconditioned by the Gauss–Newton matrix.
 *
 * <p>It has converged once a Gauss–Newton step promises next to nothing. Unlike the size of the
 * gradient, that promise depends on no unit and on no choice of coordinates.
 */
final class PreconditionedDescent implements GradientFunction, Preconditioner, Progress {
  /** The least damping, as a share of the objective. It settles directions that do not matter. */
  private static final double DAMPING = 1e-3;

  /** The share by which the diagonal is raised, to outweigh its rounding. */
  private static final double RIDGE = 1e-13;

  private static final int MAX_ROUNDS = 40;

  /**
   * The method starts afresh this often, since what it has learnt was under other preconditioners.
   */
  private static final StopRule ROUND = StopRule.DEFAULT.withTolerance(0).withMaxIterations(4);

  private final Surface surface;
  private final Progress progress;
  private final BiPredicate<double[], Double> futile;
  private final Descent settings;
  private final double[][] curvature;
  private final double[] gradient;
  private final double[] step;
  private final double[] point;
  private final double[] lastTrial;

  private RealMatrix inverse;
  private double lastValue;
  private double value = Double.NaN;
  private double promise = Double.NaN;
  private boolean finished;

  /** The first value. The engine sees the function divided by it, and so sees no flow unit. */
  private double unit = Double.NaN;

  /**
   * Prepares one run.
   *
   * @param futile says, of a point and its value, whether to give up there
   */
  PreconditionedDescent(
      Descent settings, Surface surface, double[] start, BiPredicate<double[], Double> futile) {
    this.settings = settings;
    this.surface = surface;
    this.futile = futile;
    progress = settings.progress();
    point = start.clone();
    inverse = MatrixUtils.createRealIdentityMatrix(Math.max(1, point.length));
    curvature = new double[point.length][point.length];
    gradient = new double[point.length];
    step = new double[point.length];
    lastTrial = new double[point.length];
    Arrays.fill(lastTrial, Double.NaN);
  }

  /** Returns the end of the run; its value is NaN if the start is infeasible. */
  Optimum run() {
    Minimiser preconditioned =
        settings.minimiser().withStopRule(ROUND).withPreconditioner(this).withProgress(this);
    Result result;
    int rounds = 0;
    do {
      unit = Double.NaN;
      result = round(preconditioned);
    } while (result.status() == Status.MAX_ITERATIONS && !finished && ++rounds < MAX_ROUNDS);
    boolean converged =
        isWithin(Math.max(Descent.LOOSE, settings.tolerance())) && !progress.cancelled();
    return new Optimum(point, value, converged ? Status.CONVERGED : result.status());
  }

  private Result round(Minimiser preconditioned) {
    Result result = preconditioned.minimise(this, point.clone());
    if (!finished && Double.isFinite(result.value())) {
      // The engine ended for a reason of its own, perhaps at a point that it has not announced.
      valueAndGradient(result.point(), new double[point.length]);
      moveTo(result.point());
    }
    return result;
  }

  private boolean isWithin(double tolerance) {
    return Descent.isWithin(tolerance, promise, value, surface);
  }

  @Override
  public double valueAndGradient(double[] trial, double[] scaledGradient) {
    if (!Arrays.equals(trial, lastTrial)) {
      System.arraycopy(trial, 0, lastTrial, 0, trial.length);
      lastValue = surface.valueAndGradient(trial, gradient);
    }
    if (Double.isNaN(unit)) {
      unit = lastValue > 0 ? lastValue : 1;
    }
    for (int i = 0; i < gradient.length; i++) {
      scaledGradient[i] = gradient[i] / unit;
    }
    return lastValue / unit;
  }

  @Override
  public void moveTo(double[] reached) {
    System.arraycopy(reached, 0, point, 0, point.length);
    value = lastValue;
    surface.curvature(curvature);
    double damping = damp(DAMPING * value + Double.MIN_NORMAL, Double.POSITIVE_INFINITY);
    promise = Flows.dot(gradient, step) / 2;
    finished = isWithin(settings.tolerance()) || futile.test(point, value);
    if (Flows.dot(step, step) > Descent.LONGEST_STEP * Descent.LONGEST_STEP) {
      damp(damping, Descent.LONGEST_STEP);
    }
  }

  /** Raises the damping until the matrix is positive definite and its step short enough. */
  private double damp(double least, double longestStep) {
    double damping = least;
    for (; Double.isFinite(damping); damping *= 4) {
      if (invert(damping)) {
        System.arraycopy(inverse.operate(gradient), 0, step, 0, step.length);
        if (Flows.dot(step, step) <= longestStep * longestStep) {
          break;
        }
      }
    }
    return damping;
  }

  private boolean invert(double damping) {
    RealMatrix damped = MatrixUtils.createRealMatrix(curvature);
    for (int i = 0; i < step.length; i++) {
      damped.addToEntry(i, i, RIDGE * curvature[i][i] + damping);
    }
    try {
      inverse =
          new CholeskyDecomposition(damped, Double.POSITIVE_INFINITY, 0).getSolver().getInverse();
      return true;
    } catch (MathIllegalArgumentException notPositiveDefinite) {
      return false;
    }
  }

  @Override
  public void apply(double[] vector, double[] result) {
    double[] product = inverse.operate(vector);
    Arrays.setAll(result, i -> unit * product[i]);
  }

  @Override
  public boolean cancelled() {
    return finished || progress.cancelled();
  }

  @Override
  public void report(double fraction, String activity) {}
}
