package org.thalweg.engine.vector;

import java.util.concurrent.ForkJoinTask;

/**
 * Runs a loop over vectors too long for the cache in two halves, and offers the second half to
 * another core. The split depends on the length alone, so no result depends on who ran which half.
 */
public final class SplitLoop {
  /** Below this length, waking a thread costs more than it saves. */
  public static final int LEAST_SHARED = 250_000;

  /** A loop over part of the indices. */
  @FunctionalInterface
  public interface Loop {
    void over(int from, int to);
  }

  private final int size;
  private final Loop loop;
  private final ForkJoinTask<?> secondHalf;

  public SplitLoop(int size, Loop loop) {
    this.size = size;
    this.loop = loop;
    secondHalf = ForkJoinTask.adapt(() -> loop.over(size / 2, size));
  }

  public void run() {
    if (size < LEAST_SHARED) {
      loop.over(0, size);
      return;
    }
    secondHalf.reinitialize();
    ForkJoinTask<?> offered = secondHalf.fork();
    loop.over(0, size / 2);
    if (offered.tryUnfork()) {
      loop.over(size / 2, size);
    } else {
      offered.join();
    }
  }
}
