package org.thalweg.pareto.methods;

import static org.thalweg.engine.vector.Vectors.dot;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.thalweg.engine.core.BadInputException;
import org.thalweg.engine.core.Progress;
import org.thalweg.pareto.Front;
import org.thalweg.pareto.ParetoMethod;
import org.thalweg.pareto.Search;
import org.thalweg.pareto.SearchResult;
import org.thalweg.pareto.SearchResult.Extent;
import org.thalweg.pareto.descent.CountedCriteria;
import org.thalweg.pareto.descent.EndPoint;
import org.thalweg.pareto.descent.Iterate;
import org.thalweg.pareto.descent.Multistart;
import org.thalweg.pareto.descent.Multistart.Task;
import org.thalweg.pareto.descent.SfrcgDirection;

/** The experiment of Elboulqe and El Maghri: from each start, descend until ‖g‖² is below 1e-6. */
record PublishedMethod(String id, String name, String description, Scheme scheme)
    implements ParetoMethod {
  private static final double TOLERANCE = 1e-6;

  /** The paper states no limit. */
  private static final int MAX_ITERATIONS = 10_000;

  @Override
  public SearchResult run(Search search, Progress progress, Consumer<Front> watcher) {
    if (search.bounded()) {
      throw new BadInputException(
          "The method '" + id + "' cannot keep within the box. Use the method 'default' for that.");
    }
    var descents = new Multistart(search, progress, watcher);
    List<Task> tasks =
        descents.starts().stream()
            .<Task>map(
                start -> counted -> start.apply(counted).map(first -> descend(counted, first)))
            .toList();
    descents.run(tasks, 1, progress, "Descending from each start");
    Front converged = descents.convergedFront();
    return descents.result(converged.size() > 0 ? converged : descents.front(), Extent.WHOLE);
  }

  private EndPoint descend(CountedCriteria counted, Iterate start) {
    Iterate here = start;
    SfrcgDirection direction = SfrcgDirection.steepest(here.gradients());
    for (int k = 0; k < MAX_ITERATIONS && !isCritical(direction); k++) {
      // Rounding can let a step pass its test along a direction that does not descend.
      Optional<Iterate> next =
          here.slope(direction.d()) < 0 ? scheme.step(counted, here, direction) : Optional.empty();
      if (next.isEmpty()) {
        break;
      }
      counted.countIteration();
      here = next.get();
      direction = scheme.turn(direction, here);
    }
    return new EndPoint(here.point(), isCritical(direction));
  }

  private static boolean isCritical(SfrcgDirection direction) {
    return dot(direction.g(), direction.g()) < TOLERANCE;
  }
}
