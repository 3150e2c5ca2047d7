package org.thalweg.workbench.document;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicLong;
import org.eclipse.swt.widgets.Display;
import org.thalweg.studies.Study;
import org.thalweg.workbench.user.Draft;

/**
 * Keeps a draft in step with unsaved work, writing it in the background once edits pause. The UI
 * thread never waits for a write.
 */
final class Autosave {
  private static final int PAUSE_MILLIS = 1000;

  /** One thread, so that the drafts of large studies do not take every core. */
  private static final ExecutorService WRITER = Executors.newSingleThreadExecutor();

  private final Draft draft;
  private final Display display;
  private final Runnable onFailure;
  private final List<Future<?>> writes = new ArrayList<>();
  private final AtomicLong revision = new AtomicLong();

  Autosave(Draft draft, Display display, Runnable onFailure) {
    this.draft = draft;
    this.display = display;
    this.onFailure = onFailure;
  }

  /** A write that has begun goes on, or steady editing of a large study would never be kept. */
  void keep(Study<?> study, String origin) {
    long wanted = revision.incrementAndGet();
    display.timerExec(
        PAUSE_MILLIS,
        () -> {
          if (wanted == revision.get()) {
            writes.removeIf(Future::isDone);
            writes.add(WRITER.submit(() -> write(wanted, study, origin)));
          }
        });
  }

  /** Deletes the draft at once, for the program may be about to end. */
  void discard() {
    revision.incrementAndGet();
    writes.forEach(write -> write.cancel(true));
    draft.discard();
  }

  private void write(long wanted, Study<?> study, String origin) {
    try {
      if (wanted == revision.get()) {
        draft.write(study, origin);
      }
    } catch (RuntimeException | OutOfMemoryError e) {
      if (!Thread.currentThread().isInterrupted()) {
        display.asyncExec(onFailure);
      }
    }
  }
}
