package org.thalweg.gauges.time;

import java.time.ZoneOffset;
import org.jspecify.annotations.Nullable;
import org.thalweg.engine.core.BadInputException;

/** The period that the user wants: from one time to another, both included. */
public record TimeWindow(@Nullable Bound from, @Nullable Bound to) {
  /** Leaves nothing out. */
  public static final TimeWindow ALL = new TimeWindow(null, null);

  /**
   * One end of a window.
   *
   * @param seconds elapsed, or since 1970 on the wall clock
   * @param offset of that clock from UTC, or null for the file's own clock
   */
  public record Bound(double seconds, boolean dated, @Nullable ZoneOffset offset) {
    /** Returns the seconds by which an instant lies after this bound. */
    private double lead(double instant, Clock clock) {
      if (dated != clock.isDated()) {
        throw new BadInputException(
            dated
                ? "The file has no dates, so give --from and --to as elapsed times, such as 12h."
                : "The file has dates, so give --from and --to as dates, such as 2024-03-01T06:00.");
      }
      if (offset != null && clock.kind() != Clock.Kind.ZONED) {
        throw new BadInputException(
            "The file states no time zone, so give --from and --to on its own clock, without an offset.");
      }
      if (offset != null) {
        return instant + offset.getTotalSeconds() - seconds;
      }
      return clock.wall(instant) - seconds;
    }
  }

  /** Returns whether it leaves nothing out. */
  public boolean isOpen() {
    return from == null && to == null;
  }

  public boolean contains(double instant, Clock clock) {
    return (from == null || from.lead(instant, clock) >= -Steps.TOLERANCE_SECONDS)
        && (to == null || to.lead(instant, clock) <= Steps.TOLERANCE_SECONDS);
  }
}
