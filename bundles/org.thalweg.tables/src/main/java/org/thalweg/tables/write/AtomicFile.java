package org.thalweg.tables.write;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.locks.LockSupport;
import org.thalweg.engine.core.BadInputException;

/** Writes a file whole or not at all: the old contents stay until the new are safely on disk. */
public final class AtomicFile {
  /** Produces a file's bytes. */
  @FunctionalInterface
  public interface Contents {
    /** Writes the bytes. The stream may be closed or left open. */
    void writeTo(OutputStream out) throws IOException;
  }

  private static final int MOST_ATTEMPTS = 5;
  private static final long PAUSE_NANOS = 100_000_000;

  private AtomicFile() {}

  /**
   * Refuses a destination that plainly cannot be written, so that no work is wasted on it.
   *
   * @throws BadInputException naming the file and the cause
   */
  public static void checkWritable(Path file) {
    Path folder = file.toAbsolutePath().getParent();
    if (Files.exists(file) && !Files.isRegularFile(file)) {
      throw refusal(file, "it is a folder or a device. Name a file");
    }
    if (folder == null || !Files.isDirectory(folder)) {
      throw refusal(file, "the folder " + folder + " does not exist. Create it, or choose another");
    }
    if (!Files.isWritable(Files.exists(file) ? file : folder)) {
      throw refusal(file, "it is read-only, or its folder is. Choose another place");
    }
  }

  /**
   * Creates or replaces a file. If another program keeps it from being replaced, the new contents
   * are left beside it, under a name that the refusal gives.
   *
   * @throws BadInputException naming the file and the cause, if it cannot be written
   */
  public static void write(Path file, Contents contents) {
    checkWritable(file);
    try {
      replace(Files.exists(file) ? file.toRealPath() : file.toAbsolutePath(), contents);
    } catch (IOException e) {
      throw refusal(
          file, reason(e) + ". Close it in any other program, or choose a place with free space");
    }
  }

  private static void replace(Path file, Contents contents) throws IOException {
    Path draft =
        file.resolveSibling(".thalweg-%x.tmp".formatted(ThreadLocalRandom.current().nextLong()));
    draft.toFile().deleteOnExit(); // Ctrl+C skips the finally block.
    try {
      try (var out = new BufferedOutputStream(Files.newOutputStream(draft, CREATE_NEW))) {
        contents.writeTo(out);
      }
      try (var channel = FileChannel.open(draft, WRITE)) {
        channel.force(true);
      }
      var attributes = Files.getFileAttributeView(draft, PosixFileAttributeView.class);
      if (attributes != null && Files.exists(file)) {
        attributes.setPermissions(Files.getPosixFilePermissions(file));
      }
      putInPlace(draft, file);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  /** Windows replaces no file that is open, and a virus scanner may hold ours for a moment. */
  private static void putInPlace(Path draft, Path file) throws IOException {
    for (int attempt = 1; ; attempt++) {
      try {
        Files.move(draft, file, ATOMIC_MOVE);
        return;
      } catch (FileSystemException e) {
        if (attempt < MOST_ATTEMPTS) {
          LockSupport.parkNanos(PAUSE_NANOS);
        } else if (Files.exists(file)) {
          throw new BadInputException(
              ("Cannot replace %s: it seems to be open in Excel or another program. It is"
                      + " unchanged, and the new one has been saved as %s. Close it and try again,"
                      + " or use that copy.")
                  .formatted(file, Files.move(draft, freeNameBeside(file)).getFileName()),
              e);
        } else {
          throw e;
        }
      }
    }
  }

  private static Path freeNameBeside(Path file) {
    String name = String.valueOf(file.getFileName());
    int dot = name.contains(".") ? name.lastIndexOf('.') : name.length();
    for (int copy = 2; ; copy++) {
      Path free =
          file.resolveSibling(name.substring(0, dot) + " (" + copy + ")" + name.substring(dot));
      if (!Files.exists(free)) {
        return free;
      }
    }
  }

  private static String reason(IOException e) {
    if (e instanceof AccessDeniedException) {
      return "permission is denied";
    }
    return String.valueOf(e instanceof FileSystemException f ? f.getReason() : e.getMessage());
  }

  private static BadInputException refusal(Path file, String causeAndFix) {
    return new BadInputException("Cannot write " + file + ": " + causeAndFix + ".");
  }
}
