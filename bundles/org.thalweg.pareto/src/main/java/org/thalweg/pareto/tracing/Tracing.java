package org.thalweg.pareto.tracing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.thalweg.engine.core.Progress;
import org.thalweg.pareto.Front;
import org.thalweg.pareto.Point;
import org.thalweg.pareto.Search;
import org.thalweg.pareto.SearchResult;
import org.thalweg.pareto.descent.CountedCriteria;
import org.thalweg.pareto.descent.Iterate;
import org.thalweg.pareto.descent.Multistart;
import org.thalweg.pareto.descent.Multistart.Task;

/**
 * One run of the default method. It descends from random starts, finds the ends of the front and
 * fills its gaps. A critical point need not be optimal, so it then hops from the front into other
 * basins, and traces the front again, until that stops paying.
 */
final class Tracing {
  /** The random starts that are run before the variables are scaled. */
  private static final int SCOUTS = 8;

  private static final int MAX_ROUNDS = 30;
  private static final int OUTLINE_POINTS = 2000;
  private static final int FINISHING_PASSES = 4;

  /** Idle rounds of hops before giving up: on any problem, and on one with many local fronts. */
  private static final int PATIENCE = 2;

  private static final int RUGGED_PATIENCE = 10;

  /** A descent that ends this share of the spans from the front has found a local one. */
  private static final double ASTRAY = 0.05;

  /** Under a budget, the share of what is left that random starts or hops may take. */
  private static final double EXPLORING = 0.3;

  private final Search search;
  private final Progress progress;
  private final Multistart descents;
  private final Region region;
  private final GapFilling filling;
  private final SplittableRandom random;
  private final Set<Point> confirmedEnds = new HashSet<>();

  Tracing(Search search, Progress progress, Consumer<Front> watcher) {
    this.search = search;
    this.progress = progress;
    descents = new Multistart(search, progress, watcher);
    region = new Region(search.box(), descents);
    filling = new GapFilling(descents, region, search.points());
    random = new SplittableRandom(search.seed()).split();
  }

  SearchResult run() {
    explore(progress.stage(0, 0.4));
    if (front().size() == 0) {
      return descents.result(front(), region.extent());
    }
    trace(progress.stage(0.4, 0.6));
    improve(progress.stage(0.6, 0.9));
    finish();
    return descents.result(chosen(), region.extent());
  }

  /** Finishes the descents of the chosen points, and fills whatever gaps that opens. */
  private void finish() {
    for (int pass = 0; pass < FINISHING_PASSES; pass++) {
      List<Task> unfinished =
          chosen().points().stream()
              .filter(point -> !descents.hasConverged(point))
              .map(point -> region.task(local -> local.finish(point)))
              .toList();
      descents.run(unfinished, 1, progress.stage(0.9, 1), "Finishing");
      if (!unfinished.isEmpty() && pass == 0) {
        filling.run(progress.stage(1, 1));
      }
    }
  }

  private Front chosen() {
    return filling.isOnePoint()
        ? Front.of(List.of(front().knee()))
        : Thinning.of(front(), search.points());
  }

  private void explore(Progress stage) {
    List<Task> tasks = new ArrayList<>();
    for (Function<CountedCriteria, Optional<Iterate>> start : descents.starts()) {
      Target target = Target.inTurn(Math.max(0, tasks.size() - search.guesses().size()));
      tasks.add(
          region.task(
              local ->
                  start
                      .apply(local.counted())
                      .flatMap(at -> target.settle(local, at.x(), local.space().longStep()))));
    }
    int scouts = Math.min(tasks.size(), search.guesses().size() + SCOUTS);
    descents.run(tasks.subList(0, scouts), EXPLORING, stage.stage(0, 0.1), "Scouting");
    if (front().size() > 0) {
      balanceUnits();
    }
    descents.run(
        tasks.subList(scouts, tasks.size()),
        EXPLORING,
        stage.stage(0.1, 1),
        "Trying random starts");
  }

  private void balanceUnits() {
    double[] x = front().knee().x();
    double[] units =
        descents.measure(counted -> VariableUnits.balanced(counted, region.space(), x, random));
    if (!Arrays.equals(units, region.space().units())) {
      region.rescale(units);
    }
  }

  private void trace(Progress stage) {
    stage.report(0, "Finding the ends");
    reachEnds();
    region.cutAtPole(0);
    region.cutAtPole(1);
    reachEnds(); // The first pass may have moved the spans, by which the second is guided.
    filling.run(stage);
    if (!search.bounded() && region.reconsiderWalls()) {
      confirmedEnds.clear();
      trace(stage.stage(1, 1));
    }
  }

  private void reachEnds() {
    Front known = front();
    descents.run(
        IntStream.range(0, 2)
            .filter(i -> region.hasEnd(i) && !confirmedEnds.contains(known.end(i)))
            .mapToObj(i -> region.task(local -> local.reachEnd(known.end(i).x(), i)))
            .toList());
    if (known.size() > 1) {
      confirmedEnds.addAll(List.of(front().end(0), front().end(1)));
    }
  }

  /** BasinHopping in rounds, until several in a row have not moved the front. */
  private void improve(Progress stage) {
    var hops = new BasinHopping(region, random);
    int patience = isRugged() ? RUGGED_PATIENCE : PATIENCE;
    int idle = 0;
    for (int round = 1; round <= MAX_ROUNDS && idle < patience && !descents.mustStop(); round++) {
      Progress part = stage.stage(1 - 1.0 / round, 1 - 1.0 / (round + 1));
      Front before = outline();
      List<Task> tasks = hops.from(before, (search.starts() + 1) / 2);
      descents.run(tasks, EXPLORING, part.stage(0, 0.7), "Looking for a better front");
      double spacing = filling.spacing();
      boolean moved =
          front().points().stream().anyMatch(p -> BasinHopping.lead(p, before) > spacing);
      patience = moved ? RUGGED_PATIENCE : patience;
      idle = moved ? 0 : idle + 1;
      trace(part.stage(0.7, 1));
    }
  }

  /** Returns true if so many descents went astray that they match a quarter of the starts. */
  private boolean isRugged() {
    Front known = outline();
    long astray =
        descents.endValues().stream()
            .filter(f -> known.points().stream().allMatch(p -> known.distance(p.f(), f) > ASTRAY))
            .count();
    return !filling.isOnePoint() && astray > search.starts() / 4;
  }

  /** Returns enough of the front to compare points with, however many starts there were. */
  private Front outline() {
    return Thinning.of(front(), Math.max(OUTLINE_POINTS, 4 * search.points()));
  }

  private Front front() {
    return descents.front();
  }
}
