package org.thalweg.engine;

import java.util.Map;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import org.thalweg.engine.check.SecondOrderTest;
import org.thalweg.engine.core.BadInputException;
import org.thalweg.engine.core.Progress;
import org.thalweg.engine.evaluation.Evaluator;
import org.thalweg.engine.evaluation.FiniteDifferences;
import org.thalweg.engine.evaluation.Point;
import org.thalweg.engine.evaluation.Termination;
import org.thalweg.engine.method.DirectionRule;
import org.thalweg.engine.method.Method;
import org.thalweg.engine.method.Methods;
import org.thalweg.engine.method.StopRule;
import org.thalweg.engine.run.Hooks;
import org.thalweg.engine.run.Memory;
import org.thalweg.engine.run.Plan;
import org.thalweg.engine.run.Run;
import org.thalweg.engine.search.LineSearch;
import org.thalweg.engine.setting.Settings;

/**
 * Minimises smooth functions. It is immutable, so one minimiser may serve many runs and threads;
 * each {@code with} returns a changed copy.
 */
public final class Minimiser {
  private final Plan plan;

  private Minimiser(Plan plan) {
    this.plan = plan;
  }

  /** Returns a minimiser for the built-in method with this id, such as {@code default}. */
  public static Minimiser of(String methodId) {
    return of(Methods.get(methodId));
  }

  /** Returns a minimiser with the method's own line search, settings and stop rule. */
  public static Minimiser of(Method method) {
    LineSearch search = method.lineSearch();
    Settings settings = defaults(method, search);
    return new Minimiser(
        new Plan(method, search, settings, method.stopRule(), Hooks.NONE, null, null));
  }

  /** Returns the method. */
  public Method method() {
    return plan.method();
  }

  /** Returns the line search in force. */
  public LineSearch lineSearch() {
    return plan.search();
  }

  /**
   * Returns every setting of the rule, its restarts and the line search, at the values in force.
   */
  public Settings settings() {
    return plan.settings();
  }

  /** Returns the stop rule in force. */
  public StopRule stopRule() {
    return plan.stop();
  }

  /** Returns when the end of a run is checked for a minimum. */
  public Verification verification() {
    return plan.verificationInForce();
  }

  /** Swaps the line search. Do this before changing settings, which it puts back to defaults. */
  public Minimiser withLineSearch(LineSearch search) {
    Settings settings = defaults(plan.method(), search);
    return new Minimiser(plan.with(search, settings));
  }

  /** Changes some {@link #settings()}; a bad name or value is a {@link BadInputException}. */
  public Minimiser withSettings(Map<String, Double> values) {
    Settings settings = plan.settings().with(values);
    plan.search().start(settings); // Refuses values that contradict each other.
    return new Minimiser(plan.with(plan.search(), settings));
  }

  /** Swaps the stop rule. */
  public Minimiser withStopRule(StopRule stop) {
    return new Minimiser(plan.with(stop));
  }

  /**
   * Keeps every point within a box, under any method. The function is never called outside it, and
   * a start outside is moved to the nearest point inside. The stop rule then measures the projected
   * gradient, which leaves out each variable that its gradient presses against a bound.
   */
  public Minimiser withBounds(Bounds bounds) {
    return new Minimiser(plan.with(bounds));
  }

  /** Sets when the end of a run is checked for a minimum. */
  public Minimiser withVerification(Verification verification) {
    return new Minimiser(plan.with(verification));
  }

  /** Preconditions the method. The stop rule still measures the plain gradient. */
  public Minimiser withPreconditioner(Preconditioner preconditioner) {
    Hooks old = plan.hooks();
    return new Minimiser(plan.with(new Hooks(preconditioner, old.observer(), old.progress())));
  }

  /** Shows the start and each later iterate to an observer, on the thread of the run. */
  public Minimiser withObserver(Consumer<Iterate> observer) {
    Hooks old = plan.hooks();
    return new Minimiser(plan.with(new Hooks(old.preconditioner(), observer, old.progress())));
  }

  /** Reports a long run's progress, and asks before each evaluation whether it is cancelled. */
  public Minimiser withProgress(Progress progress) {
    Hooks old = plan.hooks();
    return new Minimiser(plan.with(new Hooks(old.preconditioner(), old.observer(), progress)));
  }

  /** Returns the memory that a run on so many variables takes, without the function's own. */
  public long bytesNeeded(int size) {
    return Memory.bytesNeeded(plan, size);
  }

  /**
   * Refuses a size that cannot fit in memory with a {@link BadInputException}. A run does so too;
   * call this to find out before building a start.
   */
  public void requireMemory(int size) {
    Memory.require(plan, size);
  }

  /**
   * Minimises a function from a start, which is left unchanged.
   *
   * @throws BadInputException if the start is empty or of another size than the bounds, or the run
   *     cannot fit in memory
   */
  public Result minimise(GradientFunction function, double... start) {
    return Memory.allocate(plan, start.length, () -> new Run(plan, function, start)).finish();
  }

  /**
   * Minimises a function that has no gradient, by central differences. Each gradient of n variables
   * takes 2n values, and they count as function evaluations.
   */
  public Result minimise(ToDoubleFunction<double[]> function, double... start) {
    return minimise(new FiniteDifferences(function, plan.bounds()), start);
  }

  /**
   * Checks the end of a run from this start, within these bounds, and leaves the run and its counts
   * as they are. It gives {@link MinimumCheck#NONE} if it is cancelled.
   */
  public MinimumCheck check(GradientFunction function, double[] start, double[] end) {
    Evaluator evaluator =
        new Evaluator(StopRule.DEFAULT, plan.hooks().progress(), function, end.length);
    Point point = new Point(end.length, plan.bounds());
    System.arraycopy(end, 0, point.x, 0, end.length);
    try {
      evaluator.start(point);
      evaluator.requireSound(point);
      return new SecondOrderTest(evaluator, plan.bounds(), start, point).outcome();
    } catch (Termination unfinished) {
      return MinimumCheck.NONE;
    }
  }

  private static Settings defaults(Method method, LineSearch search) {
    Settings settings = method.settings().and(search.settings());
    boolean hasRule = method.steering(settings) instanceof DirectionRule;
    return hasRule ? settings.and(method.restarts().settings()) : settings;
  }
}
