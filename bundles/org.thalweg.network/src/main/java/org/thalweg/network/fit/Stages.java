package org.thalweg.network.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.IntConsumer;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.thalweg.engine.Status;
import org.thalweg.engine.core.Progress;
import org.thalweg.muskingum.Bounds;
import org.thalweg.muskingum.Figures;
import org.thalweg.network.Basin;
import org.thalweg.network.Coverage;
import org.thalweg.network.Feed;
import org.thalweg.network.Network;
import org.thalweg.network.PointFlows;
import org.thalweg.network.fit.FittedParameter.SetBy;

/**
 * One calibration. First each gauge's reaches are fitted alone, fed with what the gauges above pass
 * on, which also chooses starts and cells. For {@link Feed#ROUTED}, all are then fitted together
 * from there.
 */
final class Stages {
  private static final double SHORTEST_HOURS = 0.1;
  private static final double LONGEST_HOURS = 240;

  /** Up to this many reach-steps in all, there is time to look for other valleys. */
  private static final long THOROUGH = 2_500_000;

  private final NetworkCalibrator settings;
  private final Basin basin;
  private final Network network;
  private final IntToDoubleFunction importance;
  private final Progress progress;
  private final Bounds travelHours;
  private final ReachVariables[] reaches;
  private final boolean[] gauged;

  private final Coverage coverage;

  /** What a gauge passes on, where that had to wait for its own reaches to be fitted. */
  private final Map<Integer, double[]> completed = new ConcurrentHashMap<>();

  private final Map<Integer, List<FittedParameter>> fitted = new ConcurrentHashMap<>();
  private final Map<Integer, Status> statuses = new ConcurrentHashMap<>();
  private final AtomicLong evaluations = new AtomicLong();

  Stages(
      NetworkCalibrator settings,
      Basin basin,
      List<StatedReach> stated,
      IntToDoubleFunction importance,
      Progress progress) {
    this.settings = settings;
    this.basin = basin;
    this.importance = importance;
    this.progress = progress;
    network = basin.network();
    coverage = new Coverage(basin, point -> settings.feed() == Feed.OBSERVED);
    double step = basin.stepHours();
    double longest = settings.longestHours();
    travelHours =
        new Bounds(
            Math.min(SHORTEST_HOURS, step / 10),
            Double.isNaN(longest) ? Math.max(LONGEST_HOURS, 10 * step) : longest);
    double[] typical = basin.typicalFlows();
    reaches = new ReachVariables[network.size()];
    Arrays.setAll(reaches, p -> new ReachVariables(stated.get(p), travelHours, typical[p]));
    gauged = new boolean[network.size()];
  }

  NetworkCalibration run() {
    boolean together = settings.feed() == Feed.ROUTED && hasGaugeBelowGauge();
    fitEachGauge(progress.stage(0, together ? 0.6 : 1), !together);
    copyNeighbours();
    if (together) {
      fitTogether(progress.stage(0.6, 1));
    }
    List<Integer> points = IntStream.range(0, network.size()).boxed().toList();
    Status status =
        statuses.values().stream().max(Comparator.naturalOrder()).orElse(Status.CONVERGED);
    for (int point : points) {
      boolean cutShort = gauged[point] || status == Status.CANCELLED;
      SetBy setBy = cutShort ? SetBy.UNASSESSED : SetBy.withoutFlows(settings.hasPrior());
      fitted.computeIfAbsent(point, any -> Posterior.withoutIntervals(reaches[point], setBy));
    }
    return new NetworkCalibration(
        status,
        Arrays.stream(reaches).map(ReachVariables::reach).toList(),
        points.stream().map(fitted::get).toList(),
        points.stream().map(point -> gauged[point]).toList(),
        evaluations.get());
  }

  private boolean isGauge(int point) {
    return basin.at(point).observed() != null;
  }

  private boolean hasGaugeBelowGauge() {
    boolean[] gaugeAbove = new boolean[network.size()];
    for (int point : network.order()) {
      if (gaugeAbove[point] && isGauge(point)) {
        return true;
      }
      if (!network.isOutlet(point)) {
        gaugeAbove[network.downstream(point)] |= gaugeAbove[point] || isGauge(point);
      }
    }
    return false;
  }

  private void fitEachGauge(Progress stage, boolean isFinal) {
    var done = new AtomicInteger();
    var reachesDone = new AtomicInteger();
    long count = IntStream.range(0, network.size()).filter(this::isGauge).count();
    for (List<Integer> wave : waves()) {
      share(
          wave,
          gauge -> {
            String activity = "gauge %,d of %,d".formatted(done.incrementAndGet(), count);
            Progress within = about(stage, (double) reachesDone.get() / network.size(), activity);
            reachesDone.addAndGet(fitGauge(gauge, within, isFinal));
          });
    }
  }

  /** Groups the gauges so that each comes after those whose computed flow it needs. */
  private Iterable<List<Integer>> waves() {
    Map<Integer, List<Integer>> waves = new TreeMap<>();
    int[] wave = new int[network.size()];
    for (int point : network.order()) {
      double[] observed = basin.at(point).observed();
      int after = wave[point];
      if (observed != null) {
        waves.computeIfAbsent(wave[point], any -> new ArrayList<>()).add(point);
        after = passesComputed(observed) ? after + 1 : 0;
      }
      if (!network.isOutlet(point)) {
        wave[network.downstream(point)] = Math.max(wave[network.downstream(point)], after);
      }
    }
    return waves.values();
  }

  private boolean passesComputed(double[] observed) {
    return settings.feed() == Feed.ROUTED || Coverage.hasGaps(coverage.shortGapsFilled(observed));
  }

