package org.thalweg.gauges.time;

import java.util.Arrays;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.thalweg.engine.core.Warning;
import org.thalweg.gauges.units.TimeUnit;

/**
 * Mends the midnights that a file dates to the day which they end: 23:00, 00:00, then 01:00 next
 * day.
 */
public final class Midnights {
  private static final int DAY = TimeUnit.DAY.seconds();

  /** A long record may also have its clock changes, or a slip. */
  private static final int STRAYS_ALLOWED_ONE_IN = 10;

  private Midnights() {}

  /** Returns the times with each such midnight a day later, if that puts the rows in order. */
  public static double[] mended(double[] wall, Consumer<Warning> warn) {
    int forward = isFalling(wall) ? -1 : 1;
    int first = forward > 0 ? 0 : wall.length - 1;
    double[] mended = wall;
    int moved = 0;
    for (int i = 0; i < wall.length; i++) {
      if (i != first && wall[i] < wall[i - forward] && endsItsDay(wall, i, forward)) {
        mended = moved++ == 0 ? wall.clone() : mended;
        mended[i] += DAY;
      }
    }
    if (moved == 0) {
      return wall;
    }

    if (wall[first] % DAY == 0 && isWithinDay(wall[first + forward] - DAY, wall[first])) {
      mended[first] += DAY;
    }
    // Among shuffled rows, some midnight is bound to follow its own evening.
    if (STRAYS_ALLOWED_ONE_IN * reversals(mended, forward) > moved) {
      return wall;
    }
    warn.accept(
        Warning.note(
            "midnight-moved",
            "The row dated %s stands at the end of that day, so its 00:00 was read as 24:00, and so"
                + " were any others like it.",
            Clock.LOCAL.describe(wall[Arrays.mismatch(wall, mended)])));
    return mended;
  }

  private static long reversals(double[] times, int forward) {
    return IntStream.range(1, times.length)
        .filter(i -> forward * (times[i] - times[i - 1]) < 0)
        .count();
  }

  private static boolean isFalling(double[] wall) {
    int balance = 0;
    for (int i = 1; i < Math.min(wall.length, 100); i++) {
      balance += Double.compare(wall[i], wall[i - 1]);
    }
    return balance < 0;
  }

  private static boolean endsItsDay(double[] wall, int row, int forward) {
    int before = row - forward;
    int after = row + forward;
    if (!isWithinDay(wall[before], wall[row]) || wall[row] % DAY != 0) {
      return false;
    }
    double toMidnight = wall[row] + DAY - wall[before];
    if (after >= 0 && after < wall.length && wall[after] <= wall[row] + DAY) {
      return false;
    }
    // A row that is merely out of place would leave a hole in the steps.
    int earlier = before - forward;
    double step = earlier >= 0 && earlier < wall.length ? wall[before] - wall[earlier] : toMidnight;
    return toMidnight <= step;
  }

  private static boolean isWithinDay(double time, double midnight) {
    return time > midnight && time < midnight + DAY;
  }
}
