package org.thalweg.pareto.descent;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.thalweg.engine.core.BadInputException;
import org.thalweg.engine.core.Progress;
import org.thalweg.engine.vector.Vectors;
import org.thalweg.pareto.Box;
import org.thalweg.pareto.Front;
import org.thalweg.pareto.Point;
import org.thalweg.pareto.Search;
import org.thalweg.pareto.SearchResult;
import org.thalweg.pareto.SearchResult.Extent;
import org.thalweg.pareto.SearchResult.Status;

/**
 * Runs descents on all cores, within a budget, and gathers their ends into a front. They go in
 * batches whose size does not depend on the machine, and the front changes only between batches, so
 * neither does the result.
 */
public final class Multistart {
  /** One descent, or a few in a row. It ends nowhere if it finds nothing worth keeping. */
  public interface Task extends Function<CountedCriteria, Optional<EndPoint>> {}

  private static final int LARGEST_BATCH = 64;

  /** Under a budget, batches shrink so that each task may spend this many evaluations. */
  private static final int FAIR_ALLOWANCE = 1000;

  private static final int DRAWS_PER_START = 200;
  private static final int PLAIN_DRAWS = 50;

  private final Search search;
  private final Progress progress;
  private final Consumer<Front> watcher;
  private final List<double[]> endValues = new ArrayList<>();
  private final Set<Point> unconverged = new HashSet<>();
  private Front front = Front.EMPTY;
  private Front convergedFront = Front.EMPTY;
  private long values;
  private long gradients;
  private long iterations;

  public Multistart(Search search, Progress progress, Consumer<Front> watcher) {
    this.search = search;
    this.progress = progress;
    this.watcher = watcher;
  }

  /** Returns a way to find each start: the guesses, then draws that avoid undefined points. */
  public List<Function<CountedCriteria, Optional<Iterate>>> starts() {
    List<Function<CountedCriteria, Optional<Iterate>>> starts = new ArrayList<>();
    for (double[] guess : search.guesses()) {
      starts.add(counted -> Iterate.at(counted, search.box().nearest(guess)));
    }
    for (long seed : new SplittableRandom(search.seed()).longs(search.starts()).toArray()) {
      starts.add(counted -> draw(counted, new SplittableRandom(seed)));
    }
    return starts;
  }

  private Optional<Iterate> draw(CountedCriteria counted, SplittableRandom random) {
    Optional<Iterate> start = Optional.empty();
    for (int draws = 0; draws < DRAWS_PER_START && start.isEmpty(); draws++) {
      Box box = draws < PLAIN_DRAWS ? search.box() : slice(search.box(), random);
      start = Iterate.at(counted, box.draw(random));
    }
    return start;
  }

  /** Returns the same random part of each range: where all must be positive, say, one will do. */
  private static Box slice(Box box, SplittableRandom random) {
    double[] shares = random.doubles(2).sorted().toArray();
    double[] widths = Vectors.sum(1, box.high(), -1, box.low());
    return new Box(
        box.nearest(Vectors.sum(1, box.low(), shares[0], widths)),
        box.nearest(Vectors.sum(1, box.low(), shares[1], widths)));
  }

  /** Runs tasks until all are done or the search must stop. */
  public void run(List<Task> tasks) {
    run(tasks, 1, Progress.NONE, "");
  }

  /** Runs tasks, leaving out those that are still waiting when a share of the budget is spent. */
  public void run(List<Task> tasks, double share, Progress stage, String activity) {
    double limit = spent() + share * remaining();
    int done = 0;
    while (done < tasks.size() && !mustStop() && spent() < limit) {
      stage.report((double) done / tasks.size(), activity);
      long affordable = (long) (limit - spent()) / FAIR_ALLOWANCE;
      int size =
          (int) Math.min(tasks.size() - done, Math.max(1, Math.min(LARGEST_BATCH, affordable)));
      runBatch(tasks.subList(done, done + size));
      done += size;
    }
  }

  /** Runs one task, and returns where it ended. */
  public Optional<EndPoint> runOne(Task task) {
    return runBatch(List.of(task)).get(0);
  }

  private List<Optional<EndPoint>> runBatch(List<Task> batch) {
    long allowance = remaining() / batch.size();
    List<CountedCriteria> meters =
        batch.stream()
            .map(task -> new CountedCriteria(search.criteria(), allowance, progress))
            .toList();
    List<Optional<EndPoint>> outcomes =
        IntStream.range(0, batch.size())
            .parallel()
            .mapToObj(i -> batch.get(i).apply(meters.get(i)))
            .toList();
    meters.forEach(this::charge);
    gather(outcomes.stream().flatMap(Optional::stream).toList());
    return outcomes;
  }

  private void gather(List<EndPoint> endPoints) {
    for (EndPoint endPoint : endPoints) {
      endValues.add(endPoint.point().f());
      if (!endPoint.converged()) {
        unconverged.add(endPoint.point());
      }
    }
    List<Point> points = endPoints.stream().map(EndPoint::point).toList();
    // The newer of two equal points wins: it may be the older one, confirmed.
    front = Front.of(points).with(front.points());
    convergedFront = convergedFront.with(points.stream().filter(this::hasConverged).toList());
    if (front.size() > 0) {
      watcher.accept(front);
    }
  }

  /** Makes evaluations that serve no single descent, and charges them to the budget. */
  public <T> T measure(Function<CountedCriteria, T> work) {
    var counted = new CountedCriteria(search.criteria(), remaining(), progress);
    T result = work.apply(counted);
    charge(counted);
    return result;
  }

  private void charge(CountedCriteria counted) {
    values += counted.values;
    gradients += counted.gradients;
    iterations += counted.iterations;
  }

  public List<double[]> endValues() {
    return List.copyOf(endValues);
  }

  public Front front() {
    return front;
  }

  /** Returns the front of those descents alone that converged. */
  public Front convergedFront() {
    return convergedFront;
  }

  public boolean hasConverged(Point point) {
    return !unconverged.contains(point);
  }

  public void keep(Predicate<Point> wanted) {
    front = Front.of(front.points().stream().filter(wanted).toList());
  }

  public boolean mustStop() {
    return remaining() <= 0 || progress.cancelled();
  }

  private long spent() {
    return values + gradients;
  }

  private long remaining() {
    return search.maxEvaluations() - spent();
  }

  /** Returns the result of the search, given the points that it has chosen to report. */
  public SearchResult result(Front chosen, Extent extent) {
    if (chosen.size() == 0 && !progress.cancelled()) {
      throw new BadInputException(
          "A criterion or its gradient is undefined at every start that was tried."
              + " Choose a box in which both are defined.");
    }
    return new SearchResult(
        status(chosen),
        chosen,
        extent,
        endValues(),
        unconverged.size(),
        iterations,
        values,
        gradients);
  }

  private Status status(Front chosen) {
    if (mustStop()) {
      return progress.cancelled() ? Status.CANCELLED : Status.EVALUATION_LIMIT;
    }
    return chosen.points().stream().allMatch(this::hasConverged)
        ? Status.CONVERGED
        : Status.UNFINISHED;
  }
}
