package org.thalweg.engine.evaluation;

import java.util.function.ToDoubleBiFunction;
import org.jspecify.annotations.Nullable;
import org.thalweg.engine.search.Line;
import org.thalweg.engine.vector.SumPass;
import org.thalweg.engine.vector.Vectors;

/**
 * The line from the current point: a method opens it along its direction, and a search tries steps
 * along it. Under bounds it bends along each that it meets.
 */
public final class SearchLine implements Line {
  /** A change in f stands clear of rounding at this share of |f|. */
  public static final double CLEAR_CHANGE = 1e-9;

  private static final double SUFFICIENT_DECREASE = 1e-4;

  /** The direction, which is written before a call of {@link #open}. */
  public final double[] d;

  private final PointPool points;
  private final Evaluator evaluator;
  private final @Nullable ActiveSet activeSet;
  private final SumPass sumPass;
  private final LowestTrial lowestInFull = new LowestTrial();
  private final LowestTrial lowestByValue = new LowestTrial();
  private ToDoubleBiFunction<double[], double[]> slopeOf;
  private double startSlope;
  private double dd;
  private double suggestedStep;
  private boolean wellScaled;
  private Point trial;
  private double trialStep;
  private double trialSlope;
  private boolean metNonFinite;
  private boolean metRise;

  public SearchLine(PointPool points, Evaluator evaluator, @Nullable ActiveSet activeSet) {
    this.activeSet = activeSet;
    this.points = points;
    this.evaluator = evaluator;
    trial = points.spare();
    d = new double[trial.x.length];
    sumPass = new SumPass(d.length);
    slopeOf = (g, p) -> Vectors.dot(g, d);
  }

  /** Lets a method take gᵀd, from a trial's gradient and the start's, and its own products too. */
  public void measureSlopesBy(ToDoubleBiFunction<double[], double[]> pass) {
    slopeOf = pass;
  }

  /** Opens the line along d. Pass NaN for ‖d‖² to have it computed only if a search asks. */
  public void open(double slope, double squaredLength, double step) {
    startSlope = slope;
    dd = squaredLength;
    suggestedStep = step;
    wellScaled = false;
    trialStep = Double.NaN;
    lowestInFull.clear(startValue());
    lowestByValue.clear(startValue());
    metNonFinite = false;
    metRise = false;
  }

  /** Opens the line along d, a step to the minimum of a model, and tells if it leads downhill. */
  public boolean openToModelMinimum(double slope) {
    open(activeSet == null ? slope : activeSet.confine(points.current(), d), Double.NaN, 1);
    wellScaled = true;
    return startSlope < 0 && Double.isFinite(startSlope);
  }

  /** Holds the variables whose bounds block d, and returns the active set if there were any. */
  public @Nullable ActiveSet holdBlocked() {
    return activeSet != null && activeSet.holdBlocked(points.current(), d) ? activeSet : null;
  }

  /** Returns the step that takes the moving variables to their bounds, on average; or infinity. */
  public double stepToBounds() {
    return activeSet == null
        ? Double.POSITIVE_INFINITY
        : activeSet.stepToBounds(points.current(), d);
  }

  /** Moves the run to a step. */
  public void moveTo(double step) {
    slope(step);
    keepLowest();
    points.moveTo(trial);
  }

  /**
   * After a move that met or left a bound, makes d the step that the free variables took, over its
   * length α, and returns the slope along it at its end.
   */
  public double restrictToFreeVariables(ActiveSet set, double step) {
    set.restrictStep(points.previous(), points.current(), step, d);
    startSlope = Vectors.dot(points.previous().g, d);
    return Vectors.dot(points.current().g, d);
  }

  /**
   * Before the line is left, rebuilds a trial that had only a value if it is the lowest point yet.
   */
  public void keepLowest() {
    if (!Double.isNaN(lowestByValue.step) && lowestByValue.value < points.best().value) {
      Point lowest = points.newBest(lowestByValue.value, trial);
      sumPass.place(lowest.x, points.current().x, lowestByValue.step, d);
      lowest.clamp();
    }
    lowestByValue.clear(startValue());
  }

