package org.thalweg.gauges.time;

import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.thalweg.engine.core.Warning;

/**
 * The time of each row of a file, in the file's order.
 *
 * @param warnings what was assumed in reading them
 */
public record Timeline(double[] seconds, Clock clock, List<Warning> warnings, Sampling sampling) {
  /** Creates times of which the file does not say what their values stand for. */
  public Timeline(double[] seconds, Clock clock, List<Warning> warnings) {
    this(seconds, clock, warnings, Sampling.UNSTATED);
  }

  /** Returns times that have no date. */
  public static Timeline elapsed(double[] seconds) {
    return new Timeline(seconds, Clock.ELAPSED, List.of());
  }

  /**
   * Returns the times of dated rows.
   *
   * @param wall seconds since 1970 on the writer's clock
   * @param offsets from UTC, by row. A row without one has that of the nearest row before it.
   */
  public static Timeline dated(double[] wall, IntFunction<@Nullable ZoneOffset> offsets) {
    Optional<ZoneOffset> first =
        IntStream.range(0, wall.length).mapToObj(offsets).filter(Objects::nonNull).findFirst();
    if (first.isEmpty()) {
      return local(wall);
    }
    double[] instants = new double[wall.length];
    ZoneOffset offset = first.get();
    for (int i = 0; i < wall.length; i++) {
      offset = Objects.requireNonNullElse(offsets.apply(i), offset);
      instants[i] = wall[i] - offset.getTotalSeconds();
    }
    return new Timeline(instants, clockOf(Clock.Kind.ZONED, instants, wall), List.of());
  }

  /** Returns the times of rows that state no zone, though their clock may have been changed. */
  public static Timeline local(double[] wall) {
    return DaylightSaving.undo(wall).orElseGet(() -> new Timeline(wall, Clock.LOCAL, List.of()));
  }

  /** Returns the times of rows that all have one offset from UTC. */
  public static Timeline atOffset(double[] wall, ZoneOffset offset) {
    int ahead = offset.getTotalSeconds();
    var clock = new Clock(Clock.Kind.ZONED, new TreeMap<>(Map.of(0.0, ahead)));
    return new Timeline(Steps.shifted(wall, -ahead), clock, List.of());
  }

  static Clock clockOf(Clock.Kind kind, double[] instants, double[] wall) {
    NavigableMap<Double, Integer> changes = new TreeMap<>();
    int current = Integer.MIN_VALUE;
    for (int i : Steps.ascending(instants)) {
      int offset = (int) Math.round(wall[i] - instants[i]);
      if (offset != current) {
        changes.put(instants[i], offset);
        current = offset;
      }
    }
    return new Clock(kind, changes);
  }

  /** Returns these times with more warnings. */
  public Timeline with(List<Warning> more) {
    return new Timeline(
        seconds, clock, Stream.concat(warnings.stream(), more.stream()).toList(), sampling);
  }

  /** Returns these times as those of instants or of means. */
  public Timeline of(Sampling stated) {
    return new Timeline(seconds, clock, warnings, stated);
  }
}
