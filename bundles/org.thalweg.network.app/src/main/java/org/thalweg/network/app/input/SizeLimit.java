package org.thalweg.network.app.input;

import java.util.Locale;
import org.thalweg.engine.core.BadInputException;

/** Refuses a basin that is too large, before any memory is spent on it. */
final class SizeLimit {
  /** The most points times steps. */
  private static final long MOST_FLOWS = 1_000_000_000;

  /** A number for each point and step, and half as much again for its gauges and the search. */
  private static final double BYTES_PER_FLOW = 12;

  private SizeLimit() {}

  static void check(int points, int steps) {
    long flows = (long) points * steps;
    double gigabytes = flows * BYTES_PER_FLOW / 1e9;
    String size = String.format(Locale.ROOT, "%,d points over %,d steps", points, steps);
    String smaller = "a shorter period with --from and --to, or a longer --step";
    if (flows > MOST_FLOWS) {
      throw new BadInputException(
          String.format(
              Locale.ROOT,
              "%s are %,d flows, and the limit is %,d. Choose %s.",
              size,
              flows,
              MOST_FLOWS,
              smaller));
    }
    double available = Runtime.getRuntime().maxMemory() / 1e9;
    if (gigabytes > available) {
      throw new BadInputException(
          String.format(
              Locale.ROOT,
              "%s need about %.1f GB, and Java has %.1f. Set THALWEG_OPTS=-Xmx%dg, or choose %s.",
              size,
              gigabytes,
              available,
              (int) Math.ceil(1.5 * gigabytes),
              smaller));
    }
  }
}
