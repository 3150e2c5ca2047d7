package org.thalweg.launcher;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * The folder in which Equinox keeps how the bundles are wired. Runs cannot share one, so each locks
 * the first that is free. Where none can be written, or Equinox cannot name it, a run makes do with
 * a temporary folder.
 */
final class BundleCache implements AutoCloseable {
  private static final int MOST_KEPT = 16;

  private final Path folder;
  private final Path stamp;
  private final String fingerprint;
  private final @Nullable FileChannel lock;
  private final boolean warm;

  private BundleCache(Path folder, String fingerprint, @Nullable FileChannel lock)
      throws IOException {
    this.folder = folder;
    this.fingerprint = fingerprint;
    this.lock = lock;
    stamp = folder.resolve("fingerprint");
    warm = Files.exists(stamp) && Files.readString(stamp).equals(fingerprint);
    if (!warm) {
      Folders.delete(folder);
      Files.createDirectories(folder);
    }
  }

  static BundleCache claim(Installation installation) throws IOException {
    String fingerprint = installation.fingerprint() + Installation.describe(installation.dropins());
    try {
      Path parent =
          Files.createDirectories(
              installation.cache().resolve(Integer.toHexString(installation.home().hashCode())));
      for (int slot = 0; slot < MOST_KEPT && Locations.canName(parent); slot++) {
        FileChannel lock = FileChannel.open(parent.resolve(slot + ".lock"), CREATE, WRITE);
        if (lock.tryLock() != null) {
          return new BundleCache(parent.resolve(Integer.toString(slot)), fingerprint, lock);
        }
        lock.close();
      }
    } catch (IOException expected) {
      // A read-only or full home folder only makes the start slower.
    }
    return new BundleCache(Locations.temporaryFolder(), fingerprint, null);
  }

  Path folder() {
    return folder;
  }

  /** Returns true if it holds the wiring of exactly the jars that are installed now. */
  boolean isWarm() {
    return warm;
  }

  /** Vouches for the contents, once Equinox has written them whole. */
  void markWarm() throws IOException {
    Files.writeString(stamp, fingerprint);
  }

  @Override
  public void close() throws IOException {
    if (lock == null) {
      Folders.delete(folder);
    } else {
      lock.close();
    }
  }
}
