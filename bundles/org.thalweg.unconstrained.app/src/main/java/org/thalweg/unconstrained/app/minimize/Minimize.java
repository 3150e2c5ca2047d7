package org.thalweg.unconstrained.app.minimize;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.thalweg.engine.Bounds;
import org.thalweg.engine.Iterate;
import org.thalweg.engine.Minimiser;
import org.thalweg.engine.MinimumCheck;
import org.thalweg.engine.Result;
import org.thalweg.engine.Verification;
import org.thalweg.engine.core.BadInputException;
import org.thalweg.engine.core.Extensions;
import org.thalweg.engine.core.Progress;
import org.thalweg.engine.method.StopRule;

/** The use case behind {@code thalweg minimize} and the problem editor. */
public final class Minimize {
  /** Enough for every iterate within the default budget. */
  private static final int TRACE_ROWS = 1 << 17;

  /** Up to so many variables, the twenty gradients of a check take no time to speak of. */
  private static final int MOST_CHECKED = 10_000;

  private static final long NANOS_BETWEEN_SHOWINGS = 100_000_000;

  private final Target target;
  private final Consumer<List<Trace>> watcher;
  private final List<Descent> descents = new ArrayList<>();
  private long lastShown = System.nanoTime();

  private Minimize(Target target, Consumer<List<Trace>> watcher) {
    this.target = target;
    this.watcher = watcher;
  }

  /** Minimises the function with each method in turn. */
  public static MinimizeOutcome run(
      MinimizeRequest request, Extensions extensions, Progress progress) {
    return run(request, extensions, progress, traces -> {});
  }

  /** Minimises, and shows the traces so far to a watcher about ten times a second. */
  public static MinimizeOutcome run(
      MinimizeRequest request,
      Extensions extensions,
      Progress progress,
      Consumer<List<Trace>> watcher) {
    Map<String, Minimiser> minimisers = request.solver().minimisers(extensions);
    if (minimisers.isEmpty()) {
      throw new BadInputException("Choose at least one method.");
    }
    Target target = Target.of(request.function(), extensions);
    minimisers.replaceAll((label, own) -> prepared(own, request, target));
    minimisers.values().forEach(minimiser -> minimiser.requireMemory(target.size()));

    var work = new Minimize(target, watcher);
    double share = 1.0 / minimisers.size();
    for (Map.Entry<String, Minimiser> method : minimisers.entrySet()) {
      double done = share * work.descents.size();
      work.descend(
          method.getKey(), method.getValue().withProgress(progress.stage(done, done + share)));
    }
    int listed = Math.min(target.size(), MinimizeOutcome.MOST_LISTED);
    return new MinimizeOutcome(
        request.function(),
        target.title(),
        target.size(),
        target.minimum(),
        IntStream.range(0, listed).mapToObj(target.variable()).toList(),
        work.descents,
        target.startWarnings());
  }

  /**
   * Whoever types a formula wants its minimum, and few variables make it cheap to be sure. On a
   * test problem, or under a loose tolerance, the run itself is the point, so it ends by its stop
   * rule.
   */
  private static Minimiser prepared(Minimiser own, MinimizeRequest request, Target target) {
    StopRule stop = request.solver().stop().over(own.stopRule());
    Minimiser minimiser = own.withStopRule(stop);
    if (own.verification() == Verification.WHEN_IN_DOUBT
        && request.function().formula() != null
        && target.size() <= MinimumCheck.MOST_VARIABLES_IN_FULL
        && stop.isStrict()) {
      minimiser = minimiser.withVerification(Verification.ALWAYS);
    }
    Bounds bounds = target.bounds();
    return bounds == null ? minimiser : minimiser.withBounds(bounds);
  }

  private void descend(String label, Minimiser minimiser) {
    var recorder = new TraceRecorder(label, TRACE_ROWS);
    Consumer<Iterate> observer = recorder.andThen(iterate -> showIfDue(recorder));
    Result result =
        minimiser.withObserver(observer).minimise(target.functions().get(), target.start());
    if (result.converged()
        && result.check().equals(MinimumCheck.NONE)
        && target.size() <= MOST_CHECKED) {
      result =
          result.withCheck(
              minimiser.check(target.functions().get(), target.start(), result.point()));
    }

    Map<String, Double> settings = new LinkedHashMap<>();
    minimiser.settings().all().forEach(setting -> settings.put(setting.name(), setting.value()));
    descents.add(
        new Descent(
            label,
            minimiser.lineSearch().id(),
            settings,
            minimiser.stopRule(),
            result,
            recorder.trace()));
  }

  private void showIfDue(TraceRecorder current) {
    if (System.nanoTime() - lastShown >= NANOS_BETWEEN_SHOWINGS) {
      List<Trace> traces = new ArrayList<>(descents.stream().map(Descent::trace).toList());
      traces.add(current.trace());
      watcher.accept(traces);
      lastShown = System.nanoTime();
    }
  }
}