  /** Returns the step of the lowest full trial on this line, or NaN if none is below its start. */
  public double lowestStep() {
    return lowestInFull.step;
  }

  /** Returns whether the trials on this line fell right up to where they stopped being finite. */
  public boolean endsAtAnEdge() {
    return metNonFinite && !metRise;
  }

  @Override
  public double value(double step) {
    if (step != trialStep) {
      place(step);
      evaluator.value(trial);
      review();
    }
    return trial.value;
  }

  @Override
  public double slope(double step) {
    if (step != trialStep) {
      place(step);
      evaluator.valueAndGradient(trial);
      review();
    } else if (!trial.hasGradient && Double.isFinite(trial.value)) {
      evaluator.complete(trial);
      review();
    }
    return trialSlope;
  }

  private void place(double step) {
    evaluator.requireBudget();
    trial = points.spare();
    trialStep = step;
    sumPass.place(trial.x, points.current().x, step, d);
    trial.clamp();
  }

  /** A gradient with any element that is not finite has no finite slope, so one test serves. */
  private void review() {
    trialSlope = trial.hasGradient ? slopeOf.applyAsDouble(trial.g, points.current().g) : 0;
    if (!Double.isFinite(trial.value) || !Double.isFinite(trialSlope)) {
      reject();
      return;
    }
    if (trialSlope > 0 && activeSet != null && passesCorner(activeSet)) {
      trialSlope = 0;
    }
    metRise |= trialSlope > 0 || trial.value - startValue() > CLEAR_CHANGE * Math.abs(startValue());
    if (trial.hasGradient) {
      lowestInFull.offer(trialStep, trial.value);
      points.offer(trial);
    } else {
      lowestByValue.offer(trialStep, trial.value);
    }
    evaluator.requireBounded(trial.value);
  }

  /**
   * Returns whether the trial has met a new bound and lowered f enough. The slope jumps at a bound,
   * so the line's minimum may be a corner, where no search could find a small slope.
   */
  private boolean passesCorner(ActiveSet set) {
    return trial.value < startValue() - SUFFICIENT_DECREASE * Math.max(promisedFall(trialStep), 0)
        && set.meetsBound(points.current(), trial);
  }

  private void reject() {
    trial.value = Double.POSITIVE_INFINITY;
    trialSlope = Double.NaN;
    metNonFinite = true;
    if (lowestByValue.step == trialStep) {
      lowestByValue.clear(startValue());
    }
  }

  @Override
  public double startValue() {
    return points.current().value;
  }

  @Override
  public double startSlope() {
    return startSlope;
  }

  @Override
  public double promisedFall(double step) {
    return activeSet == null
        ? -step * startSlope
        : activeSet.promisedFall(points.current(), step, d);
  }

  @Override
  public double suggestedStep() {
    return suggestedStep;
  }

  @Override
  public boolean wellScaled() {
    return wellScaled;
  }

  @Override
  public double dd() {
    if (Double.isNaN(dd)) {
      dd = Vectors.dot(d, d);
    }
    return dd;
  }

  @Override
  public double gg() {
    return Vectors.dot(points.current().g, points.current().g);
  }

  @Override
  public double lipschitzEstimate() {
    Point from = points.previous();
    Point to = points.current();
    double ss = Vectors.squaredDistance(to.x, from.x);
    return ss > 0 ? Math.sqrt(Vectors.squaredDistance(to.g, from.g) / ss) : 0;
  }

  @Override
  public double nextDescent(double step) {
    return -1 + prpWeight(step) * slope(step);
  }

  @Override
  public double nextLength(double step) {
    double weight = prpWeight(step);
    return 1 - 2 * weight * slope(step) + weight * weight * Vectors.dot(trial.g, trial.g) * dd();
  }

  /** Returns β_prp/‖g⁺‖² at a step, or 0 where g⁺ vanishes and the run is over. */
  private double prpWeight(double step) {
    slope(step);
    double squared = Vectors.dot(trial.g, trial.g);
    return squared == 0 ? 0 : (1 - Vectors.dot(trial.g, points.current().g) / squared) / gg();
  }
}
