package org.thalweg.workbench.user;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.thalweg.engine.core.Extensions;
import org.thalweg.engine.core.Progress;
import org.thalweg.reports.Report;
import org.thalweg.studies.Study;
import org.thalweg.studies.StudyKind;

class DraftTest {
  private final CompletableFuture<Void> begun = new CompletableFuture<>();
  private final CompletableFuture<Void> released = new CompletableFuture<>();

  @TempDir Path folder;

  @Test
  void discardingWaitsForNoWriteAndLeavesNothingOfIt() {
    Draft draft = Draft.in(folder);
    var writing = CompletableFuture.runAsync(() -> draft.write(new Study<>(new Slow(), "a"), ""));
    begun.join();

    try {
      // The write cannot end until it is released, so only a wait for it could take this long.
      assertTimeoutPreemptively(Duration.ofMinutes(1), draft::discard);
    } finally {
      released.complete(null);
    }

    writing.join();
    assertArrayEquals(new String[0], folder.toFile().list());
  }

  /** Holds a save up halfway. */
  private final class Slow implements StudyKind<String> {
    @Override
    public String id() {
      return "slow";
    }

    @Override
    public String name() {
      return "Slow";
    }

    @Override
    public Class<String> type() {
      return String.class;
    }

    @Override
    public Report run(String study, Extensions extensions, Progress progress) {
      throw new UnsupportedOperationException();
    }

    @Override
    public List<Derivation> derivations(String study) {
      begun.complete(null);
      released.join();
      return List.of();
    }
  }
}