  /** Hands the gauges to the cores one at a time, since their parts differ greatly in size. */
  private static void share(List<Integer> gauges, IntConsumer work) {
    var next = new AtomicInteger();
    IntStream.range(0, Runtime.getRuntime().availableProcessors())
        .parallel()
        .forEach(
            core -> {
              for (int i = next.getAndIncrement(); i < gauges.size(); i = next.getAndIncrement()) {
                work.accept(gauges.get(i));
              }
            });
  }

  /** Returns how many reaches the gauge's part has. */
  private int fitGauge(int gauge, Progress within, boolean isFinal) {
    PointFlows own = coverage.bridged().at(gauge);
    double[] observed = own.observed();
    if (within.cancelled() || observed == null) {
      statuses.put(gauge, Status.CANCELLED);
      return 0;
    }
    Part part = Part.above(basin, gauge, own.withObserved(usable(gauge)), this::passedOn);
    Misfit misfit = misfit(part, reach -> reach, within);
    if (misfit.isGauged(0) && !misfit.reaches.isEmpty()) {
      finish(part, misfit, search(part, misfit), isFinal);
    }
    if (passesComputed(observed)) {
      misfit.squares();
      double[] computed = misfit.sweep.flow(0);
      boolean routed = settings.feed() == Feed.ROUTED;
      completed.put(gauge, routed ? computed : coverage.passedOn(observed, computed));
    }
    return misfit.reaches.size();
  }

  private Status search(Part part, Misfit misfit) {
    misfit.progress.report(Double.NaN, "start");
    var standIns = new LinearStandIns(misfit.reaches, travelHours);
    Misfit linear = standIns.isEmpty() ? misfit : misfit(part, standIns::of, misfit.progress);
    Starts.choose(linear, travelHours);
    boolean thorough = (long) network.size() * basin.steps() <= THOROUGH;
    Status status = new PartSearch(linear, settings.minimiser()).run(thorough);
    if (standIns.isEmpty()) {
      return status;
    }
    evaluations.addAndGet(linear.evaluations());
    standIns.handBack();
    return standIns.leaveCountsOpen()
        ? new PartSearch(misfit, settings.minimiser()).run(false)
        : new Descent(misfit, settings.minimiser()).converge();
  }

  private PointFlows passedOn(int point) {
    double[] observed = basin.at(point).observed();
    if (observed == null) {
      return coverage.bridged().at(point);
    }
    double[] computed = completed.remove(point);
    return PointFlows.given(computed != null ? computed : coverage.shortGapsFilled(observed));
  }

  private double @Nullable [] usable(int gauge) {
    return coverage.canCompare(gauge) ? coverage.comparable(gauge) : null;
  }

  private Misfit misfit(Part part, UnaryOperator<ReachVariables> standIn, Progress within) {
    return new Misfit(
        part,
        point -> standIn.apply(reaches[point]),
        importance,
        settings.weighting(),
        settings.hasPrior(),
        within);
  }

  private void finish(Part part, Misfit misfit, Status status, boolean isFinal) {
    int[] points = part.points();
    statuses.put(points[0], status);
    Arrays.stream(points, 1, points.length).forEach(point -> gauged[point] = true);
    if (isFinal && status != Status.NOT_FINITE && status != Status.CANCELLED) {
      Posterior.of(misfit).forEach((point, parameters) -> fitted.put(points[point], parameters));
    }
    evaluations.addAndGet(misfit.evaluations());
  }

  /** Gives a reach that no gauge has seen the typical travel time of those that were fitted. */
  private void copyNeighbours() {
    double logHours =
        IntStream.range(0, reaches.length)
            .filter(point -> gauged[point] && reaches[point].time >= 0)
            .mapToDouble(point -> reaches[point].at[reaches[point].time])
            .average()
            .orElse(Math.log(basin.stepHours()));
    for (int point = 0; point < reaches.length; point++) {
      ReachVariables reach = reaches[point];
      if (!gauged[point] && reach.time >= 0 && !reach.isStated(reach.time)) {
        Starts.setTime(reach, logHours, basin.stepHours());
        reach.centre[reach.time] = reach.at[reach.time];
      }
    }
  }

  private void fitTogether(Progress stage) {
    if (stage.cancelled()) {
      statuses.put(Network.NOWHERE, Status.CANCELLED);
      return;
    }
    completed.clear();
    statuses.clear();
    List<PointFlows> flows = new ArrayList<>(coverage.bridged().flows());
    List<Integer> lowest = new ArrayList<>();
    boolean[] gaugeBelow = new boolean[network.size()];
    for (int i = network.size() - 1; i >= 0; i--) {
      int point = network.order()[i];
      boolean computed = flows.get(point).given() == null;
      double[] observed = computed ? usable(point) : null;
      flows.set(point, flows.get(point).withObserved(observed));
      if (observed != null && !gaugeBelow[point]) {
        lowest.add(point);
      }
      for (int tributary : network.upstream(point)) {
        gaugeBelow[tributary] = computed && (gaugeBelow[point] || observed != null);
      }
    }
    share(
        lowest,
        gauge -> {
          Part part = Part.above(basin, gauge, flows.get(gauge), flows::get);
          String activity = "together the " + Figures.count(part.points().length, "point");
          Misfit misfit = misfit(part, reach -> reach, about(stage, 0, activity));
          finish(part, misfit, new Descent(misfit, settings.minimiser()).converge(), true);
        });
  }

  /** Returns a progress that stays at one fraction, and adds its words to an activity. */
  private static Progress about(Progress stage, double fraction, String activity) {
    return new Progress() {
      @Override
      public void report(double ignored, String detail) {
        stage.report(fraction, "Fitting " + activity + ", " + detail);
      }

      @Override
      public boolean cancelled() {
        return stage.cancelled();
      }
    };
  }
}
