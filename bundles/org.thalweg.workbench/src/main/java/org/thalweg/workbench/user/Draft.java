package org.thalweg.workbench.user;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.thalweg.studies.Study;
import org.thalweg.studies.StudyFile;

/**
 * A copy of unsaved work, from which it is recovered after a crash.
 *
 * <p>Beside each copy lies a note of the file that it came from. A window locks the notes of its
 * drafts, and the system lifts the locks when it dies: so a draft that can be locked is abandoned.
 */
public final class Draft {
  private final Path file;
  private final Path noteFile;
  private @Nullable FileChannel note;

  private Draft(Path file) {
    this.file = file;
    noteFile = Path.of(file + ".origin");
  }

  /** Returns a draft that is not yet on disk. */
  public static Draft in(Path folder) {
    return new Draft(folder.resolve(UUID.randomUUID() + StudyFile.EXTENSION));
  }

  /** Takes over the drafts that no running window holds. Call it before writing any. */
  public static List<Draft> abandonedIn(Path folder) {
    List<Draft> drafts = new ArrayList<>();
    try (Stream<Path> files = Files.list(folder)) {
      for (Path file : files.filter(StudyFile::isStudy).sorted().toList()) {
        var draft = new Draft(file);
        if (draft.lock() != null) {
          drafts.add(draft);
        }
      }
    } catch (IOException expected) {
      // There is no such folder until something has gone unsaved.
    }
    return drafts;
  }

  /** Returns the study file that holds the copy. */
  public Path file() {
    return file;
  }

  /** Returns the file that the work came from; empty if it had none. */
  public synchronized String origin() {
    try {
      FileChannel held = lock();
      return held == null
          ? ""
          : new String(Channels.newInputStream(held.position(0)).readAllBytes(), UTF_8);
    } catch (IOException e) {
      return "";
    }
  }

  /** Replaces the copy. It holds up no other thread, and one may discard the draft meanwhile. */
  public void write(Study<?> study, String origin) {
    writeNote(origin);
    StudyFile.write(study, file);
    deleteIfDiscarded();
  }

  private synchronized void writeNote(String origin) {
    try {
      if (Thread.currentThread().isInterrupted()) {
        throw new InterruptedIOException("The draft was discarded");
      }
      Files.createDirectories(file.resolveSibling(""));
      FileChannel held = lock();
      if (held != null) {
        held.truncate(0).write(ByteBuffer.wrap(origin.getBytes(UTF_8)), 0);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private synchronized void deleteIfDiscarded() {
    if (note == null) {
      file.toFile().delete();
    }
  }

  /** Deletes the copy, once the work is saved or given up. */
  public synchronized void discard() {
    try (FileChannel held = note) {
      note = null;
      if (held != null) {
        Files.deleteIfExists(file);
        Files.deleteIfExists(noteFile);
      }
    } catch (IOException expected) {
      // At worst the work is offered once more.
    }
  }

  private synchronized @Nullable FileChannel lock() throws IOException {
    if (note == null) {
      FileChannel opened = FileChannel.open(noteFile, CREATE, READ, WRITE);
      if (opened.tryLock() == null) {
        opened.close();
      } else {
        note = opened;
      }
    }
    return note;
  }
}
